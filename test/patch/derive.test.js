const { DOMParser } = require('@xmldom/xmldom');
const {
  applyXmlPatch,
  compareHtml,
  compareXml,
  ComparisonControllers,
  DiffBuilder,
  xml,
  XmlUsageError,
} = require('xmlalike');

const XSI = 'xmlns:i="http://www.w3.org/2001/XMLSchema-instance"';
const SVG = 'xmlns="http://www.w3.org/2000/svg"';
const operationsOf = (patch) => patch.match(/^ {2}<p\d*:(add|replace|remove) /gm) ?? [];

test('a patch has absolute, positional and prefixed selectors that count the written nodes', () => {
  const control = '<o xmlns="urn:o">\n  <!-- lines -->\n  <l q="1"/>\n  <l q="2">a<!--c-->b</l>\n</o>';
  const test = '<x:o xmlns:x="urn:o"><x:l q="3"/><x:l q="2">aB</x:l></x:o>';
  expect(compareXml(control, test).patch()).toBe(
    [
      '<p:patch xmlns:p="urn:ietf:rfc:7351" xmlns:n="urn:o">',
      '  <p:replace sel="/n:o[1]/n:l[2]/text()[2]">B</p:replace>',
      '  <p:replace sel="/n:o[1]/n:l[1]/@q">3</p:replace>',
      '</p:patch>',
    ].join('\n'),
  );
});

