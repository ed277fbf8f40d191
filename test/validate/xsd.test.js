const { join } = require('node:path');
const { Input } = require('xmlalike');
const { useFolders } = require('../support/folder');
const { errorOf } = require('./outcomes');

const folderWith = useFolders();

describe('an XSD', () => {
  const schema = (namespace, body) =>
    `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:o="urn:o" xmlns:m="urn:m" targetNamespace="${namespace}" elementFormDefault="qualified">\n${body}\n</xs:schema>`;
  const money = schema('urn:m', '<xs:simpleType name="Amount"><xs:restriction base="xs:decimal"/></xs:simpleType>');
  const line = (location) =>
    schema(
      'urn:o',
      `<xs:import namespace="urn:m" schemaLocation="${location}"/><xs:element name="line" type="m:Amount"/>`,
    );
  const { folder } = folderWith({
    'xsd/order.xsd': schema(
      'urn:o',
      '<xs:include schemaLocation="my%20parts/line.xsd"/><xs:element name="order"><xs:complexType><xs:sequence><xs:element ref="o:line" maxOccurs="9"/></xs:sequence></xs:complexType></xs:element>',
    ),
    'xsd/my parts/line.xsd': line('../../money.xsd'),
    'money.xsd': Buffer.from(`\uFEFF<?xml version="1.0" encoding="UTF-16"?>${money}`, 'utf16le'),
  });
  const main = Input.fromFile(join(folder, 'xsd/order.xsd'));

  test('follows local imports and includes, and lists each violation with its line', async () => {
    await expect('<!DOCTYPE order [<!ENTITY n "1">]><order xmlns="urn:o"><line>&n;</line></order>').toBeValidXml(main);
    const invalid =
      '<?xml version="1.0" encoding="UTF-16"?>\n<order xmlns="urn:o">\n<line>é</line>\n<line>2</line>\n<line>x</line></order>';
    await expect(invalid).not.toBeValidXml(main);
    await expect(expect(invalid).toBeValidXml(main)).rejects.toThrow(
      /2 violations\n\n1\. invalid {2}\/order\[1\]\/line\[1\] {3}at line 3:1\n.*'é'.*\n\n2\. .*line\[3\] {3}at line 5:1\n.*'x'/,
    );
  });

  test('entities and attribute defaults apply', async () => {
    const amount = line('../../money.xsd').replace(' schemaLocation="../../money.xsd"', '');
    const xhtml =
      '<!DOCTYPE line PUBLIC "-//W3C//DTD XHTML 1.0 Strict//EN" "x.dtd">\n<line xmlns="urn:o">1&nbsp;2</line>';
    await expect(expect(xhtml).toBeValidXml([amount, money])).rejects.toThrow('at line 2:1');
    await expect('<!DOCTYPE line [<!ATTLIST line z CDATA "1">]><line xmlns="urn:o">1</line>').not.toBeValidXml([
      amount,
      money,
    ]);
  });

  test('a remote import must be supplied', async () => {
    const [document, remote] = ['<line xmlns="urn:o">1</line>', line('https://example.com/money.xsd')];
    await expect(document).toBeValidXml([remote, money]);
    await expect(expect(document).not.toBeValidXml(remote)).rejects.toThrow('nothing is ever fetched');
  });

  test.each([
    [
      'a broken schema',
      '<a/>',
      schema('urn:o', '<xs:element name="a" type="o:None"/>'),
      /schema is broken[^]*the schema:2/,
    ],
    ['a schema that is none', '<a/>', '<a/>', /is no XSD/],
    ['a missing import', '<a/>', line('none.xsd'), /there is no file at .*none\.xsd/],
    ['malformed XML', '<a>', money, /not well-formed/],
    ['an external entity', '<!DOCTYPE a [<!ENTITY e SYSTEM "e.xml">]><a>&e;</a>', money, /external entity/],
  ])('%s is an error under .not too', async (_, document, xsd, message) => {
    await expect(expect(document).not.toBeValidXml(xsd)).rejects.toThrow(message);
  });
});

const xsd = (namespace, body) =>
  `<schema xmlns="http://www.w3.org/2001/XMLSchema" xmlns:o="urn:o"${namespace && ` targetNamespace="${namespace}"`}>${body}</schema>`;
const integer = (name) => `<element name="${name}" type="integer"/>`;
const OPEN =
  '<element name="box"><complexType><sequence><any processContents="lax" maxOccurs="9"/></sequence></complexType></element>';

