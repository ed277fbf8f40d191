const fs = require('node:fs');
const { ROOT, useProjects } = require('../support/project');
const { pattern, schematron, xsd } = require('./schemas');

const project = useProjects();

/** Prints the verdict on `<n>1</n>`, or the error, for each file on the command line. */
const FILES = {
  'check.js': `const { Input } = require('xmlalike'); const { toBeValidXml } = require('xmlalike/matchers');
    for (const file of process.argv.slice(2))
      toBeValidXml.call({ promise: '' }, '<n>1</n>', Input.fromFile(file)).then(({ pass }) => pass, (error) => error.message).then(console.log);`,
  'n.xsd': xsd('<xs:element name="n"/>'),
  'n.dtd': '<!ELEMENT n ANY>',
  'one.sch': schematron(pattern('n', '. = 1')),
  'two.sch': schematron(pattern('n', '. = 2')),
};

describe('the optional packages', () => {
  test.each([
    [
      ['libxml2-wasm', 'saxon-js', 'xslt3'],
      'n.xsd n.dtd one.sch',
      /^true\n.*--save-dev libxml2-wasm\n.*--save-dev saxon-js xslt3\n$/,
    ],
    [
      ['xmllint-wasm', 'xslt3'],
      'n.dtd n.xsd one.sch',
      /^true\n.*--save-dev xmllint-wasm\n.*--save-dev saxon-js xslt3\n$/,
    ],
  ])('without %p, the other kinds work and the error says what to install', (without, files, output) => {
    expect(project(FILES, { without }).run(`node check.js ${files}`).output).toMatch(output);
  });

  test('one that is too old is named', () => {
    const old = {
      'node_modules/libxml2-wasm/package.json': '{ "name": "libxml2-wasm", "version": "0.6.0" }',
      'node_modules/libxml2-wasm/index.js': '',
    };
    const made = project({ ...FILES, ...old }, { without: ['libxml2-wasm'] });
    expect(made.run('node check.js n.dtd').output).toContain('or later, and found 0.6.0');
  });
});

describe('the cache of compiled rules', () => {
  const CACHE = 'node_modules/.cache/xmlalike';
  const compiler = (version) => ({
    'node_modules/xslt3/package.json': JSON.stringify({ name: 'xslt3', version }),
    'node_modules/xslt3/index.js': `require('fs').appendFileSync(__dirname + '/runs', '.'); require(${JSON.stringify(`${ROOT}/node_modules/xslt3`)});`,
  });
  const start = (files) => project({ ...FILES, ...compiler('2.7.0'), ...files }, { without: ['xslt3'] });
  const compilesIn = (made) => made.read('node_modules/xslt3/runs').length;
  const entriesIn = (made) => fs.readdirSync(made.path(CACHE)).map((name) => `${CACHE}/${name}`);

  test('rules compile once for their content and the version of the engine', () => {
    const made = start({ 'copy.sch': FILES['one.sch'] });
    expect(made.run('node check.js one.sch one.sch && node check.js copy.sch').output).toBe('true\ntrue\ntrue\n');
    expect(compilesIn(made)).toBe(1);
    made.write({ 'one.sch': FILES['two.sch'] });
    expect(made.run('node check.js one.sch').output).toBe('false\n');
    made.write(compiler('2.7.1'));
    expect(made.run('node check.js one.sch').output).toBe('false\n');
    expect(compilesIn(made)).toBe(3);
  });

  test('an entry that is cut short, or that of other rules, is made again', () => {
    const made = start();
    made.run('node check.js one.sch two.sch');
    const [first, second] = entriesIn(made);
    made.write({ [first]: made.read(second), [second]: made.read(second).slice(0, -9) });
    for (let run = 0; run < 2; run++) expect(made.run('node check.js one.sch two.sch').output).toBe('true\nfalse\n');
    expect(compilesIn(made)).toBe(4);
  });

  test('parallel runs leave one entry that works', () => {
    const made = start({
      'many.js': "for (let i = 0; i < 3; i++) require('child_process').fork('check.js', ['one.sch']);",
    });
    expect(made.run('node many.js').output).toBe('true\n'.repeat(3));
    const compiles = compilesIn(made);
    expect(made.run('node check.js one.sch').output).toBe('true\n');
    expect([entriesIn(made).length, compilesIn(made)]).toEqual([1, compiles]);
  });

  // A file in the folder's place stops every user from writing there. Permissions would not stop root.
  test('a folder that cannot be written costs only time', () => {
    const made = start({ 'node_modules/.cache': '' });
    expect(made.run('node check.js one.sch one.sch').output).toBe('true\ntrue\n');
    expect(compilesIn(made)).toBe(1);
  });

  test('a long compile says so on standard error, the first time', () => {
    const made = start({ 'long.sch': FILES['one.sch'].replace('Not so.', 'Not so. '.repeat(5000)) });
    expect(made.run('node check.js long.sch')).toMatchObject({
      stdout: 'true\n',
      stderr: expect.stringMatching(/^xmlalike: compiling long\.sch/),
    });
    expect(made.run('node check.js long.sch').output).toBe('true\n');
  });
});
