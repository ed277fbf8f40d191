const fc = require('fast-check');
const { compareHtml, compareXml, xml, XmlAlikeError } = require('xmlalike');
const { check } = require('../support/sampling');

const soup = (...tokens) =>
  fc
    .array(
      fc.oneof({ weight: 12, arbitrary: fc.constantFrom(...tokens) }, fc.string({ unit: 'binary', maxLength: 2 })),
      { maxLength: 14, size: 'max' },
    )
    .map((parts) => parts.join(''));
const escaped = (text) => text.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Any input must give a result or one of our errors. Both must occur, or the inputs say little. */
function fuzz(inputs, compare, outcomesWanted = 2) {
  const outcomes = new Set();
  check(
    fc.property(inputs, (input) => {
      try {
        compare(input).report();
        outcomes.add('result');
      } catch (error) {
        if (!(error instanceof XmlAlikeError)) throw error;
        outcomes.add('error');
      }
    }),
    1500,
  );
  expect(outcomes.size).toBeGreaterThanOrEqual(outcomesWanted);
}

test('the DTD subset', () => {
  const value = soup(
    'x',
    '&e;',
    '&f;',
    '&#37;p;',
    '&#60;',
    '&#38;',
    '&#x110000;',
    '<b>',
    '</b>',
    '<b k="&f;"/>',
    '<!--',
    '-->',
    ']]>',
    '&',
    '%',
  );
  const declaration = fc.oneof(
    fc.tuple(fc.constantFrom('e', 'f', '% p'), value).map(([name, text]) => `<!ENTITY ${name} '${text}'>`),
    fc
      .tuple(fc.constantFrom('k', 'xmlns', 'p:k', 'xmlns:p'), value)
      .map(([name, text]) => `<!ATTLIST a ${name} NMTOKENS '${text}'>`),
    soup('(', ')', 'a', '|', ',', '*', '#PCDATA', ' ').map((model) => `<!ELEMENT a ${model}>`),
    soup('%p;', '<!ENTITY ', 'e ', 'SYSTEM ', '"s"', ' NDATA n', '>', '<?p', '?>', '<!NOTATION ', ']'),
  );
  const documents = fc.tuple(
    fc.array(declaration, { maxLength: 3 }),
    fc.constantFrom('<a/>', '<a>&e;</a>', '<a k="&e;"/>'),
  );
  fuzz(documents, ([declarations, body]) => compareXml('<a/>', `<!DOCTYPE a [${declarations.join('')}]>${body}`));
});

test('XML', () => {
  const text = soup(
    '<a>',
    '</a>',
    '<a',
    ' k=',
    '"',
    '/>',
    '&',
    'lt;',
    '#',
    '<!--',
    '-->',
    '<![CDATA[',
    ']]>',
    '<?',
    '?>',
    'xml ',
    ':',
    '\r',
    '<!DOCTYPE a>',
  );
  fuzz(fc.tuple(text, fc.boolean()), ([test, fragment]) => compareXml('<a/>', Buffer.from(test), { fragment }));
});

test('placeholders', () => {
  const value = soup(
    '${xmlunit.',
    '${xmlunit.matchesRegex(',
    '${xmlunit.isDateTime(',
    'ignore}',
    'isNumber}',
    'anyContent}',
    ')}',
    '(',
    ')',
    '[',
    '\\',
    '*',
    ',',
    ' ',
    '\uFDD00\uFDD0',
  );
  fuzz(fc.tuple(value, value), ([control, test]) =>
    compareXml(`<a k="${escaped(control)}">${escaped(control)}</a>`, xml`<a k="${test}">${test}</a>`),
  );
});

test('date patterns', () => {
  const pattern = soup(
    'yyyy',
    'y',
    'MM',
    'MMM',
    'd',
    'D',
    'H',
    'h',
    'm',
    'S',
    'E',
    'e',
    'a',
    'z',
    'X',
    'Z',
    'Q',
    'n',
    '[',
    ']',
    "'",
    "'T'",
    '-',
    '\\',
    '(',
  );
  const value = soup('2024', '02', '1', '-', 'T', 'Feb', 'Mon', 'Z', '+01:00', 'PM');
  fuzz(fc.tuple(pattern, value), ([letters, text]) =>
    compareXml(`<a>\${xmlunit.isDateTime(${escaped(letters)})}</a>`, xml`<a>${text}</a>`),
  );
});

test('style', () => {
  const style = soup(
    'margin',
    '-top',
    '--x',
    ':',
    ';',
    ' ',
    ',',
    '!',
    'important',
    'url(',
    '(',
    ')',
    '{',
    '"',
    "'",
    '\\',
    '/*',
    '*/',
    'constructor',
  );
  fuzz(
    fc.tuple(style, style),
    (styles) => compareHtml(...styles.map((text) => `<b style="${escaped(text)}">x</b>`)),
    1,
  );
});

test('HTML', () => {
  const text = soup(
    '<table>',
    '<tr>',
    '<td>',
    '<b>',
    '</b>',
    '<p>',
    '</p>',
    '<svg>',
    '<template>',
    '<select>',
    '<body>',
    '<frameset>',
    '<!doctype html>',
    '<a:b c:d>',
    '<!--',
    ' ',
    'x',
    '<plaintext>',
  );
  fuzz(
    fc.tuple(text, text, fc.boolean()),
    ([control, test, structure]) => compareHtml(control, test, { structure, ignore: ['.x', '//*[@x]'] }),
    1,
  );
});
