const { describeFor, runners, useProjects } = require('../support/project');
const { pattern, schematron, xsd } = require('./schemas');

const project = useProjects();
const SCHEMAS = {
  'main.xsd': xsd('<xs:include schemaLocation="n.xsd"/>'),
  'n.xsd': xsd('<xs:element name="n" type="xs:integer"/>'),
  'main.dtd': '<!ENTITY % n SYSTEM "n.ent">%n;',
  'n.ent': '<!ELEMENT n (#PCDATA)>',
  'main.sch': schematron(pattern('n', ". = document('one.xml')")),
  'one.xml': '<one>1</one>',
};

/** Three tests that pass, and one that fails with a violation of each schema. */
function suite(valid, invalid) {
  return `const schemas = ['main.xsd', 'main.dtd', 'main.sch'].map((name) => Input.fromFile(name));
    const [good, bad] = ['<n>1</n>', '<n><m/></n>'];
    it('valid', async () => { await expect(good).${valid}(schemas); });
    it('invalid', async () => { for (const schema of schemas) await expect(bad).${invalid}(schema); });
    it('named', async () => { await expect('<!DOCTYPE n SYSTEM "main.dtd">' + good).${valid}(); });
    it('fails', async () => { await expect(bad).${valid}(schemas); });`;
}

function expectOutcome({ passed, errors }) {
  expect({ passed, failed: Object.keys(errors) }).toEqual({ passed: 3, failed: ['fails'] });
  for (const ending of ['xsd', 'dtd', 'sch']) expect(errors.fails.stack).toContain(`from  main.${ending}`);
}

const EXPECT = suite('toBeValidXml', 'not.toBeValidXml');
const CHAI = suite('to.be.validXml', 'not.to.be.validXml');
const REQUIRED = "const { Input } = require('xmlalike');";
const IMPORTED = "import { Input } from 'xmlalike';";
const MOCKS =
  "for (const name of ['fs', 'worker_threads', 'child_process', 'crypto']) jest.mock(name); jest.useFakeTimers();";

const HOSTS = [
  ['jest', 'in Node', 'a.test.js', `require('xmlalike/jest'); ${REQUIRED}`, ''],
  [
    'jest',
    'in jsdom, with mocks and fake timers',
    'a.test.js',
    `require('xmlalike/jest'); ${REQUIRED} ${MOCKS}`,
    '--env=jsdom',
  ],
  ['jest', 'with ES modules', 'a.test.mjs', `import 'xmlalike/jest'; ${IMPORTED}`, '--testMatch="**/*.mjs"'],
  ['vitest', 'in Node', 'a.test.mjs', `import 'xmlalike/vitest'; ${IMPORTED}`, ''],
  [
    'vitest',
    'in threads and jsdom',
    'a.test.mjs',
    `import 'xmlalike/vitest'; ${IMPORTED}`,
    '--pool=threads --environment=jsdom',
  ],
];

for (const [runner, how, file, head, args] of HOSTS.filter(([runner]) => runners(runner).length > 0)) {
  test(`each kind of schema works under ${runner} ${how}`, () => {
    const env = how.includes('ES modules') ? { NODE_OPTIONS: '--experimental-vm-modules' } : {};
    expectOutcome(project({ ...SCHEMAS, [file]: head + EXPECT }).test(runner, `--testTimeout=100000 ${args}`, env));
  });
}

describeFor('chai')('Chai', () => {
  const head = `${IMPORTED} import * as all from 'chai'; import xmlalike from 'xmlalike/chai';
    const { expect, use } = all.default ?? all; use(xmlalike);`;

  test('each kind of schema works', () => {
    expectOutcome(project({ ...SCHEMAS, 'test/a.mjs': head + CHAI }).test('mocha', '--timeout=0'));
  });

  test('validXml without a call is refused, since it would check nothing', () => {
    const tests = `it('property', async () => {
        await expect('<n/>').to.be.validXml
      });
      it('called', async () => { await expect('<n/>').to.be.validXml
        (await Promise.resolve('<!ELEMENT n EMPTY>')); });`;
    const { passed, errors } = project({ 'test/a.mjs': head + tests }).test('mocha', '--timeout=0');
    expect(passed).toBe(1);
    expect(errors.property.stack).toContain('validXml must be called');
  });
});
