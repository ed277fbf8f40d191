const { Buffer } = require('node:buffer');
const { crc32 } = require('node:zlib');
const { zipSync } = require('fflate');
const { compareArchives } = require('xmlalike');
const { word } = require('./office-files');
const { edited, failedParts, messageOf, replacing, unzip, zip } = require('./zips');

const renamed = (bytes, rename) =>
  zip(Object.fromEntries(Object.entries(unzip(bytes)).map(([name, content]) => [rename(name), content])));

describe('decoding', () => {
  /** A zip whose one entry has these bytes as its name, and no UTF-8 flag. */
  function withName(name, extra) {
    const standIn = 'x'.repeat(name.length);
    const bytes = Buffer.from(zipSync({ [standIn]: [new Uint8Array(1), { extra }] }));
    return Buffer.from(bytes.toString('latin1').replaceAll(standIn, name.toString('latin1')), 'latin1');
  }
  const namesIn = (bytes) => failedParts(zip({}), bytes);
  const cp437 = Buffer.from('gr\x81\xe1e.txt', 'latin1');

  test('a name without the flag is CP437, unless it is valid UTF-8', () => {
    expect(namesIn(withName(cp437))).toEqual(['grüße.txt']);
    expect(namesIn(withName(Buffer.from('grüße.txt')))).toEqual(['grüße.txt']);
  });

  test('the Unicode path field counts if it was made for that name', () => {
    const field = (name) => {
      const head = Buffer.from([1, 0, 0, 0, 0]);
      head.writeUInt32LE(crc32(name), 1);
      return { 0x7075: new Uint8Array(Buffer.concat([head, Buffer.from('привет.txt')])) };
    };
    expect(namesIn(withName(cp437, field(cp437)))).toEqual(['привет.txt']);
    expect(namesIn(withName(cp437, field('other')))).toEqual(['grüße.txt']);
  });
});

test('the files that macOS adds are bytes, and a hint names their folder', () => {
  const fromMac = zip({ 'a.xml': '<a/>', '__MACOSX/._a.xml': '\0\x05\x16\x07\0\x02' });
  const plain = zip({ 'a.xml': '<a/>' });
  expect(failedParts(fromMac, fromMac)).toEqual([]);
  expect(messageOf(plain, fromMac)).toContain("ignoreParts: '__MACOSX'");
  expect(failedParts(plain, fromMac, { ignoreParts: '__MACOSX' })).toEqual([]);
});

describe.each([
  ['\\ for /', (name) => name.replaceAll('/', '\\')],
  ['a leading ./', (name) => `./${name}`],
  ['letter case', (name) => name.toUpperCase()],
  ['Unicode composition', (name) => name.normalize('NFD')],
])('names that differ only in %s', (words, rename) => {
  const site = (text) => zip({ 'bücher/a.xml': `<a>${text}</a>`, 'bücher/b.txt': 'b', 'bücher/c.txt': 'c' });

  test('are one difference', () => {
    const pair = [site(1), renamed(site(1), rename)];
    for (const [control, test] of [pair, pair.toReversed()]) {
      const diff = compareArchives(control, test);
      expect(diff.differences).toHaveLength(1);
      expect(diff.report().message).toContain(`3 names differ only in ${words}`);
    }
  });

  test('still have their content compared', () => {
    expect(failedParts(site(1), renamed(site(2), rename))).toEqual(['bücher/a.xml', 'bücher/a.xml']);
  });
});

test('a name that two others could stand for is missing', () => {
  expect(failedParts(zip({ ab: '' }), zip({ Ab: '', aB: '' }))).toHaveLength(3);
});

describe('in an Office file', () => {
  test('letter case is no difference', async () => {
    const control = await word();
    const upper = (name) => name.toUpperCase();
    const shouting = renamed(edited(control, { '[Content_Types].xml': replacing('"png"', '"PNG"') }), upper);
    expect(failedParts(control, shouting)).toEqual([]);
    expect(failedParts(shouting, renamed(await word(), upper))).toEqual([]);
    expect(failedParts(shouting, await word({ text: 'Hello' }))).toEqual(['WORD/DOCUMENT.XML']);
    expect(failedParts(control, renamed(control, upper), { check: 'identical' })).toHaveLength(1);
  });

  test('backslashes are one', async () => {
    const control = await word();
    const fromWindows = renamed(await word(), (name) => name.replaceAll('/', '\\'));
    expect([failedParts(control, fromWindows).length, failedParts(fromWindows, control).length]).toEqual([1, 1]);
  });
});
