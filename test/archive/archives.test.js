const fs = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { compareArchives, compareXml, ComparisonControllers, Input, XmlParseError, XmlUsageError } = require('xmlalike');
const { failedParts, folder, zip } = require('./zips');

const control = zip({ 'a.xml': '<a><b>1</b></a>', 'docs/b.xml': '<b x="1"/>', 'logo.png': '\0bc', 'old.txt': 'x' });
const changed = zip({ 'a.xml': '<a><b>2</b></a>', 'docs/b.xml': '<b x="2"/>', 'logo.png': '\0bcd', 'new.txt': 'x' });
const ALL = ['a.xml', 'docs/b.xml', 'logo.png', 'new.txt', 'old.txt'];
const one = (name, left, right, options) => failedParts(zip({ [name]: left }), zip({ [name]: right }), options);

describe('parts', () => {
  test('times, order, compression and entries for folders never count', () => {
    const left = zip({ 'a.txt': 'a', 'd/b.txt': 'b' }, { level: 0, mtime: '2001-01-01' });
    const right = zip({ 'd/': '', 'd/b.txt': 'b', 'a.txt': 'a' }, { level: 9 });
    expect(failedParts(left, right, { check: 'identical' })).toEqual([]);
  });

  test('XML and HTML are compared by meaning, and the rest as bytes', () => {
    expect(one('a.xml', '<a x="1"/>', "<a  x='1'></a>")).toEqual([]);
    expect(one('a.data', '<?xml version="1.0"?><a/>', '<a></a>')).toEqual([]);
    expect(one('a.html', '<p class="a b">x', '<p class="b a">x</p>')).toEqual([]);
    expect(one('a.html', '<p>x', '<p>y')).toEqual(['a.html']);
    expect(one('a.txt', '<a/>', '<a></a>')).toEqual(['a.txt']);
    expect(one('a.xml', '', '')).toEqual([]);
  });

  test('a malformed part is an error that names it, also if both sides have it, or one alone', () => {
    const broken = zip({ 'docs/a.xml': '<a>' });
    for (const other of [broken, zip({ 'docs/a.xml': '<a/>' }), zip({})]) {
      expect(() => compareArchives(other, broken)).toThrow(XmlParseError);
      expect(() => compareArchives(other, broken)).toThrow('docs/a.xml');
    }
    const withOther = zip({ 'docs/a.xml': '<a>', 'b.txt': '' });
    expect(failedParts(withOther, withOther, { ignoreParts: 'docs/*' })).toEqual([]);
  });

  test('inner archives are compared in turn', () => {
    expect(one('in.zip', zip({ 'a.xml': '<a/>' }), zip({ 'a.xml': '<a></a>' }))).toEqual([]);
    expect(one('in.zip', control, changed)).toEqual(ALL.map((name) => `in.zip!/${name}`));
    expect(one('in.zip', control, 'text')).toEqual(['in.zip']);
    expect(failedParts(zip({ 'in.zip': control }), zip({}))).toEqual(['in.zip']);
  });

  test('what Office files may vary counts in any other zip', () => {
    const id = (digit) =>
      `<a xmlns="http://schemas.microsoft.com/office/x" id="{${digit}1111111-2222-4333-8444-555555555555}"/>`;
    expect(one('a.xml', id(1), id(2))).toEqual(['a.xml']);
  });
});

