const { compareHtml, compareXml, formatHtml, formatXml, XmlLimitError, XmlParseError } = require('xmlalike');
const { brief, errorOf, repeat } = require('../../support/differences');
const { thinned } = require('../../support/sampling');

test('an error has the side, the position, an excerpt and the fix', () => {
  const error = errorOf(() => compareXml('<a/>', '<a>\r\n  <b href="x?a=1&b=2"/>; </a>'));
  expect(error).toBeInstanceOf(XmlParseError);
  expect(error).toMatchObject({ side: 'test', line: 2, column: 17 });
  expect(error.message).toBe(`The received document is not well-formed at 2:17: an "&" starts no entity reference.

  2 |   <b href="x?a=1&b=2"/>; </a>
    |                 ^

Write a literal ampersand as &amp;.`);
});

const dtd = (subset, body) => `<!DOCTYPE a [${subset}]>${body}`;

test.each([
  ['<a><b></a>', '1:7: </a> does not close <b> from 1:4'],
  ['<a><b>', 'ends while <b> from 1:4 is open'],
  ['<a', 'ends inside a tag'],
  ['<a/></b>', '</b> closes nothing'],
  ['<a>&nbsp;</a>', 'write &#160;'],
  ['<a b="<"/>', '1:7: an attribute value holds a "<"'],
  ['<a>]]></a>', '1:4: text holds "]]>"'],
  ['<a>\x1b[31m</a>', '<U+001B>[31m'],
  ['<a>\ud800x</a>', 'U+D800'],
  ['<a>&#0;</a>', 'character that XML allows'],
  ['<a><?p?x?></a>', 'no space follows'],
  [dtd('<!ENTITY e "<?p?x?>">', '<a>&e;</a>'), 'the text of &e; is malformed (no space follows'],
  [dtd('<!ENTITY e "&#1;">', '<a>&e;</a>'), '1:14: &#1; stands for no character'],
  ['<?xml version="1.1"?><a>\x01</a>', 'U+0001'],
  ['<?xml version="1.1"?><a>\x80</a>', 'U+0080'],
  ['<?xml version="1.1"?><a>&#0;</a>', '&#0; stands for no character'],
  ['<?xml encoding="UTF-8"?><a/>', 'must start with the version'],
  ['<?xml version="1.0" standalone="yes" encoding="UTF-8"?><a/>', 'in this order'],
  ['<a/><?xml version="1.0"?>', '1:5: the XML declaration is not at the very start'],
  ['<?xml version="1.0"?>x<a/>', '1:22: text stands outside'],
  ['<!--a-->', 'no root element'],
  ['<a xmlns:p="u" p:k="1"><b xmlns:q="u" p:k="1" q:k="2"/></a>', '{u}k is given twice'],
  [dtd('<!ENTITY e\uFEFF "&e\uFEFF;">', '<a>&e\uFEFF;</a>'), 'refers to itself'],
  [dtd('<!ENTITY e "</a><a>">', '<a>&e;</a>'), '</a> closes nothing'],
  ['<a b="1" b="2"/>', 'b is given twice'],
  [`<a ${repeat(20, (i) => `b${i % 19}="1"`).join(' ')}/>`, 'b0 is given twice'],
  ['<a xmlns:p="u" xmlns:p="u"/>', 'xmlns:p is given twice'],
  ['<a><b xmlns:p="u"/><p:c/></a>', 'the prefix "p" of p:c is not declared'],
  ['<a xmlns:p=""/>', 'empty namespace'],
  ['<a:b:c/>', 'not a qualified name'],
  ['\uFEFF\uFEFF<a/>', 'stray byte order mark'],
  ['{"error":"gone"}', 'looks like JSON'],
  ['&lt;a/&gt;', 'looks escaped'],
  [dtd('<!ENTITY e "&f;"><!ENTITY f "&e;">', '<a>&e;</a>'), 'refers to itself'],
  [dtd('<!ENTITY e "<b>">', '<a>&e;</b></a>'), 'the text of &e; is malformed'],
  [dtd('<!ENTITY e "<b/>">', '<a k="&e;"/>'), 'holds a "<"'],
  [dtd('<!ENTITY e SYSTEM "e.xml">', '<a k="&e;"/>'), 'external entity'],
  [dtd('<!ENTITY % e SYSTEM "e.dtd">%e;', '<a/>'), 'external entity'],
  [dtd('<!ELEMENT a (b|c,d)>', '<a/>'), 'malformed'],
])('%j is refused', (text, message) => {
  const error = errorOf(() => compareXml('<a/>', text));
  expect(error).toBeInstanceOf(XmlParseError);
  expect(error.message).toContain(message);
});

