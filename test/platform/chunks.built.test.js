// The CommonJS build loads its chunks while tests run, which is when runners and mocks get in the way.
const { readdirSync, readFileSync, renameSync, rmSync } = require('node:fs');
const { join } = require('node:path');
const { strToU8, zipSync } = require('fflate');
const { describeIn } = require('../support/describe-in');
const { describeFor, ROOT, useProjects } = require('../support/project');

const project = useProjects();
const ZIPS = ['<a/>', '<a></a>'].map((xml) => [...zipSync({ 'a.xml': strToU8(xml) })]);

/** Statements that need every chunk between them, and throw if one goes wrong. */
const USES = `
  const check = (fact) => { if (!fact) throw new Error('A check failed.'); };
  const { compareArchives, compareHtml, compareXml, XmlParseError } = library;
  const diff = compareXml('<a><b>1</b><c/></a>', '<a><b>2</b></a>', { ignore: '//c[1]' });
  check(diff.differences.length === 1 && diff.differences instanceof Array);
  check(diff.report().message.includes('/a[1]/b[1]') && diff.patch().includes('replace'));
  check(!compareHtml('<p>x', '<p>x</p>').hasDifferences());
  const emptyZip = Uint8Array.from({ length: 22 }, (_, i) => [80, 75, 5, 6][i] ?? 0);
  const errorOf = (work) => { try { work(); } catch (error) { return error; } };
  check(!compareArchives(emptyZip, emptyZip).hasDifferences());
  check(errorOf(() => compareHtml('<p', '<p')) instanceof XmlParseError);`;

/** Statements that need every library between them. They follow those above. */
const LIBRARY_USES = `
  check(!compareHtml('<p style="color:red">&copy;<b>', '<p style="color: red">©', { ignore: 'p > b' }).hasDifferences());
  check(!compareXml('<a><b/></a>', '<a/>', { configure: (builder) => builder.withNodeFilter((node) => node.nodeName !== 'b') }).hasDifferences());
  check(!compareArchives(...${JSON.stringify(ZIPS)}.map((bytes) => Uint8Array.from(bytes))).hasDifferences());`;

function outputOf(script, folder = project()) {
  folder.write({ 'script.js': script });
  const { status, output } = folder.run('node script.js');
  return status === 0 ? output.trim() : `Exit ${status}: ${output}`;
}

