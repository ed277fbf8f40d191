const { runners, useProjects, versionOf } = require('../support/project');

const project = useProjects();
const count = (text, part) => text.split(part).length - 1;

const SUITE = `
const [one, two] = ['<a k="1"><b/></a>', '<a k="2">\\n<b/></a>'];
test('fails', () => {
  expect(two).toBeSimilarXml(one);
});
test('malformed', () => {
  expect('<a>').not.toBeSimilarXml(one);
});
test('negated', () => expect(one).not.toBeIdenticalTo(one));
test('awaited', () => expect(Promise.resolve(two)).resolves.toBeSimilarTo(one));
test('invalid', () => expect(one).toBeValidXml('<schema xmlns="http://www.w3.org/2001/XMLSchema"/>'));
test('passes', async () => {
  expect(two).toBeSimilarTo(one, { ignore: '//@k' });
  expect(two).not.toBeIdenticalXml(two.replace('\\n', ''));
  expect('<p>a<br>').toBeSimilarHtml('<p>a<br/></p>');
  await expect(Promise.resolve(one)).resolves.toBeIdenticalXml(one);
});
test('asymmetric', () => {
  expect([42, '<a', two, one]).toContainEqual(expect.toBeSimilarXml(one));
  expect({ body: two }).toEqual({ body: expect.not.toBeSimilarXml(one) });
  expect({ body: '<a' }).not.toEqual({ body: expect.not.toBeSimilarXml(one) });
  expect(() => expect(one).toEqual(expect.toBeSimilarXml('<a'))).toThrow('expected document');
});
test('bad input under .not', () => {
  for (const value of [undefined, 42, Promise.resolve(), '', 'a.xml']) expect(() => expect(value).not.toBeSimilarXml(one)).toThrow('received document');
  expect(() => expect(two).not.toBeSimilarXml(one, { ignoreOrdr: true })).toThrow('ignoreOrder');
});`;

const ENTRIES = {
  jest: [
    ['globals', 'a.test.js', "require('xmlalike/jest');", ''],
    [
      '@jest/globals',
      'a.test.js',
      "const { expect, test } = require('@jest/globals'); require('xmlalike/jest-globals');",
      '--injectGlobals=false',
    ],
    ['jsdom', 'a.test.js', "require('xmlalike/jest');", '--env=jsdom'],
  ],
  vitest: [
    ['its entry', 'a.test.mjs', "import 'xmlalike/vitest';", ''],
    [
      'createMatchers',
      'a.test.mjs',
      "import { createMatchers } from 'xmlalike/matchers'; expect.extend(createMatchers());",
      '',
    ],
  ],
};

