import { expect, test } from 'vitest';
import { compareHtml } from 'xmlalike';
import 'xmlalike/vitest';
import { shop } from './shop.js';

const template = new URL('template.html', import.meta.url);
const page = shop([
  { name: 'Tea', price: '4.20' },
  { name: 'Jam', price: '3.10' },
  { name: 'Rye', price: '2.80' },
]);

test('the page follows the template, whatever its text, ids and number of cards', () => {
  expect(page).toMatchHtmlStructure(template);
});

test('a wrapper that closes too late is one difference', () => {
  const broken = page.replace('</div>', '').replace('</footer>', '</footer></div>');
  const diff = compareHtml(template, broken, { structure: true });
  console.log(diff.report().message);
  expect(diff.differences.map(({ comparison }) => comparison.controlDetails.xpath)).toEqual([
    '/html[1]/body[1]/div[1]',
  ]);
});
