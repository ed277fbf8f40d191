// Two ESLint rules about which file of the source may import which. Imports of types count.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const nameOf = (file) => relative(fileURLToPath(new URL('..', import.meta.url)), file).replaceAll(sep, '/');

/** The files of the source that a text imports, each with the offset of its name. */
function importsOf(file, text = readFileSync(file, 'utf8')) {
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    const path = resolve(dirname(file), fileName);
    const target = fileName.startsWith('.') && [`${path}.ts`, resolve(path, 'index.ts')].find(existsSync);
    return target ? [{ target, pos }] : [];
  });
}

/** A rule from a function that says what is wrong with one import, if anything. */
function importRule(problemOf, schema = []) {
  return {
    meta: { type: 'problem', schema },
    create: ({ filename, options, report, sourceCode }) => ({
      Program() {
        for (const { target, pos } of importsOf(filename, sourceCode.text)) {
          const message = problemOf(filename, target, ...options);
          if (message) report({ loc: sourceCode.getLocFromIndex(pos), message });
        }
      },
    }),
  };
}

function upward(file, target, layers) {
  const [from, to] = [file, target].map((path) => layers.findIndex((layer) => nameOf(path).startsWith(layer)));
  if (from < 0) return 'This file is in no layer. Add its folder to the list in eslint.config.mjs.';
  return to > from && `Imports point one way, and ${layers[to]} comes after ${layers[from]}.`;
}

const known = new Map();

function circle(file, target) {
  // A breadth-first search from `target` back to `file`. The loop also visits the entries that it adds to the Map.
  const ways = new Map([[target, [file, target]]]);
  for (const [reached, way] of ways) {
    if (reached === file) return `These imports form a circle: ${way.map(nameOf).join(' → ')}`;
    if (!known.has(reached)) known.set(reached, importsOf(reached));
    for (const { target: next } of known.get(reached)) if (!ways.has(next)) ways.set(next, [...way, next]);
  }
  return false;
}

export default {
  rules: {
    'one-way': importRule(upward, [{ type: 'array', items: { type: 'string' } }]),
    'no-circles': importRule(circle),
  },
};
