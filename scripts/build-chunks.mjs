// Compiling the whole package costs a test file more than its comparisons do. So the CommonJS build is cut into chunks,
// and each loads when one of its exports is first used. src/platform/chunks.ts does the loading.
import { relative, resolve, sep } from 'node:path';

/**
 * Assigns source files to chunks by prefixes of their paths. The longest matching prefix wins. With `null`, the file
 * stays in the entry that imports it.
 */
const CHUNKS = [
  // Every entry requires this at once, and hands it to the other chunks.
  ['base', 'src/errors src/platform/ matchers/expect/global-expect'],
  // What the entries export, and all that the shortcut needs.
  ['core', 'src/ matchers/ src/input/dom/nodes src/input/dom/outer-ids src/compare/shortcut/ src/placeholders/markers'],
  ['core', 'src/placeholders/syntax src/placeholders/template src/normalize/node-filters src/pairing/selectors/'],
  ['core', 'src/pairing/pool src/compare/comparison src/compare/controllers src/compare/evaluators'],
  ['core', 'src/report/formatter src/api/archives/assertions src/api/archives/compare'],
  ['core', 'src/platform/disk src/platform/bytes src/platform/text src/platform/process'],
  ['comparer', 'src/placeholders/ src/normalize/ src/pairing/ src/compare/'],
  ['report', 'src/report/ src/hints/'],
  ['html', 'src/input/html/ src/input/dom/ src/normalize/html/'],
  ['query', 'src/query/ src/report/xpath-trail src/api/assertions/xpath-'],
  ['archive', 'src/archive/ src/api/archives/'],
  ['patch', 'src/patch/ src/api/patches/derive src/api/patches/documents'],
  ['validate', 'src/validate/ src/platform/engines/'],
  [null, 'src/cli/ matchers/chai matchers/expect/vitest'],
]
  .flatMap(([chunk, starts]) => starts.split(' ').map((start) => ({ chunk, start })))
  .sort((a, b) => b.start.length - a.start.length);

const LOADER = resolve('src/platform/chunks.ts');
const BASE = 'base.cjs';
const HELPERS = 'rolldown-runtime.cjs';

const IMPORT = /^(?:const (require_[\w$]+) = )?require\("\.\/([^"]+)"\);\n/gm;
const EXPORT =
  /^Object\.defineProperty\(exports, "([^"]+)", \{\s+enumerable: true,\s+get: [^}]*return ([\w$]+);\s+\}\s+\}\);\n?/gm;

function chunkOf(id, modules) {
  const file = relative('.', id).replaceAll(sep, '/');
  if (file.endsWith('.d.ts') || (modules.getModuleInfo(id)?.isEntry && id !== LOADER)) return null;
  return CHUNKS.find(({ start }) => file.startsWith(start))?.chunk;
}

/**
 * Rewrites each use of another chunk's export into a call that loads that chunk. The chunk named by `atOnce` is loaded
 * at the top instead, and its exports become constants, which are faster. Each call holds a plain `require`, so that a
 * user's bundler finds the file.
 */
function withLateImports(code, atOnce) {
  let head = '';
  let rest = code.replace(IMPORT, '').replaceAll('require_rolldown_runtime.', 'require_base.');
  for (const [, name, file] of code.matchAll(IMPORT)) {
    if (!name || file === BASE || file === HELPERS) continue;
    const load = `require_base.chunk("${file}", require_base, () => require("./${file}"))`;
    const uses = new RegExp(`\\b${name}\\.([\\w$]+)`, 'g');
    if (file === atOnce) {
      const keys = new Set([...rest.matchAll(uses)].map(([, key]) => `${key}: _${key}_`));
      head += `const { ${[...keys].join(', ')} } = ${load};\n`;
    } else {
      head += `let ${name};\nconst get_${name} = () => (${name} ??= ${load});\n`;
    }
    rest = rest.replace(uses, file === atOnce ? '_$1_' : `(get_${name}().$1)`);
  }
  return head + rest;
}

/** Wraps a chunk in a function that returns its exports, as plain properties. The bundler's getters are much slower. */
function asChunk(code) {
  const exported = [...code.matchAll(EXPORT)].map(([, key, name]) => `${key}: ${name}`);
  const body = withLateImports(code.replace(EXPORT, ''), 'core.cjs');
  return `module.exports = (function (require_base) {\n${body}return { ${exported.join(', ')} };\n});\n`;
}

/**
 * Makes the code load the base chunk and Node's modules by `jest.requireActual` under Jest. A plain `require` gives the
 * test's mocks, and with `--automock` even mocks of our own files.
 */
function pastJestMocks(code) {
  // A user's bundler would follow `module.require`, and fail where Jest is not installed.
  const jest =
    'Symbol.for("jest-native-promise") in globalThis && Reflect.get(module, "require")("@jest/globals").jest';
  const rewritten = code.replace(
    /\brequire\(("(?:\.\/base|node:)[^"]+")\)/g,
    '(inJest ? inJest.requireActual($1) : $&)',
  );
  return `const inJest = ${jest};\n${rewritten}`;
}

/**
 * Every test file loads the base chunk, so it must be quick. This removes its getters, and the copies of Node's modules
 * that `__toESM` would make.
 */
function asBase(code, helpers) {
  const own = withLateImports(code).replace(/require_base\.__toESM\((node_\w+)\)/g, '{ __proto__: $1, default: $1 }');
  return pastJestMocks(`const require_base = exports;\n${helpers}\n${own}`.replace(EXPORT, 'exports.$1 = $2;\n'));
}

function asEntry(code) {
  const [, command = '', rest] = /^(#!.*\n)?([^]*)$/.exec(code);
  return command + pastJestMocks(`const require_base = require("./${BASE}");\n${withLateImports(rest)}`);
}

export const chunks = {
  name: 'chunks',
  options: (options) => ({ ...options, preserveEntrySignatures: 'allow-extension' }),
  outputOptions: (options) => ({
    ...options,
    chunkFileNames: ({ name }) => (name.endsWith('.d') ? '[name]-[hash].cts' : '[name].cjs'),
    codeSplitting: { groups: [{ name: chunkOf }], includeDependenciesRecursively: false },
  }),
  buildStart() {
    this.emitFile({ type: 'chunk', id: LOADER, name: 'base' });
  },
  generateBundle(_, bundle) {
    const helpers = bundle[HELPERS].code;
    delete bundle[HELPERS];
    for (const [file, chunk] of Object.entries(bundle)) {
      if (file === BASE) chunk.code = asBase(chunk.code, helpers);
      else if (file.endsWith('.cjs')) chunk.code = chunk.isEntry ? asEntry(chunk.code) : asChunk(chunk.code);
    }
  },
};
