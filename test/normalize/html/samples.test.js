const { compareHtml, formatHtml, XmlUsageError } = require('xmlalike');
require('xmlalike/jest');
const { brief, repeat } = require('../../support/differences');

const list = (...classes) => `<ul>${classes.map((each) => `<li class="${each}"></li>`).join('')}</ul>`;
const tags = (names) => [...names].map((name) => `<x-${name}></x-${name}>`).join('');
const card = (badge) => `<div class="card"><h2></h2>${badge ? '<b class="badge"></b>' : ''}<p></p></div>`;

/** The differences at the top, which must agree with the verdict of a trial further down. */
function differences(template, page, options) {
  const found = brief(compareHtml(template, page, { structure: true, ...options }));
  const nested = (markup) => `<main>${markup}</main><footer></footer>`;
  expect(compareHtml(nested(template), nested(page), { structure: true, ...options }).hasDifferences()).toBe(
    found.length > 0,
  );
  return found;
}

test.each([
  ['stripes', list('odd', 'even', 'odd'), list('even', 'odd', 'even', 'odd')],
  ['one stripe in a list of one', list('row-odd', 'row-even'), list('row-odd')],
  ['one stripe below a head', list('head', 'odd', 'even'), list('head', 'odd')],
  ['a table without its optional rows', '<table><tr><td></table>', '<table></table>', { optional: 'tr' }],
  ['the active item anywhere', list('item active', 'item'), list('item', 'item', 'item active', 'item')],
  ['no active item, if it is optional', list('item active', 'item'), list('item'), { optional: '.active' }],
  [
    'variants of what repeats',
    '<p class="a"></p><p class="b"></p>',
    '<p class="b"></p><p class="a"></p>',
    { repeats: 'p' },
  ],
  ['items that do not repeat, in another order', list('a', 'b'), list('b', 'a'), { repeats: 'ul' }],
  ['a named group', tags('abc'), tags('ababbc'), { repeats: 'x-a, x-b' }],
  ['a last sample that repeats', tags('aa'), tags('aaaa'), { repeats: '/x-a[2] | /main/x-a[2]' }],
  ['an optional part of a group', tags('abc'), tags('acabcac'), { optional: 'x-b' }],
  ['no rows', list('a'), '<ul></ul>', { optional: 'li', repeats: 'li' }],
  ['any mix of samples with and without a part', card(false) + card(true), card(true), { optional: '.badge' }],
  ['any order', tags('abc'), tags('caa'), { optional: 'x-b', repeats: 'x-a', ignoreOrder: true }],
  ['further nodes in a subset', tags('abc'), tags('azcc'), { optional: 'x-b', repeats: 'x-a', subset: true }],
])('allows %s', (_, template, page, options = {}) => {
  expect(differences(template, page, options)).toEqual([]);
});

