import { defineConfig } from 'tsdown';

const HOT_GLOBALS = 'Array, Infinity, Int32Array, Map, Math, Number, Object, Set, String, Symbol, Uint8Array';

const shared = {
  platform: 'node',
  target: 'node20',
  dts: true,
  checks: { pluginTimings: false },
  logLevel: 'warn',
  deps: { neverBundle: ['expect'] },
  outputOptions: {
    // The types keep the doc comments. The code is loaded by every test file, so it goes without.
    comments: false,
    // In Jest's sandbox each read of a global calls out of the VM, which made hashing three times as slow.
    intro: ({ fileName, moduleIds }) =>
      /js$/.test(fileName) && moduleIds.some((id) => id.endsWith('comparer.ts'))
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

export default defineConfig([
  { ...shared, format: 'esm', entry: { ...entry, jest: 'matchers/jest.ts', chai: 'matchers/chai.ts' } },
  {
    ...shared,
    format: 'cjs',
    entry: { ...entry, jest: 'matchers/jest-commonjs.ts', chai: 'matchers/chai-commonjs.ts', cli: 'src/cli/main.ts' },
  },
]);
