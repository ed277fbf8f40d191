const { Attr } = require('@xmldom/xmldom');
const {
  compareXml,
  ComparisonControllers,
  DefaultNodeMatcher,
  DiffBuilder,
  DifferenceEvaluators,
  ElementSelectors,
  NodeFilters,
  XmlUsageError,
} = require('xmlalike');
const { brief } = require('../support/differences');

const builder = (control, test) => DiffBuilder.compare(control).withTest(test);

test("comparison listeners hear the equal comparisons too, in XMLUnit's order", () => {
  const [all, unequal] = [[], []];
  builder('<a k="1">x</a>', '<a k="2">x</a>')
    .withComparisonListeners(({ type, controlDetails }) => all.push(`${type} ${controlDetails.xpath}`))
    .withDifferenceListeners(({ type }, outcome) => unequal.push([type, outcome]))
    .build();
  const at = (path, ...types) => types.map((type) => `${type} ${path}`);
  const names = ['NODE_TYPE', 'NAMESPACE_URI', 'NAMESPACE_PREFIX'];
  expect(all).toEqual([
    ...at(
      '/',
      ...names,
      'CHILD_NODELIST_LENGTH',
      'HAS_DOCTYPE_DECLARATION',
      'XML_VERSION',
      'XML_STANDALONE',
      'XML_ENCODING',
    ),
    ...at(
      '/a[1]',
      'CHILD_NODELIST_SEQUENCE',
      ...names,
      'CHILD_NODELIST_LENGTH',
      'ELEMENT_TAG_NAME',
      'ELEMENT_NUM_ATTRIBUTES',
    ),
    ...at('/a[1]', 'SCHEMA_LOCATION', 'NO_NAMESPACE_SCHEMA_LOCATION'),
    ...at('/a[1]/@k', 'ATTR_NAME_LOOKUP', ...names, 'ATTR_VALUE_EXPLICITLY_SPECIFIED', 'ATTR_VALUE'),
    ...at('/a[1]/text()[1]', 'CHILD_NODELIST_SEQUENCE', ...names, 'CHILD_NODELIST_LENGTH', 'TEXT_VALUE'),
  ]);
  expect(unequal).toEqual([['ATTR_VALUE', 'DIFFERENT']]);
});

test('under best match, listeners hear each pair once and nothing of the search or the hints', () => {
  const heard = [];
  const listener = ({ type, controlDetails, testDetails }) =>
    type === 'TEXT_VALUE' && heard.push(controlDetails.value + testDetails.value);
  const configure = (each) => each.withComparisonListeners(listener);
  compareXml('<l><c>1</c><c>2</c></l>', '<l><c>2</c><c>1</c></l>', { configure }).report();
  expect(heard).toEqual(['11', '22']);
});

test('details lead to the node', () => {
  const [{ comparison }] = builder('<a>\n <b j="k=" k="1"/></a>', '<a>\n <b k="2" j="k="/></a>').build().differences;
  expect(comparison.controlDetails).toMatchObject({
    xpath: '/a[1]/b[1]/@k',
    parentXPath: '/a[1]/b[1]',
    value: '1',
    line: 2,
    column: 12,
  });
  expect(comparison.testDetails.target).toBeInstanceOf(Attr);
  expect(comparison.testDetails.target.ownerElement.parentNode.nodeName).toBe('a');

  const missing = builder('<a><b/></a>', '<a/>').build().differences[1].comparison.testDetails;
  expect(missing).toMatchObject({ target: null, xpath: null, parentXPath: '/a[1]', value: null, line: null });
});

test('controllers stop early, but never before a difference counts', () => {
  const base = builder('<a><p:b xmlns:p="u"/><c>1</c><d>1</d></a>', '<a><b xmlns="u"/><c>2</c><d>2</d></a>');
  const count = (each, name) => each.withComparisonController(ComparisonControllers[name]).build().differences.length;
  expect(['Default', 'StopWhenDifferent', 'StopWhenSimilar'].map((name) => count(base, name))).toEqual([3, 2, 1]);
  expect(count(base.checkForSimilar(), 'StopWhenSimilar')).toBe(1);
});

