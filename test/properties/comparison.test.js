const fc = require('fast-check');
const { compareHtml, compareXml, DiffBuilder } = require('xmlalike');
const { brief, shuffled } = require('../support/differences');
const { copy, descendants, elements, write } = require('./documents');
const { check } = require('../support/sampling');

const plain = elements(fc.constantFrom('1', '2', 'x y', '<&"'));
const hasChildren = ({ content }) => Array.isArray(content) && content.length > 0;

function deeplyShuffled(root, seed) {
  const result = copy(root);
  for (const element of descendants(result).filter(hasChildren)) element.content = shuffled(element.content, seed++);
  return result;
}

test('a document equals itself', () => {
  check(
    fc.property(
      plain,
      (root) => void expect(brief(compareXml(write(root), write(root), { check: 'identical' }))).toEqual([]),
    ),
  );
});

test('rewriting keeps it similar', () => {
  check(fc.property(plain, (root) => void expect(brief(compareXml(write(root), write(root, true)))).toEqual([])));
});

test('a deep shuffle passes with ignoreOrder', () => {
  check(
    fc.property(elements(fc.constantFrom('1', '2'), { width: 12, depth: 2 }), fc.nat(), (root, seed) => {
      expect(brief(compareXml(write(root), write(deeplyShuffled(root, seed), true), { ignoreOrder: true }))).toEqual(
        [],
      );
    }),
  );
});

const fresh = () => ({ name: 'new', namespace: '', attributes: {}, content: 'fresh' });
const EDITS = {
  'a changed or added attribute': [() => true, (element) => (element.attributes.k = 'edited')],
  'a removed attribute': [({ attributes }) => 'k' in attributes, (element) => delete element.attributes.k],
  'a changed text': [({ content }) => !Array.isArray(content), (element) => (element.content = 'edited')],
  'a rename': [() => true, (element) => (element.name = 'renamed')],
  'a removed child': [hasChildren, ({ content }, at) => content.splice(at % content.length, 1)],
  'an added child': [hasChildren, ({ content }, at) => content.splice(at % (content.length + 1), 0, fresh())],
};

describe.each([[false], [true]])('with ignoreOrder %s', (ignoreOrder) => {
  test.each(Object.keys(EDITS))('%s is one difference', (kind) => {
    const [suits, edit] = EDITS[kind];
    check(
      fc.property(plain, fc.nat(), fc.nat(), (root, pick, at) => {
        const edited = copy(root);
        const targets = descendants(edited).filter(suits);
        fc.pre(targets.length > 0);
        edit(targets[pick % targets.length], at);
        const test = write(ignoreOrder ? deeplyShuffled(edited, at) : edited, true);
        expect(brief(compareXml(write(root), test, { ignoreOrder }))).toHaveLength(1);
      }),
      150,
    );
  });
});

test('a moved child is one difference, unless it moves among its equals', () => {
  check(
    fc.property(
      elements(fc.constantFrom('1', '2'), { width: 9, depth: 1 }).filter(hasChildren),
      fc.nat(),
      fc.nat(),
      (root, from, to) => {
        const moved = copy(root);
        moved.content.splice(to % root.content.length, 0, ...moved.content.splice(from % root.content.length, 1));
        const isSame = !compareXml(write(root), write(moved), { check: 'identical' }).hasDifferences();
        expect(brief(compareXml(write(root), write(moved)))).toEqual(
          isSame ? [] : [expect.stringContaining('SEQUENCE')],
        );
      },
    ),
  );
});

