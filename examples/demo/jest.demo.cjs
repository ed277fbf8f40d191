const { Input } = require('xmlalike');
require('xmlalike/jest');

const [expected, good, broken] = ['expected', 'good', 'broken'].map((name) => Input.fromFile(`${name}.xml`));

test('other prefixes, layout and CDATA are similar', () => {
  expect(good).toBeSimilarXml(expected);
});

test('a wrong quantity and a lost note are not (fails on purpose)', () => {
  expect(broken).toBeSimilarXml(expected);
});
