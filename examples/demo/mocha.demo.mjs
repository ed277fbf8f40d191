import { expect, use } from 'chai';
import { Input } from 'xmlalike';
import xmlalike from 'xmlalike/chai';

use(xmlalike);

const [expected, good, broken] = ['expected', 'good', 'broken'].map((name) => Input.fromFile(`${name}.xml`));

it('other prefixes, layout and CDATA are similar', () => {
  expect(good).to.be.similarXml(expected);
});

it('a wrong quantity and a lost note are not (fails on purpose)', () => {
  expect(broken).to.be.similarXml(expected);
});
