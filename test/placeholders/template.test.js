const { compareXml, xml, XmlUsageError } = require('xmlalike');
const { brief } = require('../support/differences');

const passes = (control, test, options) => !compareXml(control, test, options).hasDifferences();

test.each([
  ['a global regular expression, each time', /^\d+$/g, '12', '1x'],
  ['a predicate', (value) => value.length === 2, '12', '123'],
  ['an asymmetric matcher', expect.stringContaining('2'), '12', '13'],
  ['a negated one', expect.not.stringContaining('3'), '12', '13'],
  ['any number', expect.any(Number), '1.5', 'x'],
  ['a close number', expect.closeTo(1.5), '1.501', '1.6'],
  ['a number', 12, '12', '12.0'],
  ['a list', ['a', 1, /^b+$/], 'a1bb', 'a2bb'],
])('a hole takes %s', (_, hole, good, bad) => {
  const control = xml`<a k="${hole}">${hole}</a>`;
  expect(brief(compareXml(control, `<a k="${good}">${good}</a>`))).toEqual([]);
  expect(brief(compareXml(control, `<a k="${bad}">${bad}</a>`))).toEqual([
    'ATTR_VALUE /a[1]/@k',
    'TEXT_VALUE /a[1]/text()[1]',
  ]);
});

test('templates nest, and work without placeholders', () => {
  const control = xml`<l xmlns="${'urn:l'}">${['a', 'b'].map((id) => xml`<i id="${id}">${/x/}</i>`)}</l>`;
  expect(passes(control, '<l xmlns="urn:l"><i id="a">x</i><i id="b">xx</i></l>', { placeholders: false })).toBe(true);
});

test.each(['<b/>&amp;"\'', 'a\n\tb\r', ']]>', '${xmlunit.ignore}', '\uFDD00\uFDD0'])(
  '%j stays text wherever it stands',
  (text) => {
    const control = xml`<a k='${text}' any="${/./}"><b>${text}</b><![CDATA[${text}]]></a>`;
    const written = (value) => [...value].map((character) => `&#${character.codePointAt(0)};`).join('');
    const test = (value) => `<a k="${written(value)}" any="1"><b>${written(value)}</b>${written(value)}</a>`;
    expect(compareXml(control, test(text)).differences).toHaveLength(0);
    expect(compareXml(control, test('other')).differences).toHaveLength(3);
  },
);

test('strings cannot spell a placeholder between them', () => {
  expect(passes(xml`<a>${['$', '{xmlunit', '.ignore}']}</a>`, '<a>x</a>')).toBe(false);
  expect(passes(xml`<a>\${xmlunit.matchesRegex(^${'x'}$)}</a>`, '<a>x</a>')).toBe(true);
});

test('as a string it is escaped markup', () => {
  expect(String(xml`<a k="${'"<'}">${1}</a>`)).toBe('<a k="&quot;&lt;">1</a>');
});

test('the report names the matcher', () => {
  expect(compareXml(xml`<a>${/^\d+$/}</a>`, '<a>x</a>').report().expected).toBe('<a>${/^\\d+$/}</a>');
});

test.each([
  ['undefined', () => xml`<a>${undefined}</a>`],
  ['an object', () => xml`<a>${{}}</a>`],
  ['a tag name', () => xml`<${'a'}/>`],
  ['a call with parentheses', () => xml('<a/>')],
  ['a matcher in a comment', () => passes(xml`<a><!--${/x/}--></a>`, '<a/>')],
  ['a matcher in the test', () => passes('<a/>', xml`<a>${/x/}</a>`)],
  ['an async predicate', () => passes(xml`<a>${async () => false}</a>`, '<a>x</a>')],
])('%s is a usage error', (_, misuse) => {
  expect(misuse).toThrow(XmlUsageError);
});