test.each([
  [
    'nested entities',
    dtd('<!ENTITY x "1"><!ENTITY y "&x;&#38;#60;&amp;">', '<a k="&y;">&y;</a>'),
    '<a k="1&lt;&amp;">1&lt;&amp;</a>',
  ],
  [
    'markup in the scope of its reference',
    dtd('<!ENTITY e "x<p:b/>y">', '<a xmlns:p="u">1&e;2</a>'),
    '<a>1x<b xmlns="u"/>y2</a>',
  ],
  ['an apostrophe in an instruction', dtd(`<?p it's?><!ENTITY e "1"><?p ]>"?>`, '<a>&e;</a>'), '<a>1</a>'],
  [
    'control characters of XML 1.1',
    `<?xml version="1.1"?>${dtd('<!ENTITY e "&#1;&#38;#2;&#x85;"><!ENTITY f "<b>&#3;&e;</b>">', '<a k="&e;">&f;</a>')}`,
    '<?xml version="1.1"?><a k="&#1;&#2;&#x85;"><b>&#3;&#1;&#2;&#x85;</b></a>',
  ],
  ['a carriage return beside markup', dtd('<!ENTITY e "&#13;&#10;<b/>\r\n">', '<a>&e;</a>'), '<a>&#13;\n<b/>\n</a>'],
  ['the first declaration', dtd('<!ENTITY e "1"><!ENTITY e "2">', '<a>&e;</a>'), '<a>1</a>'],
  ['a parameter entity', dtd(`<!ENTITY % p '<!ATTLIST a k CDATA "d">'>%p;`, '<a/>'), '<a k="d"/>'],
  ['a default that declares a namespace', dtd('<!ATTLIST a xmlns CDATA #FIXED "u">', '<a/>'), '<a xmlns="u"/>'],
  ['a tokenized attribute', dtd('<!ATTLIST a k NMTOKENS #IMPLIED>', '<a k=" x  y "/>'), '<a k="x y"/>'],
  [
    'an external entity that is not used',
    dtd('<!ENTITY e SYSTEM "e.xml">', '<a><![CDATA[&e;]]></a>'),
    '<a>&amp;e;</a>',
  ],
])('the doctype applies: %s', (_, text, control) => {
  expect(brief(compareXml(control, text, { whitespace: 'exact' }))).toEqual([]);
});

describe('HTML that is read as XML', () => {
  const adviceFor = (text) =>
    errorOf(() => compareXml('<a/>', text))
      .message.split('\n')
      .at(-1);

  test.each([
    '<p>a<br>b</p>',
    '<img src="a.png">',
    '<head><meta charset="utf-8"><link rel="icon"></head>',
    '<form><input name="q"></form>',
    '<ul><li>a<li>b</ul>',
    '<p>a<p>b',
    '<p>&copy;</p>',
    '<input disabled/>',
    '<a href=x>y</a>',
    '<!doctype html><html/>',
    '<!DOCTYPE html><script>if (a && b) go()</script>',
  ])('%s is pointed to the HTML matchers', (text) => {
    expect(adviceFor(text)).toContain('toBeSimilarHtml, compareHtml');
    expect(adviceFor(text)).not.toContain('</');
  });

  test.each([
    ['<item><link>https://example.com/</item>', '</link>'],
    ['<section><p>a</q></section>', '</p>'],
    ['<book><p>a</book>', '</p>'],
    ['<div><span>a</div>', '</span>'],
  ])('%s still lacks %s', (text, endTag) => {
    expect(adviceFor(text)).toBe(`Add ${endTag} before it, or correct the name.`);
  });
});

