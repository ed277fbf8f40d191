// npm run hosts [-- NAME]: tries the packed package on each supported version of each host, with the tests of the adapters.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { install, pack, ROOT, run } from './scratch.mjs';

const COMMON = ['typescript@~6.0', '@types/node@22', 'xmllint-wasm'];
const NODE_22 = Number.parseInt(process.versions.node) < 22 ? [`node-${process.platform}-${process.arch}@22`] : [];

const jest = (major) =>
  ['jest', 'jest-environment-jsdom', '@jest/globals', 'expect', '@types/jest'].map((name) => `${name}@${major}`);
const HOSTS = [
  jest(29),
  jest(30),
  ['vitest@3', 'happy-dom'],
  ['vitest@4', 'happy-dom'],
  ['vitest@5', 'happy-dom', ...NODE_22],
  ['chai@4', '@types/chai@4', 'mocha'],
  ['chai@5', '@types/chai@5', 'mocha'],
  ['chai@6', '@types/chai@5', 'mocha'],
  ['@playwright/test@1'],
];

const PLAYWRIGHT_TEST = `
import { expect as base, test } from '@playwright/test';
import { createMatchers } from 'xmlalike/matchers';
const expect = base.extend(createMatchers());
test('xmlalike', async () => {
  expect('<p class="a b">x').toBeSimilarHtml('<p class="b a">x</p>');
  expect('<a>2</a>').not.toBeSimilarXml('<a>1</a>');
  await expect.poll(() => '<a k="1"/>').toHaveXPath('//@k', 1);
  base(() => expect('<a>2</a>').toBeSimilarXml('<a>1</a>')).toThrow(/1 difference[^]*<a>1<\\/a>[^]*<a>2<\\/a>/);
  base(() => expect('<a>').not.toBeSimilarXml('<a/>')).toThrow('not well-formed');
  expect('<a k="1"/>').toMatchXmlFile(test.info().outputPath('a.xml'));
  // @ts-expect-error a misspelt option
  base(() => expect('<a/>').toBeSimilarXml('<a/>', { ignoreOrdr: true })).toThrow('ignoreOrder');
});`;

function tryPlaywright(folder) {
  run(folder, 'npx', [
    'tsc',
    '--noEmit',
    '--strict',
    '--skipLibCheck',
    '--module',
    'nodenext',
    '--types',
    'node',
    'a.spec.mts',
  ]);
  run(folder, 'npx', ['playwright', 'test'], { CI: '' });
}

function tryRunner(folder, name) {
  const suites = name === 'chai' ? ['chai', 'types'] : ['expect', 'snapshots', 'types'];
  const env = { XMLALIKE_HOST: name, XMLALIKE_HOST_MODULES: join(folder, 'node_modules') };
  run(ROOT, 'npx', ['jest', '--maxWorkers=2', ...suites.map((suite) => `test/matchers/${suite}.test.js`)], env);
}

const tarball = pack();
for (const packages of HOSTS.filter(([host]) => host.includes(process.argv[2] ?? ''))) {
  const name = packages[0].replace(/@\d+$/, '');
  try {
    const folder = install(packages[0].replace(/\W/g, ''), [tarball, ...packages, ...COMMON], {
      'a.spec.mts': PLAYWRIGHT_TEST,
    });
    (name === '@playwright/test' ? tryPlaywright : tryRunner)(folder, name);
    console.log(
      `passed  ${name} ${JSON.parse(readFileSync(join(folder, 'node_modules', name, 'package.json'), 'utf8')).version}`,
    );
  } catch (error) {
    console.log(`FAILED  ${packages[0]}\n${error.message}`);
    process.exitCode = 1;
  }
}
