// npm run installs: installs the package from a tarball and from a git URL, and runs the README's first example on each.
// The git URL gives the last commit, not the working tree.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { install, pack, ROOT, run } from './scratch.mjs';

// The example fails on purpose, and the README shows its report.
const readme = readFileSync(join(ROOT, 'README.md'), 'utf8');
const [, example, report] = /```js\n([^]*?)```[^]*?```text\n([^]*?)```/.exec(readme);
const files = { 'first.test.mjs': example, 'mended.test.mjs': example.replace('qty="3"', 'qty="2"') };

for (const [name, source] of [
  ['tarball', pack()],
  ['git', `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`],
]) {
  const folder = install(name, [source, 'vitest@4'], files);
  const vitest = (file) => run(folder, 'npx', ['vitest', 'run', file], { NO_COLOR: '1' });
  assert.throws(
    () => vitest('first'),
    ({ message }) => message.includes(report),
  );
  assert.match(vitest('mended'), /Tests +1 passed/);
  assert.match(run(folder, 'npx', ['xmlalike', '--version']), /^\d+\.\d+\.\d+/);
  console.log(`installed from ${name}: the example and the command run`);
}