describe('parts and ignoreParts', () => {
  test.each([
    ['a.xml', ['a.xml']],
    ['/a.xml', ['a.xml']],
    ['*.xml', ['a.xml']],
    ['**/*.xml', ['a.xml', 'docs/b.xml']],
    ['docs/**', ['docs/b.xml']],
    ['docs', ['docs/b.xml']],
    ['docs/', ['docs/b.xml']],
    ['**/docs', ['docs/b.xml']],
    ['{old,new}.tx?', ['new.txt', 'old.txt']],
    [/\.xml$/g, ['a.xml', 'docs/b.xml']],
    [
      ['logo.png', /^new/],
      ['logo.png', 'new.txt'],
    ],
  ])('%s', (pattern, named) => {
    expect(failedParts(control, changed, { parts: pattern })).toEqual(named);
    expect(failedParts(control, changed, { ignoreParts: pattern })).toEqual(
      ALL.filter((name) => !named.includes(name)),
    );
  });

  test.each(['b.xml', 'doc', 'd*', 'a.xm', 'a_xml', 'logo', '[a].xml'])('%s names no part', (pattern) => {
    const diff = compareArchives(control, changed, { ignoreParts: pattern });
    expect(diff.differences).toHaveLength(ALL.length);
    expect(diff.report().message).toContain(`"${pattern}" in ignoreParts names no part`);
    expect(() => compareArchives(control, control, { parts: ['a.xml', pattern] })).toThrow('names no part');
  });

  test('a wildcard does not reach into the folders that it would fit', () => {
    const site = (text) => zip({ 'docs/a.txt': text, 'docs/deep/b.txt': text, '.git/HEAD': text, '.gitignore': text });
    const ignoreParts = ['docs/*', '.git'];
    expect(failedParts(site('1'), site('2'), { ignoreParts })).toEqual(['.gitignore', 'docs/deep/b.txt']);
  });

  test('a folder on disk is left out by its name', () => {
    const [left, right] = ['1', '2'].map((text) => Input.fromFolder(folder({ 'a.txt': text, '.git/HEAD': text })));
    const { message } = compareArchives(left, right, { ignoreParts: '.git' }).report();
    expect(failedParts(left, right, { parts: 'a.txt' })).toEqual(['a.txt']);
    expect(message).toMatch(/^1 difference/);
    expect(message).not.toContain('names no part');
  });

  test('they reach into inner archives', () => {
    expect(one('in.zip', control, changed, { parts: 'in.zip!/a.xml' })).toEqual(['in.zip!/a.xml']);
    expect(one('in.zip', control, changed, { parts: 'in.zip', ignoreParts: '**/*.{xml,txt}' })).toEqual([
      'in.zip!/logo.png',
    ]);
    expect(failedParts(zip({ 'in.zip': control }), zip({}), { parts: '**/a.xml' })).toEqual(['in.zip!/a.xml']);
  });

  test.each([
    [{ parts: [] }, 'at least one'],
    [{ parts: 'b.xml' }, 'Did you mean docs/b.xml?'],
    [{ parts: 5 }, 'names, globs or regular expressions'],
    [{ ignoreParts: '**' }, 'anything would pass'],
    [{ parts: 'a.xml', ignoreParts: '*.xml' }, 'anything would pass'],
    [{ ignorePart: 'a.xml' }, 'Did you mean ignoreParts?'],
    [{ ignore: '//a[' }, 'is broken'],
    [{ whitespace: 'some' }, 'whitespace'],
    [null, 'must be an object'],
  ])('%j is refused, although the archives are the same', (options, words) => {
    expect(() => compareArchives(control, control, options)).toThrow(XmlUsageError);
    expect(() => compareArchives(control, control, options)).toThrow(words);
  });
});

describe('the options of documents', () => {
  test('apply to each part that they suit', () => {
    const site = (n) => zip({ 'a.html': `<p>x<i class="ad">${n}</i>`, 'b.xml': `<b><time>${n}</time></b>` });
    expect(failedParts(site(1), site(2), { ignore: ['.ad', '//time'] })).toEqual([]);
    expect(failedParts(site(1), site(2), { ignore: '.ad' })).toEqual(['b.xml']);
    expect(failedParts(site(1), site(2), { structure: true })).toEqual(['b.xml']);
  });

  test('one for a language that no part has is refused', () => {
    expect(() => failedParts(control, control, { structure: true })).toThrow('structure is given for HTML');
    expect(() => one('a.html', '<p>', '<p>', { whitespace: 'trim' })).toThrow('whitespace is given for XML');
  });

  test('a path may drop the root of one part, but not of all', () => {
    expect(failedParts(control, changed, { parts: '**/*.xml', ignore: '/a' })).toEqual(['docs/b.xml']);
    expect(() => failedParts(control, changed, { ignore: '/*' })).toThrow('anything would pass');
  });

  test('subset allows no extra part', () => {
    expect(
      failedParts(zip({ 'a.xml': '<a/>' }), zip({ 'a.xml': '<a><b/></a>', 'b.xml': '<b/>' }), { subset: true }),
    ).toEqual(['b.xml']);
  });

  test('a placeholder is applied even to its own text', () => {
    const number = '<a>${xmlunit.isNumber}</a>';
    expect(one('a.xml', number, '<a>1</a>')).toEqual([]);
    expect(one('a.xml', number, number)).toEqual(['a.xml']);
    expect(one('a.xml', number, '<a>1</a>', { placeholders: false })).toEqual(['a.xml']);
  });

  test('an evaluator sees equal parts, and a controller stops the whole comparison', () => {
    const failsText = ({ type }, outcome) => (type === 'TEXT_VALUE' ? 'DIFFERENT' : outcome);
    expect(
      failedParts(control, control, { configure: (builder) => builder.withDifferenceEvaluator(failsText) }),
    ).toEqual(['a.xml']);
    const configure = (builder) => builder.withComparisonController(ComparisonControllers.StopWhenDifferent);
    expect(failedParts(control, changed, { configure })).toEqual(['a.xml']);
  });
});

