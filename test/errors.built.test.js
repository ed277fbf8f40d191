const { useProjects } = require('./support/project');

const project = useProjects();

test('the ES module build knows the errors of the CommonJS build', () => {
  const { output } = project({
    'a.mjs': `import { createRequire } from 'node:module';
      import { XmlParseError, XmlUsageError } from 'xmlalike';
      try {
        createRequire(import.meta.url)('xmlalike').compareXml('<a/>', '<a>');
      } catch (error) {
        console.log(error instanceof XmlParseError, error instanceof XmlUsageError);
      }`,
  }).run('node a.mjs');
  expect(output).toBe('true false\n');
});
