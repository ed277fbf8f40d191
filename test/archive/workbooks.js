// Workbooks for the tests of cells, styles, rows and sheets.
const { Buffer } = require('node:buffer');
const ExcelJS = require('exceljs');
const { itemsOf } = require('./zips');

/** `sheets` has the rows of each sheet by its name. `finish` gets the sheets in that order. */
async function workbook(sheets, finish = () => {}) {
  const book = new ExcelJS.Workbook();
  for (const [name, rows] of Object.entries(sheets)) book.addWorksheet(name).addRows(rows);
  finish(...book.worksheets);
  return Buffer.from(await book.xlsx.writeBuffer());
}

/** The verb and the place of each item of a report, without the part and the path that follow. */
const placesOf = (control, test, options) =>
  itemsOf(control, test, options).map((line) => line.replace(/ (xl|ppt|word)\/.*/, ''));

module.exports = { placesOf, workbook };
