const { JSDOM } = require('jsdom');
const { XmlUsageError } = require('xmlalike');
require('xmlalike/jest');
const { createMatchers } = require('xmlalike/matchers');
const { messageOf, verdicts } = require('../../support/verdicts');

const LINES = '<o><l sku="tea" qty="01"/><l sku="jam" qty="2.0"/></o>';

/** Which of the two forms pass: `plain`, `negated` or `neither`. */
function outcome(document, ...args) {
  const passes = (subject) => {
    try {
      subject.toHaveXPath(...args);
      return true;
    } catch (error) {
      if (error instanceof XmlUsageError) throw error;
      return false;
    }
  };
  const forms = [passes(expect(document)) && 'plain', passes(expect(document).not) && 'negated'];
  return forms.filter(Boolean).join(' and ') || 'neither';
}

test.each([
  ['//@sku', /a/, 'plain'],
  ['//@sku', 'tea', 'neither'],
  ['//@sku', /^j/, 'neither'],
  ['//@sku', (sku) => sku === 'jam', 'neither'],
  ['//@sku', expect.not.stringContaining('j'), 'neither'],
  ['//@qty', 1, 'neither'],
  ['//@sku', 'oil', 'negated'],
  ['//none', /.*/, 'negated'],
  ['//@sku', ['tea', 'jam'], 'plain'],
  ['//@sku', ['jam', 'tea'], 'negated'],
  ['//@sku', ['tea'], 'negated'],
  ['//none', [], 'plain'],
  ['//@sku', expect.arrayContaining(['jam', 'tea']), 'plain'],
  ['//@sku', expect.arrayContaining(['jam', 'oil']), 'negated'],
  ['//@sku', expect.arrayContaining([/^j/, expect.stringContaining('t')]), 'plain'],
  ['//@qty', expect.arrayContaining([2]), 'plain'],
  ['//@qty', expect.not.arrayContaining([2]), 'negated'],
  ['//@qty', expect.not.arrayContaining([3]), 'plain'],
  ['//none', expect.not.arrayContaining([3]), 'plain'],
  ['count(//l)', expect.arrayContaining([2]), 'plain'],
  ['//@qty', expect.arrayOf(expect.any(Number)), 'plain'],
  ['//@sku', expect.arrayOf('tea'), 'negated'],
  ['//@sku', expect.not.arrayOf('tea'), 'plain'],
  ['//none', expect.arrayOf(expect.any(Number)), 'negated'],
  ['//@sku', expect.any(Array), 'plain'],
  ['//none', expect.any(Array), 'negated'],
  ['//@sku', { asymmetricMatch: (list) => list.length === 2, getExpectedType: () => 'array' }, 'plain'],
])('%s with %p passes %s', (path, value, forms) => {
  expect(outcome(LINES, path, value)).toBe(forms);
});

test('each form that fails says why', () => {
  expect(() => expect(LINES).toHaveXPath('//@sku', 'jam')).toThrow('One value must fit every selected node');
  expect(() => expect(LINES).not.toHaveXPath('//@sku', 'jam')).toThrow(
    'matches in 1 of 2 nodes, and should match in none:\n  /o[1]/l[2]/@sku  "jam"',
  );
  expect(() => expect(LINES).not.toHaveXPath('//none', [])).toThrow('selects nothing, and should select something');
  expect(() => expect(LINES).toHaveXPath('//@sku', expect.arrayContaining(['oil']))).toThrow(
    'expected  ArrayContaining ["oil"]\nreceived  2 nodes',
  );
  expect(() => expect('<a xmlns:p="u"/>').toHaveXPath('/a/namespace::p', 'v')).toThrow('/a[1]/namespace::p  "u"');
});

function failureOf(document, ...args) {
  const { message, expected, actual } = createMatchers().toHaveXPath.call({ promise: '' }, document, ...args);
  return { message: message(), expected, actual };
}