describe('the verdict is that of trying every pairing', () => {
  const WILDCARDS = { '${xmlunit.ignore}': () => true, '${xmlunit.matchesRegex([12])}': (value) => /[12]/.test(value) };

  function agrees(control, test, options) {
    const { subset, ignoreOrder, numericTolerance = 0 } = options;
    const valueAgrees = (expected, actual) =>
      actual === undefined
        ? expected === '${xmlunit.ignore}'
        : (WILDCARDS[expected]?.(actual) ?? Math.abs(expected - actual) <= numericTolerance);
    const place = ([first, ...rest], tests) => {
      if (!first) return subset || tests.length === 0;
      const without = (i) => (ignoreOrder ? tests.toSpliced(i, 1) : tests.slice(i + 1));
      return tests.some(
        (each, i) => (i === 0 || ignoreOrder || subset) && agrees(first, each, options) && place(rest, without(i)),
      );
    };
    const text = ({ content }) => (Array.isArray(content) ? undefined : content);
    const children = ({ content }) => (Array.isArray(content) ? content : []);
    return (
      control.name === test.name &&
      control.namespace === test.namespace &&
      Object.entries(control.attributes).every(([key, value]) => valueAgrees(value, test.attributes[key])) &&
      (subset || Object.keys(test.attributes).every((key) => key in control.attributes)) &&
      (text(control) === undefined ? subset || text(test) === undefined : valueAgrees(text(control), text(test))) &&
      place(children(control), children(test))
    );
  }

  const options = fc.record({
    subset: fc.boolean(),
    ignoreOrder: fc.boolean(),
    numericTolerance: fc.constantFrom(undefined, 1),
  });
  const digit = fc.constantFrom('1', '2', '3', '4');

  /** A control near the test: some values nudged or made wildcards, some children dropped. Both verdicts are common. */
  function nearby(test, random, { subset, ignoreOrder }) {
    const control = ignoreOrder ? deeplyShuffled(test, random()) : copy(test);
    const vary = (value) => [...Object.keys(WILDCARDS), String(Number(value) + 1)][random() % 16] ?? value;
    for (const element of descendants(control)) {
      for (const key of Object.keys(element.attributes)) element.attributes[key] = vary(element.attributes[key]);
      element.content = Array.isArray(element.content)
        ? element.content.filter(() => !subset || random() % 5 > 0)
        : vary(element.content);
    }
    return control;
  }

  const leaves = fc.array(
    digit.map((content) => ({ name: 'a', namespace: '', attributes: {}, content })),
    { minLength: 9, maxLength: 10 },
  );
  test.each([
    ['small trees', elements(digit, { width: 3, depth: 2 })],
    [
      'lists long enough for the index',
      leaves.map((content) => ({ name: 'l', namespace: '', attributes: {}, content })),
    ],
  ])('%s', (_, tests) => {
    const verdicts = new Set();
    check(
      fc.property(tests, options, fc.infiniteStream(fc.noBias(fc.nat())), (test, given, stream) => {
        const control = nearby(test, () => stream.next().value, given);
        const diff = compareXml(write(control), write(test, true), given);
        verdicts.add(diff.hasDifferences());
        expect(!diff.hasDifferences()).toBe(agrees(control, test, given));
        // With a listener the verdict comes from the full pairing, and not from the shortcut for a pass.
        const heard = compareXml(write(control), write(test, true), {
          ...given,
          configure: (builder) => builder.withDifferenceListeners(() => {}),
        });
        expect(heard.hasDifferences()).toBe(diff.hasDifferences());
      }),
      400,
    );
    expect(verdicts.size).toBe(2);
  });
});

test('the two texts are equal exactly when the comparison passes', () => {
  const piece = fc.constantFrom(
    '<b/>',
    '<b k="1"></b>',
    '<i>x</i>',
    '<p><i>x</i> <b></b></p>',
    'x',
    ' ',
    '\n',
    '<!--c-->',
    '<![CDATA[x]]>',
    '<?p d?>',
    '${xmlunit.ignore}',
    '<b xmlns="u"/>',
  );
  const document = fc.array(piece, { maxLength: 6 }).map((pieces) => `<div>${pieces.join('')}</div>`);
  const options = fc.record({
    check: fc.constantFrom('similar', 'identical'),
    ignoreOrder: fc.boolean(),
    subset: fc.boolean(),
  });
  const comparers = [
    compareXml,
    compareHtml,
    (control, test, given) => compareHtml(control, test, { ...given, structure: true }),
    (control, test) => DiffBuilder.compare(control).withTest(test).withPlaceholders().build(),
  ];
  check(
    fc.property(fc.constantFrom(...comparers), document, document, options, (compare, control, test, given) => {
      const diff = compare(control, test, given);
      const { message, expected, actual } = diff.report();
      expect(expected === actual).toBe(!diff.hasDifferences());
      const linked = diff.sideBySide().match(/^<li>.*<a href="#expected/gm) ?? [];
      expect(linked).toHaveLength(parseInt(message) || 0);
    }),
    1500,
  );
});
