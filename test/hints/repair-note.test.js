const { compareHtml, compareXml } = require('xmlalike');
require('xmlalike/jest');
const { errorOf } = require('../support/differences');

const [whole, broken] = ['<p><em>a</em></p><p>b</p>', '<p><em>a</p><p>b</p></div>'];
const NOTE =
  'Note: the received HTML needed repair, first at line 1:4: <em> is not closed before </p> at 1:9. Write </em> before that.';
const notesIn = (message) => message.split('\n').filter((line) => line.startsWith('Note: '));

test.each([
  ['a comparison', () => expect(broken).toBeSimilarHtml(whole)],
  ['a search', () => expect(broken).toContainHtml('<p>b</p>', { subset: false })],
  ['a negated search', () => expect(broken).not.toContainHtml('<em>b</em>')],
  ['a count', () => expect(broken).toContainHtml('<em></em>', { count: 1 })],
  ['a path', () => expect(broken).toHaveXPath('count(//em)', 1, { html: true })],
])('%s that fails names the first repair', (_, assertion) => {
  expect(notesIn(errorOf(assertion).message)).toEqual([NOTE]);
});

test.each([
  ['a pass', compareHtml(broken, broken)],
  ['a repair of the expected markup', compareHtml(broken, whole)],
  ['an end tag that may be left out', compareHtml('<ul><li>a</ul>', '<ul><li>b</ul>')],
  ['XML', compareXml('<div/>', '<span/>')],
])('there is no note for %s', (_, diff) => expect(notesIn(diff.report().message)).toEqual([]));
