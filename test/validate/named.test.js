const { Input } = require('xmlalike');
const { useFolders } = require('../support/folder');
const { errorOf, failureOf } = require('./outcomes');
const { xsd } = require('./schemas');

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const ANY = '<xs:complexType><xs:sequence><xs:any processContents="lax"/></xs:sequence></xs:complexType>';

const made = useFolders()({
  'schemas/n.dtd': '<!ELEMENT n (#PCDATA)><!ENTITY two "2">',
  'schemas/n.xsd': xsd('<xs:element name="n" type="xs:integer"/>'),
  'schemas/box.xsd': xsd(`<xs:element name="box">${ANY}</xs:element>`, 'targetNamespace="urn:box"'),
});
const saved = (text) => (made.write({ 'out/a.xml': text }), Input.fromFile(made.path('out/a.xml')));

describe('without an argument', () => {
  test('the declarations in the doctype apply', async () => {
    await expect('<!DOCTYPE n [<!ELEMENT n EMPTY>]><n/>').toBeValidXml();
    expect(await failureOf('<!DOCTYPE n [<!ELEMENT n EMPTY>]>\n<n>x</n>')).toContain('/n[1]   at line 2:1');
    expect(await failureOf('<!DOCTYPE m [<!ELEMENT n EMPTY>]><n/>')).toContain('root and DTD name do not match');
  });

  test('a DTD is looked up beside the file, and the doctype may add to it', async () => {
    const doctype = '<!DOCTYPE n PUBLIC "-//Shop//N"\n"../schemas/n.dtd" [<!ATTLIST n k CDATA #IMPLIED>]>';
    await expect(saved(`${doctype}<n k="1">&two;</n>`)).toBeValidXml();
    expect(await failureOf(saved(`${doctype}\n<n j="1"/>`))).toMatch(/a\.xml:3:1\n +No declaration for attribute j/);
  });

  test('the XSDs that any element names apply together', async () => {
    const boxed = (value) =>
      saved(`<box xmlns="urn:box" ${XSI} xsi:schemaLocation="urn:box\n../schemas/box.xsd">
        <n xmlns="" xsi:noNamespaceSchemaLocation="../schemas/n.xsd">${value}</n></box>`);
    await expect(boxed('1')).toBeValidXml();
    expect(await failureOf(boxed('x'))).toMatch(/\/box\[1\]\/n\[1\] .*\n.*'x' is not a valid value/);
  });

  test('a doctype and an XSD both apply', async () => {
    const attributes = '<!ATTLIST n xmlns:xsi CDATA #IMPLIED xsi:noNamespaceSchemaLocation CDATA #IMPLIED>';
    const both = (subset, value) =>
      saved(
        `<!DOCTYPE n SYSTEM "../schemas/n.dtd" [${subset}]><n ${XSI} xsi:noNamespaceSchemaLocation="../schemas/n.xsd">${value}</n>`,
      );
    await expect(both(attributes, '&two;')).toBeValidXml();
    expect(await failureOf(both(attributes, 'x'))).toMatch(/from {2}.*n\.xsd$/);
    expect(await failureOf(both('', '1'))).toMatch(/from {2}the doctype$/);
  });

  test.each([
    ['no schema', '<n/>', 'names no schema'],
    ['a bare doctype', '<!DOCTYPE html><html/>', 'names no schema'],
    ['only entities', '<!DOCTYPE n [<!ENTITY e "1"><!-- <!ELEMENT n ANY> -->]><n>&e;</n>', 'names no schema'],
    ['a missing DTD', '<!DOCTYPE n SYSTEM "gone.dtd"><n/>', 'there is no file at'],
    ['a folder', '<!DOCTYPE n SYSTEM "../schemas"><n/>', 'there is no file at'],
    ['a missing XSD', `<n ${XSI} xsi:noNamespaceSchemaLocation="gone.xsd"/>`, 'there is no file at'],
    ['a location without a namespace', `<n ${XSI} xsi:schemaLocation="../schemas/n.xsd"/>`, 'must list pairs'],
    ['the XSD of another namespace', `<n ${XSI} xsi:schemaLocation="urn:n ../schemas/box.xsd"/>`, 'is for "urn:box"'],
  ])('a document that names %s is an error that says what to pass', async (_, document, problem) => {
    const message = await errorOf(saved(document));
    expect(message).toContain(problem);
    expect(message).toMatch(/Pass the schema.*toBeWellFormedXml/);
  });
});

test('a schema that is passed replaces those that the document names', async () => {
  const document = saved(
    `<!DOCTYPE n SYSTEM "gone.dtd"><n ${XSI} xsi:noNamespaceSchemaLocation="../schemas/n.xsd">x</n>`,
  );
  await expect(document).toBeValidXml(xsd('<xs:element name="n"/>'));
});

test.each([[undefined], [null], [[]], ['']])("%p does not stand for the document's own schema", async (schema) => {
  expect(await errorOf('<!DOCTYPE n [<!ELEMENT n EMPTY>]><n/>', schema)).toMatch(/schema/);
});
