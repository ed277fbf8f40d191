// The quick loop with a report on what it runs. Jest counts by module, so here the source is not bundled.
import { entries } from './bundle.mjs';
import quick from './jest.config.mjs';

const request = (name) => (name === 'index' ? '^xmlalike$' : `^xmlalike/${name}$`);

export default {
  ...quick,
  globalSetup: undefined,
  moduleNameMapper: Object.fromEntries(entries().map(([name, file]) => [request(name), `<rootDir>/${file}`])),
  transform: { '\\.ts$': '<rootDir>/test/quick/transform.mjs' },
  collectCoverageFrom: ['{src,matchers}/**/*.ts', '!**/*.d.ts'],
  coverageReporters: [['text', { skipFull: true }], 'html', 'json'],
};
