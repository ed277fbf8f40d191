const { createMatchers, ...named } = require('xmlalike/matchers');
const { useProjects } = require('../support/project');

const project = useProjects();

test("the exports, createMatchers and Jest's entry have the same matchers, and that entry does not load the comparer", () => {
  const script = `globalThis.expect = { extend: (matchers) => console.log(Object.keys(matchers).sort().join()) };
    require('xmlalike/jest');
    console.log(Object.keys(require.cache).some((file) => require('node:fs').readFileSync(file, 'utf8').includes('ELEMENT_TAG' + '_NAME')));`;
  const names = Object.keys(named).sort();
  expect(Object.keys(createMatchers()).sort()).toEqual(names);
  expect(project({ 'a.js': script }).run('node a.js').stdout).toBe(`${names.join()}\nfalse\n`);
});
