const { compareArchives } = require('xmlalike');
const { RED } = require('./office-files');
const { placesOf, workbook } = require('./workbooks');
const { edited, failedParts, messageOf, replacing } = require('./zips');

const SHEET = 'xl/worksheets/sheet1.xml';
const NAMES = Array.from({ length: 50 }, (_, i) => `Fruit ${i}`);
const withFigs = (index, count = 1) =>
  NAMES.toSpliced(index, 0, ...Array.from({ length: count }, (_, i) => `Figs ${i + 1}`));

/** A heading, a row with a formula for each name, and a total that another sheet refers to. */
function report(names, finish = () => {}) {
  const last = names.length + 1;
  const rows = names.map((name, i) => [name, name.length, 3, { formula: `B${i + 2}*C${i + 2}` }]);
  const total = ['Total', null, null, { formula: `SUM($D$2:D${last})` }];
  const summary = [[{ formula: `Sales!D${last + 1}+LOG10(B40)&"D40"` }]];
  return workbook({ Sales: [['Name', 'Count', 'Price', 'Sum'], ...rows, total], Summary: summary }, (sales, other) =>
    finish(sales, (name) => names.indexOf(name) + 2, other),
  );
}

let control;
beforeAll(async () => (control = await report(NAMES)));

test.each([
  [0, 1, 'Sales!2:2 (row 2)'],
  [8, 1, 'Sales!10:10 (row 10)'],
  [50, 1, 'Sales!52:52 (row 52)'],
  [8, 3, 'Sales!10:12 (rows 10 to 12)'],
])('after %i rows, %i more are one difference, and so is their removal', async (index, count, place) => {
  const test = await report(withFigs(index, count));
  expect(placesOf(control, test)).toEqual([`extra ${place}`]);
  expect(placesOf(test, control)).toEqual([`missing ${place}`]);
  expect(failedParts(control, test)).toEqual([SHEET]);
});

test('the item and the diff show the cells of the row, and no other', async () => {
  const diff = compareArchives(control, await report(withFigs(8)));
  const { message, expected, actual } = diff.report();
  expect(message).toContain('received  "Figs 1", 6, 3, =B10*C10');
  expect(actual).toContain('row 10: "Figs 1"');
  expect(expected + actual).not.toContain('Fruit');
  expect(diff.differences[0].comparison).toMatchObject({
    type: 'CHILD_LOOKUP',
    testDetails: { xpath: '/worksheet[1]/sheetData[1]/row[10]' },
  });
});

test('rows in several places are one item each', async () => {
  const test = await report(withFigs(8).toSpliced(30, 1).toSpliced(40, 0, 'Dates'));
  expect(placesOf(control, test)).toEqual([
    'extra Sales!10:10 (row 10)',
    'missing Sales!31:31 (row 31)',
    'extra Sales!42:42 (row 42)',
  ]);
});

test.each([
  ['at the end', [['a'], ['b'], ['c']], 'extra S!3:3 (row 3)', '"c"'],
  ['far below the end', [['a'], ['b'], [], [], ['c']], 'extra S!5:5 (row 5)', '"c"'],
  ['at the start', [['c'], ['a'], ['b']], 'extra S!1:1 (row 1)', '"c"'],
  ['like its neighbour', [['a'], ['a'], ['b']], 'extra S!2:2 (row 2)', '"a"'],
  ['that is empty', [['a'], [], ['b']], 'extra S!2:2 (row 2)', '1 empty row'],
])('a row %s', async (_, rows, place, words) => {
  const books = [await workbook({ S: [['a'], ['b']] }), await workbook({ S: rows })];
  expect(placesOf(...books)).toEqual([place]);
  expect(messageOf(...books)).toContain(words);
});

describe('a change elsewhere is its own item, at its place in the received file', () => {
  test.each([
    ['a value', 'B30', { value: 99 }],
    ['a value in the next row', 'B11', { value: 99 }],
    ['a value in the row before', 'B9', { value: 99 }],
    ['a style', 'A40', { font: { bold: true } }],
    ['a formula that did not move', 'D30', { value: { formula: 'B29*C29' } }],
    ['a sum that did not grow', 'D53', { value: { formula: 'SUM($D$2:D51)' } }],
    ['a formula above that moved', 'D5', { value: { formula: 'B6*C6' } }],
  ])('%s', async (_, cell, change) => {
    const test = await report(withFigs(8), (sales) => Object.assign(sales.getCell(cell), change));
    expect(placesOf(control, test)).toEqual(['extra Sales!10:10 (row 10)', expect.stringMatching(` Sales!${cell}$`)]);
  });

  test('a formula that did not move, on a sheet whose bytes are the same', async () => {
    const stale = { formula: 'Sales!D52+LOG10(B40)&"D40"' };
    const test = await report(withFigs(8), (sales, rowOf, summary) => (summary.getCell('A1').value = stale));
    expect(placesOf(control, test)).toEqual(['extra Sales!10:10 (row 10)', 'changed Summary!A1']);
    expect(messageOf(control, test)).toMatch(/expected +"Sales!D53\+[^]*the expected file has "Sales!D52\+/);
  });
});

