const fc = require('fast-check');
const { compareXml, DiffBuilder, XmlAlikeError } = require('xmlalike');
const { check, sampling } = require('../../support/sampling');
const { brief, repeat } = require('../../support/differences');
const { pairOf } = require('./pairs');

/** It changes nothing, but the shortcut stands aside for any callback. */
const WITHOUT_SHORTCUT = { configure: (builder) => builder.withDifferenceListeners(() => {}) };
/** With this path, though it is idle, every node is made, indentation too. It adds a note to the message. */
const WITH_EVERY_NODE = { unwrap: '//absent' };

const PATHS = fc.constantFrom(
  '//b',
  '//a/b',
  '/*/a',
  '/*',
  '//a[@k]',
  '//*[@j="x"]/a',
  '//p:a',
  '//@k',
  '//a/@p:k',
  '//@*',
  '//a//b',
  '//b[1]',
  '//z:a',
  '/*/*[2]',
  '//b/text()',
  '//a[@k="x"]/@j',
  '/*/text()',
  '//*[b]',
  '//b/..',
  '//comment()',
  '//a[@k="x"][2]',
  '//@*[.="1"]',
  '//text()[.="x"]',
  '//text()[.="x:T"]',
  '//a[.="xx"]',
  '//*[@j="<"]',
);
const KINDS = fc.constantFrom('number', 'exact', 'tokens', 'caseless', (value) => value.slice(0, 1));

/** The options of which the shortcut knows only that they change nothing but what they select. */
const LOCAL = {
  ignore: PATHS,
  ignoreContent: PATHS,
  ignoreOrder: PATHS,
  qnameValues: PATHS,
  compareAs: fc.tuple(PATHS, KINDS).map(([path, kind]) => ({ [path]: kind })),
  ignoreAttributes: fc.constantFrom(['k'], ['p:k'], [/^j/], ['space'], ['type'], ['absent']),
};
const ONE_LOCAL = fc.oneof(
  ...Object.entries(LOCAL).map(([name, values]) => values.map((value) => ({ [name]: value }))),
);

const FOLLOWED = fc.oneof(
  fc.record(
    { ignore: fc.array(PATHS, { minLength: 1, maxLength: 2 }), ignoreOrder: fc.boolean() },
    { noNullPrototype: true },
  ),
  fc.constant({}),
  fc.constant({ ignoreOrder: true }),
  fc.record(
    {
      check: fc.constantFrom('similar', 'identical'),
      whitespace: fc.constantFrom('exact', 'indentation', 'trim', 'normalize'),
      ignoreComments: fc.boolean(),
      ignoreOrder: fc.boolean(),
      strictPrefixes: fc.boolean(),
      numericTolerance: fc.constant(0),
      ignore: PATHS,
    },
    { requiredKeys: [], noNullPrototype: true },
  ),
);
const OPTIONS = fc
  .tuple(FOLLOWED, fc.array(ONE_LOCAL, { maxLength: 2 }))
  .map((all) => Object.assign({}, ...all.flat()));
const builder = (control, test) => DiffBuilder.compare(control).withTest(test);
const CALLS = [
  compareXml,
  compareXml,
  (control, test, options) => builder(control, test).withOptions(options).build(),
  (control, test, options) =>
    builder(control, test).checkForSimilar().ignoreElementContentWhitespace().withOptions(options).build(),
];

function outcome(compare, withPage) {
  try {
    const diff = compare();
    const differences = diff.differences.map(({ result, comparison: { type, controlDetails, testDetails } }) => [
      result,
      type,
      ...[controlDetails, testDetails].map(({ xpath, value, line, column }) => [xpath, value, line, column]),
    ]);
    return { verdict: differences.length > 0, differences, ...diff.report(), page: withPage && diff.sideBySide() };
  } catch (error) {
    if (error instanceof XmlAlikeError) return { verdict: 'error', message: error.message };
    throw error;
  }
}

test.each([
  ['small documents', false, 1000],
  ['documents with lazy elements', true, 100],
])('results are the same with and without the shortcut: %s', (_, large, runs) => {
  const verdicts = new Set();
  check(
    fc.property(fc.noBias(fc.nat()), fc.constantFrom(...CALLS), OPTIONS, (seed, call, options) => {
      const [control, test] = pairOf(seed, large);
      const [quick, plain] = [options, { ...options, ...WITHOUT_SHORTCUT }].map((each) =>
        outcome(() => call(control, test, each), seed % 8 === 0),
      );
      verdicts.add(plain.verdict);
      expect(quick).toEqual(plain);
      const { differences, expected, actual } = outcome(() => call(control, test, { ...options, ...WITH_EVERY_NODE }));
      expect([quick.differences, quick.expected, quick.actual]).toEqual([differences, expected, actual]);
    }),
    runs,
  );
  // The few runs of the quick loop may all end alike.
  if (sampling(runs).numRuns >= 50) expect([...verdicts]).toEqual(expect.arrayContaining([true, false]));
});

