const { XmlParseError } = require('xmlalike');
const { entry } = require('../../support/stored');

const verdicts = (stored, outputs, options) => outputs.map((output) => stored.passes('none', output, options));

describe('an entry that toMatchSnapshot() stored', () => {
  test('is compared by meaning, and an update rewrites it only if it differs', () => {
    const text = '"<?xml version="1.0"?>\n<a k="1" j="2"><b/></a>\n"';
    const stored = entry(text);
    expect(verdicts(stored, ['<a j="2" k="1"> <b/> </a>', '<a j="2" k="2"><b/></a>'])).toEqual([true, false]);
    expect([stored.passes('all', '<a j="2" k="1"><b/></a>'), stored.read()]).toEqual([true, text]);
    expect([stored.passes('all', '<a><b/></a>'), stored.read()]).toEqual([true, '<a>\n  <b/>\n</a>']);
  });

  test.each([
    ['with escapeString', String.raw`"<a>\"x\" \\y</a>"`, true, String.raw`<a>"x" \y</a>`],
    ['by a runner that escaped it', String.raw`"<a k=\"1\">\\y</a>"`, false, String.raw`<a k="1">\y</a>`],
    ['without escapeString', String.raw`"<a>\"x\" \\y</a>"`, false, String.raw`<a>\"x\" \\y</a>`],
    ['before escapeString was set', String.raw`"<a k="1">\\y</a>"`, true, String.raw`<a k="1">\\y</a>`],
  ])('keeps its backslashes %s', (_, text, escapeString, output) => {
    const others = [output.replace('\\y', 'y'), output.replace('\\y', '\\\\y')];
    expect(verdicts(entry(text, 'Xml', { escapeString }), [output, ...others])).toEqual([true, false, false]);
  });

  test.each([
    [{ ignoreContent: '//at' }, '<r><at>2</at><g><v>2</v></g></r>', '<r><at>2</at><g><v>3</v></g></r>'],
    [{ ignore: '//*[not(*)][1][self::at]' }, '<r><g><v>2</v></g></r>', '<r><g/></r>'],
    [{ unwrap: '/r/g' }, '<r><at>1</at><v>2</v></r>', '<r><at>1</at><g><g><v>2</v></g></g></r>'],
    [{ at: '//g' }, '<s><g><v>2</v></g></s>', '<r><at>1</at><g><v>3</v></g></r>'],
    [{ each: '/r/*' }, '<r k="1"><at>1</at><g><v>2</v></g></r>', '<r><at>1</at></r>'],
    [
      { compareAs: { '//v': (text) => `${text.trim()}!` } },
      '<r><at>1</at><g><v> 2</v></g></r>',
      '<r><at>1</at><g><v>2!</v></g></r>',
    ],
  ])('takes the options %j as output does', (options, same, other) => {
    expect(verdicts(entry('"<r><at>1</at><g><v>2</v></g></r>"'), [same, other], options)).toEqual([true, false]);
  });

  test.each([{}, { at: '/a' }])('holds no placeholders, under %j', (options) => {
    const outputs = ['<a>${xmlunit.ignore}</a>', '<a>x</a>'];
    expect(verdicts(entry('"<a>${xmlunit.ignore}</a>"'), outputs, options)).toEqual([true, false]);
  });

  test('does not accept output that has gained the quotes', () => {
    expect(verdicts(entry('"<p>a</p>"', 'Html'), ['<p>a', '"<p>a</p>"'])).toEqual([true, false]);
  });
});

test('HTML in quotes is stored so that it is not taken for a string', () => {
  const stored = entry(null, 'Html');
  stored.passes('new', '"<b>Hi</b>"');
  expect(stored.read()).toBe('&quot;<b>Hi</b>"');
  expect(verdicts(stored, ['"<b>Hi</b>"', '<b>Hi</b>'])).toEqual([true, false]);
});

test('a sentence in quotes that an earlier release stored still passes', () => {
  const outputs = ['"Hi  <b>you</b>"', '"Ho <b>you</b>"'];
  expect(verdicts(entry('"Hi <b>you</b>"', 'Html'), outputs)).toEqual([true, false]);
});

test.each([
  ['an object', '{\n  "a": 1,\n}', {}],
  ['a malformed string', '"<a><b></a>"', {}],
  ['a malformed string, under at', '"<a><b></a>"', { at: '/a' }],
  ['an empty string', '""', {}],
  ['a path', '"feed.xml"', {}],
  ['a string without the part', '"<b/>"', { at: '/a' }],
  ['several elements, under at', '<a/>\n<a/>', { at: '/a', fragment: true }],
])('an entry with %s fails and names -u, which replaces it', (_, text, options) => {
  const stored = entry(text);
  const { pass, message } = stored.match('new', '<a/>', options);
  expect([pass, stored.read()]).toEqual([false, text]);
  expect(message()).toMatch(/cannot be read[^]*-u/);
  expect(message()).not.toContain('received');
  expect(() => stored.match('all', '<a>', options)).toThrow(XmlParseError);
  expect([stored.passes('all', '<a/>', options), stored.read()]).toEqual([true, '<a/>']);
});

test('a position in an entry says where it counts from', () => {
  const message = entry('<a>\n  <b>1</b>\n</a>').match('none', '<a><b>2</b></a>').message();
  expect(message.match(/at line .*/g)).toEqual(['at line 2:6 of the entry', 'at line 1:7']);
});
