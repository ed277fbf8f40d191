const { DOMParser } = require('@xmldom/xmldom');
const xpath = require('xpath');
const { compareHtml, DefaultNodeMatcher, DiffBuilder, ElementSelectors: S, XmlUsageError } = require('xmlalike');
const { brief, repeat } = require('../support/differences');

const element = (text) => new DOMParser().parseFromString(text, 'text/xml').documentElement;
const compare = (control, test, matcher) =>
  brief(DiffBuilder.compare(control).withTest(test).checkForSimilar().withNodeMatcher(matcher).build());
const hasId = (control) => control.hasAttribute('id');

test.each([
  ['byName', S.byName, '<a xmlns="u"/>', '<p:a xmlns:p="u"/>', '<a/>'],
  ['byNameAndText', S.byNameAndText, '<a>x<b/>y</a>', '<a><![CDATA[xy]]></a>', '<a>x</a>'],
  ['byNameAndTextRec', S.byNameAndTextRec, '<a><b>1</b></a>', '<a k="1"><b>1</b></a>', '<a><b>1</b><b/></a>'],
  [
    'multiLevelByNameAndText',
    S.multiLevelByNameAndText(2, true),
    '<a> <b>1</b></a>',
    '<a><b>1</b><c/></a>',
    '<a><b>2</b></a>',
  ],
  [
    'byNameAndAllAttributes',
    S.byNameAndAllAttributes,
    '<a x="1" y="2"/>',
    '<a y="2" x="1" xmlns:p="u"/>',
    '<a x="1"/>',
  ],
  [
    'byNameAndAllAttributesWhere',
    S.byNameAndAllAttributesWhere(({ name }) => name !== 'at'),
    '<a x="1" at="1"/>',
    '<a x="1"/>',
    '<a x="2"/>',
  ],
  [
    'a qualified attribute',
    S.byNameAndAttributes({ namespaceURI: 'u', localName: 'k' }),
    '<a xmlns:p="u" p:k="1"/>',
    '<a xmlns:q="u" q:k="1"/>',
    '<a k="1"/>',
  ],
  ['an attribute in braces', S.byNameAndAttributes('{u}k'), '<a/>', '<a k="1"/>', '<a xmlns:p="u" p:k=""/>'],
  [
    'byXPath with prefixes',
    S.byXPath('./n:k[1]', S.byNameAndText, { namespaces: { n: 'u' } }),
    '<a xmlns="u"><k>1</k></a>',
    '<b><k xmlns="u">1</k></b>',
    '<a><k>1</k></a>',
  ],
  ...[
    ['byNameAndAllAttributes with a filter', S.byNameAndAllAttributes(({ name }) => name !== 'at')],
    ['byNameAndAttributes with a prefix', S.byNameAndAttributes('p:x')],
    ['byNameAndAttributesControlNS with a prefix', S.byNameAndAttributesControlNS('p:x')],
  ].map((row) => [...row, '<a xmlns:p="u" p:x="1" at="1"/>', '<a xmlns:q="u" q:x="1"/>', '<a xmlns:p="u" p:x="2"/>']),
  ...[
    ["byXPath in XMLUnit's order", S.byXPath('n:k', { n: 'u' }, S.byNameAndText)],
    ['byXPath with a Map', S.byXPath('n:k', new Map([['n', 'u']]), S.byNameAndText)],
    ['byXPath with the empty prefix', S.byXPath('k', { '': 'u' }, S.byNameAndText)],
    ['byXPath with null for the prefixes', S.byXPath('*', null, S.byNameAndText)],
  ].map((row) => [...row, '<a xmlns="u"><k>1</k></a>', '<b><k xmlns="u">1</k></b>', '<a xmlns="u"><k>2</k></a>']),
  [
    'a condition with a prefix',
    S.selectorForElementNamed('p:a', S.byName),
    '<p:a xmlns:p="u"/>',
    '<a xmlns="u"/>',
    '<a/>',
  ],
  ['not in a map', [S.byName].map(S.not)[0], '<a/>', '<b/>', '<a/>'],
  [
    'byXPath with an engine',
    S.byXPath('k', S.byNameAndText, { engine: xpath.select }),
    '<a><k>1</k></a>',
    '<a><k>2</k><k>1</k></a>',
    '<a><k>2</k></a>',
  ],
  ['conditionalSelector', S.conditionalSelector(hasId, S.byName), '<a id="1"/>', '<a/>', '<b/>'],
  [
    'the first condition',
    S.conditionalBuilder().when(hasId).thenUse(S.byName).whenElementIsNamed('a').thenUse(S.Default).build(),
    '<a id="1"/>',
    '<a/>',
    '<b/>',
  ],
  ['not around a callback', S.not((_, test) => hasId(test)), '<a/>', '<a/>', '<a id="1"/>'],
])("%s works on a user's own DOM", (_, selector, control, fitting, other) => {
  expect([fitting, other].map((test) => selector(element(control), element(test)))).toEqual([true, false]);
});

const rows = (ids) => `<t>${ids.map((id) => `<r id="${id}"><k>${id}</k></r>`).join('')}</t>`;

