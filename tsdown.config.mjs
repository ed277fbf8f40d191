import { readFileSync } from 'node:fs';
import { defineConfig } from 'tsdown';
import {
  browserTwins,
  documentedTables,
  engineByName,
  entriesAreModules,
  licences,
  requiresStayCommonJs,
} from './scripts/build-plugins.mjs';

import { chunks } from './scripts/build-chunks.mjs';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

// Jest's CommonJS entry registers the matchers by name, and loads their table only when one is called.
const MATCHER_NAMES = readFileSync('matchers/table.ts', 'utf8').match(/(?<=^export const )\w+/gm);

const HOT_GLOBALS = 'Array, Infinity, Int32Array, Map, Math, Number, Object, Set, String, Symbol, Uint8Array';

const shared = {
  platform: 'node',
  target: 'node20',
  dts: true,
  checks: { pluginTimings: false },
  logLevel: 'warn',
  deps: { neverBundle: ['bun:test', 'expect'] },
  outputOptions: {
    // The types keep the doc comments. The code is loaded by every test file, so it goes without.
    comments: false,
    // Only a plugin of the output also sees the declarations for CommonJS.
    plugins: [documentedTables],
    // Left to itself, the bundler puts its helpers into the engine's file, which every entry then loads.
    codeSplitting: { groups: [{ name: 'runtime', test: /rolldown\/runtime/ }] },
    // In Jest's sandbox each read of a global calls out of the VM, which made hashing three times as slow.
    intro: ({ fileName, moduleIds }) =>
      /js$/.test(fileName) &&
      moduleIds.some((id) => /src.(input|normalize|pairing|compare|query|report|archive|patch)\b/.test(id))
        ? `const { ${HOT_GLOBALS} } = globalThis;`
        : '',
  },
};

const entry = {
  index: 'src/index.ts',
  'jest-globals': 'matchers/jest-globals.ts',
  matchers: 'matchers/matchers.ts',
  // Vitest always loads this as ESM. The CommonJS build is there for the types of projects that are not modules.
  vitest: 'matchers/vitest.ts',
  serializer: 'matchers/serializer.ts',
};

const bun = 'matchers/bun.ts';
const esmEntry = { ...entry, jest: 'matchers/jest.ts', chai: 'matchers/chai.ts' };

export default defineConfig([
  {
    ...shared,
    format: 'esm',
    entry: { ...esmEntry, bun },
    plugins: [entriesAreModules, engineByName, requiresStayCommonJs],
  },
  { ...shared, format: 'cjs', entry: 'src/platform/requires.ts', dts: false },
  {
    ...shared,
    format: 'esm',
    entry: esmEntry,
    platform: 'browser',
    plugins: [entriesAreModules, browserTwins, licences],
    // Some of the libraries are CommonJS, which a browser cannot import. Vite does not convert them for a set-up file.
    deps: { alwaysBundle: Object.keys(dependencies).map((name) => new RegExp(`^${name}(/|$)`)), onlyBundle: false },
    outDir: 'dist/browser',
    fixedExtension: true,
    dts: false,
  },
  {
    ...shared,
    format: 'cjs',
    plugins: [entriesAreModules, chunks],
    define: { 'import.meta.url': '__filename', MATCHER_NAMES: JSON.stringify(MATCHER_NAMES) },
    entry: {
      ...entry,
      bun,
      jest: 'matchers/jest-commonjs.ts',
      chai: 'matchers/chai-commonjs.ts',
      cli: 'src/cli/main.ts',
    },
  },
]);