// Each row has the control, the test, the patched control, the number of operations, and perhaps options.
test.each(
  [
    ['an attribute comes', "<r  j='1'/>", '<r k="2" j="1"/>', "<r  j='1'  k='2'/>", 1],
    ['an attribute goes', '<r j="1" k="2"/>', '<r j="1"/>', '<r j="1"/>', 1],
    ['a text comes', '<r/>', '<r>a &amp; b</r>', '<r>a &amp; b</r>', 1],
    ['a text goes', '<r>a</r>', '<r/>', '<r></r>', 1],
    ['CDATA stays CDATA', '<r><![CDATA[<a>]]></r>', '<r>&lt;b></r>', '<r><![CDATA[<b>]]></r>', 1],
    ['forgiven padding stays', '<r>\n  a\n</r>', '<r>b</r>', '<r>\n  b\n</r>', 1, { whitespace: 'trim' }],
    ['an element takes its line along', '<r>\n  <a/>\n  <b/>\n</r>', '<r><a/></r>', '<r>\n  <a/>\n</r>', 1],
    ['the last element goes', '<r>\n  <a/>\n</r>', '<r/>', '<r></r>', 1],
    [
      'an element is indented like its neighbours',
      '<r>\n\t<a/>\n</r>',
      '<r><a/><b><c>x</c></b></r>',
      '<r>\n\t<a/>\n\t<b>\n\t\t<c>x</c>\n\t</b>\n</r>',
      1,
    ],
    ['an element comes first', '<r>\n  <b/>\n</r>', '<r><a/><b/></r>', '<r>\n  <a/>\n  <b/>\n</r>', 1],
    [
      'an element joins a document on one line',
      '<r><a/></r>',
      '<r>\n <a/>\n <b>\n  <c/>\n </b>\n</r>',
      '<r><a/><b><c/></b></r>',
      1,
    ],
    [
      'an empty element gains a child',
      '<r>\n  <a/>\n</r>',
      '<r><a>\n<b/>\n</a></r>',
      '<r>\n  <a>\n    <b/>\n  </a>\n</r>',
      1,
    ],
    [
      'a comment stays on its line',
      '<r>\n  <a/> <!--a-->\n</r>',
      '<r><a/><b/></r>',
      '<r>\n  <a/> <!--a-->\n  <b/>\n</r>',
      1,
    ],
    [
      'a comment outlives its element',
      '<r>\n  <a/>\n  <b/> <!--b-->\n</r>',
      '<r><a/></r>',
      '<r>\n  <a/>\n  <!--b-->\n</r>',
      1,
    ],
    ['an element enters a text', '<p>a c</p>', '<p>a <b>b</b> c</p>', '<p>a <b>b</b> c</p>', 2],
    ['an element leaves a text', '<p>a<br/>c</p>', '<p>ac</p>', '<p>ac</p>', 1],
    [
      'a renamed element keeps its content',
      '<r><a><!--c-->${xmlunit.isNumber}</a></r>',
      '<r><b>1</b></r>',
      '<r><b><!--c-->${xmlunit.isNumber}</b></r>',
      1,
    ],
    [
      'a moved element keeps its content',
      '<r>\n <a>${xmlunit.ignore}</a>\n <b/>\n <c/>\n</r>',
      '<r><b/><c/><a>1</a></r>',
      '<r>\n <b/>\n <c/>\n <a>${xmlunit.ignore}</a>\n</r>',
      2,
    ],
    [
      'a wrapper comes',
      '<r>\n  <a>${xmlunit.isNumber}</a>\n</r>',
      '<r><w><a>1</a></w></r>',
      '<r>\n  <w>\n    <a>${xmlunit.isNumber}</a>\n  </w>\n</r>',
      1,
    ],
    [
      'a wrapper goes',
      '<r>\n  <w>\n    <a>${xmlunit.isNumber}</a>\n  </w>\n</r>',
      '<r><a>1</a></r>',
      '<r>\n  <a>${xmlunit.isNumber}</a>\n</r>',
      1,
    ],
    ['a placeholder that fails gives way', '<r>${xmlunit.isNumber}</r>', '<r>x</r>', '<r>x</r>', 1],
    [
      'one that holds in a changed value stays',
      '<r>No. ${xmlunit.isNumber} open</r>',
      '<r>No. 7 paid</r>',
      '<r>No. ${xmlunit.isNumber} paid</r>',
      1,
    ],
    [
      'a forgiven order stays',
      '<r><a/><b>1</b></r>',
      '<r><b>2</b><a/></r>',
      '<r><a/><b>2</b></r>',
      1,
      { ignoreOrder: true },
    ],
    ['a subset stays one', '<r><a>1</a></r>', '<r k="1"><b/><a>2</a></r>', '<r><a>2</a></r>', 1, { subset: true }],
    [
      'ignored nodes stay, and count',
      '<r><a t="1"/><a>1</a></r>',
      '<r><a>2</a></r>',
      '<r><a t="1"/><a>2</a></r>',
      1,
      { ignore: '//a[@t]' },
    ],
    ['an ignored text stays', '<r>a</r>', '<r>b<c/></r>', '<r><c/>a</r>', 1, { ignore: '//text()' }],
    [
      'a moved element keeps its layout',
      '<r>\n <a><x/></a>\n <b/>\n <c/>\n</r>',
      '<r><b/><c/><a><x/></a></r>',
      '<r>\n <b/>\n <c/>\n <a><x/></a>\n</r>',
      2,
    ],
    [
      'a number within tolerance stays',
      '<r j="1.0" k="1"/>',
      '<r j="1.01" k="2"/>',
      '<r j="1.0" k="2"/>',
      1,
      { numericTolerance: 0.1 },
    ],
    [
      'a comment that counts',
      '<!--a--><r><!--b--></r>',
      '<r><!--c--></r><?p?>',
      '<r><!--c--></r><?p?>',
      3,
      { ignoreComments: false },
    ],
    [
      "a new element takes the control's prefix",
      '<c:r xmlns:c="urn:n"/>',
      '<r xmlns="urn:n"><a/></r>',
      '<c:r xmlns:c="urn:n"><c:a/></c:r>',
      1,
    ],
    [
      'or its default namespace',
      '<r xmlns="urn:n"/>',
      '<t:r xmlns:t="urn:n"><t:a/></t:r>',
      '<r xmlns="urn:n"><a/></r>',
      1,
    ],
    ['or brings its own', '<r/>', '<r xmlns:p="urn:n"><p:a/></r>', '<r><p:a xmlns:p="urn:n"/></r>', 1],
    [
      'a new attribute brings its declaration',
      '<r/>',
      '<r xmlns:n="urn:n" n:k="1"/>',
      '<r xmlns:n="urn:n" n:k="1"/>',
      2,
    ],
    [
      'a wrong binding is one operation',
      '<r xmlns:n="urn:1"><n:a n:k="1"/><n:a/></r>',
      '<r xmlns:t="urn:2"><t:a t:k="1"/><t:a/></r>',
      '<r xmlns:n="urn:2"><n:a n:k="1"/><n:a/></r>',
      1,
    ],
    [
      'so is a wrong default namespace',
      '<r xmlns="urn:1"><!--c--><a/></r>',
      '<r xmlns="urn:2"><a/></r>',
      '<r xmlns="urn:2"><!--c--><a/></r>',
      1,
    ],
    [
      'a binding that only a value uses',
      '<r xmlns:t="urn:1" k="t:A"><a>t:B</a></r>',
      '<r xmlns:t="urn:2" k="t:A"><a>t:B</a></r>',
      '<r xmlns:t="urn:2" k="t:A"><a>t:B</a></r>',
      1,
    ],
    ['one that the test lacks', '<r xmlns:t="urn:1" k="t:A"/>', '<r k="t:A"/>', '<r k="t:A"/>', 1],
    [
      'running text gains no space',
      `<svg ${SVG}>\n  <g/>\n</svg>`,
      `<svg ${SVG}><g/><text><tspan/><tspan/></text></svg>`,
      `<svg ${SVG}>\n  <g/>\n  <text><tspan/><tspan/></text>\n</svg>`,
      1,
    ],
    [
      'and loses none',
      `<text ${SVG}><tspan/></text>`,
      `<text ${SVG}><tspan/>\n<a/></text>`,
      `<text ${SVG}><tspan/>\n<a/></text>`,
      1,
    ],
    [
      'a space between words comes',
      `<text ${SVG}><a/><a/></text>`,
      `<text ${SVG}><a/> <a/></text>`,
      `<text ${SVG}><a/> <a/></text>`,
      1,
    ],
    ['a default namespace too many', '<r xmlns="urn:1"><a/></r>', '<r><a/></r>', '<r><a/></r>', 1],
    [
      "a type takes the control's prefix",
      `<r ${XSI} xmlns:c="urn:n" i:type="c:A"/>`,
      `<r ${XSI} xmlns:t="urn:n" i:type="t:B"/>`,
      `<r ${XSI} xmlns:c="urn:n" i:type="c:B"/>`,
      1,
    ],
    [
      'a new value brings its binding',
      '<r/>',
      '<r xmlns:t="urn:n"><a k="t:B"/></r>',
      '<r><a xmlns:t="urn:n" k="t:B"/></r>',
      1,
    ],
    [
      'a value of a kind that agrees stays',
      '<r><a>1.0</a><a>2</a></r>',
      '<r><a>1</a><a>3.0</a></r>',
      '<r><a>1.0</a><a>3.0</a></r>',
      1,
      { compareAs: { '//a': 'number' } },
    ],
    [
      'a part is patched',
      '<o>\n  <a>1</a>\n</o>',
      '<e xmlns="urn:n"><h/><o><a>2</a><b><c/></b></o></e>',
      '<o>\n  <a>2</a>\n  <b>\n    <c/>\n  </b>\n</o>',
      2,
      { at: '//o' },
    ],
    [
      'a text inside an unwrapped element',
      '<p>a <b>b</b> c</p>',
      '<p>a x c</p>',
      '<p>a <b>x</b> c</p>',
      1,
      { unwrap: '//b' },
    ],
    [
      'an element inside one',
      '<r>\n <w>\n  <a/>\n </w>\n</r>',
      '<r><a/><b/></r>',
      '<r>\n <w>\n  <a/>\n  <b/>\n </w>\n</r>',
      1,
      { unwrap: '//w' },
    ],
    [
      "a new link takes the control's id",
      '<r><a id="x"/></r>',
      '<r><a id="1"/><b href="#1"/></r>',
      '<r><a id="x"/><b href="#x"/></r>',
      1,
      { generatedIds: true },
    ],
    [
      'a new id takes none that is in use',
      '<r><a id="x"/></r>',
      '<r><a id="y"/><b id="x" href="#y"/></r>',
      '<r><a id="x"/><b id="x2" href="#x"/></r>',
      1,
      { generatedIds: true },
    ],
    [
      'a wrong link is mended',
      '<r><a id="x"/><b id="y"/><c href="#x"/></r>',
      '<r><a id="1"/><b id="2"/><c href="#2"/></r>',
      '<r><a id="x"/><b id="y"/><c href="#y"/></r>',
      1,
      { generatedIds: true },
    ],
    [
      'an entity stays',
      '<!DOCTYPE r [<!ENTITY e "<a/><a/>">]><r>&e;<a>1</a></r>',
      '<r><a/><a/><a>2</a></r>',
      '<!DOCTYPE r [<!ENTITY e "<a/><a/>">]><r>&e;<a>2</a></r>',
      1,
    ],
    [
      'a default is overridden',
      '<!DOCTYPE r [<!ATTLIST r k CDATA "1">]><r/>',
      '<r k="2"/>',
      '<!DOCTYPE r [<!ATTLIST r k CDATA "1">]><r k="2"/>',
      1,
    ],
    [
      "the test's defaults are written",
      '<r/>',
      '<!DOCTYPE r [<!ATTLIST a k CDATA "1">]><r><a/></r>',
      '<r><a k="1"/></r>',
      1,
    ],
    [
      'what resists is replaced, and no more',
      '<r><!--1--><a><!--2--></a></r>',
      '<r><a> </a></r>',
      '<r><!--1--><a> </a></r>',
      1,
    ],
  ].map(([title, control, test, patched, count, options]) => ({ title, control, test, patched, count, options })),
)('$title', ({ control, test, patched, count, options }) => {
  const patch = compareXml(control, test, options).patch();
  expect(applyXmlPatch(control, patch)).toBe(patched);
  expect(operationsOf(patch)).toHaveLength(count);
});

