// Long lists are paired through an index, and many attributes are looked up in a map. Short samples reach neither.
const { compareXml, DefaultNodeMatcher, DiffBuilder, ElementSelectors } = require('xmlalike');
const { repeat } = require('../support/differences');

const { and, byName, byNameAndAttributes, byNameAndText, not, or } = ElementSelectors;
const ROWS = repeat(200, (i) => `<n id="${i}" k="${i % 2}">t${i}</n>`);

test.each([
  ['byNameAndAttributes', byNameAndAttributes('id')],
  ['and', and(byName, byNameAndAttributes('k'), byNameAndText)],
  ['or', or(byNameAndAttributes('id'), byNameAndText)],
  ['not', and(byNameAndText, not(not(byNameAndAttributes('id'))))],
])('%s pairs a long list in reverse, and finds its one fault', (_, selector) => {
  const typesFor = (rows) =>
    DiffBuilder.compare(`<r>${ROWS.join('')}</r>`)
      .withTest(`<r>${rows.toReversed().join('')}</r>`)
      .withNodeMatcher(new DefaultNodeMatcher(selector))
      .checkForSimilar()
      .build()
      .differences.map(({ comparison }) => comparison.type);
  expect(typesFor(ROWS)).toEqual([]);
  expect(typesFor(ROWS.with(7, ROWS[7].replace('>', ' x="1">')))).toEqual([
    'ELEMENT_NUM_ATTRIBUTES',
    'ATTR_NAME_LOOKUP',
  ]);
});

test('many attributes may come in any order, but two values may not change places', () => {
  const element = (valueOf, order) => `<a ${order(repeat(40, (i) => `a${i}="${valueOf(i)}"`)).join(' ')}/>`;
  const control = element(String, (list) => list);
  const differs = (valueOf) =>
    compareXml(
      control,
      element(valueOf, (list) => list.reverse()),
    ).hasDifferences();
  expect([String, (i) => i || 99, (i) => (i < 2 ? 1 - i : i)].map(differs)).toEqual([false, true, true]);
});
