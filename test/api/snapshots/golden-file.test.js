const { symlinkSync } = require('node:fs');
const { XmlParseError, XmlUsageError } = require('xmlalike');
const matchers = require('xmlalike/matchers');
const { useFolders } = require('../../support/folder');

const folder = useFolders()();
let files = 0;

/** A golden file, and a function that holds output against it in an update mode. */
function golden(content, language = 'Xml') {
  const name = `golden-${files++}`;
  if (content !== null) folder.write({ [name]: content });
  const context = (mode) => ({
    isNot: false,
    promise: '',
    testPath: folder.path('a.test.js'),
    snapshotState: { snapshotUpdateState: mode },
  });
  const passes = (mode, received, options) =>
    matchers[`toMatch${language}File`].call(context(mode), received, name, options).pass;
  return { name, passes, read: () => folder.read(name) };
}

test('an update keeps the placeholders that hold, and replaces those that do not', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const file = golden(`<r gone="\${xmlunit.ignore}" n="\${xmlunit.isNumber}">
    <any>\${xmlunit.anyContent}</any><none>\${xmlunit.ignore}</none><at>on \${xmlunit.isDateTime}</at></r>`);
  const received = '<r n="x"><new/><any><b/></any><none/><at>on 2026-01-31</at></r>';
  expect(file.passes('all', received)).toBe(true);
  expect(warn).toHaveBeenCalledTimes(1);
  warn.mockRestore();
  expect(file.read()).toBe(`<r gone="\${xmlunit.ignore}" n="x">
  <new/>
  <any>\${xmlunit.anyContent}</any>
  <none>\${xmlunit.ignore}</none>
  <at>on \${xmlunit.isDateTime}</at>
</r>
`);
  expect(file.passes('none', received)).toBe(true);
});

test('an update keeps a placeholder when the text beside it changes', () => {
  const file = golden('<p class="c x-${xmlunit.isNumber}">order ${xmlunit.isNumber} placed</p>', 'Html');
  file.passes('all', '<p class="c new x-12">order 5 shipped</p>');
  expect(file.read()).toBe('<p class="c new x-${xmlunit.isNumber}">order ${xmlunit.isNumber} shipped</p>\n');
});

test('output that looks like a mask is compared', () => {
  expect(golden('<r>[ignored]</r>').passes('none', '<r/>')).toBe(false);
});

test('output that spells a placeholder is not stored as a wildcard', () => {
  const file = golden(null);
  expect(file.passes('new', '<a xmlns="u">${xmlunit.ignore}</a>')).toBe(true);
  expect(['${xmlunit.ignore}', 'other'].map((text) => file.passes('none', `<p:a xmlns:p="u">${text}</p:a>`))).toEqual([
    true,
    false,
  ]);
});

test.each([
  ['by a value', '//e[.="tick"]', '<l><e>tick</e><e>1</e></l>', '<l><e>1</e></l>'],
  ['by position', '/l/e[1]', '<l><e>a</e><e>1</e></l>', '<l><e>b</e><e>1</e></l>'],
])('a node that is ignored %s stays ignored behind its mask', (_, ignore, first, second) => {
  const file = golden(null);
  file.passes('new', first, { ignore });
  expect([second, '<l><e>tick</e></l>'].map((received) => file.passes('none', received, { ignore }))).toEqual([
    true,
    false,
  ]);
});

test('a page that declares another encoding reads back as it was written', () => {
  const file = golden(null, 'Html');
  const page = '<meta charset="windows-1252"><p>café</p>';
  expect([file.passes('new', page), file.passes('none', page), file.passes('none', page.replace('é', 'e'))]).toEqual([
    true,
    true,
    false,
  ]);
});

test('a file with Windows line ends still matches', () => {
  expect(golden('\uFEFF<a>\r\n  <b>x\r\ny</b>\r\n</a>\r\n').passes('none', '<a><b>x\ny</b></a>')).toBe(true);
});

test('a malformed file is an error until an update replaces it, and a broken placeholder always is', () => {
  const conflicted = golden('<<<<<<< ours\n<a/>');
  expect(() => conflicted.passes('new', '<a/>')).toThrow(XmlParseError);
  expect([conflicted.passes('all', '<a/>'), conflicted.read()]).toEqual([true, '<a/>\n']);
  expect(() => golden('<a>${xmlunit.matchesRegex([)}</a>').passes('all', '<a/>')).toThrow(XmlUsageError);
});

test('an update writes through a link', () => {
  const [target, link] = [golden('<a>1</a>'), golden(null)];
  symlinkSync(folder.path(target.name), folder.path(link.name));
  link.passes('all', '<a>2</a>');
  expect(target.read()).toBe('<a>2</a>\n');
});

test('.not, and markup in place of the path, are usage errors', () => {
  expect(() => matchers.toMatchXmlFile.call({ isNot: true, promise: '' }, '<a/>', 'a.xml')).toThrow(
    'cannot be used with .not',
  );
  expect(() => matchers.toMatchXmlFile.call({ promise: '' }, '<a/>', '<a/>')).toThrow('named by a path');
});

test('under strictDeclarations a file stores the declarations, and misses each one', () => {
  const strict = { strictDeclarations: true };
  const parts = ['<?xml version="1.0" encoding="ISO-8859-1"?>', '<!DOCTYPE a [<!ENTITY e "é">]>', ' xmlns:v="urn:v"'];
  const without = (lost) => {
    const [declaration, doctype, namespace] = parts.map((part) => (part === lost ? '' : part));
    return `${declaration}${doctype}<a${namespace}><b>é</b></a>`;
  };
  const file = golden(null);
  expect(file.passes('new', without(), strict)).toBe(true);
  for (const part of parts) {
    expect(file.read()).toContain(part);
    expect(file.passes('none', without(part), strict)).toBe(false);
  }
  expect(file.passes('none', without().replace(':v=', ':w='), strict)).toBe(true);
});

test('a mask in one record of a long file frees only that value', () => {
  const options = { ignoreContent: '//e[@n="7"]/v' };
  const list = (changed) =>
    `<l>${Array.from({ length: 300 }, (_, n) => `<e n="${n}"><v>${n === changed ? 'x' : n}</v></e>`).join('')}</l>`;
  const file = golden(null);
  file.passes('new', list(), options);
  expect([7, 8].map((changed) => file.passes('none', list(changed), options))).toEqual([true, false]);
});
