const { useProjects } = require('../support/project');

const project = useProjects();

const SUITE = `
chai.use(xmlalike); chai.should();
const { assert, expect } = chai;
const [one, two] = ['<a k="1">#{this}</a>', '<a k="2">#{this}</a>'];
it('expect', () => expect(two, 'the order').to.be.similarXml(one));
it('should', () => two.should.be.identicalTo(one));
it('assert', () => assert.similarTo(two, one, 'the order'));
it('malformed', () => expect('<a>').not.to.be.similarXml(one));
it('property', () => { expect('<a>').to.be.wellFormedXml; });
it('invalid', () => expect(one).to.be.validXml('<schema xmlns="http://www.w3.org/2001/XMLSchema"/>'));
it('passes', async () => {
  expect(two).to.be.similarXml(one, { ignore: '//@k' }).and.have.xpath('/a/@k', '2').and.be.wellFormedXml();
  expect(two).not.to.be.identicalXml(one);
  expect('<a>').not.to.be.wellFormedXml();
  '<ul><li>a<li>b</ul>'.should.have.htmlStructure('<ul><li></ul>').and.containHtml('<li>b</li>');
  assert.similarHtml('<p>a', '<p>a</p>');
  assert.containXml(one, '<a/>');
  assert.notSimilarXml(two, one);
  assert.notXpath(two, '//b');
  assert.throws(() => assert.notSimilarXml(one, one, {}, 'why'), chai.AssertionError, /\\bwhy: .*should not/);
  assert.throws(() => assert.notSimilarXml(undefined, one), /undefined/);
  await assert.validXml(one, '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a"/></schema>');
  chai.use(createPlugin({ ignoreAttributes: 'k' }));
  expect(two).to.be.similarXml(one);
});`;

test.each([
  [
    'import',
    "import * as all from 'chai'; import xmlalike, { createPlugin } from 'xmlalike/chai'; const chai = all.default ?? all;",
  ],
  [
    'require',
    "import * as all from 'chai'; import { createRequire } from 'node:module'; const chai = all.default ?? all;" +
      "const xmlalike = createRequire(import.meta.url)('xmlalike/chai'); const { createPlugin } = xmlalike;",
  ],
])('Chai under Mocha, by %s', (_, entry) => {
  const { status, output, passed, errors } = project({ 'test/a.mjs': entry + SUITE }).test('mocha');
  expect({ status, passed, failed: Object.keys(errors) }).toEqual({
    status: 6,
    passed: 1,
    failed: ['expect', 'should', 'assert', 'malformed', 'property', 'invalid'],
  });
  for (const style of ['expect', 'should', 'assert'])
    expect(errors[style]).toMatchObject({ expected: '<a k="1">#{this}</a>', actual: '<a k="2">#{this}</a>' });
  Object.values(errors).forEach(({ stack }, index) =>
    expect(/\n\s+at .*/.exec(stack)[0]).toContain(`a.mjs:${index + 5}:`),
  );
  expect(output.match(/the order: The XML is not similar: 1 difference\n\n1\. changed {2}\/a\[1\]\/@k/g)).toHaveLength(
    2,
  );
  expect(output.match(/\+<a k="1">#\{this\}/g)).toHaveLength(3);
});

test('an assertion that is also a property takes options, and none drops an argument', () => {
  const { output } = project({
    'test/a.mjs': `import * as all from 'chai'; import xmlalike from 'xmlalike/chai';
      const chai = all.default ?? all, { assert, expect } = chai; chai.use(xmlalike);
      it('options', () => {
        expect('<a/><b/>').to.be.wellFormedXml({ fragment: true }).and.be.a('string');
        expect('<a/><b/>').not.to.be.wellFormedXml;
        assert.throws(() => expect('<a/><b/>').to.be.wellFormedXml, 'not well-formed');
        assert.throws(() => expect('<a/><b/>').to.be.wellFormedXml(), 'not well-formed');
        assert.throws(() => expect('<a/><b/>').not.to.be.wellFormedXml({ fragment: true }), 'should not');
        assert.throws(() => expect('<a/><b').to.be.wellFormedXml({ fragment: true }, 'why'), /\\bwhy: /);
        assert.throws(() => expect('<a/>').to.be.wellFormedXml({ fragmnt: true }), 'fragment');
        assert.throws(() => expect('<p></b>').to.be.wellFormedHtml, '</b>');
      });
      it('surplus', () => {
        assert.throws(() => expect('<a/>').to.be.similarXml('<a/>', {}, { subset: true }), 'similarXml takes');
        assert.throws(() => assert.notXpath('<a/>', '/b', undefined, {}, 1, 'why'), 'also given the number 1');
      });`,
  }).test('mocha');
  expect(output).toContain('2 passing');
});
