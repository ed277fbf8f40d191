const { DOMImplementation, DOMParser, XMLSerializer } = require('@xmldom/xmldom');
const { compareXml, XmlParseError, XmlUsageError } = require('xmlalike');
const { brief } = require('../../support/differences');

const parse = (text) => new DOMParser().parseFromString(text, 'text/xml');
const emptyDocument = () => new DOMImplementation().createDocument(null, '');

test('a document is identical to its text, and is left as it was', () => {
  const text =
    '<?xml version="1.0" encoding="UTF-8"?>\n<!DOCTYPE a SYSTEM "a.dtd">\n<a xmlns:p="u"> <p:b p:k="1"><![CDATA[x]]></p:b><!--c--><?p d?></a>';
  const document = parse(text);
  const before = new XMLSerializer().serializeToString(document);
  expect(brief(compareXml(text, document, { check: 'identical' }))).toEqual([]);
  expect(brief(compareXml('<a/>', document, { ignore: '/a/node()', whitespace: 'trim' }))).toEqual([]);
  expect(new XMLSerializer().serializeToString(document)).toBe(before);
});

test('an element keeps the prefixes that its ancestors declare', () => {
  const element = parse('<r xmlns:m="urn:ore"><slot holds="m:Zinc"/></r>').documentElement.firstChild;
  expect(brief(compareXml('<slot xmlns:n="urn:ore" holds="n:Zinc"/>', element, { qnameValues: '//@holds' }))).toEqual(
    [],
  );
});

test('a DOM built without namespace methods means what it would serialize to', () => {
  const document = emptyDocument();
  const root = document.createElement('p:a');
  root.setAttribute('xmlns:p', 'urn:p');
  root.setAttribute('xmlns', 'urn:d');
  root.appendChild(document.createElement('b'));
  expect(brief(compareXml('<a xmlns="urn:p"><b xmlns="urn:d"/></a>', root))).toEqual([]);
});

test('an element created without its namespace is not in it', () => {
  const document = parse('<a xmlns="urn:d"/>');
  document.documentElement.appendChild(document.createElement('b'));
  expect(brief(compareXml('<a xmlns="urn:d"><b/></a>', document))).toEqual(['NAMESPACE_URI /a[1]/b[1]']);
});

test('a node has no position', () => {
  const [{ comparison }] = compareXml('<a>1</a>', parse('<a>2</a>')).differences;
  expect([comparison.controlDetails.line, comparison.testDetails.line]).toEqual([1, null]);
});

test('what could not be written as XML is refused', () => {
  const document = parse('<a/>');
  expect(() => compareXml('<a/>', document.createTextNode('x'))).toThrow(XmlUsageError);
  expect(() => compareXml('<a/>', emptyDocument())).toThrow('is empty');
  expect(() => compareXml('<a/>', document.createElement('p:a'))).toThrow(XmlParseError);
  document.documentElement.textContent = '\x01';
  expect(() => compareXml('<a/>', document)).toThrow('U+0001');
});
