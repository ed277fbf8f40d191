// Order-like documents. The test side always has its attributes in another order, so no string comparison can answer.

const PRODUCTS = ['Green tea', 'Plum jam', 'Rye bread', 'Goat cheese', 'Olive oil', 'Wild honey', 'Sea salt'];

function tag(name, attributes, isTest) {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${value}"`);
  return `<${name}${(isTest ? pairs.reverse() : pairs).join('')}>`;
}

function order(
  number,
  isTest,
  { created = `2026-03-${10 + (number % 19)}T08:30:00Z`, total = `${number % 900}.50` } = {},
) {
  const line = (index) =>
    tag('line', { sku: `SKU-${(number * 7 + index) % 997}`, qty: 1 + ((number + index) % 5) }, isTest) +
    `${PRODUCTS[(number + index) % PRODUCTS.length]}</line>`;
  return `  ${tag('order', { id: 100000 + number, status: number % 3 ? 'open' : 'paid' }, isTest)}
    <customer>Customer ${number}</customer>
    <created>${created}</created>
    ${line(0)}
    ${line(1)}
    ${tag('total', { currency: 'EUR', tax: 'incl' }, isTest)}${total}</total>
  </order>
`;
}

function shuffled(items) {
  let seed = 1;
  const next = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0);
  return items
    .map((item) => [next(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
}

// Joining gives a flat string, as reading a file does.
const document = (records) =>
  ['<?xml version="1.0" encoding="UTF-8"?>\n<orders>\n', ...records, '</orders>\n'].join('');

/** A case whose two sides are lists of orders. */
function orders({ control = {}, test = {}, arrange = (records) => records, ...rest }) {
  return (bytes) => {
    const numbers = Array.from({ length: Math.round(bytes / order(1000, false).length) }, (_, number) => number);
    return {
      control: document(numbers.map((number) => order(number, false, control))),
      test: document(arrange(numbers.map((number) => order(number, true, test)))),
      records: numbers.length,
      ...rest,
    };
  };
}

function attributes(bytes) {
  const pairs = Array.from({ length: Math.round(bytes / 200) }, (_, i) => [`field${i}`, `value ${i}`]);
  const [control, test] = [false, true].map((isTest) => `${tag('row', Object.fromEntries(pairs), isTest)}</row>`);
  return { control, test: test.replace('"value 7"', '"other"'), differences: () => 1 };
}

const none = () => 0;

function reversedByKey(selector) {
  const options = ({ DefaultNodeMatcher, ElementSelectors }) => ({
    configure: (builder) =>
      builder.withNodeMatcher(new DefaultNodeMatcher(selector(ElementSelectors), ElementSelectors.byName)),
  });
  return orders({ arrange: (records) => records.reverse(), options, differences: none });
}

/** Each case makes its documents for a size in bytes, and says how many differences are right for so many records. */
export const CASES = {
  passing: orders({ differences: none }),
  'first record missing': orders({ arrange: (records) => records.slice(1), differences: () => 1 }),
  'shuffled, ignoreOrder': orders({ arrange: shuffled, options: () => ({ ignoreOrder: true }), differences: none }),
  'shuffled, a placeholder in each record': orders({
    control: { created: '${xmlunit.isDateTime}' },
    arrange: shuffled,
    options: () => ({ ignoreOrder: true }),
    differences: none,
  }),
  'shuffled, one edit': orders({
    arrange: (records) => shuffled(records.with(5, records[5].replace('EUR', 'USD'))),
    options: () => ({ ignoreOrder: true }),
    differences: () => 1,
  }),
  'every record changed': orders({ test: { created: 'never' }, differences: (records) => records }),
  reversed: orders({ arrange: (records) => records.reverse(), differences: (records) => records - 1 }),
  'an ignore path in each record': orders({
    test: { created: 'never' },
    options: () => ({ ignore: '//created' }),
    differences: none,
  }),
  'the same with a predicate': orders({
    test: { created: 'never' },
    options: () => ({ ignore: '//order[@id]/created' }),
    differences: none,
  }),
  'attributes on one element (5,000 and 50,000)': attributes,
  'reversed, byNameAndAttributes': reversedByKey(({ byNameAndAttributes }) => byNameAndAttributes('id')),
  'reversed, byXPath': reversedByKey((selectors) =>
    selectors.selectorForElementNamed('order', selectors.byXPath('./customer', selectors.byNameAndText)),
  ),
};
