// The in-process tests, with the package's name leading to the source in place of the build.
import { BUNDLE, ROOT } from './bundle.mjs';

export default {
  rootDir: ROOT,
  roots: ['<rootDir>/test', '<rootDir>/src', '<rootDir>/matchers'],
  testMatch: ['**/*.test.js', '!**/*.built.test.js'],
  globalSetup: '<rootDir>/test/quick/bundle.mjs',
  moduleNameMapper: { '^xmlalike$': `${BUNDLE}/index.js`, '^xmlalike/([\\w-]+)$': `${BUNDLE}/$1.js` },
  transform: {},
  testTimeout: 120_000,
};
