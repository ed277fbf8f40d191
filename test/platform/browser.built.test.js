const { createContext, runInContext } = require('node:vm');
const { buildSync } = require('esbuild');
const { strToU8, zipSync } = require('fflate');
const { useProjects } = require('../support/project');

const project = useProjects();

const IMPORTS = `
  import * as chai from 'chai';
  import * as xmlalike from 'xmlalike';
  import plugin from 'xmlalike/chai';
  import * as matchers from 'xmlalike/matchers';
  import serializer from 'xmlalike/serializer';
  chai.use(plugin);
  Object.assign(globalThis, xmlalike, { expect: chai.expect, matchers, serializer });`;

/** Bundles a program for a browser, and runs it with none of Node's globals. Returns a function that evaluates code there. */
function page(contents, options) {
  const { outputFiles, warnings } = buildSync({
    stdin: { contents, resolveDir: project().folder },
    bundle: true,
    platform: 'browser',
    write: false,
    logLevel: 'silent',
    ...options,
  });
  expect(warnings).toEqual([]);
  const window = createContext({ atob, btoa, Event, EventTarget, TextDecoder, TextEncoder, URL });
  runInContext(outputFiles[0].text, window);
  return (code) => runInContext(code, window);
}

const bytes = (data) => `new Uint8Array([${[...data]}])`;
const zip = (xml) => bytes(zipSync({ 'a.xml': strToU8(xml) }));

describe('the bundle', () => {
  let run;
  beforeAll(() => (run = page(IMPORTS)));

  test("has none of Node's globals", () => {
    expect(run('[typeof process, typeof Buffer, typeof require, typeof global].join()')).toMatch(/^(undefined,?){4}$/);
  });

  test.each([
    ['XML', `expect('<a k="1"></a>').to.be.similarXml('<a k="#"/>')`, '1'],
    ['UTF-8', `expect(${bytes(Buffer.from('<a>é1</a>'))}).to.be.similarXml('<a>é#</a>')`, '1'],
    ['UTF-16', `expect(${bytes(Buffer.from('\uFEFF<a>é1</a>', 'utf16le'))}).to.be.similarXml('<a>é#</a>')`, '1'],
    [
      'ISO-8859-1',
      `expect(${bytes(Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><a>é1</a>', 'latin1'))}).to.be.similarXml('<a>é#</a>')`,
      '1',
    ],
    ['XPath', `expect('<a><b/><b/></a>').to.have.xpath('count(//b)', #)`, '2'],
    [
      'HTML',
      `expect('<p class="a b" style="top:0">&nbsp;1').to.be.similarHtml('<p class="b a" style="top: 0">&#160;#</p>')`,
      '1',
    ],
    ['CSS selectors', `expect('<p><b>x</b>1').to.be.similarHtml('<p><b>y</b>#</p>', { ignore: 'p > b' })`, '1'],
    [
      'callbacks',
      `assertThat('<a><b/>1</a>', isSimilarTo('<a>#</a>').withNodeFilter((node) => node.nodeName !== 'b'))`,
      '1',
    ],
    [
      'archives',
      `expect(${zip('<a>1</a>')}).to.be.similarArchive(# === 1 ? ${zip('<a >1</a>')} : ${zip('<a/>')})`,
      '1',
    ],
    ['parts of archives', `expect(Input.fromArchive(${zip('<a>1</a>')}, 'a.xml')).to.be.similarXml('<a>#</a>')`, '1'],
  ])('passes and fails %s', (_, code, value) => {
    const hole = /(?<!&)#/;
    run(code.replace(hole, value));
    expect(() => run(code.replace(hole, '7'))).toThrow(expect.objectContaining({ name: 'AssertionError' }));
  });

  test('gives an error of assertThat what a runner needs for a diff', () => {
    expect(() => run(`assertThat('<a>2</a>', isSimilarTo('<a>1</a>'))`)).toThrow(
      expect.objectContaining({ name: 'AssertionError', expected: '<a>1</a>', actual: '<a>2</a>', showDiff: true }),
    );
  });

  test('prints for snapshots', () => {
    expect(run(`serializer.serialize('<a y="1" x="2"><b></b></a>', {}, '')`)).toBe('<a x="2" y="1">\n  <b/>\n</a>');
  });

  test.each([
    [
      `compareXml('<a/>', Input.fromFile('a.xml'))`,
      /^Reading "a.xml" needs Node and its disk.* as a string or as bytes/,
    ],
    [`compareXml('<a/>', new URL('file:///a.xml'))`, /^Reading "file:...a.xml" needs Node/],
    [`compareXml('<a/>', new URL('https://example.com/a.xml'))`, /Nothing is ever fetched/],
    [`compareArchives(Input.fromFolder('a'), Input.fromFolder('b'))`, /needs Node and its disk/],
    [`matchers.toMatchXmlFile.call({ promise: '', isNot: false }, '<a/>', 'a.xml')`, /needs Node and its disk/],
    [`expect('<a/>').not.to.be.validXml('<schema xmlns="http://www.w3.org/2001/XMLSchema"/>')`, /schema needs Node/],
  ])('says why it cannot do %s', async (code, message) => {
    await expect((async () => run(code))()).rejects.toMatchObject({
      name: 'XmlUsageError',
      message: expect.stringMatching(message),
    });
  });
});

test.each([
  ['require', `globalThis.compareHtml = require('xmlalike').compareHtml`, {}],
  ['no condition but "browser"', IMPORTS, { conditions: ['browser'] }],
])('a bundler finds the build for browsers with %s', (_, contents, options) => {
  expect(page(contents, options)(`compareHtml('<p>a', '<p>b').differences.length`)).toBe(1);
});
