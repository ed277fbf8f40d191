const { Buffer } = require('node:buffer');
const fc = require('fast-check');
const {
  compareArchives,
  compareXml,
  Input,
  XmlAlikeError,
  XmlLimitError,
  XmlParseError,
  XmlUsageError,
} = require('xmlalike');
const { failedParts, folder, zip } = require('./zips');
const { check } = require('../support/sampling');

const TEXT = `<a>${'text '.repeat(50)}</a>`;
const good = zip({ 'a.xml': TEXT });
const stored = zip({ 'a.xml': TEXT }, { level: 0 });

/** A copy with one field of the first entry set, in the directory and in its own header, where it lies 2 bytes earlier. */
function withField(bytes, field, value, width = 4) {
  const copy = Buffer.from(bytes);
  copy.writeUIntLE(value, copy.indexOf('PK\x01\x02') + field, width);
  copy.writeUIntLE(value, field - 2, width);
  return copy;
}

/** A copy with one byte set in the first entry's own header alone. */
const withOwnField = (bytes, at, value) => Buffer.from(bytes).fill(value, at, at + 1);

const rewritten = (bytes, from, to) => Buffer.from(bytes.toString('latin1').replace(from, to), 'latin1');

test.each([
  ['a cut file', good.subarray(0, -10), 'cut short'],
  [
    'a file cut after an inner zip',
    ((bytes) => bytes.subarray(0, bytes.lastIndexOf('PK\x01\x02')))(zip({ 'in.zip': good }, { level: 0 })),
    'damaged',
  ],
  ['a wrong checksum', withField(good, 16, 1), 'a.xml has a wrong checksum'],
  ['a changed byte', rewritten(stored, 'text', 'test'), 'a.xml has a wrong checksum'],
  ['a size that is too small', withField(good, 24, 10), 'declared size of 10 bytes'],
  ['a size that is too large', withField(good, 24, 1000), 'declared size of 1,000 bytes'],
  ['a stored entry of a wrong size', withField(stored, 24, 10), 'declared size'],
  ['cut data', withField(good, 20, 5), 'a.xml cannot be unpacked'],
  [
    'two entries of one name',
    rewritten(zip({ 'a.xml': TEXT, 'b.xml': TEXT }), /b\.xml/g, 'a.xml'),
    'two entries named a.xml',
  ],
  ['two names of one entry', rewritten(good, 'a.xml', 'b.xml'), 'also called b.xml'],
  ['text after the end', Buffer.concat([good, Buffer.from('Warning: x')]), '"Warning: x" follows its end'],
  [
    'text before the start',
    Buffer.concat([Buffer.from('Notice: x\n'), good]),
    'has 10 bytes of other data before the zip: "Notice: x\\n"',
  ],
  ['two methods of one entry', withOwnField(good, 8, 0), 'two compression methods for a.xml'],
  ['two packed sizes of one entry', withOwnField(good, 18, 1), 'two sizes for a.xml'],
  ['encryption that only the entry tells', withOwnField(good, 6, 1), 'is encrypted'],
  ['encryption', withField(good, 8, 1, 2), 'is encrypted'],
  ['an encrypted Office file', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'encrypted Office file'],
  ['another compression', withField(good, 10, 14, 2), 'compression method 14'],
  ['something else', Buffer.from(TEXT), 'is not a zip: it starts with "<a>text'],
  ['nothing', Buffer.alloc(0), 'it is empty'],
])('%s is an error on either side, and on both', (_, bad, words) => {
  expect(() => compareArchives(bad, good)).toThrow(/^The expected/);
  expect(() => compareArchives(good, bad)).toThrow(/^The received/);
  expect(() => compareArchives(bad, bad)).toThrow(XmlParseError);
  expect(() => compareArchives(bad, bad)).toThrow(words);
  expect(() => compareXml(TEXT, Input.fromArchive(bad, 'a.xml'))).toThrow(words);
});

test.each([
  ['a.zip', 'Input.fromFile(path)'],
  [Promise.resolve(good), 'Await it'],
  [{ arrayBuffer() {} }, 'arrayBuffer()'],
  [undefined, 'it is undefined'],
])('%s is no archive', (value, words) => {
  expect(() => compareArchives(good, value)).toThrow(XmlUsageError);
  expect(() => compareArchives(good, value)).toThrow(words);
});

test('bytes of any kind are read, and so is a comment at the end', () => {
  const padded = Buffer.concat([Buffer.from('xx'), good]);
  expect(
    failedParts(Uint8Array.from(good).buffer, new DataView(padded.buffer, padded.byteOffset + 2, good.length)),
  ).toEqual([]);
  expect(failedParts(good, Buffer.concat([good.subarray(0, -2), Buffer.from('\x02\x00hi')]))).toEqual([]);
});

test('zeros after the end are padding', () => {
  expect(failedParts(good, Buffer.concat([good, Buffer.alloc(512)]))).toEqual([]);
});

