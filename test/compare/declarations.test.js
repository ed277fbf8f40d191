const { DOMImplementation, DOMParser } = require('@xmldom/xmldom');
const { applyXmlPatch, compareXml, DiffBuilder, formatHtml, formatXml } = require('xmlalike');
const { messageOf, verdicts } = require('../support/verdicts');

const STRICT = { strictDeclarations: true };
const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const declared = (fields) => `<?xml version="1.0" ${fields}?><a/>`;
const located = (location) => `<a ${XSI} xsi:schemaLocation="${location}"/>`;
const subset = (text) => `<!DOCTYPE a [${text}]><a/>`;

/** Pairs that only the option tells apart: title, received, expected. */
const DIFFERENT = [
  ['a lost declaration', '<a/>', declared('encoding="UTF-8" standalone="yes"')],
  ['an added declaration', declared(''), '<a/>'],
  ['another version', '<?xml version="1.1"?><a/>', declared('')],
  ['another encoding', declared('encoding="ISO-8859-1"'), declared('encoding="UTF-8"')],
  ['a lost encoding', declared(''), declared('encoding="UTF-8"')],
  ['a lost standalone="no"', declared(''), declared('standalone="no"')],
  ['a lost doctype', '<a/>', '<!DOCTYPE a><a/>'],
  ['another system id', '<!DOCTYPE a SYSTEM "2.dtd"><a/>', '<!DOCTYPE a SYSTEM "1.dtd"><a/>'],
  ['another internal subset', subset('<!ENTITY e "a  b">'), subset('<!ENTITY e "a b">')],
  ['a lost internal subset', '<!DOCTYPE a><a/>', subset('<!ELEMENT a EMPTY>')],
  ['another schema location', located('urn:a 2.xsd'), located('urn:a 1.xsd')],
  ['a lost schema location', `<a ${XSI}/>`, located('urn:a 1.xsd')],
  ['a wrong unused namespace', '<a xmlns:v="urn:w"/>', '<a xmlns:v="urn:v"/>'],
  ['the same under another prefix', '<a xmlns:w="urn:w"/>', '<a xmlns:v="urn:v"/>'],
  ['a lost unused namespace', '<a><b/></a>', '<a><b xmlns:v="urn:v"/></a>'],
  ['an added namespace', '<a xmlns:v="urn:v"/>', '<a/>'],
  ['a repeated declaration', '<a xmlns="urn:v"><b xmlns="urn:v"/></a>', '<a xmlns="urn:v"><b/></a>'],
];

describe.each(DIFFERENT)('%s', (_, received, expected) => {
  test('is one difference, and none without the option', () => {
    expect(compareXml(expected, received, STRICT).differences).toHaveLength(1);
    expect(received).not.toBeSimilarXml(expected, STRICT);
    expect(received).toBeSimilarXml(expected);
  });

  test('counts in the builder', () => {
    const diff = DiffBuilder.compare(expected).withTest(received).checkForSimilar().withOptions(STRICT).build();
    expect(diff.hasDifferences()).toBe(true);
  });

  test('shows in the print', () => {
    for (const [own, other] of [
      [received, expected],
      [expected, received],
    ]) {
      expect(own).toBeSimilarXml(formatXml(own, STRICT), STRICT);
      expect(other).not.toBeSimilarXml(formatXml(own, STRICT), STRICT);
    }
  });
});

const built = new DOMImplementation().createDocument('urn:v', 'v:a');
const WHOLE = '<?xml version="1.0" standalone="no"?><!DOCTYPE a [<!ELEMENT a EMPTY>]><a/>';
const ENVELOPE = '<?xml version="1.0"?><e xmlns:v="urn:v"><v:b xmlns:x="urn:x"/></e>';
const rows = (...uris) => `<a>${uris.map((uri) => `<b xmlns:v="${uri}"/>`).join('')}</a>`;

