const PptxGenJS = require('pptxgenjs');
const { BLUE, RED } = require('./office-files');
const { placesOf, workbook } = require('./workbooks');
const { edited, failedParts, replacing } = require('./zips');

describe('a sheet', () => {
  /** Each sheet has a style, a note, a table, a picture and a print area. */
  const book = (names, finish = () => {}) =>
    workbook(Object.fromEntries(names.map((name) => [name, [[`About ${name}`, 1]]])), (...sheets) => {
      for (const sheet of sheets) {
        const { name, workbook } = sheet;
        Object.assign(sheet.getCell('A1'), { note: `On ${name}`, font: { name } });
        sheet.addTable({ name: `${name}Table`, ref: 'D1', columns: [{ name }], rows: [[1]] });
        sheet.addImage(workbook.addImage({ base64: name === 'New' ? BLUE : RED, extension: 'png' }), 'F1:G2');
        sheet.pageSetup.printArea = 'A1:B2';
      }
      finish(...sheets);
    });
  const NAMES = ['Sales', 'Costs'];

  test.each([0, 1, 2])('that is inserted or removed at %i is one difference', async (index) => {
    const [control, test] = [await book(NAMES), await book(NAMES.toSpliced(index, 0, 'New'))];
    expect(placesOf(control, test)).toEqual(['extra sheet "New"']);
    expect(placesOf(test, control)).toEqual(['missing sheet "New"']);
    expect(failedParts(control, test)).toHaveLength(1);
  });

  test('leaves a change in another sheet its own item', async () => {
    const test = await book(['New', ...NAMES], (_, sales, costs) => {
      sales.getCell('B1').value = 2;
      costs.state = 'hidden';
    });
    expect(placesOf(await book(NAMES), test).sort()).toEqual([
      'changed Sales!B1',
      'changed sheet "Costs"',
      'extra sheet "New"',
    ]);
  });

  test('does not hide that a name now belongs to another sheet', async () => {
    const test = edited(await book(['New', ...NAMES]), {
      'xl/workbook.xml': replacing('localSheetId="2"', 'localSheetId="1"'),
    });
    expect(failedParts(await book(NAMES), test)).toContain('xl/workbook.xml');
  });

  test('whose part is ignored still differs in the list of sheets', async () => {
    const [control, test] = [await workbook({ A: [[1]] }), await workbook({ A: [[1]], B: [[2]] })];
    expect(failedParts(control, test, { ignoreParts: 'xl/worksheets/sheet2.xml' })).toContain('xl/workbook.xml');
  });

  test('and a row that are both inserted are two items', async () => {
    const [control, test] = [await workbook({ A: [[1], [2]] }), await workbook({ B: [[5]], A: [[1], [7], [2]] })];
    expect(placesOf(control, test)).toEqual(['extra A!2:2 (row 2)', 'extra sheet "B"']);
  });
});

describe('a slide', () => {
  /** Each slide has a title, a text, its number and notes. One also has a chart. */
  function deck(titles, texts = {}) {
    const slides = new PptxGenJS();
    slides.addSection({ title: 'Year' });
    for (const title of titles) {
      const slide = slides.addSlide({ sectionTitle: 'Year' });
      slide.addText(title, { x: 1, y: 1 }).addText(texts[title] ?? `About ${title}`, { x: 1, y: 2 });
      slide.addTable([[title]], { x: 5, y: 1 }).addNotes(`Say ${title}`);
      slide.slideNumber = { x: 9, y: 5 };
      if (title === 'New' || title === 'Costs')
        slide.addChart('bar', [{ name: title, labels: ['a', 'b'], values: [1, 2] }], { x: 1, y: 3, w: 4, h: 2 });
    }
    return slides.write({ outputType: 'nodebuffer' });
  }
  const TITLES = ['Sales', 'Costs', 'Outlook'];

  test.each([0, 1, 3])('that is inserted or removed at %i is one difference', async (index) => {
    const [control, test] = [await deck(TITLES), await deck(TITLES.toSpliced(index, 0, 'New'))];
    expect(placesOf(control, test)).toEqual([`extra slide ${index + 1}`]);
    expect(placesOf(test, control)).toEqual([`missing slide ${index + 1}`]);
    expect(failedParts(control, test)).toHaveLength(1);
  });

  test('leaves a change in the next slide its own item', async () => {
    const test = await deck(['New', ...TITLES], { Sales: 'Down' });
    expect(placesOf(await deck(TITLES), test).sort()).toEqual(['changed slide 2', 'extra slide 1']);
  });

  test('does not hide a wrong number on another', async () => {
    const test = edited(await deck(['New', ...TITLES]), { 'ppt/slides/slide2.xml': replacing('<a:t>2<', '<a:t>7<') });
    expect(placesOf(await deck(TITLES), test)).toContain('changed slide 2');
  });
});

describe('the name of a part whose sheet has moved', () => {
  test('hides no new sheet that has taken it', async () => {
    const [control, test] = [
      await workbook({ A: [[1]], Log: [[5]] }),
      await workbook({ A: [[1]], New: [[2]], Log: [[6]] }),
    ];
    expect(placesOf(control, test, { ignoreParts: 'xl/worksheets/sheet2.xml' })).toEqual(['extra sheet "New"']);
    expect(
      failedParts(control, test, { parts: 'xl/worksheets/*', ignoreParts: 'xl/worksheets/sheet{2,3}.xml' }),
    ).toEqual([]);
  });

  test('still selects that sheet', async () => {
    const [control, test] = [await workbook({ Log: [[1]], T: [[1]] }), await workbook({ T: [[2]], Log: [[1]] })];
    expect(placesOf(control, test, { parts: 'xl/worksheets/sheet2.xml' })).toEqual(['changed T!A1']);
  });

  test('does not excuse the move', async () => {
    expect(failedParts(await workbook({ A: [[1]], B: [[1]] }), await workbook({ B: [[1]], A: [[1]] }))).toContain(
      'xl/workbook.xml',
    );
  });
});
