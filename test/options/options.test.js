const {
  compareHtml,
  compareXml,
  DefaultNodeMatcher,
  DiffBuilder,
  ElementSelectors,
  XmlUsageError,
} = require('xmlalike');
const { brief, errorOf } = require('../support/differences');

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

const typed = (uri, prefix, count = 2) =>
  `<a ${XSI} xmlns:${prefix}="${uri}">${`<b xsi:type="${prefix}:T"/>`.repeat(count)}</a>`;

const FORGIVEN = [
  [{ ignoreOrder: true }, '<l><a/><b/></l>', '<l><b/><a/></l>'],
  [{ ignoreOrder: '/l[@any]', ignoreAttributes: 'any' }, '<l><a/><b/></l>', '<l any=""><b/><a/></l>'],
  [{ ignore: '//x' }, '<p>a<x/>b</p>', '<p>ab</p>'],
  [{ ignore: '//b/text()' }, '<b>1</b>', '<b/>'],
  [{ ignoreContent: '//b/text()' }, '<b>1</b>', '<b>2</b>'],
  [
    { ignoreAttributes: [/^data-/g, 'p:k'] },
    '<a data-a="1" data-b="1" xmlns:p="u" p:k="1"/>',
    '<a xmlns:q="u" q:k="2"/>',
  ],
  [{ ignoreNamespaces: true }, `<p:a xmlns:p="u" ${XSI} xsi:type="p:T"/>`, `<a ${XSI} xsi:type="T"/>`],
  [
    { ignoreNamespaces: true },
    '<a xmlns:p="u" xmlns:q="v" p:k="1" q:k="2"/>',
    '<a xmlns:p="w" xmlns:q="x" p:k="2" q:k="1"/>',
  ],
  [{ subset: true }, '<l><b/></l>', '<l k="1"><a/>text<b><c/></b></l>'],
  [{ numericTolerance: 0.1 }, '<a>1.0 to 9007199254740993</a>', '<a>1.1 to 9007199254740993.05</a>'],
  [{ numericTolerance: 0 }, '<a>1e3</a>', '<a>1000.0</a>'],
  [{ numericTolerance: 0.01 }, '<a d="M1.5.5l0e0 1e-3"/>', '<a d="M1.501.5l0 0"/>'],
  [{ qnameValues: '/a' }, '<a xmlns:p="u">p:x p:y</a>', '<a xmlns:q="u"> q:x q:y</a>'],
  [{ whitespace: 'trim' }, '<a k="1">x</a>', '<a k=" 1"> x </a>'],
  [{ placeholders: true, subset: true }, '<a>${xmlunit.isNumber}</a>', '<a k="1">1</a>'],
];

test.each(FORGIVEN)('%j forgives, in an assertion and in the builder', (options, control, test) => {
  expect(compareXml(control, test).hasDifferences()).toBe(true);
  expect(brief(compareXml(control, test, options))).toEqual([]);
  expect(brief(DiffBuilder.compare(control).withTest(test).withOptions(options).build())).toEqual([]);
});

test.each([
  [{ subset: true }, '<l><a/><b/><c/></l>', '<l><c/><x/><a/><b/></l>', 'CHILD_NODELIST_SEQUENCE /l[1]/c[1]'],
  [{ subset: true }, '<l><b/></l>', '<l><w><b/></w></l>', 'CHILD_LOOKUP /l[1]/b[1]'],
  [{ subset: true }, '<a>${xmlunit.matchesRegex(^\\d*$)}</a>', '<a>x</a>', 'TEXT_VALUE /a[1]/text()[1]'],
  [{ ignoreContent: '/a' }, '<a k="1">x</a>', '<a k="2">y</a>', 'ATTR_VALUE /a[1]/@k'],
  [{ numericTolerance: 1 }, '<a>5 kg</a>', '<a>5 lb</a>', 'TEXT_VALUE /a[1]/text()[1]'],
  [
    { strictPrefixes: true },
    '<p:a xmlns:p="u"><p:b/></p:a>',
    '<q:a xmlns:q="u"><q:b/></q:a>',
    'NAMESPACE_PREFIX /a[1]',
  ],
  [{ ignore: '//x' }, '<p><x/>\n<!--c-->a</p>', '<p><x/>b</p>', 'TEXT_VALUE /p[1]/text()[1]'],
  [{ whitespace: 'trim' }, '<p> <x/>a</p>', '<p><x/>b</p>', 'TEXT_VALUE /p[1]/text()[2]'],
  [{ numericTolerance: 1 }, '<a fill="#00e676"/>', '<a fill="#000000"/>', 'ATTR_VALUE /a[1]/@fill'],
  [{ numericTolerance: 1 }, '<a id="a0e12b"/>', '<a id="a0e99b"/>', 'ATTR_VALUE /a[1]/@id'],
  [{ numericTolerance: 1 }, '<a>v1.2.1</a>', '<a>v1.2.10</a>', 'TEXT_VALUE /a[1]/text()[1]'],
  [{ numericTolerance: 1 }, typed('urn:v1', 'p'), typed('urn:v2', 'p'), 'ATTR_VALUE /a[1]/b[1]/@type'],
  [{ strictPrefixes: true }, typed('u', 'p', 1), typed('u', 'q', 1), 'ATTR_VALUE /a[1]/b[1]/@type'],
  [{ qnameValues: '/a' }, '<a xmlns:p="u">p:T</a>', '<a>{u}T</a>', 'TEXT_VALUE /a[1]/text()[1]'],
  [{ ignore: '/a/text()[1]' }, '<a>1<b/>x</a>', '<a>2<![CDATA[3]]><b/>y</a>', 'TEXT_VALUE /a[1]/text()[2]'],
])('%j still sees the rest (%#)', (options, control, test, difference) => {
  expect(brief(compareXml(control, test, options))).toEqual([difference]);
});

