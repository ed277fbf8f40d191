const { useProjects } = require('../support/project');

const project = useProjects();

test('the standalone expect takes the matchers, and shows the diff', () => {
  const { output } = project({
    'a.mjs': `import { expect } from 'expect';
      import * as matchers from 'xmlalike/matchers';
      expect.extend(matchers);
      expect({ body: '<a></a>' }).toEqual({ body: expect.toBeSimilarXml('<a/>') });
      expect('<a>2</a>').toBeSimilarXml('<a>1</a>');`,
  }).run('node a.mjs');
  expect(output).toMatch(/1 difference[^]*- <a>1<\/a>\n\+ <a>2<\/a>/);
});

test('node:test reports the message and the two texts of assertThat', () => {
  const { status, output } = project({
    'a.test.mjs': `import test from 'node:test';
      import { assertThat, isIdenticalTo, isSimilarTo } from 'xmlalike';
      test('passes', () => assertThat('<a> </a>', isSimilarTo('<a/>').ignoreWhitespace()));
      test('fails', () => assertThat('<a>2</a>', isSimilarTo('<a>1</a>')));
      test('throws', () => isIdenticalTo('<a>3</a>').throwComparisonFailure().matches('<a>4</a>'));`,
  }).run('node --test --test-reporter=tap');
  expect(status).toBe(1);
  expect(output).toMatch(/# pass 1\n# fail 2/);
  expect(output).toMatch(
    /1\. changed {2}\/a\[1\]\/text\(\)\[1\][^]*expected: '<a>1<\/a>'\s+actual: '<a>2<\/a>'[^]*stack: \|-\n.*a\.test\.mjs:4:/,
  );
  expect(output).toMatch(/expected: '<a>3<\/a>'\s+actual: '<a>4<\/a>'/);
});

test('an XML comparison without callbacks loads neither the DOM nor the HTML libraries', () => {
  const { stdout } = project({
    'a.js': `globalThis.expect = { extend() {} };
      require('xmlalike/jest');
      const { compareXml, DefaultNodeMatcher, DiffBuilder, ElementSelectors: { byName, byXPath } } = require('xmlalike');
      compareXml('<a><b/></a>', '<a><c/>x</a>', { ignoreOrder: true, ignore: '//@id' }).report();
      DiffBuilder.compare('<a><b/><b/></a>').withTest('<a><b/><c/></a>').withNodeMatcher(new DefaultNodeMatcher(byXPath('k', byName))).build().report();
      console.log([...new Set(Object.keys(require.cache).flatMap((file) => /.*node_modules.([^/\\\\]+)/.exec(file)?.[1] ?? []))].sort().join());`,
  }).run('node a.js');
  expect(stdout).toBe('xmlalike\n');
});

test('the ESM and CommonJS builds take what the other makes', () => {
  const { stdout } = project({
    'a.mjs': `import { createRequire } from 'node:module';
      import { Input, isSimilarTo, xml } from 'xmlalike';
      const { toBeSimilarXml } = createRequire(import.meta.url)('xmlalike/matchers');
      const controls = [Input.fromString('<a>1</a>'), xml\`<a>\${/1/}</a>\`, isSimilarTo('<a>1</a>')];
      console.log(String(controls.map((control) => toBeSimilarXml.call({}, '<a>1</a>', control).pass)));`,
  }).run('node a.mjs');
  expect(stdout).toBe('true,true,true\n');
});
