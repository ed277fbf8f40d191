const { selectValues, XmlParseError, XmlUsageError } = require('xmlalike');
require('xmlalike/jest');

test.each([
  ['<l xmlns="urn:l"><a n="1"> x<![CDATA[y]]></a><a n="2"/></l>', '//a | //@n', {}, [' xy', '1', '', '2']],
  ['<l/>', '//a', {}, []],
  ['<l/>', 'count(//a)', {}, ['0']],
  ['<l/>', 'boolean(//a)', {}, ['false']],
  ['<p> a\n <b>b</b></p>', '/p', { whitespace: 'normalize' }, ['a b']],
  ['<ul><li>tea<li>jam</ul>', 'li', { html: true }, ['tea', 'jam']],
  ['<v:a>&mdash;</v:a>', '/v:a', { fragment: true, namespaces: { v: 'urn:v' }, entities: 'html' }, ['—']],
])('in %j, %s gives what toHaveXPath compares', (document, path, options, values) => {
  expect(selectValues(document, path, options)).toEqual(values);
  expect(document).toHaveXPath(path, values, options);
});

test('bad input is refused', () => {
  expect(() => selectValues('<a>', '/a')).toThrow(XmlParseError);
  expect(() => selectValues('<a>', '/a')).toThrow(/^The document is not well-formed/);
  for (const args of [[], ['/a['], ['/a', { numericTolerance: 1 }], ['/a', 'value'], ['/a', {}, {}]])
    expect(() => selectValues('<a/>', ...args)).toThrow(XmlUsageError);
});
