const { pathToFileURL } = require('node:url');
const { Input } = require('xmlalike');
const { createMatchers } = require('xmlalike/matchers');
const { useFolders } = require('../support/folder');
const { errorOf, failureOf } = require('./outcomes');
const { xsd } = require('./schemas');

const folderWith = useFolders();

const SHELF = `<!ELEMENT shelf (book+)>
<!ELEMENT book (#PCDATA)>
<!ATTLIST book id ID #REQUIRED after IDREF #IMPLIED cites IDREFS #IMPLIED cover (hard|soft) "soft">`;
const shelf = (books) => `<shelf>${books}</shelf>`;

test('a valid document passes, and fails under .not', async () => {
  const document = shelf('<book id="a" after="b" cover=" hard "/><book id="b" cites="a b">Tea</book>');
  await expect(document).toBeValidXml(SHELF);
  await expect(document).toBeValidXml(Buffer.from(`<?xml version="1.0" encoding="UTF-8"?>\n<!-- books -->${SHELF}`));
  await expect(expect(document).not.toBeValidXml(SHELF)).rejects.toThrow('is valid against the schema');
});

test.each([
  ['a missing child', '', 'Element shelf content does not follow the DTD'],
  ['text between elements', 'x<book id="a"/>', 'Element shelf content does not follow the DTD'],
  ['a missing attribute', '<book/>', 'does not carry attribute id'],
  ['an undeclared attribute', '<book id="a" k="1"/>', 'No declaration for attribute k'],
  ['a value outside the list', '<book id="a" cover="none"/>', 'not among the enumerated set'],
  ['a repeated ID', '<book id="a"/><book id="a"/>', 'ID a already defined'],
  ['an IDREF to nothing', '<book id="a" after="z"/>', 'unknown ID "z"'],
  ['one of IDREFS to nothing', '<book id="a" cites="a z"/>', 'unknown ID "z"'],
])('%s is one violation', async (_, books, text) => {
  for (const message of [
    await failureOf(shelf(books), SHELF),
    await failureOf(`<!DOCTYPE shelf [${SHELF}]>${shelf(books)}`),
  ]) {
    expect(message).toContain('1 violation\n');
    expect(message).toContain(text);
  }
});

test('a violation has its path and its line', async () => {
  const made = folderWith({ 'a.xml': '<?xml version="1.0"?>\r\n<shelf>\r\n  <book id="a"/>\r\n  <book/>\r\n</shelf>' });
  expect(await failureOf(Input.fromFile(made.path('a.xml')), SHELF)).toContain(
    `1. invalid  /shelf[1]/book[2]   at ${made.path('a.xml')}:4:3\n   Element book does not carry attribute id`,
  );
});

test.each([
  ['a default namespace', 'a', 'b', 'xmlns'],
  ['a prefix', 'p:a', 'p:b', 'xmlns:p'],
])('a violation is found under %s', async (_, a, b, declaration) => {
  const dtd = `<!ELEMENT ${a} (${b}*)><!ATTLIST ${a} ${declaration} CDATA #FIXED "urn:x"><!ELEMENT ${b} EMPTY>`;
  await expect(`<${a} ${declaration}="urn:x"><${b}/></${a}>`).toBeValidXml(dtd);
  await expect(`<${a}><${b}/></${a}>`).toBeValidXml(dtd);
  await expect(`<${a} ${declaration}="urn:y"/>`).not.toBeValidXml(dtd);
  expect(await failureOf(`<${a} ${declaration}="urn:x"><${b}/>\n<${b}>x</${b}></${a}>`, dtd)).toContain(
    '/a[1]/b[2]   at line 2:1',
  );
});

describe('a DTD of several files', () => {
  const made = folderWith({
    'dtd/main.dtd': `<!ENTITY % signs SYSTEM "more/signs.ent">%signs;
      <!ENTITY % strict "INCLUDE"><![%strict;[<!ELEMENT note (#PCDATA|by)*>]]><!ELEMENT by (#PCDATA)>`,
    'dtd/more/signs.ent': '<!ENTITY % latin PUBLIC "-//Shop//Latin" "latin.ent">%latin;<!ENTITY two "2">',
    'dtd/more/latin.ent': Buffer.from(
      '<?xml version="1.0" encoding="ISO-8859-1"?><!ENTITY cafe "café"><!ENTITY signed "<by>us</by>"><!ENTITY odd "<odd/>">',
      'latin1',
    ),
    'dtd/lacking.dtd': '<!ELEMENT note ANY><!ENTITY % gone SYSTEM "gone.ent">%gone;',
    'dtd/outer.dtd': '<!ENTITY % inner SYSTEM "more/broken.ent">%inner;',
    'dtd/more/broken.ent': '\n<!ELEMENT note (a,|b)>',
    'my dtd/é.dtd': '<!ENTITY % main SYSTEM "../dtd/main.dtd">%main;',
  });
  const file = (name) => Input.fromFile(made.path(name));

  test('supplies its entities, with or without a doctype', async () => {
    await expect('<note>&cafe; &signed;</note>').toBeValidXml(file('dtd/main.dtd'));
    await expect('<!DOCTYPE note SYSTEM "elsewhere.dtd"><note>&two;</note>').toBeValidXml(file('dtd/main.dtd'));
    await expect('<note>&two;</note>').toBeValidXml(pathToFileURL(made.path('my dtd/é.dtd')));
    expect(await failureOf('<note>&odd;</note>', file('dtd/main.dtd'))).toContain('No declaration for element odd');
  });

  test('the other schemas of a list see those entities', async () => {
    const list = [xsd('<xs:element name="note" type="xs:integer"/>'), file('dtd/main.dtd')];
    await expect('<note>&two;</note>').toBeValidXml(list);
    expect(await failureOf('\n<note>&cafe;</note>', list)).toMatch(/at line 2:1\n.*'café'.*\n +from {2}schema 1$/);
  });

  test('an entity that it lacks is an error', async () => {
    expect(await errorOf('<note>\n&three;</note>', file('dtd/main.dtd'))).toMatch(/line 2: Entity 'three' not defined/);
  });

  test('a missing or broken file is an error that names it', async () => {
    expect(await errorOf('<note/>', file('dtd/lacking.dtd'))).toContain(`no file at ${made.path('dtd/gone.ent')}`);
    expect(await errorOf('<note/>', file('dtd/outer.dtd'))).toContain(`${made.path('dtd/more/broken.ent')}:2: `);
  });
});

