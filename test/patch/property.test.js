const fc = require('fast-check');
const { applyXmlPatch, compareXml, DefaultNodeMatcher, DiffBuilder, ElementSelectors } = require('xmlalike');
const { check } = require('../support/sampling');
const { documents, edited, edits, steps, write } = require('./documents');

const EMPTY = '<p:patch xmlns:p="urn:ietf:rfc:7351"/>';

const OPTIONS = [
  { check: 'identical' },
  { whitespace: 'exact' },
  { whitespace: 'trim' },
  { whitespace: 'normalize' },
  { ignoreComments: false },
  { ignoreOrder: true },
  { subset: true },
  { ignoreNamespaces: true },
  { strictPrefixes: true },
  { numericTolerance: 0.1 },
  { ignore: '/*//c' },
  { ignore: '//a[2]' },
  { ignoreAttributes: 'j' },
  { ignoreContent: '//b' },
  { qnameValues: '//@k' },
  { unwrap: '/*//b' },
  { compareAs: { '//a': 'number', '//@j': 'tokens' } },
  { compareAs: { '//b': 'exact' } },
  { generatedIds: true },
  { generatedIds: '//@j' },
  { at: '/*' },
];

const BUILDERS = {
  plain: (builder) => builder,
  similar: (builder) => builder.checkForSimilar().ignoreWhitespace().ignoreComments(),
  byName: (builder) =>
    builder
      .checkForSimilar()
      .ignoreElementContentWhitespace()
      .withNodeMatcher(new DefaultNodeMatcher(ElementSelectors.byName)),
};

/** Options, or the name of a way to set up the builder. */
const ways = fc.oneof(
  { weight: 5, arbitrary: fc.subarray(OPTIONS, { maxLength: 2 }).map((list) => Object.assign({}, ...list)) },
  fc.constantFrom(...Object.keys(BUILDERS)),
);

function compare(control, test, way) {
  return typeof way === 'string'
    ? BUILDERS[way](DiffBuilder.compare(control).withTest(test)).build()
    : compareXml(control, test, way);
}

const pairs = fc
  .tuple(documents, fc.array(edits, { minLength: 1, maxLength: 4 }), steps, steps)
  .map(([document, list, ...indents]) => [write(document, indents[0]), write(edited(document, list), indents[1])])
  // No patch can add or remove a doctype.
  .map((pair) => {
    const [doctype = ''] = /<!DOCTYPE.*?\]>/.exec(pair.join('')) ?? [];
    return pair.map((each) => (each.startsWith('<!DOCTYPE') ? each : doctype + each));
  });

test('the control passes once its patch is applied, and then has an empty patch', () => {
  check(
    fc.property(pairs, ways, ([control, test], way) => {
      // With `at`, nothing that counts may stand beside the control's root.
      fc.pre(!way.at || !/<[!?][-p]/.test(control.replace(/<r [^]*(<\/r>|\/>)/, '')));
      const diff = compare(control, test, way);
      const patch = diff.patch();
      const after = compare(applyXmlPatch(control, patch), test, way);
      expect(after.differences.map(String)).toEqual([]);
      expect(after.patch()).toBe(EMPTY);
      expect(patch === EMPTY).toBe(!diff.hasDifferences());
    }),
    600,
  );
});

test('one changed attribute is one operation, and the rest of the control stays as it was written', () => {
  const withValue = (document, at, value) => edited(document, [[at, 0, ['set', ['z', value]]]]);
  check(
    fc.property(documents, fc.nat(), steps, (document, at, step) => {
      const [control, test] = ['"old"', '"new"'].map((value) => write(withValue(document, at, value), step));
      const patch = compareXml(control, test, { placeholders: false }).patch();
      expect(patch.split('\n')).toHaveLength(3);
      expect(applyXmlPatch(control, patch)).toBe(test);
    }),
    200,
  );
});

test('an empty patch gives the document back as it was written', () => {
  check(
    fc.property(
      documents,
      steps,
      (document, step) => applyXmlPatch(write(document, step), EMPTY) === write(document, step),
    ),
  );
});
