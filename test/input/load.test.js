const { mkdtempSync, rmSync, writeFileSync } = require('node:fs');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { gzipSync } = require('node:zlib');
const { compareHtml, compareXml, Input, XmlLimitError, XmlParseError, XmlUsageError } = require('xmlalike');
const { brief, errorOf } = require('../support/differences');

const declared = (encoding, ...bytes) =>
  Buffer.concat([
    Buffer.from(`<?xml version="1.0" encoding="${encoding}"?><a>`),
    Buffer.from(bytes),
    Buffer.from('</a>'),
  ]);
const utf32 = (text) => Buffer.from(Uint32Array.from([...text], (character) => character.codePointAt(0)).buffer);

describe('bytes', () => {
  const text = '<a>é€😀</a>';
  const padded = Buffer.from(`xx${text}yy`);

  test.each([
    ['UTF-8', Buffer.from(text), text],
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`), text],
    ['UTF-16LE', Buffer.from(`\uFEFF${text}`, 'utf16le'), text],
    ['UTF-16BE', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16(), text],
    ['UTF-16 without a mark', Buffer.from(text, 'utf16le'), text],
    ['UTF-32LE', utf32(`\uFEFF${text}`), text],
    ['UTF-32BE', utf32(`\uFEFF${text}`).swap32(), text],
    ['windows-1252', declared('windows-1252', 0x80, 0xe9), '<a>€é</a>'],
    ['ISO-8859-1, which is not windows-1252', declared('ISO-8859-1', 0x80, 0xe9), '<a>&#x80;é</a>'],
    ['Shift_JIS', declared('Shift_JIS', 0x92, 0x83), '<a>茶</a>'],
    [
      'a mark that overrules the declaration',
      Buffer.from(`\uFEFF<?xml version="1.0" encoding="latin1"?>${text}`),
      text,
    ],
    ['a view into a larger buffer', new DataView(padded.buffer, padded.byteOffset + 2, padded.length - 4), text],
    ['an ArrayBuffer', new TextEncoder().encode(text).buffer, text],
    ['a string, whose declaration is not applied', `<?xml version="1.0" encoding="UTF-16"?>${text}`, text],
  ])('%s', (_, input, control) => {
    expect(brief(compareXml(control, input))).toEqual([]);
  });

  test.each([
    [Buffer.from('<a>\ncaf\xe9</a>', 'latin1'), /at 2:4: the bytes here are not UTF-8[^]*windows-1252/],
    [declared('US-ASCII', 0xe9), /not US-ASCII/],
    [declared('UTF-16', 0x41), /declares UTF-16, but/],
    [declared('klingon', 0x41), /"klingon" is unknown/],
    [Buffer.from('\uFEFF<a/>', 'utf16le').subarray(0, -1), /cut short/],
    [gzipSync('<a/>'), /gzip/],
    [Buffer.from('PK\x03\x04'), /ZIP/],
  ])('undecodable bytes name the cause (%#)', (bytes, message) => {
    const error = errorOf(() => compareXml('<a/>', bytes));
    expect(error).toBeInstanceOf(XmlParseError);
    expect(error.message).toMatch(message);
  });

  test.each([
    '<meta charset="windows-1252">',
    '<!-- <meta charset="koi8-r"> --><meta http-equiv="Content-Type" content="text/html; charset=iso-8859-1">',
  ])('HTML follows %s', (meta) => {
    expect(brief(compareHtml(`${meta}<p>€é`, Buffer.from(`${meta}<p>\x80\xe9`, 'latin1')))).toEqual([]);
  });
});

test('a charset in some other meta tag is not a declaration', () => {
  const page = '<meta name="about" content="on charset=latin1"><p>é';
  expect(brief(compareHtml(page, Buffer.from(page)))).toEqual([]);
});

describe('files', () => {
  const folder = mkdtempSync(join(tmpdir(), 'xmlalike-'));
  const file = join(folder, 'my order.xml');
  writeFileSync(file, '<a>1</a>');
  afterAll(() => rmSync(folder, { recursive: true }));

  test.each([[Input.fromFile(file)], [pathToFileURL(file)], [Input.from(pathToFileURL(file))]])(
    'are read, and named in the message (%#)',
    (input) => {
      expect(compareXml(input, '<a>1</a>').hasDifferences()).toBe(false);
      expect(compareXml(input, '<a>2</a>').report().message).toContain(file);
    },
  );

  test('one that cannot be read is a usage error', () => {
    expect(() => compareXml(Input.fromFile(join(folder, 'none.xml')), '<a/>')).toThrow(
      /there is no file at .*none\.xml/,
    );
    expect(() => compareXml(Input.fromFile(folder), '<a/>')).toThrow(/a folder is at/);
  });

  test('the size limit holds for each kind of input', () => {
    for (const input of ['<a>1</a>', Buffer.from('<a>1</a>'), Input.fromFile(file)]) {
      expect(() => compareXml('<a/>', input, { limits: { size: 7 } })).toThrow(XmlLimitError);
      expect(compareXml('<a/>', input, { limits: { size: 8 } }).hasDifferences()).toBe(true);
    }
  });
});

test.each([
  [undefined, /but it is undefined/],
  [null, /but it is null/],
  [42, /the number 42/],
  [Promise.resolve('<a/>'), /a promise\. Await it/],
  [{ body: '<a/>' }, /an object/],
  [['<a/>'], /an array/],
  ['fixtures/order.xml', /looks like a path.*Input\.fromFile\("fixtures\/order\.xml"\)/],
  [new URL('https://example.com/a.xml'), /Nothing is ever fetched/],
])('%p is refused on either side', (value, message) => {
  for (const [side, error] of [
    ['test', errorOf(() => compareXml('<a/>', value))],
    ['control', errorOf(() => compareXml(value, '<a/>'))],
  ]) {
    expect(error).toBeInstanceOf(XmlUsageError);
    expect(error).toMatchObject({ side, message: expect.stringMatching(message) });
  }
});

test.each(['', ' \n', '\uFEFF', Buffer.alloc(0)])('%j is no XML, but an empty HTML fragment', (value) => {
  expect(() => compareXml('<a/>', value)).toThrow(/received document is empty/);
  expect(compareHtml(value, '').hasDifferences()).toBe(false);
  expect(compareHtml(value, '<p>').differences).toHaveLength(1);
  expect(compareHtml('x', value).differences).toHaveLength(1);
});

test('each Input method takes only its own kind', () => {
  expect(() => Input.fromString(Buffer.from('<a/>'))).toThrow('Input.fromString takes a string');
  expect(() => Input.fromBytes('<a/>')).toThrow('Input.fromBytes takes bytes');
  expect(() => Input.fromNode('<a/>')).toThrow('Input.fromNode takes a DOM node');
  expect(() => Input.fromFile(undefined)).toThrow('Input.fromFile takes a path');
  expect(compareXml(Input.fromString('<a/>'), Input.fromBytes(Buffer.from('<a/>'))).hasDifferences()).toBe(false);
});