describe('parts, values and generated names', () => {
  test.each(['at', 'each'])('%s is refused', (name) => {
    expect(() => failedParts(control, control, { [name]: '//b' })).toThrow('Input.fromArchive');
  });

  test('compareAs and unwrap apply where their paths lead', () => {
    const [left, right] = ['<a><b>1</b></a>', '<a><i><b>1.0</b></i></a>'].map((a) =>
      zip({ 'a.xml': a, 'b.xml': '<c/>' }),
    );
    expect(failedParts(left, right, { compareAs: { '//b': 'number' }, unwrap: '//i' })).toEqual([]);
    expect(failedParts(left, right, { unwrap: '//i' })).toEqual(['a.xml']);
  });

  test('a link to a renamed id in another part must follow it', () => {
    const site = (first, second, link) =>
      zip({
        'index.html': `<h1 id="${second}"></h1><a href="docs/a.html#${link}">a</a>`,
        'docs/a.html': `<h1 id="${first}"></h1><h2 id="${second}"></h2>`,
      });
    const failed = (...ids) => failedParts(site('a', 'b', 'a'), site(...ids), { generatedIds: true });
    expect(failed('x', 'y', 'x')).toEqual([]);
    expect(failed('b', 'a', 'b')).toEqual([]);
    for (const ids of [
      ['x', 'y', 'a'],
      ['x', 'y', 'y'],
      ['b', 'a', 'a'],
    ])
      expect(failed(...ids)).toEqual(['index.html']);
  });

  const orders = (a, b) => zip({ 'a.xml': `<order id="${a}"/>`, 'b.xml': `<invoice order="${b}"/>` });

  test.each([[/n\d/], [['//@id', '//@order']], [[true, '//@order']]])(
    '%s is renamed one to one in all parts',
    (generatedIds) => {
      const failed = (left, right) => failedParts(orders(...left), orders(...right), { generatedIds });
      expect(failed(['n1', 'n1'], ['n2', 'n2'])).toEqual([]);
      expect(failed(['n1', 'n1'], ['n2', 'n1'])).toEqual(['b.xml']);
      expect(failed(['n1', 'n1'], ['n2', 'n3'])).toEqual(['b.xml']);
      expect(failed(['n1', 'n2'], ['n3', 'n3'])).toEqual(['b.xml']);
    },
  );

  test('a hint offers generatedIds only if the renaming holds in all parts', () => {
    const uuid = (digit) => `${digit}1111111-2222-4333-8444-555555555555`;
    const messageOf = (digit) =>
      compareArchives(orders(uuid(1), uuid(1)), orders(uuid(2), uuid(digit))).report().message;
    expect(messageOf(2)).toContain('generatedIds');
    expect(messageOf(3)).not.toContain('Hint');
  });

  test('each part has its id attributes for itself', () => {
    const pages = (a, b) => zip({ 'a.xml': `<a id="${a}"/>`, 'b.xml': `<b id="${b}"/>` });
    expect(failedParts(pages('n1', 'n1'), pages('n2', 'n3'), { generatedIds: true })).toEqual([]);
    expect(failedParts(pages('n1', 'n2'), pages('n3', 'n3'), { generatedIds: true })).toEqual([]);
  });
});

describe('the result', () => {
  const diff = () => compareArchives(Input.fromBytes(control, 'a.zip'), changed);

  test('has one list, in which each item names its part', () => {
    const { message } = diff().report();
    expect(message).toMatch(/^5 differences \(expected a\.zip\)/);
    const items = message.split('\n').filter((line) => /^\d\. /.test(line));
    expect(items).toEqual(ALL.map((name) => expect.stringContaining(name)));
    expect(message).toMatch(/logo\.png\n.*3 bytes.*\n.*4 bytes/);
  });

  test('has two texts and a page for all parts', () => {
    const { expected, actual } = diff().report();
    expect(expected).toMatch(/<b>1<\/b>[^]*<b x="1"\/>[^]*3 bytes/);
    expect(actual).toMatch(/<b>2<\/b>[^]*<b x="2"\/>[^]*4 bytes/);
    for (const name of ALL)
      expect(
        diff()
          .sideBySide()
          .replace(/<[^>]*>/g, ''),
      ).toContain(name);
  });

  test('shows a difference for bytes of one size, and keeps a name as text', () => {
    const name = '<script>\u001b.bin';
    const same = compareArchives(zip({ [name]: 'ab' }), zip({ [name]: 'ba' }));
    expect(same.report().actual).not.toBe(same.report().expected);
    expect(same.sideBySide()).not.toContain('<script>');
    expect(JSON.stringify([same.report(), String(same)])).not.toContain('\\u001b');
  });

  test('offers an option only if the whole archive passes with it', () => {
    const messageOf = (b, options) =>
      compareArchives(
        zip({ 'a.xml': '<a>1</a>', 'b.xml': '<b><c/></b>', c: '' }),
        zip({ 'a.xml': '<a> 1</a>', 'b.xml': '<b><c/></b>', c: '', ...b }),
        options,
      ).report().message;
    expect(messageOf({})).toContain('Hint: it passes with');
    expect(messageOf({ 'b.xml': '<other/>' })).not.toContain('Hint');
    expect(messageOf({ c: 'x' })).not.toContain('Hint');
    expect(messageOf({}, { ignore: '//c' })).not.toContain('selected nothing');
    expect(messageOf({}, { ignore: '//d' })).toContain('//d selected nothing in any part');
  });

  test('describes its differences', () => {
    expect(String(diff())).toMatch(/^a\.xml: Expected text value '1' but was '2'/);
    expect(diff().fullDescription().split('\n').at(-1)).toMatch(/^old\.txt: Expected 1 byte, .* but was no such part$/);
    expect(diff().differences.map(({ comparison }) => comparison.type)).toEqual([
      'TEXT_VALUE',
      'ATTR_VALUE',
      'TEXT_VALUE',
      'CHILD_LOOKUP',
      'CHILD_LOOKUP',
    ]);
    expect(String(compareArchives(control, control))).toBe('[identical]');
    expect(() => diff().patch()).toThrow(XmlUsageError);
  });
});

