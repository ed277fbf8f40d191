// The in-process tests, with the package's name leading to the source in place of the build.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { BUNDLE, ROOT } from './bundle.mjs';

// A test file that loads one of these starts processes, and those need the built package.
const STARTS_PROCESSES = /require\('(node:child_process|[./]+\/support\/project)'\)/;

export const needBuild = readdirSync(join(ROOT, 'test'), { recursive: true }).filter(
  (file) => file.endsWith('.test.js') && STARTS_PROCESSES.test(readFileSync(join(ROOT, 'test', file), 'utf8')),
);

export default {
  rootDir: ROOT,
  roots: ['<rootDir>/test', '<rootDir>/src', '<rootDir>/matchers'],
  testMatch: ['**/*.test.js', ...needBuild.map((file) => `!<rootDir>/test/${file}`)],
  globalSetup: '<rootDir>/test/quick/bundle.mjs',
  moduleNameMapper: { '^xmlalike$': `${BUNDLE}/index.js`, '^xmlalike/([\\w-]+)$': `${BUNDLE}/$1.js` },
  transform: {},
  testTimeout: 120_000,
};