test('Zip64 is read', () => {
  const wide = Buffer.from(
    'UEsDBC0AAAAAAAMalV3UHNEB//////////8FABQAYS54bWwBABAABAAAAAAAAAAEAAAAAAAAADxhLz5QSwECHgMtAAAAAAADGpVd1BzRAQQAAAD/////BQAMAAAAAAABAAAApIEAAAAAYS54bWwBAAgABAAAAAAAAABQSwYGLAAAAAAAAAAeAy0AAAAAAAAAAAABAAAAAAAAAAEAAAAAAAAAPwAAAAAAAAA7AAAAAAAAAFBLBgcAAAAAegAAAAAAAAABAAAAUEsFBgAAAAABAAEAPwAAAP////8AAA==',
    'base64',
  );
  expect(failedParts(wide, zip({ 'a.xml': '<a/>' }))).toEqual([]);
  expect(failedParts(wide, zip({ 'a.xml': '<b/>' }))).toEqual(['a.xml']);
});

test('a damaged byte gives an error of ours, or leaves the content as it was', () => {
  const property = fc.property(fc.nat(good.length - 1), fc.integer({ min: 1, max: 255 }), (at, bits) => {
    const copy = Buffer.from(good);
    copy[at] ^= bits;
    try {
      return !compareArchives(good, copy).hasDifferences();
    } catch (error) {
      return error instanceof XmlAlikeError;
    }
  });
  check(property, 1000);
});

test.each([
  ['a wrong checksum', 16, 4],
  ['encryption', 8, 2],
])('%s is no error in a part that is left out', (_, field, width) => {
  const bad = withField(zip({ 'a.bin': TEXT, 'b.xml': TEXT }), field, 1, width);
  expect(() => failedParts(bad, bad)).toThrow(XmlParseError);
  for (const options of [{ ignoreParts: 'a.bin' }, { parts: 'b.xml' }, { parts: '**/*.xml' }])
    expect(failedParts(bad, bad, options)).toEqual([]);
});

describe('limits', () => {
  const refuses = (archive, limits, name) => {
    expect(() => compareArchives(archive, archive, { limits })).toThrow(XmlLimitError);
    expect(() => compareArchives(archive, archive, { limits })).toThrow(`limits.${name}`);
  };
  const parts = { 'a.bin': Buffer.alloc(600), 'b.bin': Buffer.alloc(600) };

  test('size is that of all parts, and is checked before any is unpacked', () => {
    for (const archive of [zip(parts), zip({ 'in.zip': zip(parts) }), Input.fromFolder(folder(parts))]) {
      refuses(archive, { size: 1000 }, 'size');
      expect(failedParts(archive, archive, { limits: { size: 2000 } })).toEqual([]);
    }
    refuses(withField(good, 24, 2 ** 31), undefined, 'size');
    expect(() => compareXml('<a/>', Input.fromArchive(zip(parts), 'a.bin'), { limits: { size: 1000 } })).toThrow(
      XmlLimitError,
    );
  });

  test('entries count in inner archives too', () => {
    refuses(zip(parts), { entries: 1 }, 'entries');
    refuses(Input.fromFolder(folder(parts)), { entries: 1 }, 'entries');
    refuses(zip({ 'in.zip': zip(parts) }), { entries: 2 }, 'entries');
    expect(failedParts(zip(parts), zip(parts), { limits: { entries: 2 } })).toEqual([]);
  });

  test('what is left out is not counted', () => {
    const large = { 'a.xml': '<a/>', 'media/a.bin': Buffer.alloc(9000), 'media/b.bin': '', 'media/c.bin': '' };
    const limits = { size: 1000, entries: 2 };
    for (const archive of [zip(large), zip(large, { level: 0 }), Input.fromFolder(folder(large))]) {
      for (const options of [
        { ignoreParts: 'media' },
        { ignoreParts: /bin$/ },
        { parts: 'a.xml' },
        { parts: '**/*.xml' },
      ])
        expect(failedParts(archive, archive, { limits, ...options })).toEqual([]);
      expect(() => failedParts(archive, archive, { limits, ignoreParts: 'media/b.bin' })).toThrow(XmlLimitError);
    }
    const outer = zip({ 'in.zip': zip(large) });
    expect(failedParts(outer, outer, { limits, ignoreParts: 'in.zip!/media' })).toEqual([]);
  });

  test('an inner archive that may hold a chosen part is never passed over for its size', () => {
    const outer = zip({ 'a.xml': '<a/>', inner: zip(parts, { level: 0 }) });
    expect(() => failedParts(outer, outer, { limits: { size: 1000 }, parts: '**/*.xml' })).toThrow(XmlLimitError);
  });

  test('nesting', () => {
    const nested = (levels) => (levels === 0 ? good : zip({ 'in.zip': nested(levels - 1) }));
    expect(failedParts(nested(4), nested(4))).toEqual([]);
    refuses(nested(5), undefined, 'nesting');
    refuses(nested(1), { nesting: 0 }, 'nesting');
  });
});