describe('each schema in a list applies', () => {
  const boxed = (content) => `<b:box xmlns:b="urn:b" xmlns:o="urn:o">${content}</b:box>`;
  const box = xsd('urn:b', OPEN);

  test.each([
    ['in another namespace', [box, xsd('urn:o', integer('n'))], '<o:n>?</o:n>'],
    ['when it comes first', [xsd('urn:o', integer('n')), box], '<o:n>?</o:n>'],
    ['in no namespace', [box, xsd('', integer('n'))], '<n>?</n>'],
    ["in the first one's namespace", [box, xsd('urn:b', integer('n'))], '<b:n>?</b:n>'],
    [
      'as the second for an import',
      [xsd('urn:b', `<import namespace="urn:o"/>${OPEN}`), xsd('urn:o', integer('m')), xsd('urn:o', integer('n'))],
      '<o:m>1</o:m><o:n>?</o:n>',
    ],
    ['when it declares a name again', [box, xsd('', '<element name="n"/>'), xsd('', integer('n'))], '<n>?</n>'],
    ['when it is given twice', [box, box, xsd('', integer('n'))], '<n>?</n>'],
  ])('%s', async (_, schemas, content) => {
    await expect(boxed(content.replace('?', '1'))).toBeValidXml(schemas);
    await expect(expect(boxed(content)).toBeValidXml(schemas)).rejects.toThrow(
      /1 violation\n\n1\. invalid {2}\/box\[1\]\/n\[1\] /,
    );
  });

  test('one that another includes or redefines applies through that one', async () => {
    const base = xsd(
      'urn:o',
      '<simpleType name="T"><restriction base="integer"/></simpleType><element name="n" type="o:T"/>',
    );
    const narrowed =
      '<simpleType name="T"><restriction base="o:T"><maxInclusive value="5"/></restriction></simpleType>';
    const made = folderWith({
      'base.xsd': base,
      'main.xsd': xsd('urn:o', `<redefine schemaLocation="base.xsd">${narrowed}</redefine>`),
    });
    const [main, file] = ['main.xsd', 'base.xsd'].map((name) => Input.fromFile(made.path(name)));
    for (const list of [
      [file, main],
      [main, base],
    ]) {
      await expect('<n xmlns="urn:o">5</n>').toBeValidXml(list);
      await expect('<n xmlns="urn:o">6</n>').not.toBeValidXml(list);
    }
  });

  test('a broken one is an error although nothing imports it', async () => {
    const list = [box, xsd('urn:o', '<element name="n" type="o:None"/>')];
    await expect(expect(boxed('<a/>')).toBeValidXml(list)).rejects.toThrow(/schema is broken[^]*schema 2:1/);
  });
});

describe('XSD 1.1', () => {
  const typed = (content) => xsd('', `<element name="n">\n<complexType>${content}</complexType></element>`);

  test.each([
    ['<assert>', typed('<assert test="true()"/>')],
    ['<openContent>', typed('<openContent><any/></openContent><sequence/>')],
    ['type="dateTimeStamp"', typed('<attribute name="at" type="dateTimeStamp"/>')],
    ['this <element> in <all>', typed('<all><element name="m" minOccurs="0" maxOccurs="2"/></all>')],
  ])('is named as such for %s', async (use, schema) => {
    expect(await errorOf('<n/>', schema)).toContain(`The schema at line 2 uses ${use}, which is XSD 1.1.`);
  });

  test('is not blamed for a broken schema of XSD 1.0', async () => {
    expect(await errorOf('<n/>', typed('<attribute name="at" type="dateTimeStmp"/>'))).toContain('is broken');
  });
});

describe('RELAX NG', () => {
  const NAMES =
    'xmlns="http://relaxng.org/ns/structure/1.0" datatypeLibrary="http://www.w3.org/2001/XMLSchema-datatypes"';
  const number = `<element name="n" ${NAMES}><data type="integer"/></element>`;
  const made = folderWith({
    'main.rng': `<grammar ${NAMES}><include href="parts/items.rng"/><start><element name="list"><ref name="items"/></element></start></grammar>`,
    'parts/items.rng': `<grammar ${NAMES}><define name="items"><interleave><zeroOrMore><externalRef href="n.rng"/></zeroOrMore>
      <element name="end"><empty/></element></interleave></define></grammar>`,
    'parts/n.rng': number,
    'short.rnc': 'element n { text }',
  });
  const main = Input.fromFile(made.path('main.rng'));

  test('follows its references, and lists violations', async () => {
    await expect('<list><end/><n>1</n></list>').toBeValidXml(main);
    await expect(expect('<n>\nx</n>').toBeValidXml(number)).rejects.toThrow(
      /1 violation\n\n1\. invalid {2}\/n\[1\] {3}at line 1:1\n +Type integer doesn't allow value/,
    );
    await expect(expect('<list>\n<end/>\n<end/></list>').toBeValidXml(main)).rejects.toThrow(
      /1 violation\n\n.*end\[2\] {3}at line 3:1\n +Extra element end in interleave/,
    );
  });

  test('applies beside an XSD, and a violation names its schema', async () => {
    const list = [xsd('', '<element name="n" type="decimal"/>'), number];
    await expect('<n>1</n>').toBeValidXml(list);
    await expect(expect('<n>1.5</n>').toBeValidXml(list)).rejects.toThrow(
      /doesn't allow value '1\.5'[^]*from {2}schema 2$/,
    );
  });

  test.each([
    ['a broken schema', `<grammar ${NAMES}><start><ref name="none"/></start></grammar>`, /schema is broken[^]*none/],
    ['a remote reference', `<externalRef ${NAMES} href="https://example.com/n.rng"/>`, /nothing is ever fetched/],
    ['the compact syntax', Input.fromFile(made.path('short.rnc')), /compact syntax/],
  ])('%s is an error under .not too', async (_, schema, message) => {
    await expect(expect('<n/>').not.toBeValidXml(schema)).rejects.toThrow(message);
  });
});
