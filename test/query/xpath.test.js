const { compareXml, XmlUsageError } = require('xmlalike');
require('xmlalike/jest');
const { brief } = require('../support/differences');

const DOCUMENT =
  '<!DOCTYPE r><?go on?><r xmlns="urn:d" xmlns:p="urn:p" xml:lang="en-GB">' +
  '<a id="x" k="1">1<b>2</b></a><!--c--><div xmlns="" xml:id="y">3</div><or p:k="😀">4<![CDATA[5]]></or></r>';

function gives(table) {
  test.each(table)('%s gives %j', (path, value) => expect(DOCUMENT).toHaveXPath(path, value));
}

describe('axes', () => {
  gives([
    ['count(/node())', 2],
    ['count(/r/preceding::node())', 1],
    ['//a/@k/following::*', ['2', '3', '45']],
    ['//or/@*/preceding::*[1]', ['3']],
    ['//a/@k/following-sibling::node() | //a/@k/preceding-sibling::node()', []],
    ['//a/@k/ancestor::*[1]', ['12']],
    ['//a/@k/self::*', []],
    ['(//a | //a/@k)/descendant-or-self::node()', ['12', '1', '1', '2', '2']],
    ['//b/ancestor::*[last()]/@xml:lang', ['en-GB']],
    ['//or/preceding-sibling::*[1]', ['3']],
    ['(//or/preceding-sibling::*)[1]', ['12']],
    ['//or/text()', ['45']],
    ['/r/@*', ['en-GB']],
  ]);
});

describe('the namespace axis', () => {
  gives([
    ['//b/namespace::p', ['urn:p']],
    ['//b/namespace::*[not(name())]', ['urn:d']],
    ['//b/namespace::xml', ['http://www.w3.org/XML/1998/namespace']],
    ['count(//b/namespace::*)', 3],
    ['count(//div/namespace::*)', 2],
    ['count(//namespace::p)', 5],
    ['count(/r/namespace::* | /r/namespace::node())', 3],
    ['name(//b/namespace::p/..)', 'b'],
    ['concat(local-name(/r/namespace::p), namespace-uri(/r/namespace::p))', 'p'],
    ['//a/b | //a/@k | //a/namespace::p | //a', ['12', 'urn:p', '1', '2']],
    ['//@*/namespace::* | /r/namespace::p:p', []],
  ]);

  test.each(['ignore', 'ignoreContent', 'ignoreOrder', 'qnameValues'])('%s refuses a namespace node', (option) => {
    const compare = (path) => compareXml(DOCUMENT, DOCUMENT, { [option]: path });
    expect(() => compare('//b | //namespace::p')).toThrow('selects a namespace node');
    expect(brief(compare('//b[namespace::p]'))).toEqual([]);
  });
});

describe('numbers', () => {
  gives([
    ['string(-0.0000001)', '-0.0000001'],
    ['0.000000123', '0.000000123'],
    ['-1230000000000000000000', '-1230000000000000000000'],
    ['string(0.1 + 0.2)', '0.30000000000000004'],
    ['string(-0)', '0'],
    ['1 div -0', '-Infinity'],
    ['1 div round(-0.2)', '-Infinity'],
    ['round(-2.5)', -2],
    ['-5 mod 2', -1],
    ['number(" -1. ")', -1],
    ...['', '+1', '1e3', '0x1', 'Infinity', '\u00a01', '- 1'].map((text) => [`number("${text}")`, NaN]),
  ]);
});

describe('functions', () => {
  gives([
    ['string-length(//@p:k)', 1],
    ['substring("a😀b😀", 2, 2)', '😀b'],
    ['translate("a😀b", "😀ba😀", "x😁")', 'x😁'],
    ['substring("12345", 1.5, 2.6)', '234'],
    ['substring("12345", -42, 1 div 0)', '12345'],
    ['substring("12345", -1 div 0, 1 div 0)', ''],
    ['normalize-space(" a \u00a0\n b ")', 'a \u00a0 b'],
    ['concat(local-name(//text()), name(//comment()), local-name(/), name(//none))', ''],
    ['concat(name(/node()), " ", name(//@p:k), " ", namespace-uri(//@p:k))', 'go p:k urn:p'],
    ['id(" y x x none")', ['12', '3']],
    ['count(//text()[lang("EN")])', 4],
    ['//*[lang("e") or lang("en-US")]', []],
  ]);
});

