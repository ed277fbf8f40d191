const { readFileSync } = require('node:fs');
const { strToU8, zipSync } = require('fflate');
const { useProjects } = require('../support/project');

const [WRITTEN, PRINTED] = ['<a y="2" x="1"><b/></a>', '<a x="1" y="2">\n  <b/>\n</a>\n'];
const UNREADABLE = {
  'conflict.xml': '<<<<<<< ours\n<a/>\n=======\n<b/>\n>>>>>>> theirs',
  'empty.xml': '',
  'bytes.xml': Buffer.from([0x3c, 0x61, 0x3e, 0xff, 0xfe, 0x00, 0x0d, 0x0a]),
  'deep.xml': `${'<a>'.repeat(2000)}${'</a>'.repeat(2000)}`,
  'cut.html': '<p class="',
  'cut.docx': zipSync({ 'a.xml': strToU8('<a/>') }).subarray(0, 40),
  'part.docx': zipSync({ 'a.xml': strToU8('<a>') }),
};
const NAMES = ['a.xml', '-v.xml', '-q', '--help', '--textconv', '-', '--'];
const folder = useProjects()({ ...UNREADABLE, ...Object.fromEntries(NAMES.map((name) => [name, WRITTEN])) });
const run = (args) => folder.run(`node node_modules/xmlalike/dist/cli.cjs --textconv ${args}`);

test.each([...NAMES, '-- -v.xml', '--parts x a.xml', 'a.xml --xml'])('--textconv %s prints the stored form', (args) => {
  expect(run(args)).toMatchObject({ status: 0, stdout: PRINTED, stderr: '' });
});

test('it takes the flags of a comparison', () => {
  expect(run('--ignore-attributes y -v.xml').stdout).toContain('<a x="1">');
});

test.each(Object.keys(UNREADABLE))('%s is printed byte for byte', (name) => {
  expect(run(`${name} > out`)).toMatchObject({ status: 0, stderr: '' });
  expect(readFileSync(folder.path('out'))).toEqual(Buffer.from(UNREADABLE[name]));
});

test.each([
  ['--ignore-ordr a.xml', WRITTEN, 'Did you mean --ignore-order?'],
  ['--whitespace none a.xml', WRITTEN, '--whitespace takes'],
  ['none.xml', '', 'none.xml'],
  ['', '', 'Give one file'],
])('--textconv %s tells of the mistake, and still exits with 0', (args, stdout, problem) => {
  expect(run(args)).toMatchObject({ status: 0, stdout, stderr: expect.stringContaining(problem) });
});
