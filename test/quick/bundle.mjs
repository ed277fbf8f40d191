// Bundles the source before each run. Jest loads one file much faster than the hundreds that it is made of.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const BUNDLE = join(ROOT, 'node_modules/.cache/xmlalike');

/** The source file of each entry of the package, by the entry's name. */
export function entries() {
  const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const names = Object.keys(exports).flatMap((path) => /^\.\/([\w-]+)$/.exec(path)?.[1] ?? []);
  return [['index', './src/index.ts'], ...names.map((name) => [name, `./matchers/${name}.ts`])];
}

/** The entries share one bundle, and so their classes. Each gets a small file that runs its code on demand. */
export default async function bundle() {
  const loaders = entries().map(([name, file]) => `exports['${name}'] = () => require('${file}');`);
  await build({
    stdin: { contents: loaders.join('\n'), resolveDir: ROOT },
    outfile: join(BUNDLE, 'source.js'),
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'node20',
    define: { 'import.meta.url': '__filename' },
    banner: { js: "'use strict';" },
    sourcemap: true,
  });
  for (const [name] of entries()) {
    writeFileSync(join(BUNDLE, `${name}.js`), `module.exports = require('./source.js')['${name}']();\n`);
  }
}