test('an evaluator can fail what is equal, and the two texts still differ', () => {
  const diff = builder('<a>x</a>', '<a>x</a>')
    .withDifferenceEvaluator(({ type }, outcome) => (type === 'TEXT_VALUE' ? 'DIFFERENT' : outcome))
    .build();
  expect(brief(diff)).toEqual(['TEXT_VALUE /a[1]/text()[1]']);
  expect(diff.report().actual).not.toBe(diff.report().expected);
});

test('an evaluator that returns nothing is a usage error', () => {
  expect(() =>
    builder('<a/>', '<b/>')
      .withDifferenceEvaluator(() => {})
      .build(),
  ).toThrow(XmlUsageError);
  expect(() => DifferenceEvaluators.downgradeDifferencesToEqual('TEXT')).toThrow(XmlUsageError);
});

describe('in an assertion', () => {
  const withEvaluator = (evaluator) => ({ configure: (each) => each.withDifferenceEvaluator(evaluator) });
  const swapped = ['<l><a/><b/></l>', '<l><b/><a/></l>'];

  test('an evaluator comes on top of what similar forgives', () => {
    const options = withEvaluator(DifferenceEvaluators.downgradeDifferencesToEqual('TEXT_VALUE'));
    expect(brief(compareXml('<p:a xmlns:p="u">1</p:a>', '<?xml version="1.1"?><a xmlns="u">2</a>', options))).toEqual(
      [],
    );
  });

  test('order counts through the default evaluator, until one forgives it by name', () => {
    expect(
      compareXml(...swapped, withEvaluator(DifferenceEvaluators.chain(DifferenceEvaluators.Default))).differences,
    ).toHaveLength(1);
    expect(
      compareXml(
        ...swapped,
        withEvaluator(DifferenceEvaluators.downgradeDifferencesToSimilar('CHILD_NODELIST_SEQUENCE')),
      ).differences,
    ).toHaveLength(0);
  });

  test("a node matcher brings XMLUnit's rule that positions are similar", () => {
    const configure = (each) => each.withNodeMatcher(new DefaultNodeMatcher(ElementSelectors.byName));
    expect(brief(compareXml(...swapped, { configure }))).toEqual([]);
  });
});

test('filters add up, and replace the one that drops the doctype', () => {
  const base = builder('<!DOCTYPE a><a x="1" y="1"><b/><c/></a>', '<a/>');
  const filtered = (first) =>
    base
      .withNodeFilter(first)
      .withNodeFilter(
        NodeFilters.satisfiesAny(
          ({ nodeName }) => nodeName === 'a',
          ({ nodeType }) => nodeType !== 1,
        ),
      )
      .withAttributeFilter(({ name }) => name !== 'x')
      .withAttributeFilter(({ name }) => name !== 'y');
  expect(brief(filtered(NodeFilters.satisfiesAll(NodeFilters.Default)).build())).toEqual([]);
  expect(brief(filtered(NodeFilters.AcceptAll).build())).toContain('HAS_DOCTYPE_DECLARATION /');
});

test('dropping comments changes nothing else', () => {
  const diff = builder('<a>x<!--c-->y<![CDATA[z]]></a>', '<?xml version="1.0" encoding="UTF-8"?><a>xy<![CDATA[z]]></a>')
    .ignoreComments()
    .build();
  expect(brief(diff)).toEqual(['XML_ENCODING /']);
});

test('the nodes that a callback gets know their order', () => {
  const { target } = compareXml('<r><a><b/></a><c k="1"/></r>', '<r><a><b/></a><c k="2"/></r>').differences[0]
    .comparison.controlDetails;
  const [a, b, c] = ['a', 'b', 'c'].map((name) => target.ownerDocument.getElementsByTagName(name)[0]);
  const pairs = [
    [a, a],
    [a, b],
    [b, a],
    [a, c],
    [c, b],
  ];
  expect(pairs.map(([one, other]) => one.compareDocumentPosition(other))).toEqual([0, 20, 10, 4, 2]);
});
