const {
  applyXmlPatch,
  canonicalXml,
  compareArchives,
  compareHtml,
  compareXml,
  formatXml,
  isSimilarTo,
  XmlLimitError,
  XmlParseError,
  XmlUsageError,
} = require('xmlalike');
const { zipSync, strToU8 } = require('fflate');
const { messageOf, verdictOf, verdicts } = require('../../support/verdicts');

const HTML = { entities: 'html' };
const article = (content, subset = '') =>
  `<!DOCTYPE a PUBLIC "-//X//A" "a.dtd"${subset && ` [${subset}]`}><a>${content}</a>`;
const withModule = (content) => `<!DOCTYPE a [<!ENTITY % names SYSTEM "names.ent"> %names;]><a>${content}</a>`;

describe.each([
  ['in text', article('&mdash;')],
  ['in an attribute', article('<b c="&mdash;"/>')],
  ['in a declared entity', article('&e;', '<!ENTITY e "&mdash;">')],
  ['from an external parameter entity', withModule('&mdash;')],
])('an entity of an unread DTD %s', (_, document) => {
  test.each([['toBeWellFormedXml'], ['toBeSimilarXml', '<a/>'], ['toContainXml', '<b/>'], ['toHaveXPath', '/a']])(
    'throws in %s, and names the option',
    (matcher, ...args) => {
      expect(verdictOf(document, matcher, ...args)).toBe('throws');
      expect(messageOf(document, matcher, ...args)).toMatch(
        /^The received document cannot be read[^]*entities: 'html'/,
      );
    },
  );

  test('throws in an asymmetric matcher', () => {
    expect(() => expect(document).toEqual(expect.not.toBeSimilarXml('<a/>'))).toThrow(XmlParseError);
    expect(() => expect(document).not.toEqual(isSimilarTo('<a/>'))).toThrow(XmlParseError);
  });

  test('is read with the option', () => {
    expect(document).toBeWellFormedXml(HTML);
    expect(formatXml(document, HTML)).toContain('—');
  });
});

verdicts('toBeWellFormedXml', [
  ['fails', 'no doctype', '<a>&mdash;</a>'],
  ['fails', 'a doctype that is read whole', '<!DOCTYPE a [<!ENTITY e "x">]><a>&mdash;</a>'],
  ['fails', 'a standalone document', `<?xml version="1.0" standalone="yes"?>${article('&mdash;')}`],
  ['throws', 'a name that the option lacks', article('&maker;'), HTML],
  ['throws', 'the same after a skipped parameter entity', withModule('&maker;'), HTML],
  ['fails', 'a name that every object has', '<a>&constructor;</a>', { entities: {} }],
  ['fails', 'an external entity', article('&e;', '<!ENTITY e SYSTEM "e.xml">'), { entities: { e: 'x' } }],
]);

verdicts('toBeSimilarXml', [
  ['holds', 'on both sides, with or without a doctype', article('&nbsp;&mdash;'), '<a>&#160;&mdash;</a>', HTML],
  ['fails', 'another entity', article('&ndash;'), '<a>&mdash;</a>', HTML],
  [
    'holds',
    'a text with markup in it',
    article('&e;'),
    '<a>&lt;b/> &amp;x; ]]&gt;</a>',
    { entities: { e: '<b/> &x; ]]>' } },
  ],
  ['fails', 'that text taken as markup', article('&e;'), '<a><b/></a>', { entities: { e: '<b/>' } }],
  ['holds', 'an attribute', '<a b="&e;"/>', '<a b="&quot;&lt;"/>', { entities: { e: '"<' } }],
  ['holds', 'an empty text', '<a>x&e;</a>', '<a>x</a>', { entities: { e: '' } }],
  ['holds', 'the doctype first', article('&e;', '<!ENTITY e "own">'), '<a>own</a>', { entities: { e: 'given' } }],
  ['holds', 'the predefined first', '<a>&amp;</a>', '<a>&#38;</a>', { entities: { amp: 'and' } }],
  [
    'holds',
    'a list',
    article('&copy;&reg;&co;'),
    '<a>©(R)Acme</a>',
    { entities: ['html', { reg: '(R)', co: 'Acme' }] },
  ],
]);

test('the message gives the option for a name that HTML lacks', () => {
  expect(messageOf(article('&co-name;'), 'toBeWellFormedXml')).toContain("{ entities: { 'co-name': '…' } }");
});

test.each([true, 'HTML', { e: 1 }, { '&e;': 'x' }, { e: '\0' }, new Map()])('the value %p is refused', (entities) => {
  expect(() => compareXml('<a/>', '<a/>', { entities })).toThrow(XmlUsageError);
});

test('HTML does not take the option', () => {
  expect(() => compareHtml('<p>', '<p>', HTML)).toThrow('is for XML');
});

test('given texts count towards the limit', () => {
  const options = { entities: { e: 'x'.repeat(100) }, limits: { entityExpansion: 250 } };
  expect(() => formatXml(article('&three;', '<!ENTITY three "&e;&e;&e;">'), options)).toThrow(XmlLimitError);
});

test('patches, canonical XML and archives take the option', () => {
  const [before, after] = [1, 2].map((n) => article(`<b>&mdash;</b><c>${n}</c>`));
  expect(applyXmlPatch(before, compareXml(before, after, HTML).patch(), HTML)).toBe(after);
  expect(canonicalXml(before, HTML)).toBe('<a><b>—</b><c>1</c></a>');
  const zip = (text) => zipSync({ 'a.xml': strToU8(text) });
  expect(compareArchives(zip(before), zip(before), HTML).differences).toHaveLength(0);
  expect(compareArchives(zip(before), zip(after), HTML).differences).toHaveLength(1);
});
