// Loads the chunks of the CommonJS build. `scripts/build-chunks.mjs` turns imports between chunks into calls of
// `chunk`.
import { IN_JEST } from './jest';
import { loadLate } from './late-loading';
import { builtin } from './modules';

/**
 * What a chunk's file exports: a function that takes the base chunk and returns the chunk's exports. It does not
 * `require` the base, which after `jest.resetModules()` would be a second copy with other classes.
 */
type ChunkFile = (base: object) => object;

/** `null` stands for a chunk that is being loaded. */
const chunks = new Map<string, object | null>();

/**
 * Loads a chunk's file under Jest, by `eval`. Jest's `require` throws once any concurrent test has ended, and Node's
 * would run the code outside the sandbox.
 */
function evaluate(name: string): ChunkFile {
  const file = builtin('path')!.join(__dirname, name);
  const code = builtin('fs')!.readFileSync(file, 'utf8');
  const module = {} as { exports: ChunkFile };
  // V8 drops a source URL that holds a space or a quote.
  const source = /\s|['"]/.test(file) ? builtin('url')!.pathToFileURL(file).href : file;
  const define = (0, eval)(`(module) => {${code}\n}\n//# sourceURL=${source}`) as (to: object) => void;
  define(module);
  return module.exports;
}

/**
 * The exports of a chunk, loaded on the first call. `base` is the base chunk's exports. `required` loads the file
 * outside Jest.
 */
export function chunk(name: string, base: object, required: () => ChunkFile): object {
  const known = chunks.get(name);
  if (known === null)
    throw new Error(`${name} is needed while it loads. Two chunks use each other at their top level.`);
  if (known) return known;
  const file = loadLate(IN_JEST ? () => evaluate(name) : required);
  chunks.set(name, null);
  try {
    const exported = file(base);
    chunks.set(name, exported);
    return exported;
  } catch (error) {
    chunks.delete(name);
    throw error;
  }
}
