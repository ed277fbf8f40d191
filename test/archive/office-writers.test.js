// What single writers make up on each run.
const { Buffer } = require('node:buffer');
const docx = require('docx');
const ExcelJS = require('exceljs');
const { powerPoint, word } = require('./office-files');
const { edited, failedParts, messageOf, replacing, swapping, unzip, zip } = require('./zips');

describe('the axes of a chart', () => {
  let control, chart, first, second;
  beforeAll(async () => {
    control = await powerPoint();
    chart = Object.keys(unzip(control)).find((name) => /chart\d+\.xml$/.test(name));
    [first, second] = String(unzip(control)[chart]).match(/(?<=<c:axId val=")\d+/g);
  });
  const failedAfter = (change) => failedParts(control, edited(control, { [chart]: change }));

  test('may get other numbers', () => {
    expect(failedAfter((text) => text.replaceAll(first, '7').replaceAll(second, '8'))).toEqual([]);
  });

  test('may not cross, join or part', () => {
    expect(failedAfter(swapping(`crossAx val="${first}`, `crossAx val="${second}`))).toEqual([chart, chart]);
    expect(failedAfter((text) => text.replaceAll(first, second))).not.toEqual([]);
    expect(failedAfter(replacing(first, '7'))).not.toEqual([]);
    expect(failedAfter((text) => text.replaceAll(first, 'NaN'))).not.toEqual([]);
  });
});

test('the number that marks an edit of a shape may differ', () => {
  const shape = (id) =>
    zip({
      '[Content_Types].xml': '<Types/>',
      'a.xml': `<modId xmlns="http://schemas.microsoft.com/office/powerpoint/2010/main" val="${id}"/>`,
    });
  expect([failedParts(shape(1), shape(2)), failedParts(shape(1), shape('x'))]).toEqual([[], ['a.xml']]);
});

test('a drawing that is named after its image may follow that name', async () => {
  const base = await word();
  const write = (images, names = images) => {
    const parts = unzip(base);
    images.forEach((image, i) => {
      parts[`word/media/${image}`] = parts[`word/media/image${i + 1}.png`];
      delete parts[`word/media/image${i + 1}.png`];
    });
    const waiting = [...names];
    return edited(zip(parts), {
      'word/_rels/document.xml.rels': (text) => text.replace(/image(\d)\.png/g, (_, n) => images[n - 1]),
      'word/document.xml': (text) =>
        text.replace(/(<wp:docPr [^>]*name=")[^"]*/g, (_, start) => start + waiting.shift()),
    });
  };
  const control = write(['a.png', 'b.png']);
  expect(failedParts(control, write(['x.png', 'y.png']))).toEqual([]);
  expect(failedParts(control, write(['x.png', 'y.png'], ['y.png', 'x.png']))).toHaveLength(2);
  expect(failedParts(control, write(['x.png', 'y.png'], ['x.png', 'Logo']))).toHaveLength(1);
});

test('an embedded font is compared without its key', async () => {
  const write = (start) =>
    docx.Packer.toBuffer(
      new docx.Document({
        fonts: [{ name: 'Mine', data: Buffer.from(start.padEnd(99, '-')) }],
        sections: [{ children: [] }],
      }),
    );
  const control = await write('a');
  const font = [expect.stringMatching(/odttf$/)];
  expect(failedParts(control, await write('a'))).toEqual([]);
  expect(failedParts(control, await write('b'))).toEqual(font);
  const wrongKey = replacing(/(?<=fontKey="\{)\w{8}/, '01234567');
  expect(failedParts(control, edited(control, { 'word/fontTable.xml': wrongKey }))).toEqual(font);
});

test('the salt of a password fails, with a hint that works', async () => {
  const write = async () => {
    const book = new ExcelJS.Workbook();
    await book.addWorksheet('Sales').protect('secret', { spinCount: 1 });
    return Buffer.from(await book.xlsx.writeBuffer());
  };
  const [control, test] = [await write(), await write()];
  const ignoreContent = ['//@hashValue', '//@saltValue'];
  expect(messageOf(control, test)).toContain(`ignoreContent: ['${ignoreContent.join("', '")}']`);
  expect(failedParts(control, test, { ignoreContent })).toEqual([]);
});
