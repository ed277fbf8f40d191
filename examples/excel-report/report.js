import ExcelJS from 'exceljs';

/** The bytes of a workbook with a row for each product, and their total. */
export function salesReport(products) {
  const book = new ExcelJS.Workbook();
  const sheet = book.addWorksheet('Sales');
  sheet.addRow(['Product', 'Sold']).font = { bold: true };
  for (const { name, sold } of products) sheet.addRow([name, sold]);

  const ref = `B2:B${products.length + 1}`;
  sheet.addRow(['Total', { formula: `SUM(${ref})` }]);
  sheet.addConditionalFormatting({ ref, rules: [{ type: 'dataBar', cfvo: [{ type: 'min' }, { type: 'max' }] }] });
  return book.xlsx.writeBuffer();
}