test("options work beside a user's node matcher", () => {
  const builder = DiffBuilder.compare('<l><b/><a/></l>')
    .withTest('<l k="1"><x/><a/><b/></l>')
    .withNodeMatcher(new DefaultNodeMatcher(ElementSelectors.byName));
  expect(brief(builder.withOptions({ subset: true, ignoreOrder: true }).build())).toEqual([]);
});

test('withOptions brings the meaning of the assertions only with check', () => {
  const builder = DiffBuilder.compare('<a> <b/><!--c--></a>').withTest('<a><b/></a>');
  expect(builder.withOptions({ ignoreOrder: true }).build().hasDifferences()).toBe(true);
  expect(builder.withOptions({ check: 'similar' }).build().hasDifferences()).toBe(false);
});

test('the builder is immutable', () => {
  const builder = DiffBuilder.compare('<a> x</a>').withTest('<a>x</a>');
  expect(String(builder.ignoreWhitespace().build())).toBe('[identical]');
  expect(builder.build().hasDifferences()).toBe(true);
  expect(() => DiffBuilder.compare('<a/>').build()).toThrow('Call withTest');
});

test.each([
  [{ ignoreOrdr: true }, 'Did you mean ignoreOrder?'],
  [{ tolerance: 1 }, 'Did you mean numericTolerance?'],
  [{ ignoreWhitespace: true }, "Did you mean whitespace: 'trim'?"],
  [{ toString: 1 }, 'Unknown option "toString"'],
  [{ whitespace: 'normalise' }, "Did you mean 'normalize'?"],
  [{ whitespace: 'rendered' }, "one of 'exact', 'indentation', 'trim', 'normalize'"],
  [{ structure: true }, 'is for HTML'],
  [{ subset: 'yes' }, 'true or false'],
  [{ ignore: [''] }, 'a path or a list of paths'],
  [{ ignoreAttributes: ['//@id'] }, 'Did you mean the option ignore?'],
  [{ ignoreAttributes: '@id' }, 'names, not paths'],
  [{ configure: (builder) => builder.withNodeFilter(() => {}) }, 'returned undefined'],
  [{ configure: (builder) => builder.withNodeFilter(() => false) }, 'Nothing is left'],
  [{ numericTolerance: NaN }, 'a number from 0 up'],
  [{ namespaces: { 'urn:x': 'x' } }, 'swapped'],
  [{ limits: { dept: 1 } }, 'Did you mean depth?'],
  [{ placeholders: { handlers: { isEven: true } } }, 'takes a function'],
  [{ configure: (builder) => void builder.ignoreComments() }, 'must return the builder'],
  ['ignoreOrder', 'must be an object'],
  [null, 'must be an object'],
])('%p is refused', (options, message) => {
  const error = errorOf(() => compareXml('<a/>', '<a/>', options));
  expect(error).toBeInstanceOf(XmlUsageError);
  expect(error.message).toContain(message);
});

test('HTML has its own choices of whitespace', () => {
  expect(() => compareHtml('<p>', '<p>', { whitespace: 'trim' })).toThrow("'exact', 'indentation', 'rendered'");
});
