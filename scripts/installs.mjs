// npm run installs: installs the package from a tarball and from a git URL, and runs the README's first example on each.
// The git URL gives the last commit, not the working tree.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { install, pack, ROOT, run } from './scratch.mjs';

const [, example] = /```js\n([^]*?)```/.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'));

for (const [name, source] of [
  ['tarball', pack()],
  ['git', `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`],
]) {
  const folder = install(name, [source, 'vitest@4'], { 'first.test.mjs': example });
  assert.match(run(folder, 'npx', ['vitest', 'run'], { NO_COLOR: '1' }), /Tests +1 passed/);
  assert.match(run(folder, 'npx', ['xmlalike', '--version']), /^\d+\.\d+\.\d+/);
  console.log(`installed from ${name}: the example and the command run`);
}
