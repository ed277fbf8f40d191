const { powerPoint, word } = require('./office-files');
const { placesOf, workbook } = require('./workbooks');
const { edited, itemsOf, messageOf, replacing } = require('./zips');

const withCell = (name, cell, change) =>
  workbook({ Notes: [['x']], [name]: [['Title']] }, (_, sheet) => Object.assign(sheet.getCell(cell), change));

test('a cell is named as Excel names it, before its part and its path', async () => {
  const [control, test] = [await withCell('Sales', 'F10', { value: 1 }), await withCell('Sales', 'F10', { value: 2 })];
  expect(itemsOf(control, test)).toEqual([
    expect.stringMatching(/^changed Sales!F10 xl\/worksheets\/sheet2\.xml \/.*row\[2\]\/c\[1\]\/v\[1\]/),
  ]);
});

test('the name of a sheet is quoted as in a formula', async () => {
  const write = (value) => withCell("Ada's Q1", 'AB3', { value });
  expect(placesOf(await write('a'), await write('b'))).toEqual(["changed 'Ada''s Q1'!AB3"]);
});

test.each([
  ['a width', (sheet, n) => (sheet.getColumn(2).width = 20 + n), 'Sales!B:B'],
  ['a height', (sheet, n) => (sheet.getRow(1).height = 20 + n), 'Sales!1:1 (row 1)'],
  ['a note', (sheet, n) => (sheet.getCell('A1').note = `Note ${n}`), 'Sales!A1'],
  ['a footer', (sheet, n) => (sheet.headerFooter.oddFooter = `Page ${n}`), 'sheet "Sales"'],
])('%s has its place', async (_, change, place) => {
  const write = (n) => workbook({ Sales: [['a', 'b']] }, (sheet) => change(sheet, n));
  expect(placesOf(await write(1), await write(2))).toEqual([`changed ${place}`]);
});

test('a slide goes by its number, and a paragraph by its first words', async () => {
  expect(placesOf(await powerPoint(), await powerPoint({ titles: ['Results', 'Plans'] }))).toEqual(['changed slide 2']);
  const text = 'We write to tell you that your order of the third of May has left';
  expect(placesOf(await word({ text }), await word({ text: `${text} us` }))).toEqual([
    expect.stringMatching(/^changed paragraph "We write to tell you that your order of.?"/),
  ]);
});

describe('a number', () => {
  const dated = (value, numFmt) => withCell('Sales', 'B2', { value, numFmt });

  test.each([
    ['mm-dd-yy', 45292, '2024-01-01'],
    ['dd.mm.yyyy', 45351, '2024-02-29'],
    ['yyyy-mm-dd hh:mm', 45292.5, '2024-01-01 12:00:00'],
    ['h:mm', 0.25, '06:00:00'],
    ['yyyy', 59, '1900-02-28'],
  ])('with the format %s is also shown as a date', async (format, value, date) => {
    expect(messageOf(await dated(value, format), await dated(1, format))).toContain(`"${value}" (${date})`);
  });

  test.each(['0.00', '0 "days"', '[Red]0', '[h]:mm', '0.00E+00'])('with the format %s is not', async (format) => {
    expect(messageOf(await dated(45292, format), await dated(1, format))).not.toContain('" (');
  });

  test('counts from 1904 where the workbook says so', async () => {
    const from1904 = { 'xl/workbook.xml': replacing('<workbookPr', '$& date1904="1"') };
    const [control, test] = [await dated(0, 'd-mmm-yy'), await dated(1, 'd-mmm-yy')];
    expect(messageOf(edited(control, from1904), edited(test, from1904))).toContain('"1" (1904-01-02)');
  });
});
