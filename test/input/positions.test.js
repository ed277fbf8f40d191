const { compareHtml, compareXml } = require('xmlalike');

const columnsOf = ({ differences }) => differences.map(({ comparison }) => comparison.testDetails.column);

test.each([
  ['XML tells the cases apart', compareXml, '<p K="#" k="#"/>', [4, 10]],
  ['a name in a value is no attribute', compareXml, `<p j=' k="0" ' k="#"/>`, [16]],
  ['HTML reads the first of two', compareHtml, '<p k="#" k="0">', [4]],
  ['and does so in any case', compareHtml, '<p K="#" k="0" J=# j=0>', [4, 16]],
  ['SVG in HTML has a case of its own', compareHtml, '<svg k=0 viewbox="#">', [10]],
])('the column of an attribute: %s', (_, compare, markup, columns) => {
  const diff = compare(markup.replaceAll('#', '1'), markup.replaceAll('#', '2'));
  expect(columnsOf(diff).sort((a, b) => a - b)).toEqual(columns);
});
