const { cpSync, existsSync, readdirSync } = require('node:fs');
const { join } = require('node:path');
const { ROOT, useProjects } = require('./support/project');

const project = useProjects();
const examples = readdirSync(join(ROOT, 'examples')).filter((name) =>
  existsSync(join(ROOT, 'examples', name, 'package.json')),
);

test.each(examples)('%s passes its tests', (name) => {
  const copy = project();
  cpSync(join(ROOT, 'examples', name), copy.folder, {
    recursive: true,
    filter: (path) => !path.endsWith('node_modules'),
  });
  const { status, output } = copy.run('npm test', { env: { CI: 'true' } });
  expect({ status, output }).toEqual({ status: 0, output: expect.stringMatching(/[23] pass(ed|ing)|pass 2/) });
});
