import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { defineConfig } from 'tsdown';

// Jest's CommonJS entry registers the matchers by name, and loads their table only when one is called.
const MATCHER_NAMES = readFileSync('matchers/table.ts', 'utf8').match(/(?<=^export const )\w+/gm);

const HOT_GLOBALS = 'Array, Infinity, Int32Array, Map, Math, Number, Object, Set, String, Symbol, Uint8Array';

/**
 * Under Jest, `require` gives the test's mocks, and with `--automock` even mocks of our own files. So there each file
 * asks for the actual module. The plain call stays beside that, for bundlers to find.
 */
const pastJestMocks = {
  name: 'past-jest-mocks',
  renderChunk(code, { fileName }) {
    if (!fileName.endsWith('.cjs')) return null;
    const rewritten = code.replace(
      /\brequire\((['"](?:\.\/|node:)[^'"]+['"])\)/g,
      '(inJest ? inJest.requireActual($1) : $&)',
    );
    const jest = 'globalThis.Symbol.for("jest-native-promise") in globalThis && module.require("@jest/globals").jest';
    return rewritten === code ? null : rewritten.replace(/^(#!.*\n)?/, `$&const inJest = ${jest};\n`);
  },
};

const PLATFORM = resolve('src/platform');
const TWINS = readdirSync(join(PLATFORM, 'browser'));

/** Takes each file of src/platform/browser/ in place of its namesake in src/platform/. */
const browserTwins = {
  name: 'browser-twins',
  resolveId(source, importer) {
    if (!source.startsWith('.')) return null;
    const file = resolve(dirname(importer), `${source}.ts`);
    return dirname(file) === PLATFORM && TWINS.includes(basename(file))
      ? join(PLATFORM, 'browser', basename(file))
      : null;
  },
};

const shared = {
  platform: 'node',
  target: 'node20',
  dts: true,
  checks: { pluginTimings: false },
  logLevel: 'warn',
  deps: { neverBundle: ['bun:test', 'expect', './matchers.cjs'] },
  outputOptions: {
    // The types keep the doc comments. The code is loaded by every test file, so it goes without.
    comments: false,
    // Left to itself, the bundler puts its helpers into the engine's file, which every entry then loads.
    codeSplitting: { groups: [{ name: 'runtime', test: /rolldown\/runtime/ }] },
    // In Jest's sandbox each read of a global calls out of the VM, which made hashing three times as slow.
    intro: ({ fileName, moduleIds }) =>
      /js$/.test(fileName) && moduleIds.some((id) => id.endsWith('comparer.ts'))
        ? `const { ${HOT_GLOBALS} } = globalThis;`
        : '',
  },
};

const entry = {
  index: 'src/index.ts',
  bun: 'matchers/bun.ts',
  'jest-globals': 'matchers/jest-globals.ts',
  matchers: 'matchers/matchers.ts',
  // Vitest always loads this as ESM. The CommonJS build is there for the types of projects that are not modules.
  vitest: 'matchers/vitest.ts',
  serializer: 'matchers/serializer.ts',
};

const esm = { ...shared, format: 'esm', entry: { ...entry, jest: 'matchers/jest.ts', chai: 'matchers/chai.ts' } };

export default defineConfig([
  esm,
  { ...esm, platform: 'browser', outDir: 'dist/browser', fixedExtension: true, dts: false, plugins: [browserTwins] },
  {
    ...shared,
    format: 'cjs',
    plugins: [pastJestMocks],
    inputOptions: { makeAbsoluteExternalsRelative: false },
    define: { 'import.meta.url': '__filename', MATCHER_NAMES: JSON.stringify(MATCHER_NAMES) },
    entry: { ...entry, jest: 'matchers/jest-commonjs.ts', chai: 'matchers/chai-commonjs.ts', cli: 'src/cli/main.ts' },
  },
]);
