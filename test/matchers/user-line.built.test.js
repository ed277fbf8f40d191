// Runners and IDEs place a failure by the first frame of its stack that lies in the test file.
const { runners, useProjects, versionOf } = require('../support/project');

const project = useProjects();

const SCHEMA = `'<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a"/></schema>'`;
const BAD_PATH = `{ ignore: '//a[b[c[' }`;
const nested = (value) => `${'{ a: '.repeat(12)}${value}${' }'.repeat(12)}`;

/** Each of these throws, on a line of its own. */
const FUNCTIONS = [
  `library.compareXml('<a/>', '<a>')`,
  `library.compareXml('<a/>', '<a/>', ${BAD_PATH})`,
  `library.compareHtml('<p>', '<p')`,
  `library.compareHtml('<p>', '<b>').patch()`,
  `library.compareArchives(new Uint8Array(3), new Uint8Array(3))`,
  `library.formatXml('<a>')`,
  `library.formatHtml('<p')`,
  `library.canonicalXml('<a>')`,
  `library.selectValues('<a>', '/a')`,
  `library.applyXmlPatch('<a/>', '<diff><remove sel="/a/b"/></diff>')`,
  `library.DiffBuilder.compare('<a>').withTest('<a/>').build()`,
  `library.DiffBuilder.compare('<a/>').withOptions({ whitespace: 'none' })`,
  `library.isSimilarTo('<a/>', { whitespace: 'none' })`,
  `library.isSimilarTo('<a/>').matches('<a>')`,
  `library.assertThat('<a>', library.isSimilarTo('<a/>'))`,
  `library.assertThat('<b/>', library.isSimilarTo('<a/>'))`,
  `createMatchers({ whitespace: 'none' })`,
];
const ASSERTIONS = [
  `library.ElementSelectors.byXPath('a[b[c[', library.ElementSelectors.byName)`,
  `expect('<a>').toHaveXPath('/a')`,
  `expect('<a/>').toHaveXPath('/a', 'x')`,
  `expect('<a>').toMatchXmlSnapshot()`,
  `expect('<a>').toMatchXmlFile('a.xml')`,
  `expect(${nested("'<a/>'")}).toEqual(${nested("expect.toBeSimilarXml('<a>')")})`,
  `expect(${nested("'<a/>'")}).toEqual(${nested("library.isSimilarTo('<a>')")})`,
  `await expect('<b/>').toBeValidXml(${SCHEMA})`,
  `await expect('<a/>').not.toBeValidXml(${SCHEMA})`,
  `await expect('<a>').toBeValidXml(${SCHEMA})`,
  `await expect(Promise.resolve('<b/>')).resolves.toBeValidXml(${SCHEMA})`,
  `await expect(Promise.resolve('<a>')).resolves.toBeSimilarXml('<a/>')`,
];

const HOSTS = {
  jest: {
    file: 'a.test.js',
    head: "require('xmlalike/jest'); const library = require('xmlalike'); const { createMatchers } = require('xmlalike/matchers');",
    own: [],
  },
  vitest: {
    file: 'a.test.mjs',
    head: "import 'xmlalike/vitest'; import * as library from 'xmlalike'; import { createMatchers } from 'xmlalike/matchers';",
    own: [
      `await expect.soft('<b/>').toBeValidXml(${SCHEMA})`,
      `await expect.poll(() => '<a>', { timeout: 200 }).toBeSimilarXml('<a/>')`,
    ],
  },
};

test.each(runners('jest', 'vitest'))("in %s, every failure and error has the user's line", (runner) => {
  const { file, head, own } = HOSTS[runner];
  // Vitest 3 calls a matcher after `.resolves` from a callback of its own, and keeps no trace of the test's line.
  const hasLine = (call) => runner === 'jest' || versionOf('vitest') >= 4 || !call.includes('.resolves');
  const calls = [...FUNCTIONS, ...ASSERTIONS, ...own].filter(hasLine);
  const suite = [head, ...calls.map((call, i) => `test('${i}', async () => { ${call}; });`)].join('\n');
  const { errors } = project({ [file]: suite }).test(runner);
  const framesOf = (i) => errors[i]?.stack.split('\n').filter((line) => /^\s+at /.test(line)) ?? [];
  const isOwnLine = (frame, i) => frame?.includes(`${file}:${i + 2}:`);

  expect(calls.filter((_, i) => !framesOf(i).some((frame) => isOwnLine(frame, i)))).toEqual([]);
  expect(FUNCTIONS.filter((_, i) => !isOwnLine(framesOf(i)[0], i))).toEqual([]);
});

test("an error from a user's callback keeps its stack, and the engine's limit on frames stays", () => {
  const { output } = project({
    'a.js': `const { compareXml } = require('xmlalike');
      function mine() { throw new Error('mine'); }
      try { compareXml('<a/>', '<a/>', { configure: mine }); } catch ({ stack }) { console.log(stack.split('\\n')[1]); }
      try { compareXml('<a/>', '<a>'); } catch { console.log(Error.stackTraceLimit); }`,
  }).run('node a.js');
  expect(output).toMatch(/^ +at .*mine.*a\.js:2:.*\n10\n$/);
});
