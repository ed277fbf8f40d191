const { runners, useProjects } = require('../../support/project');

const project = useProjects();
const LINES = '<o><l sku="tea" qty="01"/><l sku="jam" qty="2.0"/></o>';

test.each(runners('vitest'))("%s's matchers for arrays get the list", (runner) => {
  const code = `import 'xmlalike/vitest';
    test('lists', () => {
      const lines = ${JSON.stringify(LINES)};
      expect(lines).toHaveXPath('//@qty', expect.arrayContaining([2]));
      expect(lines).not.toHaveXPath('//@qty', expect.not.arrayContaining([2]));
      expect(lines).toHaveXPath('//@qty', expect.any(Array));
      expect(() => expect(lines).not.toHaveXPath('//@qty', 2)).toThrow('matches in 1 of 2 nodes');
    });`;
  expect(project({ 'a.test.mjs': code }).test(runner)).toMatchObject({ status: 0, passed: 1 });
});
