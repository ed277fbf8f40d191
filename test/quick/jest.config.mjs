// The in-process tests, with the package's name leading to the source in place of the build.
import { BUNDLE, ROOT } from './bundle.mjs';

export default {
  rootDir: ROOT,
  roots: ['<rootDir>/test', '<rootDir>/src', '<rootDir>/matchers'],
  testMatch: ['**/*.test.js', '!**/*.built.test.js'],
  globalSetup: '<rootDir>/test/quick/bundle.mjs',
  moduleNameMapper: { '^xmlalike$': `${BUNDLE}/index.js`, '^xmlalike/([\\w-]+)$': `${BUNDLE}/$1.js` },
  transform: {},
  // In Jest's sandbox each read of a global is slow. These become local variables of every module.
  sandboxInjectedGlobals: 'Array Infinity Int32Array Map Math Number Object Set String Symbol Uint8Array'.split(' '),
  maxWorkers: '100%',
  testTimeout: 120_000,
};
