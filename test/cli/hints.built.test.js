const { useProjects } = require('../support/project');

const project = useProjects();

const adviceIn = (message) => message.split('\n').filter((line) => /^(Hint|Note): /.test(line));

test.each([
  ['<r><l/><l><a/><b/></l></r>', '<r><l/><l><b/><a/></l></r>', "--ignore-order-in '//l[2]'"],
  ['<a>0.3</a>', '<a>0.30001</a>', '--compare-as /a=0.00001'],
  ['<s id="a" href="#a"/>', '<s id="k" href="#k"/>', '--generated-ids'],
])('the command gets flags for %s against %s', (expected, actual, words) => {
  const folder = project({ 'a.xml': expected, 'b.xml': actual });
  const command = 'node node_modules/xmlalike/dist/cli.cjs a.xml b.xml';
  expect(adviceIn(folder.run(command).output)).toEqual([`Hint: it passes with ${words}`]);
  expect(folder.run(`${command} ${words.replaceAll("'", '')}`).status).toBe(0);
});
