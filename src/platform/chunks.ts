// The CommonJS build is cut into chunks, and `scripts/build-chunks.mjs` makes each ask this file for the others.
import { IN_JEST } from './jest';
import { loadLate } from './late-loading';
import { builtin } from './modules';

/** The file of a chunk requires nothing. So after `jest.resetModules()` it still gets the classes that we have. */
type ChunkFile = (base: object) => object;

/** `null` stands for a chunk that is being loaded. */
const chunks = new Map<string, object | null>();

/** Jest's `require` throws once any concurrent test has ended, and Node's would run the code outside the sandbox. */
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

/** The exports of a chunk. `base` is what the chunk may import at once, and `required` loads its file outside Jest. */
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
