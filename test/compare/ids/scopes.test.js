// Which element a link leads to: the first with its id, within its shadow root, and anywhere in a live document.
const { JSDOM } = require('jsdom');
const { formatHtml } = require('xmlalike');
const { entry } = require('../../support/stored');
const { messageOf, verdicts } = require('../../support/verdicts');

const IDS = { generatedIds: true };
const field = (id, link = id) => `<p><label for="${link}">Name</label><input id="${id}"></p>`;
const shadowed = (content) => `<x-f><template shadowrootmode="open">${content}</template></x-f>`;

describe('a repeated id', () => {
  const form = (first, second) => `<form><input id="${first}" name="z">${field(second)}</form>`;
  const SUBSET = { ...IDS, subset: true };
  verdicts('toBeSimilarHtml', [
    ['fails', 'takes the link under subset', form('a', 'a'), `<form>${field('x')}</form>`, SUBSET],
    ['holds', 'is not there', form('b', 'a'), `<form>${field('x')}</form>`, SUBSET],
    ['holds', 'comes later', `<form>${field('a')}<input id="a"></form>`, `<form>${field('x')}</form>`, SUBSET],
    ['holds', 'is expected', form('a', 'a'), form('x', 'x'), IDS],
    [
      'fails',
      'comes first only in the test',
      form('a', 'a'),
      `<form>${field('x')}<input id="x" name="z"></form>`,
      { ...IDS, ignoreOrder: true },
    ],
  ]);
  verdicts('toContainHtml', [
    ['fails', 'in counted finds', field('a') + field('a'), field('k'), { ...IDS, count: 2 }],
    ['holds', 'and two that differ', field('a') + field('b'), field('k'), { ...IDS, count: 2 }],
    ['holds', 'that the piece does not link to', field('a') + field('a'), '<input id="k">', { ...IDS, count: 2 }],
  ]);

  const group = (id) => `<g><clipPath id="${id}"/><path clip-path="url(#${id})"/></g>`;
  describe.each([
    ['toBeSimilarXml', { each: '//g' }],
    ['toContainXml', { count: 2 }],
  ])('%s with %j', (matcher, options) => {
    verdicts(matcher, [
      ['fails', 'in SVG', `<svg>${group('a')}${group('a')}</svg>`, group('x'), { ...IDS, ...options }],
      ['holds', 'and two that differ', `<svg>${group('a')}${group('b')}</svg>`, group('x'), { ...IDS, ...options }],
      ['holds', 'in other XML', `<log>${group('a')}${group('a')}</log>`, group('x'), { ...IDS, ...options }],
    ]);
  });

  test('is named', () => {
    expect(messageOf(form('a', 'a'), 'toBeSimilarHtml', `<form>${field('x')}</form>`, SUBSET)).toContain(
      'an earlier element has this id too',
    );
    expect(messageOf(field('a') + field('a'), 'toBeSimilarHtml', field('x'), { ...IDS, each: 'p' })).toContain(
      'the id "x" is "a" (repeated)',
    );
  });
});

describe('a shadow root', () => {
  const two = (first, second) => shadowed(field(first)) + shadowed(field(second));
  const linkOut = (link, id) => shadowed(link.replace('ID', id)) + `<input id="${id}">`;
  verdicts('toBeSimilarHtml', [
    ['holds', 'may have the id of another', two('i', 'i'), shadowed(field('x')), { ...IDS, each: 'x-f' }],
    ['holds', 'in a whole page too', two('i', 'i'), two('x', 'y'), IDS],
    ['holds', 'or only in the control', two('i', 'j'), two('x', 'x'), IDS],
    ['holds', 'may have the id of its page', field('i') + shadowed(field('i')), field('x') + shadowed(field('y')), IDS],
    [
      'fails',
      'has no label for the field of another',
      shadowed(field('i')) + shadowed(field('j', 'i')),
      two('x', 'x'),
      IDS,
    ],
    [
      'fails',
      'nor for one of its page',
      linkOut('<label for="ID"></label>', 'a'),
      linkOut('<label for="ID"></label>', '[id1]'),
      IDS,
    ],
    [
      'holds',
      'may link to a place in its page',
      linkOut('<a href="#ID"></a>', 'a'),
      linkOut('<a href="#ID"></a>', 'x'),
      IDS,
    ],
    ['fails', 'repeats an id within itself', shadowed(field('i') + field('i')), field('x'), { ...IDS, each: 'p' }],
  ]);
  verdicts('toContainHtml', [
    ['holds', 'a piece names its real id', two('i', 'i'), '<label for="i">Name</label>', { ...IDS, count: 2 }],
  ]);
});

