// npm run hosts [-- NAME...]: tries the packed package on each supported version of each host, or on those whose name
// starts with a NAME. Jest, Vitest and Chai run the tests of the adapters, and the others their folder in test/hosts/.
import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { install, pack, ROOT, run } from './scratch.mjs';

/** Every host gets these, unless it names another version. */
const COMMON = ['typescript@~6.0', '@types/node@22', 'xmllint-wasm'];
const NODE_22 = Number.parseInt(process.versions.node) < 22 ? [`node-${process.platform}-${process.arch}@22`] : [];

const read = (...path) => readFileSync(join(...path), 'utf8');
const nameOf = (spec) => spec.replace(/(?!^)@.*/, '');
const versionIn = (folder, name) => JSON.parse(read(folder, 'node_modules', name, 'package.json')).version;
const copyTests = (name, folder) => cpSync(join(ROOT, 'test/hosts', name), folder, { recursive: true });

function checkTypes(folder, types, file) {
  run(folder, 'npx', ['tsc', '--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', '--types', types, file]);
}

function adapterTests(name, ...suites) {
  return (folder) => {
    const env = { XMLALIKE_HOST: name, XMLALIKE_HOST_MODULES: join(folder, 'node_modules') };
    run(ROOT, 'npx', ['jest', '--maxWorkers=2', ...suites], env);
  };
}

function tryPlaywright(folder) {
  copyTests('playwright', folder);
  checkTypes(folder, 'node', 'matchers.spec.mts');
  run(folder, 'npx', ['playwright', 'test'], { CI: '' });
}

/** The first run writes the snapshots. The second, as in CI, must find them. */
function tryChromium(folder) {
  copyTests('chromium', folder);
  const onPath = process.env.PATH.split(delimiter).map((place) => join(place, 'chromium'));
  const CHROMIUM = process.env.CHROMIUM ?? onPath.find(existsSync);
  assert(CHROMIUM, 'Put chromium on the PATH, or set CHROMIUM to the path of a Chromium or Chrome.');
  run(folder, 'npx', ['vitest', 'run', '--update'], { CHROMIUM });
  assert.match(read(folder, '__snapshots__/snapshots.test.mjs.snap'), /<a x="2" y="1"\/>/);
  assert.match(read(folder, 'snapshots.test.mjs'), /InlineSnapshot\(`<p class="a b">x<\/p>`\)/);
  run(folder, 'npx', ['vitest', 'run'], { CHROMIUM, CI: 'true' });
}

function tryBun(folder) {
  copyTests('bun', folder);
  checkTypes(folder, 'bun', 'matchers.test.mts');
  run(folder, 'npx', ['bun', 'test'], { CI: '' });
}

const RUNNER_SUITES = ['test/matchers/(?!chai|standalone|table)', 'test/platform/(mocks|imitations|chunks)'];
const jest = (major) => ({
  name: `jest@${major}`,
  packages: ['jest', 'jest-environment-jsdom', '@jest/globals', 'expect', '@types/jest']
    .map((name) => `${name}@${major}`)
    .concat('mock-fs'),
  check: adapterTests('jest', ...RUNNER_SUITES),
});
const vitest = (major, ...more) => ({
  name: `vitest@${major}`,
  packages: [`vitest@${major}`, 'happy-dom', 'jsdom@26', ...more],
  check: adapterTests('vitest', ...RUNNER_SUITES),
});
const chai = (major, types) => ({
  name: `chai@${major}`,
  packages: [`chai@${major}`, `@types/chai@${types}`, 'mocha'],
  check: adapterTests('chai', 'test/matchers/(chai|forgotten-await|types)'),
});

const oldestTypeScript = {
  name: 'typescript@5.0',
  // The other packages are held at versions whose types TypeScript 5.0 can read.
  packages: ['typescript@~5.0', '@types/node@~20.4', '@types/chai@4', 'chai@4', 'vitest@3'].concat(
    ['@types/jest', '@jest/globals', 'expect'].map((name) => `${name}@29`),
  ),
  check(folder) {
    for (const runner of ['jest', 'vitest', 'chai']) adapterTests(runner, 'test/matchers/types')(folder);
  },
};

// The provider must have Vitest's exact version.
const inBrowser = ['@vitest/browser-playwright', 'vitest'].map((name) => `${name}@${versionIn(ROOT, 'vitest')}`);

const HOSTS = [
  jest(29),
  jest(30),
  vitest(3),
  vitest(4),
  vitest(5, ...NODE_22),
  chai(3, 4),
  chai(4, 4),
  chai(5, 5),
  chai(6, 5),
  oldestTypeScript,
  { name: 'playwright', packages: ['@playwright/test@1'], check: tryPlaywright },
  { name: 'chromium', packages: [...inBrowser, 'playwright@1'], check: tryChromium },
  { name: 'bun', packages: ['bun@1', '@types/bun@1'], check: tryBun },
];

const wanted = process.argv.slice(2);
const named = (start) => HOSTS.filter(({ name }) => name.startsWith(start));
for (const start of wanted) {
  assert(
    named(start).length > 0,
    `There is no host "${start}". There are ${HOSTS.map(({ name }) => name).join(', ')}.`,
  );
}

const tarball = pack();
for (const { name, packages, check } of wanted.length > 0 ? new Set(wanted.flatMap(named)) : HOSTS) {
  try {
    const common = COMMON.filter((spec) => !packages.map(nameOf).includes(nameOf(spec)));
    const folder = install(name.replace('@', ''), [tarball, ...packages, ...common]);
    check(folder);
    const main = nameOf(packages[0]);
    console.log(`passed  ${name} (${main} ${versionIn(folder, main)})`);
  } catch (error) {
    console.log(`FAILED  ${name}\n${error.message}`);
    process.exitCode = 1;
  }
}
