// Storing A and then asserting B gives the verdict of comparing B with A, under any options.
const fc = require('fast-check');
const matchers = require('xmlalike/matchers');
const { check, thinned } = require('../support/sampling');
const { entry, useGoldenFiles } = require('../support/stored');
const { documents, editsOf, write } = require('./edits');
const { merged, MODELS, names, PAIRS } = require('./models');

const golden = useGoldenFiles();

/** `undefined` if the options make no sense for the documents. */
function attempt(work) {
  try {
    return work();
  } catch (error) {
    if (error.name !== 'XmlUsageError') throw error;
    return undefined;
  }
}

/** `expected` is what the stored output is compared as, if `at` or `each` stores only a part of it. */
function expectSameVerdicts(language, output, laterOutputs, options, expected = output) {
  const stores = [entry(null, language), golden(null, language)];
  if (!stores.every((store) => attempt(() => store.passes('new', output, options)))) return;
  for (const next of [output, ...laterOutputs]) {
    const direct = attempt(() => matchers[`toBeSimilar${language}`].call({}, next, expected, options).pass);
    const verdicts = direct === undefined ? [] : stores.map((store) => store.passes('none', next, options));
    // What a mask hides is not stored. So it cannot be compared where a path no longer selects it.
    const mayMiss = options.unwrap || /\[not/.test(`${options.ignore} ${options.ignoreContent}`);
    const mayFail = next !== output && mayMiss && /\[(any|ignored)]/.test(stores[0].read());
    if (verdicts.includes(!direct) && !(direct && mayFail))
      throw new Error(`Compared directly it is ${direct}:\n${output}\n${next}\n${stores[0].read()}`);
  }
}

const editedBy = (document, choices) =>
  choices.reduce((each, choice) => {
    const edits = editsOf(each, document);
    return edits[choice % edits.length].apply();
  }, document);
const choices = fc.array(fc.nat(), { minLength: 1, maxLength: 2 });

describe('XML', () => {
  test.each(names)('%s, alone and with each other option', (name) => {
    for (const pair of thinned(PAIRS.filter(([first]) => first === name))) {
      const options = pair.map((each) => MODELS[each].options).reduce(merged);
      const around = (root) => (options.at || options.each ? `<outer><other/>${root}</outer>` : root);
      if (options.at && options.each) options.at = '/outer';
      check(
        fc.property(documents, choices, (document, edits) => {
          const [output, next] = [document, editedBy(document, edits)].map((each) => write(each));
          expectSameVerdicts('Xml', around(output), [around(next)], options, output);
        }),
        pair[0] === pair[1] ? 10 : 2,
      );
    }
  });
});

// Few names and values, so that a path that is applied to the print finds something that it should not.
const trees = fc.letrec((tree) => ({
  element: fc.record({
    name: fc.constantFrom('div', 'div', 'section'),
    attributes: fc.constantFrom('', '', ' class="a"', ' class="a css-1"', ' id="k"', ' title="1"', ' title="1.0"'),
    content: fc.oneof({ maxDepth: 3 }, fc.constantFrom('', '1', '2', 'x'), {
      weight: 3,
      arbitrary: fc.array(tree('element'), { minLength: 1, maxLength: 2 }),
    }),
  }),
})).element;
const markupOf = ({ name, attributes, content }) =>
  `<${name}${attributes}>${Array.isArray(content) ? content.map(markupOf).join('') : content}</${name}>`;

/** The markup of each tree that differs in one place: by a value, an attribute, the order, or a lost element or wrapper. */
function neighbours(element) {
  const { content } = element;
  const own = ['', ' title="1"', ' id="z"', ' class="a css-2"'].map((attributes) => ({ ...element, attributes }));
  const contents = !Array.isArray(content)
    ? ['1', '1.0', 'y']
    : content.flatMap((child, i) => [
        content.toReversed(),
        content.toSpliced(i, 1, ...(Array.isArray(child.content) ? child.content : [])),
        ...neighbours(child).map((other) => content.with(i, other)),
      ]);
  return [...own, ...contents.map((each) => ({ ...element, content: each }))];
}

describe.each(['Xml', 'Html'])('paths that depend on the place, in %s', (language) => {
  const path = fc.constantFrom(
    '/main/div',
    '/main/*/div',
    '/main/*[1]',
    '//section',
    '//div/div',
    '//div[not(@title)]',
  );
  const choices = {
    unwrap: path,
    ignore: path,
    ignoreContent: path,
    ignoreOrder: path,
    compareAs: path.map((each) => ({ [`${each}/@title`]: 'number' })),
    ignoreAttributes: fc.constant('title'),
    generatedIds: fc.constant(true),
    ...(language === 'Html' && { ignoreClasses: fc.constant(/^css-/) }),
  };
  const options = fc
    .subarray(Object.entries(choices), { minLength: 1, maxLength: 3 })
    .chain((chosen) => fc.record(Object.fromEntries(chosen)))
    .map((record) => ({ ...record }));
  const contents = fc.array(trees, { minLength: 1, maxLength: 2 });

  test('select nothing a second time', () => {
    check(
      fc.property(fc.noBias(contents), fc.noBias(options), (content, options) => {
        const root = { name: 'main', attributes: '', content };
        expectSameVerdicts(language, markupOf(root), neighbours(root).map(markupOf), options);
      }),
      100,
    );
  });
});

test('a wrapper inside an unwrapped one may not be lost', () => {
  const file = golden(null);
  const options = { unwrap: '/svg/g' };
  file.match('new', '<svg><g><g fill="red"><path/></g></g></svg>', options);
  expect(file.passes('none', '<svg><g><path/></g></svg>', options)).toBe(false);
  expect(file.passes('none', '<svg><g id="a"><g fill="red"><path/></g></g></svg>', options)).toBe(true);
});

test('a file that was stored with its wrappers takes an option that unwraps them by name', () => {
  expect(golden('<r><w><a/></w></r>').passes('none', '<r><a/></r>', { unwrap: '//w' })).toBe(true);
});

test('with each and subset, a row may have more, but there is no further row', () => {
  const [file, options] = [golden(null), { each: '//a', subset: true }];
  file.match('new', '<r><a>1</a><a>2</a></r>', options);
  expect(file.passes('none', '<r><a n="1">1</a><a>2</a></r>', options)).toBe(true);
  expect(file.passes('none', '<r><a>1</a><a>bad</a><a>2</a></r>', options)).toBe(false);
});
