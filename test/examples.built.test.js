const { cpSync, existsSync, readdirSync, readFileSync } = require('node:fs');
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
  const sources = readdirSync(join(ROOT, 'examples', name), { recursive: true }).filter((file) =>
    /^(test.)?[\w.-]+\.jsx?$/.test(file),
  );
  const count = sources.flatMap((file) => copy.read(file).match(/^ *(test|it)\(/gm) ?? []).length;
  const { status, output } = copy.run('npm test', { env: { CI: 'true' } });
  expect({ status, output }).toEqual({
    status: 0,
    output: expect.stringMatching(`Tests:? +${count} passed|${count} passing|pass ${count}`),
  });
});

test.each(examples)('%s is listed', (name) => {
  expect(readFileSync(join(ROOT, 'examples/README.md'), 'utf8')).toContain(`[${name}](${name})`);
});