test.each([
  ['a merged range', (sales, row) => sales.mergeCells(`F${row}:G${row}`)],
  ['a link', (sales, row) => (sales.getCell(row, 6).value = { text: 'Shop', hyperlink: 'https://example.com/' })],
  ['a note', (sales, row) => (sales.getCell(row, 1).note = 'Ripe')],
  ['a validation', (sales, row) => (sales.getCell(row, 2).dataValidation = { type: 'list', formulae: ['"1,2"'] })],
])('%s moves with its row, and comes with a new one', async (_, add) => {
  const write = (names, marked) => report(names, (sales, rowOf) => marked.forEach((name) => add(sales, rowOf(name))));
  const marked = await write(NAMES, ['Fruit 20']);
  const test = await write(withFigs(8), ['Figs 1', 'Fruit 20']);
  expect([failedParts(marked, test), failedParts(test, marked)]).toEqual([[SHEET], [SHEET]]);
  expect(failedParts(marked, await write(withFigs(8), ['Fruit 19'])).length).toBeGreaterThan(1);
});

test.each([
  ['a filter', (sales, row) => (sales.autoFilter = `A1:D${row}`)],
  ['a print area', (sales, row) => (sales.pageSetup.printArea = `A1:D${row}`)],
  ['a name', (sales, row) => (sales.getCell(row, 1).name = 'Best')],
  ['a link to a cell', (sales, row) => (sales.getCell('G1').value = { text: 'Go', hyperlink: `#Sales!A${row}` })],
  ['a frozen pane', (sales, row) => (sales.views = [{ state: 'frozen', ySplit: row }])],
  ['a page break', (sales, row) => sales.getRow(row).addPageBreak()],
  [
    'a picture',
    (sales, row) => sales.addImage(sales.workbook.addImage({ base64: RED, extension: 'png' }), `F${row}:G${row + 1}`),
  ],
  [
    'a conditional format',
    (sales, row) =>
      sales.addConditionalFormatting({
        ref: `B${row}:B${row + 2}`,
        rules: [{ type: 'expression', formulae: [`B${row}>5`], style: { font: { bold: true } } }],
      }),
  ],
])('%s moves with its rows, and no further', async (_, add) => {
  const write = (names, row) => report(names, (sales) => add(sales, row));
  expect(failedParts(await write(NAMES, 30), await write(withFigs(8), 31))).toEqual([SHEET]);
  expect(failedParts(await write(NAMES, 30), await write(withFigs(8), 32)).length).toBeGreaterThan(1);
});

test('a range may take in a new row at its edge or not, and may end at the same row far below', async () => {
  const write = (rows, formula) => workbook({ S: rows, T: [[{ formula }]] });
  const before = await write([[1], [2]], 'SUM(S!A1:A2,S!B1:B1000)');
  for (const formula of ['SUM(S!A1:A2,S!B1:B1000)', 'SUM(S!A1:A3,S!B1:B1001)'])
    expect(failedParts(before, await write([[1], [2], [3]], formula))).toEqual([SHEET]);
  expect(failedParts(before, await write([[1], [2], [3]], 'SUM(S!A1:A4,S!B1:B1000)'))).toHaveLength(2);
});

test('a reference to a removed row is #REF!', async () => {
  const write = (rows, formula) => workbook({ "Ada's": rows, T: [[{ formula }]] });
  const before = await write([[1], [2], [3]], "'Ada''s'!A2");
  expect(failedParts(before, await write([[1], [3]], "'Ada''s'!#REF!"))).toEqual([SHEET]);
  expect(failedParts(before, await write([[1], [3]], "'Ada''s'!A2"))).toHaveLength(2);
});

test('a column of running numbers does not hide where the row is', async () => {
  const write = (names) => workbook({ S: names.map((name, i) => [i + 1, name]) });
  expect(placesOf(await write(['a', 'b', 'c']), await write(['a', 'x', 'b', 'c']))).toEqual([
    'extra S!2:2 (row 2)',
    'changed S!A3',
    'changed S!A4',
  ]);
});

test('a row that is cleared or filled moves no other', async () => {
  const write = (middle) => workbook({ S: [['x'], ['x'], middle, ['x'], ['x']] });
  expect(placesOf(await write(['x']), await write([]))).toEqual(['missing S!3:3 (row 3)']);
  expect(messageOf(await write([]), await write(['x']))).not.toContain('moved');
});

describe('options', () => {
  test.each([{ subset: true }, { ignoreOrder: true }, { ignore: '//dimension' }, { parts: SHEET }])(
    'an inserted row is still one difference under %j',
    async (options) => expect(failedParts(control, await report(withFigs(8)), options)).toEqual([SHEET]),
  );

  test('values that only seem to have moved pass where they are ignored', async () => {
    const write = (first) => workbook({ S: [0, 1, 2, 3, 4].map((i) => [first + i, first + i]) });
    const [monday, tuesday] = [await write(1), await write(2)];
    expect(placesOf(monday, tuesday)).toEqual(['missing S!1:1 (row 1)', 'extra S!5:5 (row 5)']);
    expect(failedParts(monday, tuesday, { ignoreContent: '//v' })).toEqual([]);
    expect(failedParts(monday, tuesday, { numericTolerance: 1 })).toEqual([]);
  });

  test('a row at the end passes where further rows are allowed', async () => {
    const books = [await workbook({ S: [['a']] }), await workbook({ S: [['a'], ['a']] })];
    expect(failedParts(...books, { subset: true, ignore: '//dimension' })).toEqual([]);
  });

  test('a sheet that is left out moves no reference', async () => {
    expect(placesOf(control, await report(withFigs(8)), { ignoreParts: SHEET })).toEqual(['changed Summary!A1']);
  });
});

test('rows that Excel would refuse are compared as they stand', () => {
  const test = edited(control, { [SHEET]: replacing('<row r="9"', '<row r="99999999999"') });
  expect(failedParts(control, test)).toEqual([SHEET]);
});
