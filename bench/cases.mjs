// Each case makes its documents for a size in bytes, and says how many differences are right for so many records.
// `call` names its entry in `CALLS`, if that is not `compareXml`. `peer` is the tool and the case to hold it against.
import { requireInBuild } from './build.mjs';
import { attributes, feeds, orders, pages, withAt } from './documents.mjs';

function shuffled(items) {
  let seed = 1;
  const next = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0);
  return items
    .map((item) => [next(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
}

const compact = (records) => records.map((record) => record.replace(/\n */g, '').trim());
const withoutFirst = (records) => records.slice(1);
const reversed = orders({ arrange: (records) => records.reverse() });
const undated = orders({ test: { created: 'never' } });
const one = () => 1;
const anyOrder = () => ({ ignoreOrder: true });

function pairedBy(selector) {
  return ({ DefaultNodeMatcher, ElementSelectors }) => ({
    configure: (builder) =>
      builder.withNodeMatcher(new DefaultNodeMatcher(selector(ElementSelectors), ElementSelectors.byName)),
  });
}

/** The control is what a snapshot or a golden file would hold. */
function stored(documents, options) {
  return (bytes) => {
    const sides = documents(bytes);
    return { ...sides, control: requireInBuild('xmlalike').formatXml(sides.control, options) };
  };
}

const dated = withAt(orders());
const sameDate = withAt(orders(), 'today', 'today');
const FREE_DATE = { ignoreContent: '//at' };

/** What every tool can do. */
export const PASSING = {
  orders: { documents: orders() },
  'orders, indented against compact': { documents: orders({ arrange: compact }) },
  feed: { documents: feeds() },
  'feed, indented against compact': { documents: feeds({ arrange: compact }) },
};

/** What most tests are like. They all pass. */
export const USUAL = {
  'one placeholder': { documents: withAt(orders(), '${xmlunit.isDateTime}') },
  'ignoreContent on one element': { documents: dated, options: () => FREE_DATE },
  'compareAs on one element': {
    documents: withAt(orders(), '2026-03-10T08:30:00Z', '2026-03-10T09:30:00+01:00'),
    options: () => ({ compareAs: { '//at': 'instant' } }),
  },
  'ignoreOrder with the path of the root': { documents: sameDate, options: () => ({ ignoreOrder: '/orders' }) },
  'the same, shuffled': {
    documents: withAt(orders({ arrange: shuffled }), 'today', 'today'),
    options: () => ({ ignoreOrder: '/orders' }),
  },
  'ignoreAttributes with a name that is not there': {
    documents: sameDate,
    options: () => ({ ignoreAttributes: ['nonce'] }),
  },
  toBeWellFormedXml: { documents: orders(), call: 'toBeWellFormedXml' },
  'a golden file': { documents: stored(sameDate), call: 'toMatchXmlFile' },
  'a golden file, ignore on one element': {
    documents: stored(dated, { ignore: '//at' }),
    options: () => ({ ignore: '//at' }),
    call: 'toMatchXmlFile',
  },
  'a snapshot, ignoreContent on one element': {
    documents: stored(dated, FREE_DATE),
    options: () => FREE_DATE,
    call: 'toMatchXmlSnapshot',
  },
  'an HTML page': { documents: pages, call: 'compareHtml', peer: ['parse5', 'an HTML page'] },
};

export const HARD = {
  'first record missing': { documents: orders({ arrange: withoutFirst }), differences: one },
  'feed, first record missing': {
    documents: feeds({ arrange: withoutFirst }),
    differences: one,
    peer: ['libxml2-wasm', 'feed'],
  },
  'shuffled, ignoreOrder': { documents: orders({ arrange: shuffled }), options: anyOrder },
  'shuffled, a placeholder in each record': {
    documents: orders({ control: { created: '${xmlunit.isDateTime}' }, arrange: shuffled }),
    options: anyOrder,
  },
  'shuffled, one edit': {
    documents: orders({ arrange: (records) => shuffled(records.with(5, records[5].replace('EUR', 'USD'))) }),
    options: anyOrder,
    differences: one,
  },
  'every record changed': { documents: undated, differences: (records) => records },
  reversed: { documents: reversed, differences: (records) => records - 1 },
  'an ignore path in each record': { documents: undated, options: () => ({ ignore: '//created' }) },
  'an ignore path with a predicate': { documents: undated, options: () => ({ ignore: '//order[@id]/created' }) },
  each: {
    documents: (bytes) => ({
      ...orders()(bytes),
      control: '<total currency="EUR" tax="incl">${xmlunit.isNumber}</total>',
    }),
    options: () => ({ each: '//total' }),
  },
  compareAs: { documents: orders({ test: { cents: '5' } }), options: () => ({ compareAs: { '//total': 'number' } }) },
  generatedIds: {
    documents: orders({ test: { id: (number) => `o-${number}` } }),
    options: () => ({ generatedIds: true }),
  },
  'attributes on one element (5,000 and 50,000)': { documents: attributes, differences: one },
  'reversed, byNameAndAttributes': {
    documents: reversed,
    options: pairedBy(({ byNameAndAttributes }) => byNameAndAttributes('id')),
  },
  'reversed, byXPath': {
    documents: reversed,
    options: pairedBy((selectors) =>
      selectors.selectorForElementNamed('order', selectors.byXPath('./customer', selectors.byNameAndText)),
    ),
  },
};

export const CASES = { ...PASSING, ...USUAL, ...HARD };
