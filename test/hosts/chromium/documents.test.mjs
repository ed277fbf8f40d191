import { chai, expect, test } from 'vitest';
import { assertThat, Input, isSimilarTo, XmlParseError } from 'xmlalike';
import xmlalike from 'xmlalike/chai';
// The other files have the matchers from `setupFiles`, which Vite resolves in another way.
import 'xmlalike/vitest';

chai.use(xmlalike);

test('bytes, and a document of DOMParser', async () => {
  expect(await new Blob(['<a>é</a>']).arrayBuffer()).toBeSimilarXml('<a>é</a>');
  const document = new DOMParser().parseFromString('<a xmlns="urn:a"><b k="1"/></a>', 'text/xml');
  expect(document).toBeSimilarXml('<x:a xmlns:x="urn:a"><x:b k="1"/></x:a>');
  expect(document).not.toBeSimilarXml('<a><b k="1"/></a>');
});

test('malformed XML', () => {
  expect(() => expect('<a>').not.toBeSimilarXml('<a/>')).toThrow(XmlParseError);
});

test('Chai and assertThat', () => {
  chai.expect('<a></a>').to.be.similarXml('<a/>');
  expect(() => assertThat('<a>2</a>', isSimilarTo('<a>1</a>'))).toThrow('1 difference');
});

test('what needs a disk says so', async () => {
  expect(() => expect('<a/>').toBeSimilarXml(Input.fromFile('a.xml'))).toThrow('needs Node');
  expect(() => expect('<a/>').toMatchXmlFile('a.xml')).toThrow('needs Node');
  const schema = '<schema xmlns="http://www.w3.org/2001/XMLSchema"/>';
  await expect(async () => expect('<a/>').not.toBeValidXml(schema)).rejects.toThrow('needs Node');
});
