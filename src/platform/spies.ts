// Keeps a test's spies on `fs` and `path` away from our work. The process has only one copy of each module, so a spy
// also reaches Node's own code, such as `require`.
import { importedFs, nodeRequire } from './node';

type Callable = (...args: unknown[]) => unknown;
type Functions = Record<string, Callable>;

export function isSpy(value: object): boolean {
  return (value as { mock?: unknown }).mock !== undefined;
}

/**
 * Finds the original of a function that was already spied on when this file loaded. It looks in graceful-fs, where Jest
 * keeps a copy of `fs`, and then in the ES module.
 */
function earlierVersion(name: string): Callable | undefined {
  const { cache } = nodeRequire!;
  const copy = Object.keys(cache).find((file) => file.endsWith('graceful-fs.js'));
  return ([copy ? cache[copy]!.exports : {}, importedFs] as Functions[])
    .map((source) => (name in source ? source[name] : undefined))
    .find((version) => version && !isSpy(version));
}

function originalsOf(module: Functions, isWanted: (name: string) => boolean): Functions {
  const originals: Functions = {};
  for (const name of Object.keys(module)) {
    if (!isWanted(name) || typeof module[name] !== 'function') continue;
    originals[name] = (isSpy(module[name]) && earlierVersion(name)) || module[name];
  }
  return originals;
}

function remember(): ReadonlyMap<Functions, Functions> {
  if (!nodeRequire) return new Map();
  const [fs, path] = [nodeRequire('node:fs'), nodeRequire('node:path')] as Functions[];
  return new Map([
    [fs, originalsOf(fs, (name) => name.endsWith('Sync'))],
    [path, originalsOf(path, (name) => name[0] >= 'a' && name[0] <= 'z')],
  ]);
}

const ORIGINALS = remember();

/** Runs synchronous work with the original functions of `fs` and `path`, and then puts the spies back. */
export function withoutSpies<Result>(work: () => Result): Result {
  const spies: [module: Functions, name: string, spy: Callable][] = [];
  for (const [module, originals] of ORIGINALS) {
    for (const name in originals) {
      if (module[name] === originals[name]) continue;
      spies.push([module, name, module[name]]);
      module[name] = originals[name];
    }
  }
  try {
    return work();
  } finally {
    for (const [module, name, spy] of spies) module[name] = spy;
  }
}

/** `fs` or `path`, with synchronous functions that run without spies. */
export function unspied<Module extends object>(module: Module): Module {
  const functions = Object.entries(ORIGINALS.get(module as Functions)!).map(([name, original]): [string, Callable] => [
    name,
    (...args) => withoutSpies(() => original.apply(module, args)),
  ]);
  return Object.setPrototypeOf(Object.fromEntries(functions), module) as Module;
}
