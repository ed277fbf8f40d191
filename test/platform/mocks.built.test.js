const { describeIn } = require('../support/describe-in');
const { useProjects } = require('../support/project');

const project = useProjects();

const FILES = {
  'golden.xml': '<a>1</a>\n',
  'a.xsd': '<schema xmlns="http://www.w3.org/2001/XMLSchema"><include schemaLocation="b.xsd"/></schema>',
  'b.xsd': '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a" type="int"/></schema>',
};

/** Reads, writes and loads libraries, between what a test does to mock and what it expects of its mocks. */
const testOf = (name, before, after = '') => `
  test('${name}', async () => {
    ${before}
    expect('<a>1</a>').toMatchXmlFile('golden.xml');
    expect(() => expect('<a>2</a>').toMatchXmlFile('golden.xml')).toThrow('1 difference');
    expect('<b></b>').toMatchXmlFile('new/${name}.xml');
    expect('<a>1</a>').toBeSimilarXml(Input.fromFile('golden.xml'));
    expect('<a>2</a>').not.toBeSimilarXml(Input.fromFile('golden.xml'));
    expect('<p class="a b">x').toBeSimilarHtml('<p class="b a">x</p>');
    expect('<p>x<b>y</b>').not.toBeSimilarHtml('<p>z</p>', { ignore: 'p > b' });
    expect(() => expect('<a>').toBeSimilarXml('<a/>')).toThrow(XmlParseError);
    expect('<a><b/></a>').toBeSimilarXml(isSimilarTo('<a/>').withNodeFilter((node) => node.nodeName !== 'b'));
    const validated = expect('<a>x</a>').not.toBeValidXml(Input.fromFile('a.xsd'));
    ${after}
    await validated;
  });`;

const spies = (tool) => `const spies = [
  ${tool}.spyOn(fs, 'existsSync').mockReturnValue(false),
  ${tool}.spyOn(fs, 'readFileSync').mockReturnValue('<a>2</a>'),
  ...['openSync', 'readSync', 'statSync', 'writeSync', 'writeFileSync', 'mkdirSync', 'renameSync', 'realpathSync'].map(
    (name) => ${tool}.spyOn(fs, name).mockReturnValue(undefined),
  ),
]; spies.forEach((spy) => spy.mockClear());`;
// Node's loader, and so the runner itself, could not go on under all of those.
const earlySpies = (tool) => `const spies = ['existsSync', 'writeFileSync', 'mkdirSync', 'renameSync'].map(
  (name) => ${tool}.spyOn(fs, name).mockReturnValue(false),
);`;
// Jest calls them too, to read source maps.
const SPIES_UNTOUCHED = `const [calls, stands] = [spies.flatMap((spy) => spy.mock.calls.map(([file]) => String(file))), fs.existsSync === spies[0]];
  spies.forEach((spy) => spy.mockRestore());
  expect({ ours: calls.filter((file) => /\\.x(ml|sd)|parse5/.test(file)), stands }).toEqual({ ours: [], stands: true });`;

function expectAllToPass(runner, tests, args, files) {
  const named = Object.entries(tests).map(([name, code]) => [`${name}.test.js`, code]);
  const folder = project({ ...FILES, ...files, ...Object.fromEntries(named) });
  const { passed, status, output } = folder.test(runner, args);
  expect(status === 0 ? passed : output).toBe(named.length);
  expect(folder.read('golden.xml')).toBe(FILES['golden.xml']);
  for (const name of Object.keys(tests)) expect(folder.read(`new/${name}.xml`)).toBe('<b/>\n');
}

describeIn('jest', (runner) => {
  const LOAD = `require('xmlalike/jest'); const { Input, isSimilarTo, XmlParseError } = require('xmlalike');`;
  const mocked = (name, ...modules) =>
    `${modules.map((module) => `jest.mock('${module}');`).join('')} ${LOAD} ${testOf(name, '')}`;

  test('mocked modules and spies reach neither our files nor our libraries', () => {
    expectAllToPass(
      runner,
      {
        fs: mocked('fs', 'fs'),
        prefixed: mocked('prefixed', 'node:fs'),
        others: mocked('others', 'path', 'url', 'util', 'module', 'worker_threads', 'parse5', '@xmldom/xmldom'),
        factory: `jest.mock('fs', () => { throw new Error('The factory ran.'); }); ${LOAD} ${testOf('factory', '')}`,
        after: `const fs = require('fs'); ${LOAD} ${testOf('after', spies('jest'), SPIES_UNTOUCHED)}`,
        before: `const fs = require('fs'); ${earlySpies('jest')} ${LOAD} spies.forEach((spy) => spy.mockClear());
          ${testOf('before', '', SPIES_UNTOUCHED)}`,
        path: `${LOAD} ${testOf(
          'path',
          `const spy = jest.spyOn(require('path'), 'dirname').mockImplementation((file) => require('path').parse(file).dir);`,
          `const files = spy.mock.calls.flat(); spy.mockRestore(); expect(files.filter((file) => /\\.x(ml|sd)$/.test(file))).toEqual([]);`,
        )}`,
      },
      '-i',
    );
  });

  test.each(['', '--injectGlobals=false'])('--automock leaves our own files alone %s', (flag) => {
    expectAllToPass(
      runner,
      {
        auto: `const { expect, test, jest: { requireActual } } = require('@jest/globals');
          const { Input, isSimilarTo, XmlParseError } = requireActual('xmlalike'); ${testOf('auto', '')}`,
      },
      `-i --automock ${flag} --setupFilesAfterEnv=xmlalike/${flag ? 'jest-globals' : 'jest'}`,
    );
  });
});

describeIn('vitest', (runner) => {
  const LOAD = `import 'xmlalike/vitest'; import { Input, isSimilarTo, XmlParseError } from 'xmlalike';`;

  // Vitest applies its mocks to a package only if the package is linked or inlined.
  test.each([[[]], [['xmlalike']]])('mocks and spies do not reach our files, with %j inlined', (inline) => {
    expectAllToPass(
      runner,
      {
        mocked: `${LOAD} vi.mock('node:fs'); vi.mock('node:path'); vi.mock('node:module'); ${testOf('mocked', '')}`,
        factory: `${LOAD} vi.mock('node:fs', () => ({ default: {} })); ${testOf('factory', '')}`,
        after: `import fs from 'node:fs'; ${LOAD} ${testOf('after', spies('vi'), SPIES_UNTOUCHED)}`,
        before: `import fs from 'node:fs';
          ${earlySpies('vi')}
          await import('xmlalike/vitest');
          const { Input, isSimilarTo, XmlParseError } = await import('xmlalike');
          ${testOf('before', 'spies.forEach((spy) => spy.mockClear());', SPIES_UNTOUCHED)}`,
      },
      '',
      { 'vitest.config.mjs': `export default ${JSON.stringify({ test: { server: { deps: { inline } } } })}` },
    );
  });
});
