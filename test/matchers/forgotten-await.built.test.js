const { describeFor, runners, useProjects } = require('../support/project');

const project = useProjects();

const SCHEMA = `const schema = '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a"/></schema>';\n`;
const VIOLATION = "Element 'b': No matching global declaration";

for (const runner of runners('jest', 'vitest'))
  describe(runner, () => {
    const [file, entry] =
      runner === 'jest' ? ['a.test.js', "require('xmlalike/jest');"] : ['a.test.mjs', "import 'xmlalike/vitest';"];
    const start = (suite) => project({ [file]: entry + SCHEMA + suite });

    test('a validation that is not awaited fails its own test, and one that is keeps its promise', () => {
      const { status, errors, passed } = start(`test('invalid', () => { expect('<b/>').toBeValidXml(schema); });
      test('valid', () => { expect('<a/>').toBeValidXml(schema); });
      test('negated', () => { expect('<a/>').not.toBeValidXml(schema); });
      test('handled', async () => {
        const promise = expect('<b/>').toBeValidXml(schema);
        expect(promise).toBeInstanceOf(Promise);
        await expect('<a/>').toBeValidXml(schema);
        await expect(promise).rejects.toThrow('1 violation');
        await expect(expect('<a').toBeValidXml(schema)).rejects.toThrow('not well-formed');
        await expect('<b/>').toBeValidXml(schema).finally(() => {}).catch(() => {});
        await Promise.allSettled([expect('<b/>').toBeValidXml(schema)]);
      });
      test('awaited', async () => { await expect('<b/>').toBeValidXml(schema); });
      test('in a long test', async () => { expect('<b/>').toBeValidXml(schema); await new Promise((done) => setTimeout(done, 20)); });
      test('malformed', () => { expect('<a').toBeValidXml(schema); });`).test(runner);
      expect({ status, passed, failed: Object.keys(errors) }).toEqual({
        status: 1,
        passed: 2,
        failed: ['invalid', 'negated', 'awaited', 'in a long test', 'malformed'],
      });
      expect(errors.invalid.stack).toMatch(new RegExp(`was not awaited[^]*${VIOLATION}[^]*${file}:2:`));
      expect(errors.awaited.stack).not.toContain('was not awaited');
    });

    test('after the last test it fails the run', () => {
      const made = start("test('a', () => {}); afterAll(() => { expect('<b/>').toBeValidXml(schema); });");
      const { status, output } = made.run(
        runner === 'jest' ? 'jest --transform={} --forceExit' : 'vitest run --globals',
      );
      expect({ status, output }).toEqual({ status: 1, output: expect.stringContaining(VIOLATION) });
    });
  });

describeFor('chai')('chai', () => {
  const head = `import * as all from 'chai'; import xmlalike from 'xmlalike/chai';
    const chai = all.default ?? all; chai.use(xmlalike); ${SCHEMA}`;

  test.each([
    ['mocha --exit a.mjs', "it('forgets', () => { chai.expect('<b/>').to.be.validXml(schema); });"],
    [
      'mocha --exit a.mjs',
      "it('forgets', async () => { chai.assert.validXml('<b/>', schema); }); it('next', () => {});",
    ],
    [
      'node --test a.mjs',
      "import test from 'node:test'; test('forgets', () => { chai.assert.validXml('<b/>', schema); });",
    ],
  ])('a validation that is not awaited fails %s', (command, suite) => {
    const { status, output } = project({ 'a.mjs': head + suite }).run(command);
    expect(output).toContain(VIOLATION);
    expect(status).not.toBe(0);
  });

  test('a bad input rejects, and does not throw', () => {
    const script = "chai.assert.validXml('<a', schema).catch((error) => console.log(error.name));";
    expect(project({ 'a.mjs': head + script }).run('node a.mjs').output).toBe('XmlParseError\n');
  });
});
