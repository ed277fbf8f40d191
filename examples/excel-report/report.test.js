import { expect, test } from 'vitest';
import { compareArchives, Input } from 'xmlalike';
import 'xmlalike/vitest';
import { salesReport } from './report.js';

const tea = { name: 'Tea', sold: 12 };
const jam = { name: 'Jam', sold: 5 };

// No two runs give the same bytes: the dates and the id of the data bar change. Open the golden file to review it.
test('the report matches the golden workbook', async () => {
  expect(await salesReport([tea, jam])).toMatchArchiveFile('sales.xlsx');
});

test('the total covers all rows', async () => {
  const sheet = Input.fromArchive(await salesReport([tea, jam]), 'xl/worksheets/sheet1.xml');
  expect(sheet).toHaveXPath('//c[@r="B4"]/f', 'SUM(B2:B3)');
});

test('another name is one difference, in the sheet', async () => {
  const diff = compareArchives(await salesReport([tea, jam]), await salesReport([tea, { ...jam, name: 'Honey' }]));
  expect(diff.differences.map(({ part }) => part)).toEqual(['xl/worksheets/sheet1.xml']);
  expect(diff.report().message).toContain('"Honey"');
});
