const { placesOf, workbook } = require('./workbooks');
const { edited, failedParts, messageOf, replacing, swapping, unzip } = require('./zips');

const SHEET = 'xl/worksheets/sheet1.xml';
const STYLES = 'xl/styles.xml';

/** Sixty rows with a price and a date, which have styles of their own. */
const prices = (styleOfA1 = {}) =>
  workbook({ Sales: Array.from({ length: 60 }, (_, i) => [`Item ${i}`, i, 45292 + i]) }, (sheet) => {
    sheet.getCell('A1').style = styleOfA1;
    sheet.eachRow((row) => {
      row.getCell(2).style = { numFmt: '0.000', font: { italic: true } };
      row.getCell(3).style = { numFmt: 'dd.mm.yyyy' };
    });
  });

let control;
beforeAll(async () => (control = await prices()));

test.each([
  [{ font: { bold: true } }, 'font: bold'],
  [{ numFmt: '0.0' }, 'number format: 0.0'],
  [{ fill: { type: 'pattern', pattern: 'solid', fgColor: { argb: 'FFFF0000' } } }, 'FFFF0000'],
  [{ border: { top: { style: 'thin' } } }, 'thin'],
  [{ alignment: { wrapText: true } }, 'wrapText'],
  [{ protection: { locked: false } }, 'locked=0'],
])('the style %j on one cell is one difference, although it renumbers all others', async (style, words) => {
  const test = await prices(style);
  expect(failedParts(control, test)).toEqual([SHEET]);
  expect(failedParts(test, control)).toEqual([SHEET]);
  expect(placesOf(control, test)).toEqual([expect.stringMatching(/ Sales!A1$/)]);
  expect(messageOf(control, test)).toContain(words);
});

describe('two styles that change places in their list', () => {
  const inSheet = swapping(' s="1"', ' s="2"');
  const inList = (text) => swapping(...text.match(/<xf [^>]*>/g).slice(-2))(text);

  test('are no difference if the cells follow', () => {
    const test = edited(control, { [SHEET]: inSheet, [STYLES]: inList });
    expect(failedParts(control, test)).toEqual([]);
    expect(failedParts(control, test, { ignore: '//dimension' })).toEqual([]);
    expect(failedParts(control, test, { check: 'identical' })).not.toEqual([]);
  });

  test.each([{}, { ignoreOrder: true }, { subset: true }])('fail if they do not, under %j', (options) => {
    expect(failedParts(control, edited(control, { [STYLES]: inList }), options)).toContain(SHEET);
    expect(failedParts(control, edited(control, { [SHEET]: inSheet }), options)).toContain(SHEET);
  });
});

test('a changed font is one item for all the cells that have it', () => {
  const test = edited(control, { [STYLES]: replacing('<i/>', '<b/>') });
  expect(placesOf(control, test)).toEqual(['changed Sales!B1']);
  expect(messageOf(control, test)).toContain('the first of 60 alike');
});

test.each([
  ['the default font', replacing('Calibri', 'Arial')],
  ['a font that nothing uses', replacing('</fonts>', '<font><u/></font>$&')],
  ['a style that nothing uses', replacing('</cellXfs>', '<xf numFmtId="3" fontId="0"/>$&')],
])('%s is compared in the list', (_, change) => {
  expect(failedParts(control, edited(control, { [STYLES]: change }))).toEqual([STYLES]);
});

test('no attribute of a style can change unseen', () => {
  const text = String(unzip(control)[STYLES]);
  const values = [
    ...text.slice(0, text.indexOf('<dxfs')).matchAll(/ (?!count|xmlns|mc:|version|encod|standal)[\w:]+="/g),
  ];
  expect(values.length).toBeGreaterThan(30);
  for (const { 0: start, index } of values) {
    const changed = `${text.slice(0, index)}${start}9${text.slice(index + start.length)}`;
    expect([start, index, failedParts(control, edited(control, { [STYLES]: changed })).length > 0]).toEqual([
      start,
      index,
      true,
    ]);
  }
});

test('options that forgive a change in the list of styles forgive it in the cells', () => {
  const test = edited(control, { [STYLES]: replacing('<i/>', '<b/>') });
  expect(failedParts(control, test, { ignoreParts: STYLES })).toEqual([]);
  expect(failedParts(control, test, { ignore: '//fonts' })).toEqual([]);
  expect(failedParts(control, test, { ignore: '//fills' })).toContain(SHEET);
  expect(failedParts(control, test, { parts: STYLES })).toContain(STYLES);
});

test.each([
  ['0.0', '0.000'],
  ['0.0" kg"', '0" kg"'],
])('no tolerance takes the number format %s for %s', async (...formats) => {
  const books = await Promise.all(
    formats.map((numFmt) => workbook({ A: [[1.234]] }, (sheet) => (sheet.getCell('A1').numFmt = numFmt))),
  );
  expect(placesOf(...books, { numericTolerance: 5 })).toEqual(['changed A!A1']);
});
