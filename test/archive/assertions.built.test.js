const { useProjects } = require('../support/project');
const { zip } = require('./zips');

const makeProject = useProjects();
const [stored, changed] = ['<a>1</a>', '<a>2</a>'].map((text) => zip({ 'a.xml': text }));

test('toBeSimilarArchive works in Chai, and in jsdom, whose bytes come from another realm', () => {
  const bytes = `const [a, b] = ${JSON.stringify([stored, changed].map((each) => each.toString('base64')))}.map((each) => Buffer.from(each, 'base64'));`;
  const project = makeProject({
    'test/chai.mjs': `import { expect, use } from 'chai'; import xmlalike from 'xmlalike/chai'; use(xmlalike); ${bytes}
        it('passes', () => { expect(a).to.be.similarArchive(a); expect(b).not.to.be.similarArchive(a); });`,
    'a.test.js': `require('xmlalike/jest'); ${bytes}
        test('passes', () => { expect(a).toBeSimilarArchive(a); expect(b).not.toBeSimilarArchive(a); });`,
  });
  expect(project.test('mocha').passed).toBe(1);
  expect(project.test('jest', '--env=jsdom').passed).toBe(1);
});