test('a selector gets xmldom elements, and may call the built-in ones', () => {
  const selector = (control, test) => S.byName(control, test) && control.getAttribute('id') === test.getAttribute('id');
  expect(compare(rows([1, 2]), rows([2, 1]), new DefaultNodeMatcher(selector))).toEqual([]);
});

test('each key is worked out once', () => {
  const ids = repeat(300, (i) => i);
  const filter = jest.fn(() => true);
  const engine = jest.fn((path, node) => xpath.select(path, node));
  const byKey = S.selectorForElementNamed('r', S.byXPath('k', S.byNameAndText, { engine }));
  expect(
    compare(rows(ids), rows(ids.toReversed()), new DefaultNodeMatcher(S.byNameAndAllAttributesWhere(filter))),
  ).toEqual([]);
  expect(compare(rows(ids), rows(ids.toReversed()), new DefaultNodeMatcher(byKey, S.byName))).toEqual([]);
  expect([filter.mock.calls.length, engine.mock.calls.length]).toEqual([600, 600]);
});

test('byXPath reads the names of HTML', () => {
  const list = (ids) => `<ul>${ids.map((id) => `<li><b>${id}</b></li>`).join('')}</ul>`;
  const matcher = new DefaultNodeMatcher(S.selectorForElementNamed('li', S.byXPath('b', S.byNameAndText)), S.byName);
  const configure = (builder) => builder.withNodeMatcher(matcher);
  expect(brief(compareHtml(list([1, 2]), list([2, 1]), { configure }))).toEqual([]);
  expect(compareHtml(list([1, 2]), list([2, 3]), { configure }).hasDifferences()).toBe(true);
});

test('byXPath sees the nodes that a filter took away', () => {
  const keyed = (pairs) => `<t>${pairs.map(([key, value]) => `<r v="${value}"><k>${key}</k></r>`).join('')}</t>`;
  const differences = (pairs) =>
    brief(
      DiffBuilder.compare(keyed(['1a', '2b']))
        .withTest(keyed(pairs))
        .withNodeFilter(({ nodeName }) => nodeName !== 'k')
        .withNodeMatcher(new DefaultNodeMatcher(S.byXPath('*[. > 0]', S.byNameAndText), S.byName))
        .checkForSimilar()
        .build(),
    );
  expect(differences(['2b', '1a'])).toEqual([]);
  expect(differences(['2a', '1b'])).toHaveLength(2);
});

test("a user's node matcher decides the pairs", () => {
  const backwards = { match: (controls, tests) => new Map(controls.map((node, i) => [node, tests.at(-1 - i)])) };
  expect(compare(rows([1, 2]), rows([2, 1]), backwards)).toEqual([]);
  expect(compare('<a/>', '<a/>', { match: () => [] })).toEqual(['CHILD_LOOKUP /a[1]', 'CHILD_LOOKUP +/a[1]']);
});

test('a subclass of DefaultNodeMatcher can build on it', () => {
  class Reversing extends DefaultNodeMatcher {
    match(controls, tests) {
      return super.match(controls, tests.toReversed());
    }
  }
  expect(compare(rows([1, 2]), rows([2, 1]), new Reversing())).toEqual([]);
});

test.each([
  ['a selector in place of a matcher', () => compare('<a/>', '<a/>', S.byName)],
  ['a selector that is undefined', () => new DefaultNodeMatcher(S.byNameAndTxt)],
  ['an async selector', () => compare('<a/>', '<b/>', new DefaultNodeMatcher(async () => false))],
  ['a matcher that returns nothing', () => compare('<a/>', '<a/>', { match() {} })],
  [
    'a matcher that uses a node twice',
    () =>
      compare('<a/>', '<a/>', {
        match: ([c], [t]) => [
          [c, t],
          [c, t],
        ],
      }),
  ],
  ['a broken path', () => S.byXPath('k[', S.byName)],
  ['no levels', () => S.multiLevelByNameAndText(0)],
  ['a string for a boolean', () => S.multiLevelByNameAndText(2, 'false')],
  ['a selector that was not made', () => compare('<a/>', '<a/>', new DefaultNodeMatcher(S.byNameAndAttributes))],
  ['a name for a filter', () => S.byNameAndAllAttributes('id')],
  ['two filters', () => S.byNameAndAllAttributes(hasId, hasId)],
  ['three selectors for xor', () => S.xor(S.byName, S.byName, S.byName)],
  ['two selectors for not', () => S.not(S.byName, S.byNameAndText)],
  ['a selector for the other elements', () => S.selectorForElementNamed('a', S.byName, S.Default)],
  ['two names in a condition', () => S.conditionalBuilder().whenElementIsNamed('a', 'b')],
  ['two selectors for a condition', () => S.conditionalBuilder().when(hasId).thenUse(S.byName, S.Default)],
  ['two selectors for byXPath', () => S.byXPath('k', S.byName, S.Default)],
  ['a prefix without a URI', () => S.byXPath('k', { n: 1 }, S.byName)],
  ['prefixes for an engine', () => S.byXPath('k', S.byName, { namespaces: { n: 'u' }, engine: xpath.select })],
  ['a key that is a namespace node', () => S.byXPath('namespace::*', S.byName)(element('<a/>'), element('<a/>'))],
])('%s is a usage error', (_, misuse) => {
  expect(misuse).toThrow(XmlUsageError);
});
