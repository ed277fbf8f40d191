const { spawnSync } = require('node:child_process');
const { zipSync, strToU8 } = require('fflate');
const { canonicalXml, formatHtml, formatXml } = require('xmlalike');
const { useProjects } = require('../support/project');

const zip = (parts) => zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])));
const PAGE = '<!-- top -->\n<!DOCTYPE html><title>t</title><p class="b a">x';
const A = '<l xmlns:n="urn:n" j=\'1\'><!--c--><a>1</a></l>';

const folder = useProjects()({
  'a.xml': A,
  'b.xml': '<l j="1"><a>2</a></l>',
  'page.txt': PAGE,
  'strict.txt': '<!DOCTYPE html><html><P/></html>',
  'long.xml': `<l>${'<a>1</a>'.repeat(50_000)}</l>`,
  'one/a.xml': A,
  'one/in/b.txt': 'x',
  'two/a.xml': '<l j="1">\n<a>1</a>\n</l>',
  'two/in/b.txt': 'y',
  'one.zip': zip({ 'a.xml': A, 'in/b.txt': 'x' }),
  'two.docx': zip({ 'in/b.txt': 'x', 'a.xml': '<l j="2"><a>1</a></l>' }),
});
const COMMAND = 'node node_modules/xmlalike/dist/cli.cjs';
const run = (args, options) => folder.run(`${COMMAND} ${args}`, options);

test.each(['at', 'each'])('a second --%s is refused', (flag) => {
  expect(run(`a.xml a.xml --${flag} //a --${flag} /l`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`--${flag} takes one path`),
  });
});

describe('archives', () => {
  test.each([
    ['one two', 1],
    ['one two --ignore-parts "in/*"', 0],
    ['one two --parts a.xml', 0],
    ['one one.zip', 0],
    ['one.zip two.docx', 1],
    ['one.zip two.docx --ignore-attributes j', 0],
    ['- two.docx --ignore //@j < one.zip', 0],
  ])('%s exits with %i', (args, status) => {
    expect(run(args)).toMatchObject({ status, stderr: '' });
  });

  test('the text and the JSON name the part', () => {
    expect(run('one.zip two.docx').stdout).toMatch(/a\.xml[^]*\n\+ +<l j="2">/);
    expect(JSON.parse(run('one two --json').stdout).differences).toMatchObject([{ part: 'in/b.txt' }]);
  });
});

describe('patches', () => {
  test('--patch has the usual exit status, and --apply takes what it prints', () => {
    const { status, stdout } = run('a.xml b.xml --patch');
    expect([status, run('a.xml a.xml --patch').status]).toEqual([1, 0]);
    expect(run('--apply - a.xml', { input: stdout })).toMatchObject({ status: 0, stdout: A.replace('>1<', '>2<') });
  });

  const applied = (bytes, content) => {
    folder.write({ 'encoded.xml': bytes, 'p.xml': `<diff><add sel="r">${content}</add></diff>` });
    return spawnSync(`${COMMAND} --apply p.xml encoded.xml`, { shell: true, cwd: folder.path('.') });
  };
  const declared = (encoding, content) =>
    Buffer.from(`<?xml version="1.0" encoding="${encoding}"?><r>${content}</r>`, 'latin1');
  const utf32 = (text) => Buffer.from(Uint32Array.from(text, (each) => each.codePointAt(0)).buffer);

  test.each([
    ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
    ['UTF-16LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE without a mark', (text) => Buffer.from(text, 'utf16le').swap16()],
    ['UTF-32', (text) => utf32(`\uFEFF${text}`)],
  ])('--apply keeps %s', (_, encode) => {
    expect(applied(encode('<r>é\r\n</r>'), '€😀').stdout).toEqual(encode('<r>é\r\n€😀</r>'));
  });

  test.each([
    ['ISO-8859-1', '\xE9', 'ü€<a k="😀"/>', '\xFC&#x20AC;<a k="&#x1F600;"/>'],
    ['windows-1252', '\x93', '€<![CDATA[a→b]]>', '\x80<![CDATA[a]]>&#x2192;<![CDATA[b]]>'],
    ['US-ASCII', 'e', 'é', '&#xE9;'],
    ['Shift_JIS', '\x82\xA0', 'いé', '\x82\xA2&#xE9;'],
  ])('--apply keeps %s, with references for what it lacks', (encoding, old, content, added) => {
    expect(applied(declared(encoding, old), content).stdout).toEqual(declared(encoding, old + added));
  });

  test.each([
    ['ISO-8859-1', '', '<!--€-->', 'invalid-character-set'],
    ['ISO-2022-JP', '\x1B$B$"\x1B(B', 'x', 'cannot be written back'],
  ])('--apply prints nothing that %s cannot hold', (encoding, old, content, message) => {
    const { status, stdout, stderr } = applied(declared(encoding, old), content);
    expect([status, String(stdout), String(stderr)]).toEqual([2, '', expect.stringContaining(message)]);
  });
});

