const { compareXml } = require('xmlalike');
const { brief, repeat, shuffled } = require('../support/differences');

const list = (items) => `<l>\n${items.join('\n')}\n</l>`;
const cells = (values) => list([...values].map((value) => `<c>${value}</c>`));

test.each([
  [
    'two changes among equal cells',
    cells('0000'),
    cells('1001'),
    ['TEXT_VALUE /l[1]/c[1]/text()[1]', 'TEXT_VALUE /l[1]/c[4]/text()[1]'],
  ],
  [
    'a value that recurs is no move',
    cells('05007'),
    cells('07009'),
    ['TEXT_VALUE /l[1]/c[2]/text()[1]', 'TEXT_VALUE /l[1]/c[5]/text()[1]'],
  ],
  ['the last becomes the first', cells('1234'), cells('4123'), ['CHILD_NODELIST_SEQUENCE /l[1]/c[4]']],
  [
    'one goes at the top and another comes at the bottom',
    cells('123'),
    cells('234'),
    ['CHILD_LOOKUP /l[1]/c[1]', 'CHILD_LOOKUP +/l[1]/c[3]'],
  ],
  ['an element goes from between two texts', '<p>a<b/>c</p>', '<p>ac</p>', ['CHILD_LOOKUP /p[1]/b[1]']],
  [
    'stray text among indented elements',
    list(['<a/>', '<b/>']),
    list(['<a/>oops', '<b/>']),
    ['CHILD_LOOKUP +/l[1]/text()[2]'],
  ],
  ['a wrapper', '<r><a>1</a><b>2</b></r>', '<r><w><a>1</a><b>2</b></w></r>', ['CHILD_LOOKUP +/r[1]/w[1]']],
  ['an envelope', '<r><a/></r>', '<e><r><a/></r></e>', ['CHILD_LOOKUP +/e[1]']],
  ['roots always pair', '<a>1</a>', '<b>2</b>', ['ELEMENT_TAG_NAME /a[1]', 'TEXT_VALUE /a[1]/text()[1]']],
  [
    'a rename around a placeholder',
    '<r><a>${xmlunit.isNumber}</a></r>',
    '<r><b>1</b></r>',
    ['ELEMENT_TAG_NAME /r[1]/a[1]'],
  ],
  [
    'an attribute in the wrong namespace',
    '<a xmlns:p="u" p:k="1"/>',
    '<a xmlns:p="v" p:k="1"/>',
    ['NAMESPACE_URI /a[1]/@k'],
  ],
  [
    'one wrong declaration',
    '<r xmlns:p="u"><p:a/><p:b/></r>',
    '<r xmlns:p="v"><p:a/><p:b/></r>',
    ['NAMESPACE_URI /r[1]/a[1]'],
  ],
  [
    'two wrong declarations',
    '<r><a xmlns="u"/><b xmlns="u"/></r>',
    '<r><a xmlns="v"/><b xmlns="v"/></r>',
    ['NAMESPACE_URI /r[1]/a[1]', 'NAMESPACE_URI /r[1]/b[1]'],
  ],
  [
    'a record replaced by another',
    list(['<r a="1" b="1" c="1"/>', '<r/>']),
    list(['<r a="2" b="2" c="2"/>', '<r/>']),
    ['CHILD_LOOKUP /l[1]/r[1]', 'CHILD_LOOKUP +/l[1]/r[1]'],
  ],
])('%s', (_, control, test, differences) => {
  expect(brief(compareXml(control, test))).toEqual(differences);
});

test('under identical, a node takes its indentation along', () => {
  const options = { check: 'identical' };
  expect(brief(compareXml(cells('123'), cells('13'), options))).toEqual(['CHILD_LOOKUP /l[1]/c[2]']);
  expect(brief(compareXml(cells('123'), cells('312'), options))).toEqual(['CHILD_NODELIST_SEQUENCE /l[1]/c[3]']);
  expect(brief(compareXml(cells('123'), cells('31'), { ...options, ignoreOrder: true }))).toEqual([
    'CHILD_LOOKUP /l[1]/c[2]',
  ]);
});

test('equal hashes are confirmed', () => {
  // These two words have the same FNV-1a hash.
  const records = (word) => list([...repeat(20, (i) => `<c>${i}</c>`), `<c>${word}</c>`].reverse());
  expect(compareXml(records('costarring'), records('liquid'), { ignoreOrder: true }).differences).toHaveLength(1);
});

describe('among 3,500 records', () => {
  const record = (id, { at = 'noon', price = '2.50' } = {}) =>
    `<r id="${id}"><at>${at}</at><price>${price}</price></r>`;
  const records = (fields) => repeat(3500, (id) => record(id, fields));

  test('a missing one is one difference', () => {
    expect(brief(compareXml(list(records()), list(records().slice(1))))).toEqual(['CHILD_LOOKUP /l[1]/r[1]']);
  });

  test.each([
    ['plain', {}, {}],
    ['with a placeholder', { at: '${xmlunit.ignore}' }, {}],
    ['with tolerance', { price: '2.501' }, { numericTolerance: 0.01 }],
    ['as a subset', {}, { subset: true }],
    ['with ignored content', { at: 'dusk' }, { ignoreContent: '//at' }],
    [
      'with an evaluator',
      { at: 'dusk' },
      {
        configure: (builder) =>
          builder.withDifferenceEvaluator(({ controlDetails }, outcome) =>
            controlDetails.value === 'dusk' ? 'EQUAL' : outcome,
          ),
      },
    ],
  ])('one edit in a shuffle is one difference on the right record: %s', (_, fields, options) => {
    const compare = (tests) =>
      brief(compareXml(list(records(fields)), list(shuffled(tests)), { ignoreOrder: true, ...options }));
    expect(compare(records())).toEqual([]);
    expect(compare(records().with(1234, record(1234, { price: '9' })))).toEqual([
      'TEXT_VALUE /l[1]/r[1235]/price[1]/text()[1]',
    ]);
  });

  test('two that go from a repeating list are two differences', () => {
    const values = repeat(3500, (i) => i % 3);
    expect(compareXml(cells(values), cells(values.toSpliced(3000, 1).toSpliced(5, 1))).differences).toHaveLength(2);
  });

  test('a chain of partners is given up to the end', () => {
    const options = { ignoreOrder: true, numericTolerance: 1 };
    expect(
      brief(compareXml(cells(repeat(3500, (i) => i + 1)), cells(shuffled(repeat(3500, (i) => i))), options)),
    ).toEqual([]);
  });

  test('like wildcards report only the values that none accepts', () => {
    const control = cells(repeat(3500, () => '${xmlunit.isNumber}'));
    expect(
      compareXml(control, cells(repeat(3500, (i) => (i % 2 ? 'x' : i))), { ignoreOrder: true }).differences,
    ).toHaveLength(1750);
  });
});