describe.each(runners('jest', 'vitest'))('%s', (runner) => {
  test.each(ENTRIES[runner])('with %s', (_, file, entry, args) => {
    const { status, output, passed, errors } = project({ [file]: entry + SUITE }).test(runner, args);
    expect({ status, passed, failed: Object.keys(errors) }).toEqual({
      status: 1,
      passed: 3,
      failed: ['fails', 'malformed', 'negated', 'awaited', 'invalid'],
    });
    expect(errors.fails).toMatchObject({ expected: '<a k="1">\n  <b/>\n</a>', actual: '<a k="2">\n  <b/>\n</a>' });
    expect(output).toContain('expected  "1"   at line 1:4');
    expect(output).toContain('The XML matches the expected document exactly, and should not');
    expect(output).toContain('1. invalid  /a[1]   at line 1:1');
    // Two tests fail with this diff, and each shows it once.
    expect(count(output, '+ <a k="2">')).toBe(2);

    const firstFrame = ({ stack }) =>
      stack.split('\n').find((line) => /^\s+at /.test(line) && !line.includes('node_modules'));
    expect([firstFrame(errors.fails), firstFrame(errors.malformed)]).toEqual([
      expect.stringContaining(`${file}:4:`),
      expect.stringContaining(`${file}:7:`),
    ]);
    expect(errors.malformed.stack).not.toContain('xmlalike/dist');
  });

  test('assertThat shows its message and its diff once each', () => {
    const [, file] = ENTRIES[runner][0];
    const load = runner === 'jest' ? "const library = require('xmlalike');" : "import * as library from 'xmlalike';";
    const { output } = project({
      [file]: `${load} test('a', () => library.assertThat('<r><a>2</a></r>', library.isSimilarTo('<r><a>1</a></r>'), 'W' + 'hy'));`,
    }).test(runner);
    const shown = ['Why', '1 difference', '-   <a>1</a>', '+   <a>2</a>', 'Expected value', '"<r>'];
    // Vitest 3 also shows every message in its list of tests.
    const times = runner === 'vitest' && versionOf('vitest') < 4 ? 2 : 1;
    expect(shown.map((text) => count(output, text))).toEqual([times, times, 1, 1, 0, 0]);
  });

  test('live nodes', () => {
    const [file, environment] =
      runner === 'jest' ? ['a.test.js', '--env=jsdom'] : ['a.test.mjs', '--environment=happy-dom'];
    const { output, passed } = project({
      [file]: `${ENTRIES[runner][0][2]}
        const markup = '<form class="a b" @submit="go"><input required><b>a</b> <i>b</i><svg viewBox="0 0 1 1"><linearGradient/></svg><template><p>t</p></template><noscript><img src="n"></noscript></form>';
        test('an element', () => {
          document.body.innerHTML = markup;
          const form = document.querySelector('form');
          const before = document.body.innerHTML;
          expect(form).toBeSimilarHtml(markup.replace('a b', 'b a'));
          expect(form).toMatchHtmlStructure(markup, { ignore: ['b', '//none[1]'] });
          expect(document).toContainHtml('<input required>');
          expect(form).toHaveXPath('//i', 'b');
          for (const [from, to] of [['> <i', '><i'], ['>t<', '>u<'], ['"n"', '"m"'], ['go', 'stop']]) expect(form).not.toBeSimilarHtml(markup.replace(from, to));
          expect(document.body.innerHTML).toBe(before);
        });
        test('foreign and preformatted content', () => {
          const foreign = '<math><mi>x</mi></math><svg><foreignObject><p><b>y</b></p></foreignObject></svg>';
          document.body.innerHTML = '<div>' + foreign + '</div><pre><code>a  b</code></pre>';
          expect(document.querySelector('div')).toBeSimilarHtml('<div>' + foreign + '</div>');
          expect(document.querySelector('code')).toBeSimilarHtml('<code>a  b</code>');
          expect(document.querySelector('code')).not.toBeSimilarHtml('<code>a b</code>');
          expect(document.createElement('svg')).not.toBeSimilarHtml('<svg></svg>');
        });
        test('a fragment that a script built', () => {
          const fragment = document.createDocumentFragment();
          const cell = ['table', 'tr', 'td'].reduce((parent, tag) => parent.appendChild(document.createElement(tag)), fragment);
          cell.append('a', 'b');
          fragment.append('c');
          expect(fragment).toBeSimilarHtml('<table><tr><td>ab</td></tr></table>c');
        });
        test('XML', () => {
          const text = '<p:a xmlns:p="urn:p" p:k="1"><b>é</b></p:a>';
          expect(new DOMParser().parseFromString(text, 'application/xml')).toBeIdenticalXml(text);
          expect(Buffer.from(text)).toBeSimilarXml(text, { ignore: '//b[1]' });
        });`,
    }).test(runner, environment);
    expect({ passed, output }).toMatchObject({ passed: 4 });
  });

  test('a failure on a DOM node comes back from workers', () => {
    const [file, args] =
      runner === 'jest' ? ['test.js', '--env=jsdom --no-cache'] : ['test.mjs', '--environment=happy-dom'];
    const suite = (title) =>
      `${ENTRIES[runner][0][2]} test('${title}', () => expect(document.body).toBeSimilarHtml('<body>x</body>'));`;
    const { errors } = project({ [`a.${file}`]: suite('a'), [`b.${file}`]: suite('b') }).test(
      runner,
      `${args} --maxWorkers=2`,
    );
    const texts = { expected: '<body>x</body>', actual: '<body></body>' };
    expect(errors).toMatchObject({ a: texts, b: texts });
  });
});
