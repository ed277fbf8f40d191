const { compareHtml, compareXml, DiffBuilder, Input } = require('xmlalike');
const { repeat } = require('../support/differences');

const messageOf = (...args) => compareXml(...args).report().message;
const titlesIn = (diff) =>
  [...diff.report().message.matchAll(/^ *\d+\. (.*)/gm)].map(([, title]) => title.replace(/ +/g, ' '));
const titles = (...args) => titlesIn(compareXml(...args));

describe('an element that went to another parent', () => {
  const [control, moved] = ['<o><a><j/><x n="5"/></a><b><k/></b></o>', '<o><a><j/></a><b><k/><x n="5"/></b></o>'];

  test('is one move, and still two differences', () => {
    const diff = compareXml(control, moved);
    expect(diff.differences).toHaveLength(2);
    expect(diff.report().message).toBe(`1 difference

1. moved    /o[1]/a[1]/x[1]
   <x n="5"/>
   expected  in /o[1]/a[1]   at line 1:11
   received  in /o[1]/b[1]   at line 1:22`);
  });

  test.each([
    ['in any order', control, moved, { ignoreOrder: true }, '/o[1]/a[1]/x[1]'],
    ['with a placeholder', control.replace('5', '${xmlunit.isNumber}'), moved, {}, '/o[1]/a[1]/x[1]'],
    ['out of a parent that it leaves empty', '<o><a><x/></a></o>', '<o><a/><x/></o>', {}, '/o[1]/a[1]/x[1]'],
    ['into an empty parent', '<o><a/><x/></o>', '<o><a><x/></a></o>', {}, '/o[1]/x[1]'],
  ])('%s', (_, expected, actual, options, path) => {
    expect(titles(expected, actual, options)).toEqual([`moved ${path}`]);
  });

  test.each([
    ['it changed too', control, moved.replace('5', '6')],
    ['its namespace changed', control, moved.replace('<x', '<x xmlns="u"')],
    ['the parent that it left changed', '<o><a k="1"><x/></a></o>', '<o><a k="2"/><x/></o>'],
  ])('is not the whole story if %s', (_, expected, actual) => {
    expect(titles(expected, actual).length).toBeGreaterThan(1);
  });

  test('a second copy is extra', () => {
    expect(titles(control, moved.replace('<x n="5"/>', '$&$&'))).toEqual([
      'moved /o[1]/a[1]/x[1]',
      'extra /o[1]/b[1]/x[2]',
    ]);
  });
});

test.each([
  ['<a viewBox="1"/>', '<a viewbox="1"/>', ['renamed /a[1]/@viewBox']],
  ['<a x="1"/>', '<a y="2"/>', ['missing /a[1]/@x', 'extra /a[1]/@y']],
  ['<a x="1" y="1"/>', '<a Y="1"/>', ['missing /a[1]/@x', 'renamed /a[1]/@y']],
  ['<a x="1"><b/></a>', '<a><b y="1"/></a>', ['missing /a[1]/@x', 'extra /a[1]/b[1]/@y']],
])('the attributes of %s against %s', (control, test, expected) => {
  expect(titles(control, test)).toEqual(expected);
});

