import { expect, test } from 'bun:test';
import { Input, XmlParseError } from 'xmlalike';
import 'xmlalike/bun';

test('passes and fails', () => {
  expect('<p class="a b">x').toBeSimilarHtml('<p class="b a">x</p>');
  expect('<a>2</a>').not.toBeSimilarXml('<a>1</a>');
  expect(new TextEncoder().encode('<a k="1"/>')).toHaveXPath('//@k', 1);
  expect({ body: '<a></a>' }).toEqual({ body: expect.toBeSimilarXml('<a/>') });
  expect(() => expect('<a>2</a>').toBeSimilarXml('<a>1</a>')).toThrow(/1 difference[^]*<a>1<\/a>[^]*<a>2<\/a>/);
});

test('refuses misuse', () => {
  expect(() => expect('<a>').not.toBeSimilarXml('<a/>')).toThrow(XmlParseError);
  // @ts-expect-error a misspelt option
  expect(() => expect('<a/>').toBeSimilarXml('<a/>', { ignoreOrdr: true })).toThrow('ignoreOrder');
});

test('writes and reads files', () => {
  const file = new URL('golden.xml', import.meta.url);
  expect('<a>1</a>').toMatchXmlFile(file);
  expect(() => expect('<a>2</a>').toMatchXmlFile(file)).toThrow('1 difference');
  expect('<a>1</a>').toBeSimilarXml(Input.fromFile(file));
});

test('validates', async () => {
  const schema = '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="a" type="int"/></schema>';
  await expect('<a>1</a>').toBeValidXml(schema);
  await expect('<a>x</a>').not.toBeValidXml(schema);
});
