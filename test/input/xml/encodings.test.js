const { compareXml } = require('xmlalike');

const declared = (encoding, bytes) =>
  Buffer.concat([
    Buffer.from(`<?xml version="1.0" encoding="${encoding}"?><a>`),
    Buffer.from(bytes),
    Buffer.from('</a>'),
  ]);
const utf32 = (text) => new Uint8Array(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);

test.each([
  ['ISO-8859-9', [0x80, 0x81, 0x9f, 0xf0], '&#x80;&#x81;&#x9F;ğ'],
  ['latin5', [0x80, 0xdd], '&#x80;İ'],
  ['windows-1254', [0x80, 0x9f, 0xf0], '€Ÿğ'],
  ['ISO-8859-11', [0x80, 0xa1], '&#x80;ก'],
  ['windows-874', [0x80, 0xa1], '€ก'],
  ['IBM819', [0x80, 0xe9], '&#x80;é'],
  ['cp1252', [0x80, 0xe9], '€é'],
])('%s is taken at its word', (encoding, bytes, text) => {
  expect(compareXml(`<a>${text}</a>`, declared(encoding, bytes)).fullDescription()).toBe('[identical]');
});

test.each([
  ['a string', (text) => text],
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-16', (text) => Buffer.from(text, 'utf16le')],
  ['UTF-32', utf32],
])('%s may have one byte order mark, and not two', (_, encode) => {
  expect(compareXml('<a>😀</a>', encode('\uFEFF<a>😀</a>')).hasDifferences()).toBe(false);
  expect(() => compareXml('<a/>', encode('\uFEFF\uFEFF<a/>'))).toThrow('stray byte order mark');
});