test('a fragment keeps its top-level text, and is still strict', () => {
  const options = { fragment: true };
  expect(brief(compareXml('a<b/>', ' a<b/>', options))).toEqual(['TEXT_VALUE /text()[1]']);
  expect(brief(compareXml('<a/><b/>', '<?xml version="1.0"?>\n<a/>\n<b/>\n', options))).toEqual([]);
  for (const text of ['<a/>]]>', '<a/>&', '<a/><b>'])
    expect(() => compareXml('<a/>', text, options)).toThrow(XmlParseError);
});

describe('limits', () => {
  const multiplying = (seed) =>
    `<!ENTITY e0 "${seed}">${repeat(12, (i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`).join('')}`;
  const parameters = `<!ENTITY % p0 "">${repeat(12, (i) => `<!ENTITY % p${i + 1} "${`&#37;p${i};`.repeat(10)}">`).join('')}%p12;`;

  test.each([
    ['in text', dtd(multiplying('ha'), '<a>&e12;</a>')],
    ['in an attribute', dtd(multiplying('ha'), '<a k="&e12;"/>')],
    ['in a default', dtd(`${multiplying('ha')}<!ATTLIST a k CDATA "&e12;">`, '<a/>')],
    ['in a default that looks like a comment', dtd(`${multiplying('ha')}<!ATTLIST a k CDATA "&e12;<!--">`, '<a/>')],
    ['of markup', dtd(multiplying('<b/>'), '<a>&e12;</a>')],
    ['of nothing', dtd(multiplying(''), '<a>&e12;</a>')],
    ['by many references', dtd(multiplying('ha'), `<a>${'&e5;'.repeat(100)}</a>`)],
    ['of declarations', dtd(parameters, '<a/>')],
    ['by defaults', dtd(`<!ATTLIST b k CDATA "${'x'.repeat(100_000)}">`, `<a>${'<b/>'.repeat(101)}</a>`)],
  ])('entities that multiply are refused: %s', (_, text) => {
    const error = errorOf(() => compareXml('<a/>', text));
    expect(error).toBeInstanceOf(XmlLimitError);
    expect(error.message).toContain('limits.entityExpansion');
  });

  const nested = (tag, levels, content, before = '') =>
    `<${tag}>${before}`.repeat(levels) + content + `</${tag}>`.repeat(levels);

  test.each([[compareXml], [compareHtml]])('1,001 levels are too many (%#)', (compare) => {
    expect(() => compare('<div/>', nested('div', 1001, ''))).toThrow(XmlLimitError);
    expect(() => compare('<div/>', '<div>'.repeat(500_000))).toThrow(XmlLimitError);
  });

  const withCallback = (builder) =>
    builder.withDifferenceEvaluator((comparison, outcome) => (comparison.testDetails.target, outcome));
  const CALLS = [
    [compareXml, {}],
    [compareXml, { ignoreOrder: true, subset: true, ignore: '//*[@x]' }],
    [compareXml, { configure: withCallback }],
    [compareHtml, { ignore: '.x' }],
    [compareHtml, { structure: true }],
  ];
  test.each(thinned(CALLS))('1,000 levels overflow no stage (%#)', (compare, options) => {
    const [control, test] = ['<i class="a"></i>', '<i class="b"></i>'].map((leaf) =>
      nested('div', 999, leaf, '<p></p>'),
    );
    const diff = compare(control, test, options);
    expect(diff.differences).toHaveLength(1);
    expect(diff.report().expected.split('\n').length).toBeLessThan(40);
    expect(diff.sideBySide()).toContain('<del>a</del>');
    expect(String(diff)).toContain('class="b"');
    expect(compare(control, (compare === compareXml ? formatXml : formatHtml)(control), options).hasDifferences()).toBe(
      false,
    );
  });

  test('a raised limit that the stack cannot hold is a limit error too', () => {
    const [control, test] = ['1', '2'].map((text) => nested('a', 100_000, text));
    expect(() => compareXml(control, test, { limits: { depth: Infinity } })).toThrow(XmlLimitError);
  });
});
