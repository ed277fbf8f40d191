const { version } = require('xmlalike/package.json');
const { useProjects } = require('../support/project');

const folder = useProjects()({
  'a.xml': '<l xmlns="urn:l" id="1"><a>1.0</a><b/></l>',
  'b.xml': '<l xmlns="urn:l" id="1"><b/><a>1.0</a></l>',
  'c.xml': '<l xmlns="urn:l" id="2" data-x="1"><a>1.01</a><b/><!--c--></l>',
  'ids.xml': '<l id="a" k="b">n1</l>',
  'renamed.xml': '<l id="c" k="d">n2</l>',
  'bad.xml': '<l/><l/>',
  'a.html': '<ul><li class="a b">x</ul>',
  'b.html': '<ul><li class="b a">y<li class="a b">z</ul>',
});
const COMMAND = 'node node_modules/xmlalike/dist/cli.cjs';
const run = (args, options) => folder.run(`${COMMAND} ${args}`, options);

test.each([
  ['a.xml a.xml', 0],
  ['a.xml b.xml', 1],
  ['a.xml b.xml --ignore-order', 0],
  ['a.xml b.xml --ignore-order-in /n:l --namespace n=urn:l', 0],
  ["a.xml c.xml --ignore-attributes 'k, id' --ignore-attributes /^data-/ --numeric-tolerance 0.1", 0],
  ['a.xml c.xml --ignore //@id --ignore-content //a --subset', 0],
  ["a.xml c.xml --ignore '//@*' --ignore //a --no-ignore-comments", 1],
  ["a.xml c.xml --ignore '//@*' --ignore //a --identical --ignore-comments", 0],
  ['ids.xml renamed.xml --generated-ids --generated-ids-in //@k --generated-ids-like "n\\d"', 0],
  ['ids.xml renamed.xml --generated-ids --generated-ids-in //@k', 1],
  ['bad.xml bad.xml --fragment', 0],
  ['a.html b.html', 1],
  ['a.html b.html --structure', 0],
  ['a.html b.html --ignore li', 0],
])('%s exits with %i', (args, status) => {
  expect(run(args)).toMatchObject({ status, stderr: '' });
});

test.each([
  ['a.xml', 'Give two files'],
  ['- -', 'Only one'],
  ['a.xml none.xml', 'there is no file'],
  ['a.xml bad.xml', 'bad.xml is not well-formed at 1:5'],
  ['a.xml bad.xml', 'pass --fragment'],
  ['a.html a.html --xml', 'not well-formed'],
  ['a.xml b.xml --ignore-ordr', 'Did you mean --ignore-order?'],
  ['a.xml b.xml --ignore', 'argument missing'],
  ['a.xml b.xml --numeric-tolerance x', 'takes a number'],
  ['a.xml b.xml --ignore //p:x', 'the flag --namespace'],
  ['a.xml b.xml --compare-attributes id', 'The flag --compare-attributes is for HTML. Add --html.'],
  ['a.xml b.xml --report -', 'needs the name of a file'],
  ['a.xml b.xml --report a.xml/page.html', 'cannot be written'],
  ['a.xml b.xml --limit depth=1', 'pass --limit depth=N'],
  ['a.xml b.xml --report ./b.xml', 'would overwrite'],
  ['a.xml b.xml --report none/page.html', 'cannot be written'],
])('%s is trouble', (args, message) => {
  const { status, stdout, stderr } = run(args);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test('- is standard input, in any encoding', () => {
  const input = Buffer.from(`\uFEFF${folder.read('a.xml')}`, 'utf16le');
  expect([run('a.xml -', { input }).status, run('- b.xml', { input }).status]).toEqual([0, 1]);
  expect(run('--html a.xml -', { input: '<p>' }).status).toBe(1);
});

test('hints name flags, and only a terminal gets colours', () => {
  const { stdout } = run('a.xml b.xml');
  expect(stdout).toContain('Hint: it passes with --ignore-order-in /l\n');
  expect(stdout).not.toContain('\x1b');
  folder.write({ 'terminal.js': 'process.stdout.isTTY = true;' });
  const onTerminal = (env) => run('a.xml b.xml', { env: { NODE_OPTIONS: '--require ./terminal.js', ...env } }).stdout;
  expect(onTerminal()).toContain('\x1b[31m+');
  expect(onTerminal({ NO_COLOR: '1' })).toBe(stdout);
});

test('--json prints the differences, or the error', () => {
  const side = (value, column) => ({ xpath: '/l[1]/@id', parentXPath: '/l[1]', value, line: 1, column });
  expect(JSON.parse(run('a.xml c.xml --json --subset --ignore //a').stdout)).toEqual({
    alike: false,
    differences: [{ type: 'ATTR_VALUE', result: 'DIFFERENT', control: side('1', 18), test: side('2', 18) }],
  });
  expect(JSON.parse(run('a.xml bad.xml --json').stdout).error).toMatchObject({ side: 'test', line: 1, column: 5 });
});

test('--report writes the page', () => {
  expect(run('a.xml c.xml --report page.html').status).toBe(1);
  expect(folder.read('page.html')).toContain('<title>3 differences (expected a.xml, received c.xml)</title>');
});

test('--help and --version', () => {
  expect(run('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--ignore-content PATH') });
  expect(run('--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
});
