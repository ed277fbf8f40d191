// What each option names, modelled apart from the product's code.
const isIn = (name) => (edit) => edit.within.includes(name);
const isValueOf = (name) => (edit) => edit.element.name === name && edit.part === 'text';
const ofKind =
  (...kinds) =>
  (edit) =>
    kinds.includes(edit.kind);
const both =
  (...tests) =>
  (edit) =>
    tests.every((test) => test(edit));
const either =
  (...tests) =>
  (edit) =>
    tests.some((test) => test(edit));
const nothing = () => false;
/** A similar comparison forgives these, unless an option makes them count. */
const isForm = ofKind('comment', 'prefix', 'indent');
const isAddition = ofKind('add attribute', 'add child');
// Inside ignored content, only what changes the element itself counts.
const inContentOf = (name) => (edit) => edit.within.slice(0, edit.part === 'tag' ? -1 : undefined).includes(name);
const isGone = either(isIn('gone'), (edit) => edit.moves?.includes('gone') ?? false);
/** Renaming or wrapping what `ignore` drops adds a node and removes none, so it is no single edit. */
const isAmbiguous = (edit) => edit.element.name === 'gone' && ofKind('rename', 'wrap')(edit);

/** Each entry has the options, the edits that they name, and those of form that they make count. */
const MODELS = {
  check: { options: { check: 'identical' }, counts: isForm },
  ignoreComments: { options: { ignoreComments: false }, counts: ofKind('comment') },
  strictPrefixes: { options: { strictPrefixes: true }, counts: ofKind('prefix') },
  strictDeclarations: { options: { strictDeclarations: true } },
  'whitespace: exact': { options: { whitespace: 'exact' }, counts: ofKind('indent') },
  'whitespace: trim': { options: { whitespace: 'trim' }, names: ofKind('pad', 'indent') },
  'whitespace: normalize': { options: { whitespace: 'normalize' }, names: ofKind('pad', 'indent', 'widen') },
  ignoreNamespaces: {
    options: { ignoreNamespaces: true },
    names: ofKind('namespace', 'prefix', 'rebind', 'requalify'),
  },
  ignoreOrder: { options: { ignoreOrder: true }, names: ofKind('swap') },
  'ignoreOrder: path': {
    options: { ignoreOrder: '//bag' },
    names: (edit) => edit.kind === 'swap' && edit.element.name === 'bag',
  },
  ignore: { options: { ignore: '//gone' }, names: isGone },
  ignoreContent: { options: { ignoreContent: '//free' }, names: inContentOf('free') },
  'ignoreContent: predicate': { options: { ignoreContent: '//a[@skip]' }, names: (edit) => edit.insideSkipped },
  ignoreAttributes: { options: { ignoreAttributes: 'skip' }, names: (edit) => edit.attribute === 'skip' },
  subset: { options: { subset: true }, names: either(isAddition, ofKind('indent', 'comment')) },
  numericTolerance: { options: { numericTolerance: 0.5 }, names: ofKind('nudge', 'respell') },
  qnameValues: { options: { qnameValues: '//q' }, names: both(isValueOf('q'), ofKind('requalify', 'pad')) },
  'compareAs: number': {
    options: { compareAs: { '//num': 'number' } },
    names: both(isValueOf('num'), ofKind('respell', 'zero', 'pad')),
  },
  'compareAs: caseless': {
    options: { compareAs: { '//b': 'caseless' } },
    names: both(isValueOf('b'), ofKind('shout')),
  },
  generatedIds: { options: { generatedIds: true }, names: ofKind('rename id') },
  unwrap: { options: { unwrap: '//wrap' }, names: ofKind('wrap') },
  at: { options: { at: '//root' }, outside: (root) => `<outer><other/>${root}</outer>` },
  each: { options: { each: '//root' }, outside: (root, original) => `<outer>${original}${root}</outer>` },
  fragment: { options: { fragment: true } },
  entities: { options: { entities: 'html' } },
  placeholders: { options: { placeholders: false } },
  namespaces: { options: { namespaces: { x: 'urn:n' } } },
  limits: { options: { limits: { depth: 50 } } },
  configure: { options: { configure: (builder) => builder.withDifferenceListeners(nothing) } },
};

function merged(first, second) {
  const options = { ...first, ...second };
  if (first.compareAs && second.compareAs) options.compareAs = { ...first.compareAs, ...second.compareAs };
  return options;
}

/** Two models of one option would replace each other. */
function areCompatible(first, second) {
  return (
    first === second || Object.keys(first.options).every((name) => name === 'compareAs' || !(name in second.options))
  );
}

const names = Object.keys(MODELS);
const PAIRS = names
  .flatMap((first, i) => names.slice(i).map((second) => [first, second]))
  .filter(([a, b]) => areCompatible(MODELS[a], MODELS[b]));

module.exports = { isAmbiguous, isForm, merged, MODELS, names, PAIRS };
