const { compareXml, DefaultComparisonFormatter, DiffBuilder } = require('xmlalike');
const { repeat } = require('../support/differences');

const messageOf = (...args) => compareXml(...args).report().message;

test('the message lists each difference, and only what failed differs in the texts', () => {
  const control = `<order xmlns="urn:o" id="\${xmlunit.isNumber}">
  <line sku="tea" qty="1"/>
  <line sku="jam" qty="2"/>
  <note>gift</note>
</order>`;
  const test =
    '<o:order xmlns:o="urn:o" id="7"><!--c--><o:line qty="3" sku="jam"/><o:line qty="1" sku="tea"/></o:order>';
  const { message, expected, actual } = compareXml(control, test, { ignoreOrder: true }).report();
  expect(message).toBe(`2 differences

1. changed  /order[1]/line[2]/@qty
   expected  "2"   at line 3:19
   received  "3"   at line 1:49
   found at  /order[1]/line[1]/@qty
2. missing  /order[1]/note[1]
   expected  <note>gift</note>   at line 4:3`);
  expect(expected).toBe(control.replace(' xmlns="urn:o"', ''));
  expect(actual).toBe(expected.replace('qty="2"', 'qty="3"').replace('  <note>gift</note>\n', ''));
});

test('one change in a large document fits on a screen', () => {
  const feed = `<feed>${repeat(10_000, (i) => `<entry><id>${i}</id><title>Entry ${i}</title><summary>${'word '.repeat(12)}</summary></entry>`).join('')}</feed>`;
  const { expected, actual } = compareXml(feed, feed.replace('Entry 5000<', 'Other<')).report();
  expect(actual).toBe(expected.replace('Entry 5000<', 'Other<'));
  expect(expected.split('\n')).toHaveLength(11);
  expect(expected).toContain('<!-- 4,999 equal nodes -->');
});

test('twenty differences are listed, and the texts stop after a hundred', () => {
  const list = (word) => `<l>${repeat(1500, (i) => `<c>${word}${i}</c>`).join('')}</l>`;
  const { message, expected } = compareXml(list('a'), list('b')).report();
  expect(message).toMatch(/^1,500 differences[^]*\n20\. changed[^]*\n… and 1,480 more$/);
  expect(expected).toContain('<c>a99</c>\n  <!-- 1,400 more nodes, not shown -->');
});

test('a long value is cut around the point where it parts', () => {
  const value = (middle) => `<a>${'x'.repeat(5000)}${middle}${'y'.repeat(5000)}</a>`;
  const { message, actual } = compareXml(value('old'), value('new')).report();
  const cut = `…${'x'.repeat(30)}new${'y'.repeat(30)}…`;
  expect(message).toContain(`received  "${cut}"`);
  expect(actual).toBe(`<a>${cut}</a>`);
});

test('a placeholder that holds prints alike, wherever the text around it differs', () => {
  const [start, middle, end] = ['${xmlunit.isNumber} ', 'word '.repeat(60), ' at ${xmlunit.isDateTime}'];
  const { message, actual } = compareXml(
    `<a>${start}${middle}old${end}</a>`,
    `<a>5 ${middle}new at 2026-01-31</a>`,
  ).report();
  expect(actual).toContain(`word new${end}`);
  expect(message).toContain('word new');
  expect(compareXml(`<a>${start}old</a>`, '<a>5 new</a>').report().actual).toBe(`<a>${start}new</a>`);
});

test('a number within the tolerance prints alike', () => {
  expect(compareXml('<a d="1 2"/>', '<a d="1.001 3"/>', { numericTolerance: 0.01 }).report().actual).toBe(
    '<a d="1 3"/>',
  );
});

test.each([
  ['a b', 'a\u00A0b', 'received has U+00A0 no-break space'],
  ['ab', 'a\u200Bb', 'received has U+200B zero-width space'],
  ['1\u20132', '1-2', 'expected has U+2013 en dash'],
  ['jar', 'j\u0430r', 'received has U+0430 Cyrillic letter'],
  ['\u00E9', 'e\u0301', 'received has U+0301 combining mark'],
])('%j against %j names the character', (expected, actual, note) => {
  expect(messageOf(`<a>${expected}</a>`, `<a>${actual}</a>`)).toContain(note);
});

test('control characters never come out raw', () => {
  const nasty = '&#x1B;[2J&#x9B;&#x202E;&#13;';
  const diff = compareXml('<a k="1">x</a>', `<?xml version="1.1"?><a k="${nasty}">${nasty}<b j="${nasty}"/></a>`);
  expect(Object.values(diff.report()).join('').replaceAll('\n', '')).not.toMatch(/\p{C}/u);
  expect(diff.fullDescription().replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
});

describe('the formatter', () => {
  const comparisonOf = (control, test) =>
    DiffBuilder.compare(control).withTest(test).build().differences.at(-1).comparison;
  const formatter = new DefaultComparisonFormatter();

  test.each([
    [
      'the owner of an attribute',
      '<r xmlns="u"><a k="1"><b/></a></r>',
      '<r xmlns="u"><a k="2"><b/></a></r>',
      '<a xmlns="u" k="1">\n  <b/>\n</a>',
    ],
    ['the parent of a text', '<r><a>1</a></r>', '<r><a>2</a></r>', '<a>1</a>'],
    [
      'prolog and root tag of a document',
      '<?xml version="1.1"?><r k="1"><a/></r>',
      '<r k="1"><a/></r>',
      '<?xml version="1.1"?>\n<r k="1">\n  ...\n</r>',
    ],
    ['no node', '<r/>', '<r><a/></r>', '<NULL>'],
  ])('details show %s', (_, control, test, details) => {
    const { controlDetails, type } = comparisonOf(control, test);
    expect(formatter.getDetails(controlDetails, type, true)).toBe(details);
  });

  test('details are not indented unless asked', () => {
    const { controlDetails, type } = comparisonOf('<a k="1"><b/></a>', '<a k="2"><b/></a>');
    expect(formatter.getDetails(controlDetails, type, false)).toBe('<a k="1"><b/></a>');
  });

  test('a subclass changes the parts, in descriptions and in the message', () => {
    class Terse extends DefaultComparisonFormatter {
      getValue = (value) => `«${value}»`;
      getShortText = (text) => text.parentNode.nodeName;
      getXPath = () => '';
    }
    const diff = compareXml('<a>1</a>', '<a>2</a>', {
      configure: (builder) => builder.withComparisonFormatter(new Terse()),
    });
    const description = "Expected text value '«1»' but was '«2»' - comparing a to a";
    expect([String(diff), diff.fullDescription(), String(diff.differences[0])]).toEqual([
      description,
      description,
      `${description} (DIFFERENT)`,
    ]);
    expect(diff.report().message).toContain(description);
    expect(diff.toString(formatter)).toContain("'1' but was '2'");
  });
});

test('a node is summed up without its layout', () => {
  const message = messageOf('<r><a>\n  <b>one\n  two</b>\n</a></r>', '<r/>', { whitespace: 'exact' });
  expect(message).toContain('expected  <a><b>one two</b></a>');
});