describe('folders and files', () => {
  test('a folder is an archive, and either may be named by a path or a URL', () => {
    const top = folder({
      'a.xml': '<a><b>1</b>\n</a>',
      'docs/b.xml': '<b x="1"/>',
      'logo.png': '\0bc',
      'old.txt': 'x',
    });
    const file = path.join(folder({ 'a.zip': control }), 'a.zip');
    expect(failedParts(Input.fromFolder(top), Input.fromFile(file))).toEqual([]);
    expect(failedParts(pathToFileURL(top), pathToFileURL(file))).toEqual([]);
    expect(failedParts(Input.fromFolder(top), changed)).toEqual(ALL);
  });

  test('links are compared, and not followed', () => {
    const linking = (target) => {
      const top = folder({ 'a.xml': '<a/>', 'b.xml': '<a/>' });
      fs.symlinkSync(target, path.join(top, 'link.xml'));
      fs.symlinkSync('.', path.join(top, 'loop'));
      return Input.fromFolder(top);
    };
    expect(failedParts(linking('nowhere'), linking('nowhere'))).toEqual([]);
    expect(compareArchives(linking('a.xml'), linking('b.xml')).report().message).toMatch(
      /link to "a.xml"[^]*link to "b.xml"/,
    );
    expect(failedParts(linking('<a'), zip({ 'link.xml': '<a/>', loop: '.' }), { parts: 'l*' })).toEqual([
      'link.xml',
      'loop',
    ]);
    expect(() => compareXml(Input.fromArchive(linking('a.xml'), 'link.xml'), '<a/>')).toThrow('symbolic link');
  });

  test('a folder that is not there, or is a file, is refused', () => {
    const top = folder({ 'a.zip': control });
    for (const name of ['gone', 'a.zip'])
      expect(() => compareArchives(Input.fromFolder(path.join(top, name)), control)).toThrow(
        /folder .* cannot be read/,
      );
  });
});

describe('Input.fromArchive', () => {
  test('gives one part to any comparison', () => {
    expect(compareXml('<b x="1"/>', Input.fromArchive(control, 'docs/b.xml')).hasDifferences()).toBe(false);
    expect(compareXml('<b x="1"/>', Input.fromArchive(changed, '/docs/b.xml')).report().message).toContain(
      'docs/b.xml',
    );
    const outer = zip({ 'in.zip': control });
    expect(compareXml('<b x="1"/>', Input.fromArchive(outer, 'in.zip!/docs/b.xml')).hasDifferences()).toBe(false);
    expect(failedParts(Input.fromArchive(outer, 'in.zip'), control)).toEqual([]);
  });

  test('refuses a part that is not there, and wrong arguments', () => {
    expect(() => compareXml('<b/>', Input.fromArchive(control, 'b.xml'))).toThrow(
      'has no part "b.xml". Did you mean docs/b.xml?',
    );
    expect(() => Input.fromArchive('a.zip', 'a.xml')).toThrow('Input.fromFile');
    expect(() => Input.fromArchive(control)).toThrow('the name of a part');
  });
});

test('an HTML part that is cut off throws, even if both sides have the same bytes', () => {
  const site = zip({ 'index.html': '<p>Hi</p><a href="' });
  expect(() => compareArchives(site, site)).toThrow('index.html');
});
