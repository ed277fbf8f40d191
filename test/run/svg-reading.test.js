const { JSDOM } = require('jsdom');
const { formatHtml, html } = require('xmlalike');
const { messageOf, verdicts } = require('../support/verdicts');

const LINK = '<a href="x"><path d="M0"/><path d="M1"/></a>';
const ANIMATE = '<animate attributeName="r" to="2"/>';
const PAGE = `<a href="x">Go</a><svg><image href="a.png"/>${LINK}<circle>${ANIMATE}<set to="1"/></circle></svg>`;

verdicts('toContainHtml', [
  ['holds', 'an image', PAGE, '<image href="a.png"></image>'],
  ['holds', 'an image in a live page', JSDOM.fragment(PAGE), html`<image href="${/png$/}" />`],
  ['fails', 'another image', PAGE, '<image href="b.png"></image>'],
  ['holds', 'an animation', PAGE, ANIMATE],
  ['holds', 'two neighbours', PAGE, `${ANIMATE}<set/>`],
  ['holds', 'a link around paths', PAGE, LINK],
  ['holds', 'a link in each language, once', PAGE, '<a href="x"></a>', { count: 2 }],
  ['fails', 'none, but there is one', PAGE, '<image/>', { count: 0 }],
  ['holds', 'an img by its old name', '<img src="a"><svg><image/></svg>', '<image src="a">'],
  ['fails', 'HTML that would leave an svg', '<a></a><b>x</b><svg><a/></svg>', '<a><b>x</b></a>'],
]);

verdicts('toBeSimilarHtml', [
  ['holds', 'a link as the part', PAGE, LINK, { at: 'svg a' }],
  ['fails', 'another link as the part', PAGE, LINK.replace('M1', 'M2'), { at: 'svg a' }],
  ['holds', 'an image as each row', PAGE, '<image href="a.png"/>', { each: 'image' }],
  ['holds', 'the print of a part', PAGE, formatHtml(PAGE, { at: 'animate' }), { at: 'animate' }],
  ['holds', 'an HTML link beside SVG', PAGE, '<a href="x">Go</a>', { at: '/a' }],
]);

test('a failure is told in the reading that comes nearer', () => {
  expect(messageOf(PAGE, 'toContainHtml', '<image href="b.png"/>')).toMatch(/1 difference[^]*image\[1\]\/@href/);
  expect(messageOf(PAGE, 'toContainHtml', '<a href="x">Stop</a>')).toMatch(/1 difference from .*, \/a\[1\]/);
});