describe('comparisons', () => {
  gives([
    ['//none = false()', true],
    ['true() != //none', true],
    ['//none < true()', true],
    ['//none = //none or //none != //none or //none != 1', false],
    ['//text() = //text() and //text() != //text() and //text() < //text()', true],
    ['//b != //b', false],
    ['"1.0" = 1 and "1.0" != "1" and "0" = true()', true],
    ['"10" > "9"', true],
    ['3 > 2 > 1', false],
  ]);
});

describe('syntax', () => {
  gives([
    ['count (//b)', 1],
    [' / child :: r / a [ 1 ] / @ k ', '1'],
    ['//b/text ( )', '2'],
    ['r/div div r/div', 1],
    ['r/or or or', true],
    ['* * *', 12345 ** 2],
    ['//b -1', 1],
    ['//b-1', []],
    ['--1', 1],
    ['2*3+4div 2', 8],
    ['concat("\'", \'"\', "[")', '\'"['],
  ]);

  test.each([
    ['//a[', 'its syntax is wrong at its end'],
    ['//a[@k == 1]', 'its syntax is wrong at "= 1]"'],
    ['//a[@k = "1]', 'its syntax is wrong at ""1]"'],
    ['//p: a', 'its syntax is wrong'],
    ['1e3', 'its syntax is wrong'],
    ['//a/', 'its syntax is wrong'],
    ['//a/string()', 'its syntax is wrong at "string()"'],
    ['concat(1,)', 'its syntax is wrong'],
    ['sibling::a', 'no axis sibling::'],
    ['constructor()', 'no function constructor()'],
    ['//none[$v]', 'no variables'],
    ['//none[contains(.)]', 'contains() takes 2 arguments, but gets 1'],
    ['name(., .)', 'name() takes 0 or 1 argument, but gets 2'],
    ['concat("a")', 'concat() takes at least 2 arguments'],
    ['count("a")', 'count() needs nodes, but gets a string'],
    ['//a | 1', 'the operator | needs nodes, but gets a number'],
    ['"a"/b', 'a step needs nodes'],
    ['"a"[1]', 'a predicate needs nodes'],
  ])('%s is refused', (path, reason) => {
    expect(() => expect(DOCUMENT).not.toHaveXPath(path)).toThrow(XmlUsageError);
    expect(() => expect(DOCUMENT).not.toHaveXPath(path)).toThrow(reason);
  });

  test('a path that is nested without end is refused', () => {
    expect(() => expect(DOCUMENT).toHaveXPath('('.repeat(100_000))).toThrow('it is nested too deeply');
  });
});

test('the well-known prefixes give way to a document and to the option', () => {
  const link = (uri) => `<a xmlns:l="${uri}" l:href="#"/>`;
  expect(link('http://www.w3.org/1999/xlink')).toHaveXPath('//@xlink:href');
  expect(link('urn:other')).not.toHaveXPath('//@xlink:href | //@xsi:nil | //xs:element | //ds:Signature');
  expect(link('urn:other')).toHaveXPath('//@xlink:href', '#', { namespaces: { xlink: 'urn:other' } });
  expect('<ds:a xmlns:ds="urn:own"/>').toHaveXPath('/ds:a');
});

test('the empty prefix gives element names one namespace', () => {
  const options = { namespaces: { '': 'urn:d' } };
  expect(DOCUMENT).toHaveXPath('/r/a/@k | //div', ['1'], options);
  expect(DOCUMENT).toHaveXPath('count(/r/*)', 3, options);
});

test('every axis copes with the greatest depth', () => {
  const deep = `${'<a>'.repeat(999)}<b k="1">x</b>${'</a>'.repeat(999)}`;
  expect(deep).toHaveXPath('count(//a[. = "x"] | //a/a | //b/ancestor::* | //a//a[1])', 999);
  expect(deep).toHaveXPath('count(//a/following::* | //a/preceding::* | //@k/preceding::*)', 0);
});

test('long lists of siblings keep their order', () => {
  const items = Array.from({ length: 100 }, (_, i) => String(i));
  const list = `<l>${items.map((i) => `<${i % 2 ? 'a' : 'b'}>${i}</${i % 2 ? 'a' : 'b'}>`).join('')}</l>`;
  expect(list).toHaveXPath('//a | //b', items);
  expect(list).toHaveXPath('//a/following-sibling::*[1] | //b/following-sibling::a[1]', items.slice(1));
  expect(list).toHaveXPath('//b[. = //a/preceding-sibling::b[2]][last()]', ['96']);
});
