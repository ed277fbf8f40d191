// Office files as three writers make them. Each function takes what a test wants to change.
const { Buffer } = require('node:buffer');
const docx = require('docx');
const ExcelJS = require('exceljs');
const PptxGenJS = require('pptxgenjs');

// In Node, pptxgenjs calls `import()`, which Jest refuses. This is the sandbox's own copy of `process`.
Object.defineProperty(process, 'release', { value: { name: 'sandbox' } });

// Two images of one pixel and one size.
const RED = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8DwHwAFBQIAX8jx0gAAAABJRU5ErkJggg==';
const BLUE = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPj/HwADBwIAMCbHYQAAAABJRU5ErkJggg==';
const LINKS = ['https://example.com/terms', 'https://example.com/prices'];

function word({ text = 'Dear customer', links = LINKS, images = [RED, BLUE], comment = 'Check this' } = {}) {
  const link = (url, i) => new docx.ExternalHyperlink({ link: url, children: [new docx.TextRun(`link ${i + 1}`)] });
  const image = (data) =>
    new docx.ImageRun({ type: 'png', data: Buffer.from(data, 'base64'), transformation: { width: 9, height: 9 } });
  const commented = [
    new docx.CommentRangeStart(0),
    new docx.TextRun('Total'),
    new docx.CommentRangeEnd(0),
    new docx.TextRun({ children: [new docx.CommentReference(0)] }),
  ];
  const paragraphs = [[new docx.TextRun(text)], links.map(link), images.map(image), commented];
  return docx.Packer.toBuffer(
    new docx.Document({
      comments: { children: [{ id: 0, author: 'Reviewer', children: [new docx.Paragraph(comment)] }] },
      sections: [{ children: paragraphs.map((children) => new docx.Paragraph({ children })) }],
    }),
  );
}

async function excel({
  names = ['Apples', 'Pears', 'Plums'],
  formula = 'SUM(B1:B3)',
  links = LINKS,
  images = [RED, BLUE],
  sheets = ['Sales', 'Notes'],
  bold = true,
} = {}) {
  const book = new ExcelJS.Workbook();
  for (const name of sheets) book.addWorksheet(name);
  const sales = book.getWorksheet('Sales');
  names.forEach((name, i) => sales.addRow([name, 10 * (i + 1)]));
  sales.getCell('B5').value = { formula };
  sales.getCell('B5').font = { bold };
  sales.getCell('B1').note = 'Estimated';
  links.forEach((hyperlink, i) => (sales.getCell(i + 1, 4).value = { text: `link ${i + 1}`, hyperlink }));
  images.forEach((base64, i) => sales.addImage(book.addImage({ base64, extension: 'png' }), `F${i + 1}:G${i + 2}`));
  for (const ref of ['B1:B2', 'B3:B4'])
    sales.addConditionalFormatting({ ref, rules: [{ type: 'dataBar', cfvo: [{ type: 'min' }, { type: 'max' }] }] });
  book.getWorksheet('Notes').addRow(['Apples', 'in crates']);
  return Buffer.from(await book.xlsx.writeBuffer());
}

function powerPoint({ titles = ['Results', 'Outlook'], values = [3, 5], links = LINKS, images = [RED, BLUE] } = {}) {
  const deck = new PptxGenJS();
  deck.addSection({ title: 'Year' });
  const [first, second] = titles.map((title) => deck.addSlide({ sectionTitle: 'Year' }).addText(title, { x: 1, y: 1 }));
  links.forEach((url, i) => first.addText(`link ${i + 1}`, { x: 1, y: 2 + i, hyperlink: { url } }));
  images.forEach((data, i) => first.addImage({ data: `image/png;base64,${data}`, x: 4 + i, y: 1, w: 1, h: 1 }));
  second.addChart('bar', [{ name: 'Sales', labels: ['Spring', 'Autumn'], values }], { x: 1, y: 2, w: 4, h: 3 });
  return deck.write({ outputType: 'nodebuffer' });
}

module.exports = { BLUE, excel, LINKS, powerPoint, RED, word };