test.each([
  ['//l[1]/@sku', 'oil', 'oil', 'tea'],
  ['count(//l)', 3, '3', '2'],
  ['//l[1]/@sku', /^o/, '/^o/', 'tea'],
  ['//l[1]/@sku', 'tea\n\u001B', 'tea\n<U+001B>', 'tea'],
  ['//@sku', 'tea', '"tea"\n"tea"', '"tea"\n"jam"'],
  ['//@sku', [/^t/, 'oil', 'jam'], '/^t/\n"oil"\n"jam"', '/^t/\n"jam"'],
  ['//@sku', ['tea'], '"tea"', '"tea"\n"jam"'],
  ['//@sku', expect.arrayContaining(['oil']), 'ArrayContaining ["oil"]', '"tea"\n"jam"'],
])('%s with %p gives an IDE two texts', (path, value, expected, actual) => {
  expect(failureOf(LINES, path, value)).toMatchObject({ expected, actual });
});

describe('the excerpt of a long value shows where it differs', () => {
  const long = (word) => `${'x'.repeat(3000)}${word}${'y'.repeat(3000)}`;
  const many = (count, value) => Array(count).fill(value);

  test.each([
    ['in one node', [long('left')], '//b', long('right')],
    ['in a computed value', [long('left')], 'string(//b)', long('right')],
    ['in a late node', [...many(12, long('right')), long('left')], '//b', long('right')],
    ['in a list', ['a', long('left')], '//b', ['a', long('right')]],
    ['late in a list', [...many(12, 'a'), long('left')], '//b', [...many(12, 'a'), long('right')]],
    ['after a forgiven number', [`1.01${long('left')}`], '//b', `1${long('right')}`, { numericTolerance: 0.1 }],
  ])('%s', (_, values, ...args) => {
    const { message, expected, actual } = failureOf(`<a><b>${values.join('</b><b>')}</b></a>`, ...args);
    expect(message).toMatch(/^expected .*xrighty[^]*xlefty/m);
    expect([expected, actual]).toEqual([expect.stringContaining('xrighty'), expect.stringContaining('xlefty')]);
    expect(message.length).toBeLessThan(1000);
  });
});

test('a type is read as it is written', () => {
  const typed = '<a xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:t="urn:t" xsi:type="t:Order"/>';
  expect(outcome(typed, '/a/@xsi:type', 't:Order')).toBe('plain');
});

test.each([
  ['<a>1.004</a>', 1, { numericTolerance: 0.01 }, 'plain'],
  ['<a>1.04</a>', 1, { numericTolerance: 0.01 }, 'negated'],
  ['<a>1.004 kg</a>', ['1 kg'], { numericTolerance: 0.01 }, 'plain'],
  ['<a>1.004</a>', expect.arrayContaining([1]), { numericTolerance: 0.01 }, 'plain'],
  ['<a> x </a>', 'x', {}, 'negated'],
  ['<a>\n  x\n  y\n</a>', 'x y', {}, 'neither'],
  ['<a>\n  x\n</a>', expect.arrayContaining(['x']), {}, 'neither'],
  ['<a>x\ny</a>', 'xy', {}, 'negated'],
  ['<a>\n  x\n</a>', 'x', { whitespace: 'exact' }, 'negated'],
  ['<a>\n  x\n</a>', /^\S/, {}, 'negated'],
  ['<a> x  y </a>', 'x y', { html: true }, 'neither'],
  ['<a>x</a>', ' x\n', { whitespace: 'trim' }, 'plain'],
  ['<a>x  y</a>', 'x y', { whitespace: 'trim' }, 'negated'],
  ['<a>x y</a>', 'x\n y', { whitespace: 'normalize' }, 'plain'],
  ['<a> x\n <b>y</b> z </a>', 'x y z', { whitespace: 'normalize' }, 'plain'],
  ['<a>x<b>y</b></a>', 'x y', { whitespace: 'normalize' }, 'negated'],
  ['<a>x\n y</a>', 'x y', { html: true, whitespace: 'rendered' }, 'plain'],
])('%j with %p and %j passes %s', (document, value, options, forms) => {
  expect(outcome(document, '//a', value, options)).toBe(forms);
});

test.each([
  ['li + li', 'b'],
  [' //li[1]', 'a'],
  ['count (//li)', 2],
  ['2 * count(//li)', 4],
  ['/ul/namespace::xml', /XML/],
])('in HTML, %j is told from the other kind of path', (path, value) => {
  expect(outcome('<ul><li>a<li>b</ul>', path, value, { html: true })).toBe('plain');
});

