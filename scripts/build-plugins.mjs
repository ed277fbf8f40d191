import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

const PLATFORM = resolve('src/platform');
const TWINS = readdirSync(join(PLATFORM, 'browser'));

/** Takes each file of src/platform/browser/ in place of its namesake in src/platform/. */
export const browserTwins = {
  name: 'browser-twins',
  resolveId(source, importer) {
    if (!source.startsWith('.')) return null;
    const file = resolve(dirname(importer), `${source}.ts`);
    return dirname(file) === PLATFORM && TWINS.includes(basename(file))
      ? join(PLATFORM, 'browser', basename(file))
      : null;
  },
};

/**
 * Adds an empty export to each entry. The bundler takes a file without exports for CommonJS, and then wraps all that it
 * imports in slower functions.
 */
export const entriesAreModules = {
  name: 'entries-are-modules',
  transform: { filter: { id: /matchers.[\w-]+\.ts$/ }, handler: (code) => `${code}\nexport {};` },
};

/**
 * Makes the Vitest entry import the matchers as `xmlalike/matchers`. Even in browser mode, Vitest resolves `setupFiles`
 * to the build for Node. An import by the package's name is resolved anew, and finds the build for browsers.
 */
export const engineByName = {
  name: 'engine-by-name',
  resolveId: (source, importer) =>
    source.endsWith('/create-matchers') && basename(importer) === 'vitest.ts'
      ? { id: 'xmlalike/matchers', external: true }
      : null,
};

/** Leaves src/platform/requires.ts out of the ES modules. They import its CommonJS build, where `require` stays as written. */
export const requiresStayCommonJs = {
  name: 'requires-stay-commonjs',
  resolveId: (source, importer) =>
    source === './requires' && dirname(importer) === PLATFORM ? { id: './requires.cjs', external: true } : null,
};

/** Writes the licences of the libraries that a build contains into a file beside it. */
export const licences = {
  name: 'licences',
  generateBundle(_, bundle) {
    const modules = Object.values(bundle).flatMap(({ moduleIds }) => moduleIds ?? []);
    const folders = new Set(modules.flatMap((id) => /^.*node_modules.(@[^/\\]+.)?[^/\\]+/.exec(id)?.[0] ?? []));
    const notices = [...folders].sort().map((folder) => {
      const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
      const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
      const terms = file ? readFileSync(join(folder, file), 'utf8').trim() : `${license}, by ${author}`;
      return `# ${name} ${version}\n\n${terms}\n`;
    });
    this.emitFile({ type: 'asset', fileName: 'LICENSES.md', source: notices.join('\n') });
  },
};

/**
 * Keeps the doc comments of options and matchers visible in editors. Their types are mapped from the exports of a
 * table, and the bundled declarations list those exports without comments. This copies each constant's comment into
 * that list.
 */
export const documentedTables = {
  name: 'documented-tables',
  generateBundle(_, bundle) {
    for (const chunk of Object.values(bundle).filter(({ fileName }) => /\.d\.[cm]ts$/.test(fileName))) {
      const constants = chunk.code.matchAll(/(\/\*\*(?:(?!\*\/)[^])*\*\/)\ndeclare const ([\w$]+)/g);
      const comments = new Map([...constants].map(([, comment, name]) => [name, comment]));
      chunk.code = chunk.code.replace(/(?<=declare namespace table_\w+ \{\s+export \{)[^}]*/g, (list) =>
        list.replace(/([\w$]+)(?: as \w+)?/g, (item, name) => `\n${comments.get(name) ?? ''}\n${item}`),
      );
    }
  },
};