describe('the same change', () => {
  const bill = (count, line) => `<bill>${repeat(count, (i) => `<line n="${i}">${line(i)}</line>`).join('\n')}</bill>`;
  const priced = (count, unit) => bill(count, (i) => `<sum unit="${unit}">${i}</sum>`);

  test('is one item from three places on', () => {
    expect(titles(priced(2, 'EUR'), priced(2, 'USD'))).toHaveLength(2);
    expect(titles(priced(3, 'EUR'), priced(3, 'USD'))).toHaveLength(1);
  });

  test('names its first places, and the texts fold the rest', () => {
    const { message, actual } = compareXml(priced(30, 'EUR'), priced(30, 'USD')).report();
    expect(message).toBe(`1 difference

1. changed  /bill[1]/line[1]/sum[1]/@unit   (the first of 30 alike)
   expected  "EUR"   at line 1:24
   received  "USD"   at line 1:24
   also      /bill[1]/line[2]/sum[1]/@unit   at line 2:18
   also      /bill[1]/line[3]/sum[1]/@unit   at line 3:18
   … and 27 more places`);
    expect(actual.match(/USD/g)).toHaveLength(3);
    expect(actual).toContain('<!-- 27 nodes in which only a listed change repeats -->');
  });

  test('does not hide another change in the same element', () => {
    const { message, actual } = compareXml(priced(30, 'EUR'), priced(30, 'USD').replace('>20<', '>99<')).report();
    expect(message).toMatch(/^2 differences[^]*received {2}"99"/);
    expect(actual).toContain('<sum unit="USD">99</sum>');
  });

  test.each([
    ['a field that each record lacks', bill(4, (i) => `<a/><tax>${i}</tax>`), bill(4, () => '<a/>'), 1],
    ['one word in three fields', '<r a="EUR"><b>EUR</b><c>EUR</c></r>', '<r a="USD"><b>USD</b><c>USD</c></r>', 1],
    ['a shuffle', '<r><a/><b/><c/><d/></r>', '<r><d/><c/><b/><a/></r>', 1],
    ['three rows that are gone', bill(4, () => ''), bill(1, () => ''), 3],
    ['three switches', '<r a="true" b="true" c="true"/>', '<r a="false" b="false" c="false"/>', 3],
    ['three other values', bill(3, (i) => `old ${i}`), bill(3, (i) => `new ${i}`), 3],
  ])('%s', (_, control, test, count) => expect(titles(control, test)).toHaveLength(count));

  test('one more class, whatever the others are', () => {
    const list = (more) => ['a', 'b', 'c'].map((name) => `<p class="${name} ${more}">x</p>`).join('');
    expect(titlesIn(compareHtml(list(''), list('on')))).toEqual(['changed /p[1]/@class (the first of 3 alike)']);
  });
});

test("the builder's counts are left out where a missing node explains them", () => {
  const diff = DiffBuilder.compare('<a k="1"><b/></a>').withTest('<a/>').build();
  expect(diff.differences).toHaveLength(4);
  expect(titlesIn(diff)).toEqual(['missing /a[1]/@k', 'missing /a[1]/b[1]']);
});

test('the list follows the document', () => {
  expect(titles('<r><a/><b>1</b></r>', '<r><b>2</b></r>')).toEqual([
    'missing /r[1]/a[1]',
    'changed /r[1]/b[1]/text()[1]',
  ]);
});

test.each([
  ['out/order.xml', 'out/order.xml:1:4'],
  ['standard input', 'line 1:4'],
])('a position in %s reads %s', (name, position) => {
  expect(messageOf('<a>1</a>', Input.fromBytes(Buffer.from('<a>2</a>'), name))).toContain(`"2"   at ${position}`);
});

test('a space at the edge of a text is spelt out only where it failed', () => {
  const { expected, actual } = compareXml('<p>a <b/> c</p>', '<p>a <b/>c</p>').report();
  expect([expected, actual]).toEqual(['<p>\n  a \n  <b/>\n  &#x20;c\n</p>', '<p>\n  a \n  <b/>\n  c\n</p>']);
});

test.each([
  ['By Ann Lee.', 'By <b>Ann Lee</b>.', 'received  <b>   at line 1:7\n   a wrapper'],
  ['By <b>Ann</b>', 'By Ann', 'expected  <b>   at line 1:7\n   a wrapper'],
  ['By Lee', 'By <b>Ann</b> Lee', 'received  <b>Ann</b>   at line 1:7'],
  ['By Ann', 'By <b>Ann</b><br>', 'received  <br>'],
])('tags around words are a wrapper only if the words stay: %s against %s', (control, test, words) => {
  const diff = compareHtml(`<p>${control}</p>`, `<p>${test}</p>`);
  expect(diff.report().message).toContain(words);
});

test.each([
  [(state) => `<i><n/><s>${state}</s></i>`, /^ {3}another +<s>failed<\/s> +at line 5:8$/m],
  [(state) => `<i s="${state}"><n/></i>`, /^ {3}another +s="failed" +at line 5:4$/m],
])('extra nodes that are told once show the rarest content too', (row, line) => {
  const list = (rows) => `<l>${rows.join('\n')}</l>`;
  const control = list(repeat(5, () => '<i><n/></i>'));
  expect(messageOf(control, list(['ok', 'new', 'new', 'ok', 'failed'].map(row)))).toMatch(line);
  expect(messageOf(control, list(repeat(5, () => row('ok'))))).not.toContain('another');
});
