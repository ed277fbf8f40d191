const { compareHtml, formatHtml } = require('xmlalike');
require('xmlalike/jest');

const span = (style, content) => `<span style="${style}">${content}</span>`;
const div = (style, content) => `<div style="${style}">${content}</div>`;
const shadow = (content, own = '') => `<x-a><template shadowrootmode="open">${content}</template>${own}</x-a>`;
const passes = (control, test, options) => !compareHtml(control, test, options).hasDifferences();

/** The markup with a space for its `_`, and without. */
const pairOf = (markup) => [markup.replaceAll('_', ' '), markup.replaceAll('_', '')];

describe.each(['indentation', 'rendered'])('whitespace: %s', (whitespace) => {
  test.each([
    `${div('display:inline', 'a')}_${div('display:inline', 'b')}`,
    `a${div('display:contents', '_b')}`,
    `${div('DISPLAY:Inline-Block', 'a')}_b`,
    `a_${div('display:none', 'x')}b`,
    `a${span('display:none', 'x ')}_b`,
    `a_${div('float:left', 'x')}b`,
    `a_${div('position:absolute', 'x')}b`,
    `a_${div('display:var(--d)', 'b')}`,
    `a_${div('all:unset', 'b')}`,
    `a_${span('display:inline!important;display:block', 'b')}`,
    `a_${span('display:blok', 'b')}`,
    div('display:flex', '<b>a_c</b>'),
    div('display:flex', '<b><i>a</i>_<i>c</i></b>'),
    div('white-space-collapse:preserve', '_a'),
    div('white-space:pre;white-space:no-wrap', 'a _b'),
    '<textarea style="white-space:normal">a _b</textarea>',
    'a_<dialog open>x</dialog>b',
    '<q>_a</q>',
    '<svg><text>a<a><tspan>b</tspan>_<tspan>c</tspan></a></text></svg>',
    `a${shadow('_b')}`,
    `${shadow('b_')}c`,
  ])('the space counts in %s, also in its print', (markup) => {
    const [spaced, tight] = pairOf(markup);
    const options = { whitespace };
    expect([passes(spaced, tight, options), passes(tight, spaced, options)]).toEqual([false, false]);
    const print = formatHtml(spaced, options);
    expect([passes(print, spaced, options), passes(print, tight, options)]).toEqual([true, false]);
    expect(passes(formatHtml(tight), tight)).toBe(true);
  });

  test.each([
    div('display:flex', '_<b>_a_</b>_<b>c</b>_d_'),
    div('display:grid', `${span('display:contents', '<b>a</b>_<b>b</b>')}`),
    `a_${span('display:block', '_b_')}_c`,
    `a${span('display:inline-block', '_b_')}c`,
    `<pre>${span('white-space:normal', 'a _b')}</pre>`,
    div('white-space:pre-line', 'a _b_\n_c'),
    'a <input type="hidden">_b',
    shadow('_<b><slot></slot></b>_', '_new_'),
  ])('the space does not count in %j', (markup) => {
    const [spaced, tight] = pairOf(markup);
    expect([passes(spaced, tight, { whitespace }), passes(tight, spaced, { whitespace })]).toEqual([true, true]);
  });
});

test.each([span('white-space:pre-wrap', '\n  '), 'a<wbr>'])(
  'after %j, where Chromium drops a line break, it is no space',
  (start) => {
    const [broken, spaced] = [`${start}\n a`, `${start} a`];
    const options = { whitespace: 'rendered' };
    expect([passes(broken, spaced, options), passes(formatHtml(broken, options), broken, options)]).toEqual([
      false,
      true,
    ]);
  },
);

test('pre-line keeps line breaks', () => {
  expect(div('white-space:pre-line', 'a\nb')).not.toBeSimilarHtml(div('white-space:pre-line', 'a b'));
});

test.each([
  ['Hi\n<b> Ann</b>', 'Hi\n<b>Ann</b>', 'Hi<b>Ann</b>'],
  ['Hi\n<b> Ann</b>', 'Hi <b>Ann</b>', 'Hi<b>Ann</b>'],
  ['<b>a\n</b> <i>b</i>', '<b>a\n</b><i>b</i>', '<b>a</b><i>b</i>'],
  ['<b>a\n</b> <i></i>', '<b>a\n</b> <i> </i>', '<b>a</b><i></i>'],
  ['a\n<b> </b>c', 'a\n<b></b>c', 'a<b></b>c'],
])('a space after a line break in %j matches %j, but not %j', (markup, same, other) => {
  expect([passes(markup, same), passes(same, markup), passes(markup, other)]).toEqual([true, true, false]);
});

test('a control that does not state the style may have the spaces that its tags imply', () => {
  const flex = div('display:flex', '<b>a</b> <b>c</b>');
  expect(flex).toContainHtml('<div><b>a</b> <b>c</b></div>');
  expect(flex).toBeSimilarHtml(div('${xmlunit.ignore}', '<b>a</b> <b>c</b>'));
  const inline = `${div('display:inline', 'a')} ${div('display:inline', 'b')}`;
  expect(inline).toBeSimilarHtml('<div>a</div><div>b</div>', { ignoreAttributes: 'style' });
  expect(inline).toBeSimilarHtml(inline.replaceAll('display:inline', '${xmlunit.ignore}'));
});

test('a print that loses no space follows the default style sheet', () => {
  expect(formatHtml(`${div('display:inline', 'a')}b`, { whitespace: 'rendered' })).toBe(
    `${div('display: inline', 'a')}\nb`,
  );
  expect(formatHtml(div('display:flex', '<b>a</b> <b>c</b>'))).toBe(div('display: flex', '<b>a</b> <b>c</b>'));
  expect(formatHtml(`<ul><li style="display:inline">a</li>\n<li>b</li></ul>`)).toBe(
    '<ul>\n  <li style="display: inline">a</li>\n  <li>b</li>\n</ul>',
  );
});