test.each([
  ['declare an attribute', '<!ATTLIST book k CDATA #IMPLIED>', '<book id="a" k="1"/>'],
  ['make an attribute optional', '<!ATTLIST book id ID #IMPLIED>', '<book/>'],
  ['supply an attribute', '<!ATTLIST book id CDATA "a">', '<book/>'],
  ['turn an IDREF into text', '<!ATTLIST book after CDATA #IMPLIED>', '<book id="a" after="z"/>'],
  ['turn an ID into text', '<!ATTLIST book id CDATA #IMPLIED>', '<book id="a"/><book id="a"/>'],
  ['declare an element anew', '<!ELEMENT shelf ANY>', ''],
])("a document's doctype cannot %s for a DTD that is passed", async (_, subset, books) => {
  await expect(`<!DOCTYPE shelf [${subset}]>${shelf(books)}`).not.toBeValidXml(SHELF);
});

test('the root must be the one that the doctype names', async () => {
  await expect('<book id="a"/>').toBeValidXml(SHELF);
  expect(await failureOf('<!DOCTYPE shelf><book id="a"/>', SHELF)).toContain('root and DTD name do not match');
});

test('an attribute may name an unparsed entity of the document', async () => {
  const dtd = '<!ELEMENT img EMPTY><!ATTLIST img src ENTITY #REQUIRED>';
  const doctype = '<!DOCTYPE img [<!NOTATION png SYSTEM "image/png"><!ENTITY logo SYSTEM "logo.png" NDATA png>]>';
  await expect(`${doctype}<img src="logo"/>`).toBeValidXml(dtd);
  await expect(`${doctype}<img src="lego"/>`).not.toBeValidXml(dtd);
});

test('each DTD of a list applies', async () => {
  const list = ['<!ELEMENT a ANY>', '<!ELEMENT a EMPTY>'];
  await expect('<a/>').toBeValidXml(list);
  expect(await failureOf('<a>x</a>', list)).toMatch(/1 violation[^]*from {2}schema 2$/);
});

test.each([
  ['a malformed document', '<a>', '<!ELEMENT a ANY>', 'not well-formed'],
  ['a prefix that nothing declares', '<p:a/>', '<!ELEMENT p:a ANY>', 'not well-formed'],
  ['a broken DTD', '<a/>', '<!ELEMENT a ANY>\n<!ELEMENT b', /The schema is broken[^]*the schema:2: /],
  ['an element that is declared twice', '<a/>', '<!ELEMENT a ANY><!ELEMENT a EMPTY>', 'The schema is broken'],
  ['an unknown parameter entity', '<a/>', '<!ELEMENT a ANY>%more;', 'The schema is broken'],
])('%s is an error', async (_, document, dtd, message) => {
  expect(await errorOf(document, dtd)).toMatch(message);
});

test('the entities of a DTD count towards the limit', async () => {
  const { toBeValidXml } = createMatchers({ limits: { entityExpansion: 1000 } });
  const dtd = `<!ELEMENT a ANY><!ENTITY e "${'x'.repeat(400)}">`;
  const check = (count) => toBeValidXml.call({ promise: '' }, `<a>${'&e;'.repeat(count)}</a>`, dtd);
  await expect(check(2)).resolves.toMatchObject({ pass: true });
  await expect(check(4)).rejects.toMatchObject({ name: 'XmlLimitError' });
});

test('entities that multiply without end are refused', async () => {
  const levels = Array.from({ length: 12 }, (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`);
  expect(await errorOf('<a>&e12;</a>', `<!ELEMENT a ANY><!ENTITY e0 "ha">${levels.join('')}`)).toMatch(/entit/i);
});