test('an ignore path gives the same results with and without the shortcut', () => {
  const paths = fc.constantFrom(
    '//b',
    '//a[@k]/a',
    '/*/*[1]/*',
    '//@j',
    '/*//*[@k="x"]',
    '//a/node()[1]',
    '//a[.="x"]',
  );
  check(
    fc.property(fc.noBias(fc.nat()), paths, (seed, path) => {
      const [control, test] = pairOf(seed, false);
      // The predicate changes nothing, but hides from the shortcut that the path is plain.
      const [quick, plain] = [path, `(${path})[true()]`].map((ignore) => {
        const { differences, expected, actual } = outcome(() => compareXml(control, test, { ignore }));
        return [differences, expected, actual];
      });
      expect(quick).toEqual(plain);
    }),
    400,
  );
});

const XSI = 'xmlns:i="http://www.w3.org/2001/XMLSchema-instance"';

test.each([
  [
    'a type in the default namespace',
    ['urn:a', 'urn:b'].map((uri) => `<p:a xmlns:p="urn:p" ${XSI} xmlns="${uri}" i:type="T"/>`),
  ],
  ['a prefix that CDATA splits', ['urn:a', 'urn:b'].map((uri) => `<a xmlns:pq="${uri}">p<![CDATA[q:T]]></a>`)],
  ['a reference against the same letters in CDATA', ['<a>&lt;</a>', '<a><![CDATA[&lt;]]></a>']],
  ['the same in a long text', [`<a>${'&lt;'.repeat(9)}</a>`, `<a><![CDATA[${'&lt;'.repeat(9)}]]></a>`]],
  ['a reference that is escaped twice', ['<a k="&amp;lt;"/>', '<a k="&lt;"/>']],
  [
    'a name whose binding returns after an element that had another',
    ['<b/>', '<b xmlns="urn:b"/>'].map((last) => `<a><b/><b xmlns="urn:b"><b/></b>${last}</a>`),
  ],
  [
    'a declaration that is much like the one before',
    ['urn:b', 'urn:c'].map((uri) => `<a><b xmlns:p="urn:b">p:T</b><b xmlns:p="${uri}">p:T</b></a>`),
  ],
  ['a default namespace that only the control has', ['<a xmlns="urn:a"><b/></a>', '<a><b/></a>']],
  ['text against CDATA, where that counts', ['<a>x</a>', '<a><![CDATA[x]]></a>'], { check: 'identical' }],
])('no proof overlooks %s', (_, [control, test], options = {}) => {
  expect(compareXml(control, test, options).hasDifferences()).toBe(true);
});

test.each([
  ['a prefix that only the control declares', '<p:a xmlns:p="urn:p"/>', '<p:a/>', 'not declared'],
  ['the same on an attribute', '<a xmlns:p="urn:p" p:k=""/>', '<a p:k=""/>', 'not declared'],
  ['an attribute twice', '<a k="" j=""/>', '<a k="" k=""/>', 'twice'],
  [
    'an attribute under two prefixes',
    ...['urn:q', 'urn:p'].map((uri) => `<a xmlns:p="urn:p" xmlns:q="${uri}" p:k="" q:k=""/>`),
    'twice',
  ],
])('what was right in the control does not excuse %s', (_, control, test, reason) => {
  expect(() => compareXml(control, test)).toThrow(reason);
});

test('a short document may expand to very many nodes', () => {
  const expanding = `<!DOCTYPE a [<!ENTITY e "${'<b/>'.repeat(200)}">]><a>${'&e;'.repeat(200)}</a>`;
  expect(brief(compareXml(expanding, `<a>${'<b/>'.repeat(200 * 200 - 1)}</a>`))).toEqual([
    'CHILD_LOOKUP /a[1]/b[40000]',
  ]);
});

describe('in a long list', () => {
  const list = (record, root = '<r>') => `${root}${repeat(300, record).join('')}</r>`;

  test('a node that was never looked into is whole in the DOM of a difference', () => {
    const diff = compareXml(
      list((i) => `<a k="${i}"><b>${i}</b></a>`),
      list((i) => (i === 0 ? '' : `<a k="${i}"><b>${i}</b></a>`)),
    );
    expect(brief(diff)).toEqual(['CHILD_LOOKUP /r[1]/a[1]']);
    const { lastChild } = diff.differences[0].comparison.controlDetails.target.parentNode;
    expect([lastChild.getAttribute('k'), lastChild.textContent]).toEqual(['299', '299']);
  });

  test('records that are written alike differ if a type in them is bound otherwise', () => {
    const root = (uri) => `<r ${XSI} xmlns:t="${uri}">`;
    const [control, test] = ['urn:a', 'urn:b'].map((uri) => list(() => '<a i:type="t:T"/>', root(uri)));
    expect(compareXml(control, test).hasDifferences()).toBe(true);
  });

  test('a placeholder does not match its own text', () => {
    const text = list(() => '<a>${xmlunit.isNumber}</a>');
    expect(compareXml(text, text).differences).toHaveLength(300);
  });
});

test('callbacks still hear of equal documents', () => {
  const failing = builder('<a/>', '<a/>').withDifferenceEvaluator(() => 'DIFFERENT');
  expect(failing.build().hasDifferences()).toBe(true);
  const listener = jest.fn();
  builder('<a/>', '<a/>').withComparisonListeners(listener).build();
  expect(listener).toHaveBeenCalled();
});