test.each([
  ['//DIV/@onClick', 'plain'],
  ['//svg/@viewBox', 'plain'],
  ['//svg/@fillRule', 'negated'],
  ['//foreignObject/P', 'plain'],
  ['//SVG', 'negated'],
])('only the names of HTML itself match in any case: %s passes %s', (path, forms) => {
  const page =
    '<div onclick="go()"><svg viewBox="0 0 1 1" fillrule="x"><foreignObject><p></p></foreignObject></svg></div>';
  expect(outcome(page, path, undefined, { html: true })).toBe(forms);
});

test.each([
  ['//n:id', undefined, {}, 'plain'],
  ['//n:fault', undefined, {}, 'neither'],
  ['//@n:code', 4, {}, 'neither'],
  ['//@n:code', 5, {}, 'negated'],
  ['//n:other', undefined, {}, 'negated'],
  ['//n:fault', undefined, { namespaces: { n: 'urn:1' } }, 'negated'],
])('with a prefix that is bound twice, %s with %p and %j passes %s', (path, value, options, forms) => {
  const reply = '<r><n:id xmlns:n="urn:1"/><n:fault xmlns:n="urn:2" n:code="4"/></r>';
  expect(outcome(reply, path, value, options)).toBe(forms);
});

test.each(['div/a', 'a[1]', 'a[@href="/x"]', 'a[.="x"]'])('in HTML, %s is refused and not read as CSS', (path) => {
  const page = '<div><a href="/x">x</a></div>';
  expect(() => outcome(page, path, undefined, { html: true })).toThrow('an XPath starts with a slash');
  expect(outcome(page, `//${path}`, undefined, { html: true })).toBe('plain');
});

test.each(['a[href="/x"]', 'a[href=/x]', '.w-1\\/2', '[\\@click]'])('in HTML, %s is a CSS selector', (path) => {
  expect(outcome('<a href="/x" class="w-1/2" @click="go">x</a>', path, undefined, { html: true })).toBe('plain');
});

test('formState reads what was typed', () => {
  const field = new JSDOM('<input value="old">').window.document.querySelector('input');
  field.value = 'new';
  expect(field).toHaveXPath('//@value', 'old');
  expect(field).toHaveXPath('//@value', 'new', { formState: true });
});

test('project-wide options apply where they read a document or a value, and hide no node', () => {
  const { toHaveXPath } = createMatchers({ numericTolerance: 0.1, whitespace: 'trim', ignore: '//@k' });
  const passes = (...args) => toHaveXPath.call({ promise: '', isNot: false }, '<a k=" x ">1.05</a>', ...args).pass;
  expect([passes('/a', 1), passes('//@k', 'x'), passes('//@k'), passes('/a', 2)]).toEqual([true, true, true, false]);
});

test.each([
  ['a tolerance without a value', ['//l[@qty = 1]', undefined, { numericTolerance: 0.1 }]],
  ['a tolerance for a RegExp', ['//@qty', /1/, { numericTolerance: 0.1 }]],
  ['a matcher for arrays in a list', ['//@qty', [expect.arrayContaining([1])]]],
  ['arrayContaining without an array', ['//@qty', expect.arrayContaining('1')]],
  ['null as the value', ['//@qty', null]],
  ['an option of HTML for XML', ['//l', undefined, { formState: true }]],
  ['an argument too many', ['//@sku', 'tea', {}, 'jam']],
  ['a second value', ['//@sku', 'tea', 'jam']],
])('%s is refused', (_, args) => {
  expect(() => expect(LINES).not.toHaveXPath(...args)).toThrow(XmlUsageError);
});

describe('a namespace declaration', () => {
  const DECLARED = '<a xmlns="urn:v" xmlns:p="urn:p"><xmlns/></a>';
  verdicts('toHaveXPath', [
    ['throws', 'as an attribute', DECLARED, '/a/@xmlns'],
    ['throws', 'in a predicate', DECLARED, '/a[attribute::xmlns = "urn:v"]'],
    ['holds', 'on its own axis', DECLARED, '/a/namespace::*[name() = ""]', 'urn:v'],
    ['holds', 'as the name of an element', DECLARED, '/a/xmlns'],
  ]);

  test('the error says what to write', () => {
    expect(messageOf(DECLARED, 'toHaveXPath', '/a/@xmlns:p')).toContain('namespace::p');
    expect(messageOf('<svg></svg>', 'toHaveXPath', '//@xmlns', undefined, { html: true })).toContain('namespace-uri()');
  });
});