test.each([
  ['an unknown stripe', list('odd', 'even'), list('odd', 'evn', 'odd'), {}, 'ATTR_VALUE /ul[1]/li[2]/@class'],
  ['a stripe that never comes', list('odd', 'even'), list('odd', 'odd'), {}, 'CHILD_LOOKUP /ul[1]/li[2]'],
  ['a marked row that has a stripe', list('odd on', 'even', 'odd'), list('odd'), {}, 'CHILD_LOOKUP /ul[1]/li[1]'],
  ['a head without striped rows', list('head', 'odd'), list('head'), {}, 'CHILD_LOOKUP /ul[1]/li[2]'],
  ['a repeat where the list is empty', tags('a'), tags('aa'), { repeats: [] }, 'CHILD_LOOKUP +/x-a[2]'],
  [
    'a written tbody',
    '<table><tbody><tr><td></table>',
    '<table></table>',
    { optional: 'tr' },
    'CHILD_LOOKUP /table[1]/tbody[1]',
  ],
  ['a head without rows', list('head', 'row'), list('head'), {}, 'CHILD_LOOKUP /ul[1]/li[2]'],
  [
    'a second active item',
    list('on', 'off'),
    list('on', 'off', 'on'),
    { repeats: '.off' },
    'ATTR_VALUE /ul[1]/li[2]/@class',
  ],
  ['swapped regions', tags('abc'), tags('bacc'), { repeats: 'x-c' }, 'CHILD_NODELIST_SEQUENCE /x-b[1]'],
  ['a repeat that is not named', tags('ab'), tags('aabb'), { repeats: 'x-a' }, 'CHILD_LOOKUP +/x-b[2]'],
  ['a repeat where nothing is named', tags('a'), tags('aa'), { repeats: 'tr' }, 'CHILD_LOOKUP +/x-a[2]'],
  ['fewer than the samples that do not repeat', tags('aab'), tags('ab'), { repeats: 'x-b' }, 'CHILD_LOOKUP /x-a[2]'],
  ['half a group', tags('ab'), tags('aba'), { repeats: 'x-a, x-b' }, 'CHILD_LOOKUP +/x-a[2]'],
  ['an optional part twice', tags('ab'), tags('abb'), { repeats: 'x-a', optional: 'x-b' }, 'CHILD_LOOKUP +/x-b[2]'],
  ['a sibling of what is optional', tags('abc'), tags('a'), { optional: 'x-b' }, 'CHILD_LOOKUP /x-c[1]'],
  [
    'a broken optional part',
    card(true),
    card(false).replace('<p></p>', ''),
    { optional: '.card, .badge' },
    'CHILD_LOOKUP /div[1]/p[1]',
  ],
  ['the same fault in each row', card(true), card(false).repeat(5), { repeats: '.card' }, 'CHILD_LOOKUP /div[1]/b[1]'],
  ['a stranger in any order', tags('ab'), tags('bzaa'), { repeats: 'x-a', ignoreOrder: true }, 'CHILD_LOOKUP +/x-z[1]'],
  ['a gap in a subset', tags('ab'), tags('aaz'), { repeats: 'x-a', subset: true }, 'CHILD_LOOKUP /x-b[1]'],
])('reports %s once', (_, template, page, options, difference) => {
  expect(differences(template, page, options)).toEqual([difference]);
});

test.each([{}, { repeats: '.card' }])('a failure names the broken row, with %j', (options) => {
  const row = (i) => `<div class="card"><h2>Item ${i + 1}</h2>${i === 6 ? '' : '<p>4</p>'}<a>Buy</a></div>`;
  const { message } = compareHtml(row(0), repeat(9, row).join('\n'), { structure: true, ...options }).report();
  expect(message).toMatch(/\/div\[7\] +at line 7:1\n.*"Item 7 Buy"/);
});

test.each(['repeats', 'optional'])('%s is refused without structure', (name) => {
  expect(() => compareHtml('<p>', '<p>', { [name]: 'p' })).toThrow(XmlUsageError);
});

test.each([
  { repeats: '//@class' },
  { optional: '//text()' },
  { compareAttributes: 'type, name' },
  { compareAttributes: 'data-*' },
])('%j is refused, since it would do nothing', (options) => {
  expect(() => expect('<p class="a">a</p>').toMatchHtmlStructure('<p class="a">a</p>', options)).toThrow(XmlUsageError);
});

test('the skeleton has one of each row, and is a template for its page', () => {
  const page = `<!doctype html><title>t</title><nav>x</nav><main id="m"><p>a</p></main>${list('odd', 'even', 'odd')}`;
  const options = { structure: true, ignore: 'nav', ignoreContent: 'main', compareAttributes: 'id' };
  const skeleton = formatHtml(page, options);
  expect(skeleton.replace(/\n */g, '')).toBe(
    `<!DOCTYPE html><html><head><title></title></head><body><main id="m"></main>${list('odd', 'even')}</body></html>`,
  );
  expect(page).toMatchHtmlStructure(skeleton, options);
});
