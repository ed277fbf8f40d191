const { useProjects } = require('../support/project');

const project = useProjects();
const xsd = (body) => `<schema xmlns="http://www.w3.org/2001/XMLSchema">${body}</schema>`;

test('a missing peer says what to install', () => {
  const script = `require('xmlalike/matchers').toBeValidXml.call({ isNot: true, promise: '' }, '<a/>', '${xsd('')}')
    .catch((error) => console.log(error.message));`;
  expect(project({ 'a.js': script }, { without: ['xmllint-wasm'] }).run('node a.js').output).toContain(
    'npm install --save-dev xmllint-wasm',
  );
});
