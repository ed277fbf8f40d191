// Lists of records. The test side always has its attributes in another order, so no string comparison can answer.

const PRODUCTS = ['Green tea', 'Plum jam', 'Rye bread', 'Goat cheese', 'Olive oil', 'Wild honey', 'Sea salt'];
const SENTENCES = [
  'The harvest came late this year, and the first crates reached the market only in October.',
  'Growers &amp; buyers met in Zürich to agree on a price of 4.20 € a kilo.',
  'Keep the jar in a cool, dark place, and use it within six weeks of opening.',
  'Nobody at the tasting could tell the two apart, though one costs twice as much.',
  'Orders placed before noon leave the warehouse on the same day.',
];

function tag(name, attributes, isTest, end = '>') {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${value}"`);
  return `<${name}${(isTest ? pairs.reverse() : pairs).join('')}${end}`;
}

function order(number, isTest, { id = (n) => 100000 + n, created, cents = '50' } = {}) {
  const line = (index) =>
    tag('line', { sku: `SKU-${(number * 7 + index) % 997}`, qty: 1 + ((number + index) % 5) }, isTest) +
    `${PRODUCTS[(number + index) % PRODUCTS.length]}</line>`;
  return `  ${tag('order', { id: id(number), status: number % 3 ? 'open' : 'paid' }, isTest)}
    <customer>Customer ${number}</customer>
    <created>${created ?? `2026-03-${10 + (number % 19)}T08:30:00Z`}</created>
    ${line(0)}
    ${line(1)}
    ${tag('total', { currency: 'EUR', tax: 'incl' }, isTest)}${number % 900}.${cents}</total>
  </order>
`;
}

function entry(number, isTest) {
  const prose = (count) =>
    Array.from({ length: count }, (_, i) => SENTENCES[(number + i) % SENTENCES.length]).join(' ');
  const url = `https://shop.example/articles/${number}`;
  const picture = { url: `${url}/cover.jpg`, type: 'image/jpeg', medium: 'image', width: 1280, height: 720 };
  return `  <entry xml:lang="en">
    <id>urn:article:${number}</id>
    <title type="text">${PRODUCTS[number % PRODUCTS.length]}, part ${number}</title>
    ${tag('link', { rel: 'alternate', type: 'text/html', href: `${url}?from=feed&amp;page=1` }, isTest, '/>')}
    <dc:creator>Author ${number % 40}</dc:creator>
    ${tag('media:content', picture, isTest, '/>')}
    ${tag('shop:price', { 'shop:currency': 'EUR', 'shop:tax': 'incl' }, isTest)}${number % 90}.90</shop:price>
    <summary>${prose(3)}</summary>
    <content type="xhtml"><div xmlns="http://www.w3.org/1999/xhtml"><p>${prose(4)} <em>Read</em> <a href="${url}">more</a>.</p></div></content>
  </entry>
`;
}

const FEED_NAMESPACES = {
  xmlns: 'http://www.w3.org/2005/Atom',
  'xmlns:dc': 'http://purl.org/dc/elements/1.1/',
  'xmlns:media': 'http://search.yahoo.com/mrss/',
  'xmlns:shop': 'https://shop.example/feed',
};

/** Makes, for a size in bytes, two lists of such records. `arrange` changes the test's. */
function listsOf(record, root, attributes = {}) {
  const document = (records, isTest) =>
    `<?xml version="1.0" encoding="UTF-8"?>\n${tag(root, attributes, isTest)}\n${records.join('')}</${root}>\n`;
  return ({ control, test, arrange = (records) => records } = {}) =>
    (bytes) => {
      const numbers = Array.from({ length: Math.round(bytes / record(1000, false).length) }, (_, number) => number);
      const controls = numbers.map((number) => record(number, false, control));
      const tests = arrange(numbers.map((number) => record(number, true, test)));
      return { control: document(controls, false), test: document(tests, true), records: numbers.length };
    };
}

export const orders = listsOf(order, 'orders');
export const feeds = listsOf(entry, 'feed', FEED_NAMESPACES);

/** The same documents, each with one `<at>` before its records. */
export function withAt(documents, expected = '2026-03-10T08:30:00Z', received = '2026-03-11T09:45:00Z') {
  const add = (text, value) => text.replace('<orders>', `<orders>\n  <at>${value}</at>`);
  return (bytes) => {
    const { control, test, records } = documents(bytes);
    return { control: add(control, expected), test: add(test, received), records };
  };
}

function card(number, isTest) {
  const product = PRODUCTS[number % PRODUCTS.length];
  return `    ${tag('li', { class: isTest ? 'wide card' : 'card wide', id: `p${number}` }, isTest)}
      ${tag('img', { src: `/pictures/${number}.jpg`, alt: product }, isTest)}
      <h2><a href="/products/${number}">${product}</a></h2>
      <p>${SENTENCES[number % SENTENCES.length]} <b>${number % 90}.90 EUR</b></p>
      ${tag('button', { type: 'submit', style: 'margin: 0 4px' }, isTest)}Buy</button>
    </li>
`;
}

export function pages(bytes) {
  const numbers = Array.from({ length: Math.round(bytes / card(1000, false).length) }, (_, number) => number);
  const [control, test] = [false, true].map(
    (isTest) =>
      `<!doctype html>\n<title>Shop</title>\n<main>\n  <ul>\n${numbers.map((n) => card(n, isTest)).join('')}  </ul>\n</main>\n`,
  );
  return { control, test, records: numbers.length };
}

export function attributes(bytes) {
  const pairs = Array.from({ length: Math.round(bytes / 200) }, (_, i) => [`field${i}`, `value ${i}`]);
  const [control, test] = [false, true].map((isTest) => `${tag('row', Object.fromEntries(pairs), isTest)}</row>`);
  return { control, test: test.replace('"value 7"', '"other"'), records: 1 };
}