describeFor('node')('node', () => {
  const dist = join(ROOT, 'dist');
  const CHUNKS = readdirSync(dist).filter(
    (file) => file.endsWith('.cjs') && readFileSync(join(dist, file), 'utf8').startsWith('module.exports = ('),
  );
  const loadedBy = (script) =>
    outputOf(`${script}; console.log(Object.keys(require.cache).map((file) => require('path').basename(file)).join())`)
      .split(',')
      .filter((file) => CHUNKS.includes(file))
      .sort();

  test.each([
    [`globalThis.expect = { extend() {} }; require('xmlalike/jest')`, []],
    [`require('xmlalike/matchers').toBeSimilarXml.call({}, '<a> <b/></a>', '<a><b/></a>')`, ['core.cjs']],
    [`require('xmlalike').compareXml('<a/>', '<b/>').hasDifferences()`, ['comparer.cjs', 'core.cjs']],
    [`require('xmlalike').compareXml('<a/>', '<b/>').report()`, ['comparer.cjs', 'core.cjs', 'report.cjs']],
  ])('%s loads %j', (script, chunks) => {
    expect(loadedBy(script)).toEqual(chunks);
  });

  test('the uses in this file need every chunk', () => {
    const validation = "require('xmlalike/matchers').toBeValidXml.call({ promise: '' }, '<a/>', '<!ELEMENT a ANY>')";
    expect(loadedBy(`const library = require('xmlalike'); ${USES} ${validation}`)).toEqual(CHUNKS);
  });

  test('any chunk can be the first to load', () => {
    const folder = project();
    for (const chunk of CHUNKS) {
      const script = `const base = require('./node_modules/xmlalike/dist/base.cjs');
        const exported = base.chunk('${chunk}', base, () => require('./node_modules/xmlalike/dist/${chunk}'));
        console.log(Object.values(exported).every((value) => value !== undefined));`;
      expect([chunk, outputOf(script, folder)]).toEqual([chunk, 'true']);
    }
  });

  test.each([
    [`const library = require('xmlalike'), chai = require('xmlalike/chai');`, '--platform=node', 'cjs'],
    [`import * as library from 'xmlalike'; import chai from 'xmlalike/chai';`, '--platform=node', 'cjs'],
    [`import * as library from 'xmlalike'; import chai from 'xmlalike/chai';`, '--platform=node --format=esm', 'mjs'],
    [`import * as library from 'xmlalike'; import chai from 'xmlalike/chai';`, '--platform=browser', 'cjs'],
  ])('a bundle builds without Jest, and runs where nothing is installed: %s %s', (load, flags, extension) => {
    const script = `${load} ${USES} ${LIBRARY_USES} console.log(typeof chai);`;
    const folder = project({ 'uses.js': script }, { without: ['@jest', 'jest', 'vitest', 'chai'] });
    const bundle = `bundle.${extension}`;
    const built = folder.run(`esbuild uses.js --bundle ${flags} --outfile=${bundle} --log-level=error`);
    expect(built).toMatchObject({ status: 0, output: '' });
    rmSync(folder.path('node_modules'), { recursive: true });
    expect(folder.run(`node ${bundle}`).output.trim()).toBe('function');
  });

  test('mock-fs hides neither chunks nor libraries, and stays in force', () => {
    const script = `const library = require('xmlalike'); const { toBeValidXml } = require('xmlalike/matchers');
      require('mock-fs')({ 'mocked.txt': 'still there' }); ${USES}
      const schema = '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a" type="int"/></schema>';
      Promise.resolve(toBeValidXml.call({ promise: '' }, '<a>1</a>', schema)).then(({ pass }) => {
        console.log(pass, require('fs').readFileSync('mocked.txt', 'utf8'));
      });`;
    expect(outputOf(script)).toBe('true still there');
  });

  test('a chunk that is not there is named', () => {
    const folder = project();
    rmSync(folder.path('node_modules/xmlalike/dist/comparer.cjs'));
    expect(outputOf(`require('xmlalike').compareXml('<a/>', '<b/>')`, folder)).toMatch(/^Exit 1: [^]*comparer\.cjs/);
  });
});

describeIn('jest', (runner) => {
  const LOAD = `require('xmlalike/jest'); const library = require('xmlalike');`;
  const MATCH = `expect('<p>x').toBeSimilarHtml('<p>x</p>');
    expect(() => expect('<a>').toBeSimilarXml('<a/>')).toThrow(library.XmlParseError);`;

  test('chunks load after a concurrent test has ended, after modules were reset, and under mock-fs', () => {
    const { passed, status, output } = project({
      'concurrent.test.js': `${LOAD}
        test.concurrent('quick', async () => {});
        test.concurrent('slow', async () => { await new Promise((done) => setTimeout(done, 100)); ${MATCH} ${USES} });`,
      'reset.test.js': `${LOAD} test('reset', () => { jest.resetModules(); ${MATCH} ${USES} });`,
      'isolated.test.js': `${LOAD} test('isolated', () => { jest.isolateModules(() => { ${MATCH} ${USES} }); });`,
      'mocked.test.js': `${LOAD} const mock = require('mock-fs');
        afterEach(() => mock.restore());
        test('mocked', () => { mock({}); ${USES} expect('<p>x').toBeSimilarHtml('<p>x</p>'); });`,
    }).test(runner, '-i');
    expect(status === 0 ? passed : output).toBe(5);
  });

  test('a stack names the file of a chunk, also in a folder with odd characters', () => {
    const folder = project({
      'stack.test.js': `const library = require('xmlalike');
        test('stack', () => {
          let stack;
          library.compareXml('<a>1</a>', '<a>2</a>', { compareAs: { '/a': (value) => ((stack = new Error().stack), value) } });
          expect(stack).toMatch(/comparer\\.cjs:\\d+:\\d+/);
        });`,
    });
    const odd = `${folder.folder} it's ü`;
    renameSync(folder.folder, odd);
    folder.folder = odd;
    const { passed, status, output } = folder.test(runner, '-i');
    expect(status === 0 ? passed : output).toBe(1);
  });
});
