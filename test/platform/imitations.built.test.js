// Runners that imitate a browser may pick the export condition "browser", but there is still a disk.
const { describeIn } = require('../support/describe-in');
const { useProjects } = require('../support/project');

const project = useProjects();

const TEST = `
  test('files, bytes and schemas', async () => {
    document.body.innerHTML = '<p class="b a">é</p>';
    expect(document.body.firstChild).toBeSimilarHtml(Input.fromFile('p.html'));
    expect(new Uint8Array([60, 97, 47, 62])).toMatchXmlFile('new.xml');
    expect(() => expect('<a>').toBeSimilarXml('<a/>')).toThrow(XmlParseError);
    await expect('<a>1</a>').toBeValidXml(Input.fromFile('a.xsd'));
    await expect('<a>x</a>').not.toBeValidXml(Input.fromFile('a.xsd'));
  });`;

// Node has this function from 20.16 on.
const OLD_NODE = { 'old-node.js': 'delete process.getBuiltinModule;' };

function expectToPass(runner, files, args, env) {
  const folder = project({
    'p.html': '<p class="a b">é</p>',
    'a.xsd': '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a" type="int"/></schema>',
    ...OLD_NODE,
    ...files,
  });
  const { passed, status, output } = folder.test(runner, args, env);
  expect(status === 0 ? passed : output).toBe(1);
  expect(folder.read('new.xml')).toBe('<a/>\n');
}

const imports = (runner) => `import 'xmlalike/${runner}'; import { Input, XmlParseError } from 'xmlalike';`;

describeIn('jest', (runner) => {
  test('with require', () => {
    const code = `require('xmlalike/jest'); const { Input, XmlParseError } = require('xmlalike'); ${TEST}`;
    expectToPass(runner, { 'a.test.js': code }, '--env=jsdom --setupFiles=./old-node.js');
  });

  test.each(['', '--setupFiles=./old-node.js'])('with import %s', (flag) => {
    expectToPass(runner, { 'a.test.mjs': imports(runner) + TEST }, `--env=jsdom --testRegex=test.mjs ${flag}`, {
      NODE_OPTIONS: '--experimental-vm-modules',
    });
  });
});

describeIn('vitest', (runner) => {
  test.each([
    ['jsdom', {}],
    ['happy-dom', {}],
    ['jsdom', { resolve: { conditions: ['browser'] } }],
  ])('in %s with %j', (environment, config) => {
    const files = {
      'a.test.js': imports(runner) + TEST,
      'vitest.config.mjs': `export default ${JSON.stringify(config)}`,
    };
    expectToPass(runner, files, `--environment=${environment}`);
  });
});

test('each nested export condition has a default, since Jest 29 does not go on to the next', () => {
  const nested = (conditions) =>
    Object.values(conditions).flatMap((target) => (typeof target === 'string' ? [] : [target, ...nested(target)]));
  const entries = Object.values(require('xmlalike/package.json').exports).filter((entry) => typeof entry !== 'string');
  expect(entries.flatMap(nested).filter((conditions) => !('default' in conditions))).toEqual([]);
});
