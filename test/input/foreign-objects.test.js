const { Readable } = require('node:stream');
const { DOMParser } = require('@xmldom/xmldom');
const { Input, selectValues } = require('xmlalike');
const { messageOf, verdictOf, verdicts } = require('../support/verdicts');

// Each object here has the members by which we know the real one.
const parse = (text) => new DOMParser().parseFromString(text, 'text/xml');
const element = parse('<p>a</p>').documentElement;
const methods = (...names) => Object.fromEntries(names.map((name) => [name, () => '']));
const jquery = (...items) => ({ ...items, length: items.length, jquery: '3.7.1', ...methods('html', 'text') });
const linkedom = (members) => Object.assign(parse('<P>a</P>'), { localName: '#document' }, members);
const PDF = '%PDF-1.7\n1 0 obj<<>>endobj';

verdicts('toBeSimilarHtml', [
  ['holds', 'an Angular fixture', { nativeElement: element }, '<p>a</p>'],
  ['fails', 'a fixture with other content', { nativeElement: element }, '<p>b</p>'],
  ['throws', 'a fixture without an element', { nativeElement: null }, '<p>a</p>'],
  ['holds', 'a jQuery object', jquery(element), '<p>a</p>'],
  ['fails', 'a jQuery object with other content', jquery(element), '<p>b</p>'],
  ['holds', 'a text that only mentions a PDF', 'See %PDF-1.7', 'See %PDF-1.7'],
]);

test.each([
  ['an empty jQuery object', jquery(), 'holds no element'],
  ['a jQuery object of two', jquery(element, element), '.eq(0)'],
  ['a cheerio selection', { cheerio: '[cheerio object]', length: 1, ...methods('html', 'text') }, '$.html(selection)'],
  ['a cheerio element', { nodeType: 1, attribs: {}, children: [] }, '$.html(element)'],
  ['a cheerio document', Object.assign(() => {}, methods('html', 'load', 'text')), '$.html()'],
  ['a builder', methods('ele', 'end'), 'builder.end()'],
  ['a locator', methods('evaluate', 'click', 'innerHTML'), 'outerHTML'],
  ['a page', methods('evaluate', 'click', 'content', 'goto'), 'page.content()'],
  ['another wrapper', methods('html', 'text'), 'value.html()'],
  ['a supertest response', { status: 200, text: '<a/>', body: {}, ...methods('pipe') }, 'pass `res.text`'],
  ['its body', {}, 'pass `res.text`'],
  ['a binary response', { status: 200, body: Buffer.from('<svg/>'), ...methods('pipe') }, 'pass `res.body`'],
  ['a response of fetch', new Response('<a/>'), 'await value.text()'],
  ['a stream', Readable.from([]), 'Read the stream'],
  ['XML from linkedom', linkedom(), 'linkedom'],
  ['an element of that', linkedom().documentElement, 'linkedom'],
  ['a PDF', Buffer.from(PDF), 'a PDF'],
  ['a PDF as a string', PDF, 'a PDF'],
])('%s is refused with advice', (_, value, advice) => {
  for (const matcher of ['toContainHtml', 'toContainXml']) {
    expect(verdictOf(value, matcher, '<b/>')).toBe('throws');
    expect(messageOf(value, matcher, '<b/>')).toContain(advice);
  }
});

test('text() is not advised where it may drop the tags', () => {
  expect(messageOf(methods('text'), 'toContainHtml', '<b></b>')).not.toContain('text()');
});

test('Input.from gives the same advice', () => {
  expect(() => Input.from(methods('ele', 'end'))).toThrow('builder.end()');
});

test('HTML from linkedom is read as HTML', () => {
  expect(selectValues(linkedom({ head: null }), '//p')).toEqual(['a']);
});