verdicts('toBeSimilarHtml', [
  [
    'fails',
    'a link into a template',
    '<template><p id="r"></p></template><a aria-controls="r"></a>',
    '<a aria-controls="[id1]"></a>',
    { ...IDS, at: 'a' },
  ],
  [
    'holds',
    'a link to the template',
    '<template id="r"></template><a aria-controls="r"></a>',
    '<a aria-controls="[id1]"></a>',
    { ...IDS, at: 'a' },
  ],
  [
    'holds',
    'a link out of one',
    '<template><a aria-controls="r"></a></template><p id="r"></p>',
    '<template><a aria-controls="x"></a></template><p id="x"></p>',
    IDS,
  ],
]);

describe('the rows of a template', () => {
  const ROWS = { ...IDS, compareAttributes: ['for', 'id', 'aria-controls', 'aria-describedby'] };
  const flat = (id, link = id) => `<label for="${link}"></label><input id="${id}">`;
  const tabs = (links, ids) =>
    `<nav>${[...links].map((id) => `<a aria-controls="${id}"></a>`).join('')}</nav>` +
    [...ids].map((id) => `<section id="${id}"></section>`).join('');
  const helped = (...links) =>
    links.map((id, i) => `<p><input id="${id}${i}" aria-describedby="${id}"></p>`).join('') +
    '<b id="h"></b><i id="k"></i>';
  describe.each([{}, { ignoreOrder: true }, { repeats: 'p' }])('with %j', (more) => {
    const options = { ...ROWS, ...more };
    verdicts('toMatchHtmlStructure', [
      ['holds', 'have ids of their own', field('a') + field('b') + field('c'), field('x'), options],
      ['holds', 'with two samples', field('a') + field('b') + field('c'), field('x') + field('y'), options],
      ['fails', 'link to the first row', field('a') + field('b', 'a'), field('x'), options],
      ['fails', 'link crosswise', field('a', 'b') + field('b', 'a'), field('x'), options],
      ['fails', 'link to nothing', field('a') + field('b', 'z'), field('x'), options],
      ['fails', 'share an id', field('a') + field('a'), field('x'), options],
      ['holds', 'share a help text', helped('h', 'h'), helped('h'), options],
      ['fails', 'do not share it', helped('h', 'k'), helped('h'), options],
    ]);
  });
  verdicts('toMatchHtmlStructure', [
    [
      'holds',
      'link rightly, and only the links are named',
      field('a') + field('b'),
      field('x'),
      { ...IDS, compareAttributes: 'for' },
    ],
    [
      'fails',
      'link wrongly, and only the links are named',
      field('a') + field('b', 'a'),
      field('x'),
      { ...IDS, compareAttributes: 'for' },
    ],
    ['holds', 'are groups of siblings', flat('a') + flat('b'), flat('x'), ROWS],
    ['fails', 'are groups that link crosswise', flat('a', 'b') + flat('b', 'a'), flat('x'), ROWS],
    ['holds', 'are two lists', tabs('abc', 'abc'), tabs('x', 'x'), ROWS],
    ['fails', 'are two lists that link crosswise', tabs('acb', 'abc'), tabs('x', 'x'), ROWS],
  ]);

  test('a link into another row is one item', () => {
    const message = messageOf(field('a') + field('b', 'a'), 'toMatchHtmlStructure', field('x'), ROWS);
    expect(message).toMatch(/1 difference[^]*the link leads to "a" \(not of its row\)/);
  });
});

describe('a live element', () => {
  const inPage = (markup, selector = 'input') => new JSDOM(markup).window.document.querySelector(selector);
  const described = (link, id) => inPage(`<div><input aria-describedby="${link}"></div><p id="${id}">Help</p>`);
  verdicts('toBeSimilarHtml', [
    ['holds', 'links to the rest of its page', described('r7', 'r7'), '<input aria-describedby="[id1]">', IDS],
    ['holds', 'by the real id', described('r7', 'r7'), '<input aria-describedby="r7">', IDS],
    ['holds', 'as another live element does', described('r7', 'r7'), described('r9', 'r9'), IDS],
    ['fails', 'by another id', described('r7', 'r7'), '<input aria-describedby="r8">', IDS],
    ['fails', 'links to nothing', described('r7', 'r8'), '<input aria-describedby="[id1]">', IDS],
    ['fails', 'loses its link to an earlier element', inPage(`<b id="a"></b>${field('a')}`, 'p'), field('x'), IDS],
    ['holds', 'keeps it from a later one', inPage(`${field('a')}<b id="a"></b>`, 'p'), field('x'), IDS],
  ]);

  test('has a snapshot that lasts', () => {
    const snapshot = entry(null, 'Html');
    snapshot.match('new', described('r7', 'r7'), IDS);
    expect(formatHtml(described('r7', 'r7'), IDS)).toBe('<input aria-describedby="[id1]">');
    expect(snapshot.passes('none', described('r9', 'r9'), IDS)).toBe(true);
    expect(snapshot.passes('none', described('r9', 'r7'), IDS)).toBe(false);
  });
});
