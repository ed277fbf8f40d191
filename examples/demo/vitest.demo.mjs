import { expect, test } from 'vitest';
import { Input } from 'xmlalike';
import 'xmlalike/vitest';

const [expected, good, broken] = ['expected', 'good', 'broken'].map((name) => Input.fromFile(`${name}.xml`));

test('other prefixes, layout and CDATA are similar', () => {
  expect(good).toBeSimilarXml(expected);
});

test('a wrong quantity and a lost note are not (fails on purpose)', () => {
  expect(broken).toBeSimilarXml(expected);
});