verdicts('toBeSimilarXml', [
  [
    'holds',
    'quotes and letter case',
    "<?xml version='1.0' encoding='utf-8' ?>\n<a/>",
    declared('encoding="UTF-8"'),
    STRICT,
  ],
  ['holds', 'other prefixes', '<v:a xmlns:v="urn:v"><b/></v:a>', '<a xmlns="urn:v"><b xmlns=""/></a>', STRICT],
  ['holds', 'the layout of a schema location', located(' urn:a\n   1.xsd'), located('urn:a 1.xsd'), STRICT],
  [
    'holds',
    'the layout of a subset',
    subset("\n <!-- it's -->\n <!ELEMENT a ( b | c )* >\n<!ENTITY e 'x'>\n"),
    subset('<!ELEMENT a (b|c)*><!ENTITY e "x">'),
    STRICT,
  ],
  [
    'fails',
    'a declaration on another element',
    '<a><v:b xmlns:v="urn:v"/></a>',
    '<a xmlns:v="urn:v"><v:b/></a>',
    STRICT,
  ],
  [
    'fails',
    'an unused prefix, if prefixes count',
    '<a xmlns:w="urn:v"/>',
    '<a xmlns:v="urn:v"/>',
    { ...STRICT, strictPrefixes: true },
  ],
  ['holds', 'ignoreNamespaces', '<a xmlns="urn:w"/>', '<a xmlns="urn:v"/>', { ...STRICT, ignoreNamespaces: true }],
  ['holds', 'a subset that declares less', '<a xmlns:v="urn:v"/>', '<a/>', { ...STRICT, subset: true }],
  ['fails', 'a subset that declares more', '<a/>', '<a xmlns:v="urn:v"/>', { ...STRICT, subset: true }],
  ['holds', 'rows in any order', rows('urn:1', 'urn:2'), rows('urn:2', 'urn:1'), { ...STRICT, ignoreOrder: true }],
  [
    'fails',
    'one wrong row in any order',
    rows('urn:1', 'urn:1'),
    rows('urn:2', 'urn:1'),
    { ...STRICT, ignoreOrder: true },
  ],
  ['holds', 'a DOM that a script built', built, '<v:a xmlns:v="urn:v"/>', STRICT],
  ['holds', 'a parsed DOM', new DOMParser().parseFromString(WHOLE, 'text/xml'), WHOLE, STRICT],
  ['holds', 'a part that inherits', ENVELOPE, '<v:b xmlns:v="urn:v" xmlns:x="urn:x"/>', { ...STRICT, at: '//b' }],
  ['fails', 'a part that declares more', ENVELOPE, '<v:b/>', { ...STRICT, at: '//b' }],
]);

verdicts('toBeSimilarHtml', [
  ['fails', 'a lost doctype', '<html><body>x', '<!doctype html><html><body>x', STRICT],
  [
    'fails',
    'an older doctype',
    '<!DOCTYPE html PUBLIC "-//W3C//DTD HTML 4.01//EN"><p>x',
    '<!doctype html><p>x',
    STRICT,
  ],
  ['holds', 'its letter case', '<!DOCTYPE HTML>\n<p>x', formatHtml('<!doctype html><p>x', STRICT), STRICT],
]);

test.each([
  ['on the element', (uri) => `<a xmlns="${uri}"><b/></a>`],
  ['further in', (uri) => `<a xmlns:v="${uri}"><v:b/><c v:d="1" type="v:T"/></a>`],
])('a wrong namespace that is used %s is one difference', (_, document) => {
  expect(compareXml(document('urn:v'), document('urn:w'), STRICT).differences).toHaveLength(1);
});

test('the message shows what failed, and no more', () => {
  const message = (...documents) => messageOf(documents[0], 'toBeSimilarXml', documents[1], STRICT);
  expect(message('<a/>', declared(''))).toMatch(/expected +<\?xml version="1.0"\?>.*\n.*received +no XML declaration/);
  expect(message('<a xmlns:v="urn:w"/>', '<a xmlns:v="urn:v"/>')).toContain('/a[1]/@xmlns:v');
  expect(message(declared('encoding="utf-8" standalone="no"'), declared('encoding="UTF-8"'))).not.toContain('utf-8');
});

test.each(DIFFERENT.filter(([, ...pair]) => !/<[?!]/.test(pair.join())))(
  'a patch mends %s',
  (_, received, expected) => {
    expect(received).toBeSimilarXml(applyXmlPatch(expected, compareXml(expected, received, STRICT).patch()), STRICT);
  },
);