test.each([
  '<r>${xmlunit.ignore}</r>',
  '<r>${xmlunit.<![CDATA[ignore}]]></r>',
  '<r k="${xmlunit.ignore}">a</r>',
  '<r>a<b k="${xmlunit.ignore}">${xmlunit.ignore}</b></r>',
])('text that spells a placeholder becomes no wildcard: %s', (test) => {
  const patched = applyXmlPatch('<r>a</r>', compareXml('<r>a</r>', test).patch());
  expect(compareXml(patched, test).hasDifferences()).toBe(false);
  expect(compareXml(patched, test.replace('ignore', 'other')).hasDifferences()).toBe(true);
});

test('a DOM and a template have patches too', () => {
  const dom = (text) => new DOMParser().parseFromString(text, 'text/xml');
  for (const control of [dom('<r><a>1</a><b>&lt;</b></r>'), xml`<r><a>${1}</a><b>${'<'}</b></r>`]) {
    const patch = compareXml(control, dom('<r><a>2</a><b>&lt;</b></r>')).patch();
    expect(applyXmlPatch(control, patch)).toBe('<r><a>2</a><b>&lt;</b></r>');
  }
});

test('listeners hear nothing of the work on a patch', () => {
  const listener = jest.fn();
  const diff = DiffBuilder.compare('<r>1</r>').withTest('<r>2</r>').withDifferenceListeners(listener).build();
  expect(operationsOf(diff.patch())).toHaveLength(1);
  expect(listener).toHaveBeenCalledTimes(1);
});

test.each([
  ['HTML', () => compareHtml('<p>a', '<p>a')],
  [
    'controller stopped it',
    () =>
      DiffBuilder.compare('<r>1</r>')
        .withTest('<r>2</r>')
        .withComparisonController(ComparisonControllers.StopWhenDifferent)
        .build(),
  ],
  ['XML declaration or the doctype', () => compareXml('<!DOCTYPE r><r/>', '<r/>', { check: 'identical' })],
  ['option each', () => compareXml('<a/>', '<r><a/><a>1</a></r>', { each: '//a' })],
  ['whole documents', () => compareXml('<a/><b/>', '<a/><c/>', { fragment: true })],
  ['template with a matcher', () => compareXml(xml`<r k="1">${/a/}</r>`, '<r k="2">a</r>')],
  ['would not pass', () => compareXml('<r/>', '<?xml version="1.1"?><r>&#1;</r>')],
  ['would not pass', () => compareXml('<!DOCTYPE r [<!ATTLIST r k CDATA "1">]><r/>', '<r/>')],
])('where there is no patch, it says why: %s', (reason, compare) => {
  const diff = compare();
  expect(() => diff.patch()).toThrow(XmlUsageError);
  expect(() => diff.patch()).toThrow(reason);
});