describe('prints', () => {
  test('--print gives the stored form', () => {
    expect(run('--print a.xml --ignore //@j').stdout).toBe(`${formatXml(A, { ignore: '//@j' })}\n`);
    expect(run('--print -', { input: PAGE }).stdout).toBe(`${formatHtml(PAGE)}\n`);
    expect(run('--print two.docx').stdout).toContain('a.xml\n<l j="2">\n  <a>1</a>\n</l>');
  });

  test('--c14n gives the canonical form, and nothing after it', () => {
    expect(run('--c14n a.xml').stdout).toBe(canonicalXml(A));
    expect(run('--c14n a.xml --at //a --exclusive --inclusive-prefixes n').stdout).toBe(
      canonicalXml(A, { at: '//a', exclusive: true, inclusivePrefixes: 'n' }),
    );
    expect(run('--c14n a.xml --exclusive --comments').stdout).toBe('<l j="1"><!--c--><a>1</a></l>');
  });
});

describe('output', () => {
  test('-q leaves only the exit status', () => {
    expect([run('-q a.xml b.xml'), run('-q one one.zip')]).toMatchObject([
      { status: 1, output: '' },
      { status: 0, output: '' },
    ]);
  });

  test.each([
    ['--color', {}, true],
    ['--color always', { NO_COLOR: '1' }, true],
    ['', { FORCE_COLOR: '1' }, true],
    ['', { GIT_PAGER_IN_USE: 'true' }, true],
    ['', { FORCE_COLOR: '0', GIT_PAGER_IN_USE: 'true' }, false],
    ['--color=never', { FORCE_COLOR: '1' }, false],
    ['--no-color', { FORCE_COLOR: '1' }, false],
    ['--color=auto', {}, false],
  ])('colours with "%s" and %j: %s', (flag, env, coloured) => {
    const { status, stdout } = run(`${flag} a.xml b.xml`, { env });
    expect([status, stdout.includes('\x1b[31m+')]).toEqual([1, coloured]);
  });

  test('a reader that leaves early is no trouble', () => {
    expect(folder.run(`(${COMMAND} --print long.xml; echo $? >&2) | head -1`)).toMatchObject({
      stdout: '<l>\n',
      stderr: '0\n',
    });
  });
});

test('a doctype tells HTML on standard input, unless both are XML', () => {
  expect(run('page.txt -', { input: PAGE.replace('b a', 'a b') }).status).toBe(0);
  expect(run('page.txt - --xml', { input: PAGE }).status).toBe(2);
  expect(run('a.xml -', { input: PAGE }).status).toBe(2);
  expect(run('strict.txt -', { input: '<!DOCTYPE html><html><p/></html>' }).status).toBe(1);
});

test.each([
  ['one a.xml', 'a.xml is not a zip'],
  ['one two --patch', '--patch is for single documents'],
  ['one two --report one/a.xml', 'would overwrite'],
  ['a.xml b.xml --parts x', 'The flag --parts is for zip files and folders'],
  ['a.xml b.xml --patch --html', 'patches are for XML'],
  ['a.xml b.xml --patch -q', 'does not go with'],
  ['a.xml b.xml --exclusive', '--exclusive does not go with a comparison'],
  ['a.xml b.xml --color=red', '--color takes'],
  ['--print a.xml b.xml', 'Give one file'],
  ['--print --c14n a.xml', 'does not go with'],
  ['--c14n a.xml --ignore //a', '--ignore does not go with --c14n'],
  ['--c14n a.xml --limit depth=1', 'pass --limit depth=N'],
  ['--apply a.xml', 'Give two files, PATCH and FILE'],
  ['--apply a.xml b.xml', 'is no patch'],
  ['--apply none.xml b.xml', 'The patch none.xml cannot be read'],
  ['a b c d e f g', 'Give two files'],
])('%s is trouble', (args, message) => {
  expect(run(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
});
