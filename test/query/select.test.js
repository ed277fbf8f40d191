const { compareHtml, compareXml, formatXml, XmlUsageError } = require('xmlalike');
const { brief } = require('../support/differences');

const DOCUMENT =
  '<a xmlns="urn:d" xmlns:p="urn:p" k="1"><b k="2" p:k="3">x<b>y</b></b><p:b><c k="4"><b/></c></p:b></a>';
const masked = (path) => formatXml(DOCUMENT, { ignoreContent: path });

test.each([
  ['(//b)[2]', '<b k="2" p:k="3">x<b>[any]</b></b>'],
  ['//c[@k=4]/@k | //nothing', '<c k="[any]">'],
  ['//*[count(@*)=1][not(parent::*)]/@k', 'xmlns:p="urn:p" k="[any]"'],
  ['//b[.="y"]/ancestor::*[1]', '<b k="2" p:k="3">[any]</b>'],
])('%s', (path, print) => {
  expect(masked(path)).toContain(print);
});

test('a prefix means what the control says, and the option overrules that', () => {
  const [control, test] = [
    '<a xmlns:p="urn:1"><p:b>1</p:b></a>',
    '<a xmlns:q="urn:1" xmlns:p="urn:2"><q:b>2</q:b></a>',
  ];
  expect(brief(compareXml(control, test, { ignore: '//p:b' }))).toEqual([]);
  expect(compareXml(control, test, { ignore: '//p:b', namespaces: { p: 'urn:2' } }).hasDifferences()).toBe(true);
});

test.each([
  ['//a[', 'its syntax is wrong'],
  ['//x:a', 'the prefix "x" is not declared'],
  ['//nothing[x:a]', 'the prefix "x" is not declared'],
  ['//nothing[tokenize(., "x")]', 'no function tokenize()'],
  ['count(//a)', 'must select nodes'],
  ['/', 'nothing to compare'],
  ['//*', 'Nothing is left to compare'],
])('%s is a usage error', (ignore, message) => {
  expect(() => compareXml('<a/>', '<a/>', { ignore })).toThrow(XmlUsageError);
  expect(() => compareXml('<a/>', '<a/>', { ignore })).toThrow(message);
});

test.each([
  'lineargradient',
  'svg > linearGradient#g',
  '[viewBox] :first-child',
  'svg:has(stop) *',
  '//linearGradient',
  '//*[@xlink:href]',
])('in HTML, %s finds a name with capitals', (ignore) => {
  const page = (content) => `<svg viewBox="0 0 1 1">${content}</svg>`;
  const gradient = (offset) => `<linearGradient id="g" xlink:href="#h"><stop offset="${offset}"/></linearGradient>`;
  expect(brief(compareHtml(page(gradient(0)), page(gradient(1)), { ignore }))).toEqual([]);
});

test('a broken selector is a usage error', () => {
  expect(() => compareHtml('<p>', '<p>', { ignore: 'p[' })).toThrow('The CSS selector "p[" is broken');
});

test('names that XML forbids reach paths and callbacks', () => {
  const [control, test] = ['<a @click="go" :x="1" [y]="2">a</a>', '<a @click="stop" :x="2" [y]="2">a</a>'];
  const configure = (builder) => builder.withAttributeFilter(({ name }) => name !== ':x');
  expect(brief(compareHtml(control, test, { ignore: '//@*[name()="@click"]', configure }))).toEqual([]);
  const { target } = compareHtml(control, test).differences[0].comparison.testDetails;
  expect([target.name, target.ownerElement.getAttribute('[y]')]).toEqual(['@click', '2']);
});
