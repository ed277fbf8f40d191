const fs = require('node:fs');
const path = require('node:path');
const { Input, XmlParseError } = require('xmlalike');
const matchers = require('xmlalike/matchers');
const { failedParts, folder, zip } = require('./zips');
require('xmlalike/jest');

const one = (text) => zip({ 'a.xml': text });
const [stored, respelled, changed, broken] = ['<a>1</a>', '<a >1</a >', '<a>2</a>', '<a>'].map(one);

describe('toBeSimilarArchive', () => {
  test('passes and fails, also negated', () => {
    expect(respelled).toBeSimilarArchive(stored);
    expect(changed).not.toBeSimilarArchive(stored);
    expect(changed).toBeSimilarArchive(stored, { numericTolerance: 1 });
    expect(() => expect(changed).toBeSimilarArchive(stored)).toThrow(/a\.xml {2}\/a\[1\]\/text/);
    expect(() => expect(respelled).not.toBeSimilarArchive(stored)).toThrow('matches the expected one in 1 part');
  });

  test('bad input fails the negated form too', () => {
    expect(() => expect(broken).not.toBeSimilarArchive(stored)).toThrow('a.xml is not well-formed');
    expect(() => expect(stored.subarray(0, 40)).not.toBeSimilarArchive(stored)).toThrow('cut short');
    expect(() => expect(changed).not.toBeSimilarArchive(stored, { parts: 'b.xml' })).toThrow('names no part');
  });

  test('a damaged archive is no malformed part', () => {
    const cut = Input.fromArchive(stored.subarray(0, 40), 'a.xml');
    expect(() => expect(cut).not.toBeWellFormedXml()).toThrow('cut short');
    expect(() => expect(cut).not.toBeWellFormedHtml()).toThrow('cut short');
    expect(Input.fromArchive(broken, 'a.xml')).not.toBeWellFormedXml();
  });

  test('takes the defaults of the project', () => {
    const { toBeSimilarArchive } = matchers.createMatchers({ numericTolerance: 1 });
    expect(toBeSimilarArchive.call({ isNot: false, promise: '' }, changed, stored).pass).toBe(true);
  });
});

describe('toMatchArchiveFile', () => {
  function golden(content) {
    const top = folder(content ? { 'a.zip': content } : {});
    const file = path.join(top, 'a.zip');
    const context = (mode) => ({
      isNot: false,
      promise: '',
      testPath: path.join(top, 'a.test.js'),
      snapshotState: { snapshotUpdateState: mode },
    });
    return {
      passes: (mode, received, options) =>
        matchers.toMatchArchiveFile.call(context(mode), received, 'a.zip', options).pass,
      read: () => (fs.existsSync(file) ? fs.readFileSync(file) : null),
    };
  }

  test('writes a missing file, but not in CI', () => {
    const file = golden();
    expect([file.passes('none', stored), file.read()]).toEqual([false, null]);
    expect([file.passes('new', stored), file.read()]).toEqual([true, stored]);
  });

  test('touches the file only to update one that does not match', () => {
    const file = golden(stored);
    expect([file.passes('all', respelled), file.read()]).toEqual([true, stored]);
    expect([file.passes('new', changed), file.read()]).toEqual([false, stored]);
    expect([file.passes('all', changed), file.read()]).toEqual([true, changed]);
  });

  test.each([null, stored, broken])('never stores bad output', (content) => {
    const file = golden(content);
    for (const bad of [one('<b>'), stored.subarray(0, 40)])
      expect(() => file.passes('all', bad)).toThrow(XmlParseError);
    expect(file.read()).toEqual(content);
  });

  test('a damaged file is an error, which an update repairs', () => {
    const file = golden('not a zip');
    expect(() => file.passes('new', stored)).toThrow('is not a zip');
    expect([file.passes('all', stored), file.read()]).toEqual([true, stored]);
  });

  test('output that spells a placeholder is not stored as a wildcard', () => {
    const file = golden();
    const spelled = one('<a>${xmlunit.isNumber}</a>');
    expect([file.passes('new', spelled), file.passes('none', spelled)]).toEqual([true, true]);
    expect(file.passes('none', changed)).toBe(false);
    expect(file.passes('none', changed, { placeholders: true })).toBe(true);
  });

  test('an update counts an inner archive once towards the limits', () => {
    const [before, after] = [stored, changed].map((inner) => zip({ 'in.zip': inner }));
    const file = golden(before);
    expect([file.passes('all', after, { limits: { entries: 2 } }), file.read()]).toEqual([true, after]);
  });

  test('does not store what is left out of a folder', () => {
    const top = Input.fromFolder(folder({ 'a.xml': '<a/>', '.git/HEAD': 'main', 'b.log': 'x' }));
    const file = golden();
    const options = { ignoreParts: ['.git', '*.log'] };
    expect([file.passes('new', top, options), file.passes('none', top, options)]).toEqual([true, true]);
    expect(failedParts(file.read(), zip({ 'a.xml': '<a/>' }))).toEqual([]);
  });

  test('stores a folder as a zip, with its links', () => {
    const top = folder({ 'ä/a.xml': '<a/>', empty: '' });
    fs.symlinkSync('empty', path.join(top, 'link'));
    const file = golden();
    expect(file.passes('new', Input.fromFolder(top))).toBe(true);
    expect(failedParts(file.read(), Input.fromFolder(top))).toEqual([]);
  });
});
