import { playwright } from '@vitest/browser-playwright';

export default {
  test: {
    setupFiles: ['xmlalike/vitest'],
    browser: {
      enabled: true,
      headless: true,
      screenshotFailures: false,
      provider: playwright({ launchOptions: { executablePath: process.env.CHROMIUM } }),
      instances: [{ browser: 'chromium' }],
    },
  },
};
