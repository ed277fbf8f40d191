const { readFileSync } = require('node:fs');
const { DOMParser } = require('@xmldom/xmldom');
const { applyXmlPatch, Input, xml, XmlLimitError, XmlParseError, XmlUsageError } = require('xmlalike');
const { useFolders } = require('../support/folder');

const folderWith = useFolders();
const patch = (operations, declarations = '') => `<diff ${declarations}>${operations}</diff>`;

test.each([
  ['appends', '<r><a/></r>', '<add sel="r"><b/>x</add>', '<r><a/><b/>x</r>'],
  ['prepends', '<r><a/></r>', '<add sel="/r" pos="prepend"> <b/></add>', '<r> <b/><a/></r>'],
  ['adds before', '<r><a/></r>', '<add sel="r/a" pos="before"><!--c--></add>', '<r><!--c--><a/></r>'],
  ['adds after', '<r><a/>x</r>', '<add sel="r/a" pos="after"><?p q?></add>', '<r><a/><?p q?>x</r>'],
  [
    'adds after a text',
    '<r>x<![CDATA[y]]><a/></r>',
    '<add sel="r/text()" pos="after"><b/></add>',
    '<r>x<![CDATA[y]]><b/><a/></r>',
  ],
  ['opens an empty tag', '<r k="1" />', '<add sel="r">x</add>', '<r k="1">x</r>'],
  [
    'adds beside the root',
    '<?xml version="1.0"?>\n<r/>\n',
    '<add sel="r" pos="before"><!--c-->\n</add>',
    '<?xml version="1.0"?>\n<!--c-->\n<r/>\n',
  ],
  ['adds an attribute', '<r/>', '<add sel="r" type="@k">a"&lt;\n</add>', '<r k="a&quot;&lt;&#xA;"/>'],
  [
    'adds an attribute like the last',
    "<r\n  j='1'\n/>",
    '<add sel="r" type="@k">\'"</add>',
    "<r\n  j='1'\n  k='&apos;\"'\n/>",
  ],
  ['adds a declaration', '<r/>', '<add sel="r" type="namespace::n">urn:n</add>', '<r xmlns:n="urn:n"/>'],
  ['replaces an element', '<r> <a/> </r>', '<replace sel="r/a">\n<b>x</b>\n</replace>', '<r> <b>x</b> </r>'],
  ['replaces the root', '<!--c--> <r/> ', '<replace sel="*"><s/></replace>', '<!--c--> <s/> '],
  ['replaces a value', "<r j = '1' k='>'/>", '<replace sel="r/@j">2</replace>', "<r j = '2' k='>'/>"],
  ['empties a value', '<r j="1"/>', '<replace sel="r/@j"/>', '<r j=""/>'],
  [
    'replaces a text with its CDATA',
    '<r>a<![CDATA[b]]>&#99;<a/>d</r>',
    '<replace sel="r/text()[1]">x</replace>',
    '<r>x<a/>d</r>',
  ],
  ['replaces a text by none', '<r>a</r>', '<replace sel="r/text()"/>', '<r></r>'],
  [
    'replaces a comment',
    '<r><!--a--><!--b--></r>',
    '<replace sel="r/comment()[2]"><!--c--></replace>',
    '<r><!--a--><!--c--></r>',
  ],
  [
    'replaces an instruction',
    '<?p a?><?q b?><r/>',
    '<replace sel="processing-instruction(\'q\')"><?s?></replace>',
    '<?p a?><?s?><r/>',
  ],
  [
    'replaces a namespace',
    '<r xmlns:n="urn:a"/>',
    '<replace sel="r/namespace::n">urn:b</replace>',
    '<r xmlns:n="urn:b"/>',
  ],
  ['removes an element', '<r> <a>x</a> </r>', '<remove sel="r/a"/>', '<r>  </r>'],
  ['removes whitespace before', '<r>\n <a/>\t</r>', '<remove sel="r/a" ws="before"/>', '<r>\t</r>'],
  ['removes whitespace after', '<r> <!--c-->\t</r>', '<remove sel="r/comment()" ws="after"/>', '<r> </r>'],
  [
    'removes whitespace on both sides',
    '<r> <?p?>\t</r>',
    '<remove sel="r/processing-instruction()" ws="both"/>',
    '<r></r>',
  ],
  ['removes an attribute', '<r j=" k=\'2\'" k="2" l="3"/>', '<remove sel="r/@k"/>', '<r j=" k=\'2\'" l="3"/>'],
  ['removes a declaration', '<r xmlns:n="urn:n"/>', '<remove sel="r/namespace::n"/>', '<r/>'],
  ['removes a text', '<r>a<b/>c</r>', '<remove sel="r/text()[2]"/>', '<r>a<b/></r>'],
  [
    'joins texts after a removal',
    '<r>a<b/>c<b/>d</r>',
    '<remove sel="r/b[1]"/><replace sel="r/text()[2]">x</replace>',
    '<r>ac<b/>x</r>',
  ],
  ['joins texts after an addition', '<r>a</r>', '<add sel="r">b</add><replace sel="r/text()">x</replace>', '<r>x</r>'],
  ['counts no empty CDATA', '<r><![CDATA[]]><a/>b</r>', '<remove sel="r/text()"/>', '<r><![CDATA[]]><a/></r>'],
  ['never spells the end of CDATA', '<r>]]<a/>></r>', '<remove sel="r/a"/>', '<r>]]&gt;</r>'],
  ['keeps two line ends two', '<r>\r<a/>\n</r>', '<remove sel="r/a"/>', '<r>\r\n\n</r>'],
  [
    'edits what it added',
    '<r/>',
    '<add sel="r"><a><b/></a></add><add sel="r/a/b" type="@k">1</add>',
    '<r><a><b k="1"/></a></r>',
  ],
  ["writes the document's line ends", '<r>\r\n</r>', '<add sel="r"><a/>\n</add>', '<r>\r\n<a/>\r\n</r>'],
])('it %s', (_, document, operations, result) => {
  expect(applyXmlPatch(document, patch(operations))).toBe(result);
});

test.each([
  ['r/a[2]', 2],
  ['*/*[3]', 3],
  ["r/a[@k='x']", 2],
  ['r/a[b="y"]', 3],
  ["r/a[.='z']", 1],
  ["r/a[@j='1'][2]", 3],
  ["id('i')", 1],
  ["id('x')", 2],
])('%s selects row %i', (sel, row) => {
  const rows = ['<a xml:id="i" j="1">z</a>', '<a k="x"/>', '<a j="1"><b>y</b></a>'];
  const document = (list) => `<!DOCTYPE r [<!ATTLIST a k ID #IMPLIED>]><r>${list.join('')}</r>`;
  const operation = `<remove sel="${sel.replaceAll('"', '&quot;')}"/>`;
  expect(applyXmlPatch(document(rows), patch(operation))).toBe(document(rows.toSpliced(row - 1, 1)));
});

describe('namespaces', () => {
  test.each([
    ["takes the document's prefix", '<r xmlns:d="urn:n"/>', '<n:a n:k="1"/>', '<d:a d:k="1"/>'],
    ['keeps a prefix that the document has too', '<r xmlns:a="urn:n" xmlns:n="urn:n"/>', '<n:a/>', '<n:a/>'],
    ["else takes the parent's", '<z:r xmlns:a="urn:n" xmlns:z="urn:n"/>', '<n:a/>', '<z:a/>'],
    [
      'else the one before it in the alphabet',
      '<r xmlns:a="urn:n" xmlns:m="urn:n" xmlns:o="urn:n"/>',
      '<n:a/>',
      '<m:a/>',
    ],
    ['else the first', '<r xmlns:y="urn:n" xmlns:x="urn:n"/>', '<n:a/>', '<x:a/>'],
    [
      'takes the default, but not for an attribute',
      '<r xmlns="urn:n"/>',
      '<n:a n:k="1"/>',
      '<a xmlns:n="urn:n" n:k="1"/>',
    ],
    ['keeps its own declarations', '<r xmlns:d="urn:o"/>', '<o:a xmlns:o="urn:o"/>', '<o:a xmlns:o="urn:o"/>'],
    [
      'declares what the document lacks',
      '<r xmlns:n="urn:o"/>',
      '<n:a><n:b/></n:a>',
      '<n:a xmlns:n="urn:n"><n:b/></n:a>',
    ],
    ['stays out of a default', '<r xmlns="urn:o"/>', '<a/>', '<a xmlns=""/>'],
  ])('a new node %s', (_, document, content, written) => {
    expect(applyXmlPatch(document, patch(`<add sel="*">${content}</add>`, 'xmlns:n="urn:n"'))).toContain(
      `>${written}</`,
    );
  });

  test("a plain name in a selector takes the patch's default namespace", () => {
    const operation = '<replace sel="r/@k">2</replace>';
    expect(applyXmlPatch('<n:r xmlns:n="urn:n" k="1"/>', patch(operation, 'xmlns="urn:n"'))).toContain('k="2"');
    expect(() => applyXmlPatch('<r xmlns="urn:n" k="1"/>', patch(operation))).toThrow('unlocated-node');
    expect(applyXmlPatch('<r/>', '<patch xmlns="urn:ietf:rfc:7351"><add sel="r"><a/></add></patch>')).toBe(
      '<r><a/></r>',
    );
  });

  test('a new attribute leaves the prefixes around it as they are', () => {
    const result = applyXmlPatch(
      '<n:r xmlns:n="urn:o"/>',
      patch('<add sel="*" type="@n:k">1</add>', 'xmlns:n="urn:n"'),
    );
    expect(result).toBe('<n:r xmlns:n="urn:o" xmlns:n2="urn:n" n2:k="1"/>');
  });

  test('names follow a replaced declaration', () => {
    const operations = '<replace sel="r/namespace::d">urn:n</replace><remove sel="r/n:a"/>';
    expect(applyXmlPatch('<r xmlns:d="urn:o"><d:a/></r>', patch(operations, 'xmlns:n="urn:n"'))).toBe(
      '<r xmlns:d="urn:n"></r>',
    );
  });
});

describe('what no operation touches stays as it was written', () => {
  const prolog =
    '\uFEFF<?xml version=\'1.0\' ?>\r\n<!DOCTYPE r [<!ENTITY e "x<b>y</b>"><!ENTITY none ""><!ATTLIST a d CDATA "1">]>\r\n';
  const document = (content) =>
    `${prolog}<r  k = '&#65;>' >&none;<!-->--><a\t></a >${content}<![CDATA[</r>]]></r\n>\r\n<?p?> `;

  test.each([
    ['an entity beside the edit', '<add sel="r/a" pos="after"><c/></add>', '<c/>&e;&amp;'],
    ['an entity that is edited is written out', '<add sel="r/b" type="@k">1</add>', 'x<b k="1">y</b>&amp;'],
    ['so is one that is split', '<add sel="r/b" pos="before"><c/></add>', 'x<c/><b>y</b>&amp;'],
    ['and one that loses a part', '<remove sel="r/text()[1]"/>', '<b>y</b>&amp;'],
  ])('%s', (_, operation, content) => {
    expect(applyXmlPatch(document('&e;&amp;'), patch(operation))).toBe(document(content));
  });

  test('a default from the doctype is written only when it is replaced', () => {
    expect(applyXmlPatch(document(''), patch('<replace sel="r/a/@d">2</replace>'))).toContain('<a d="2"\t></a >');
    expect(() => applyXmlPatch(document(''), patch('<remove sel="r/a/@d"/>'))).toThrow('invalid-xml-prolog-operation');
  });

  test('bytes and files keep their byte order mark', () => {
    const folder = folderWith({ 'a.xml': document('') });
    expect(applyXmlPatch(Input.fromFile(folder.path('a.xml')), patch(''))).toBe(document(''));
    expect(applyXmlPatch(Buffer.from('<r/>'), Buffer.from(patch('')))).toBe('<r/>');
  });
});

describe('errors', () => {
  const document = '<r xmlns:n="urn:n" xmlns:m="urn:m" k="1"><a n:k="1" m:k="2"/>x<a/><!--c--></r>';

  test.each([
    ['unlocated-node', '<remove sel="r/b"/>'],
    ['unlocated-node', '<remove sel="r/a"/>'],
    ['unlocated-node', '<remove sel="r/a[0]"/>'],
    ['unlocated-node', '<replace sel="r/@j">1</replace>'],
    ['unlocated-node', '<remove sel="r/namespace::o"/>'],
    ['unlocated-node', '<remove sel="id(\'none\')"/>'],
    ['invalid-attribute-value', '<remove sel="//a"/>'],
    ['invalid-attribute-value', '<remove sel="r/node()"/>'],
    ['invalid-attribute-value', '<remove sel="r/a[last()]"/>'],
    ['invalid-attribute-value', '<remove sel=""/>'],
    ['invalid-attribute-value', '<remove sel="r/a[1]" ws="around"/>'],
    ['invalid-attribute-value', '<add sel="r" pos="inside"/>'],
    ['invalid-attribute-value', '<add sel="r" type="j">1</add>'],
    ['invalid-attribute-value', '<add sel="r" type="@j" pos="after">1</add>'],
    ['invalid-attribute-value', '<add sel="r" type="@k">2</add>'],
    ['invalid-attribute-value', '<add sel="r" type="@xmlns">urn:n</add>'],
    ['invalid-attribute-value', '<add sel="r/@k">2</add>'],
    ['invalid-diff-format', '<remove/>'],
    ['invalid-diff-format', '<remove sel="r/@k" pos="after"/>'],
    ['invalid-diff-format', '<remove sel="r/@k">1</remove>'],
    ['invalid-patch-directive', '<move sel="r/a[1]"/>'],
    ['invalid-namespace-prefix', '<remove sel="r/a[1]/@n:k"/>'],
    ['invalid-namespace-prefix', '<remove sel="r/namespace::n"/>'],
    ['invalid-namespace-prefix', '<add sel="r" type="namespace::n">urn:o</add>'],
    ['invalid-namespace-prefix', '<add sel="r" type="namespace::xml">urn:o</add>'],
    ['invalid-namespace-uri', '<add sel="r" type="namespace::o"/>'],
    ['invalid-namespace-uri', '<replace sel="r/a[1]/namespace::n">urn:o</replace>'],
    ['invalid-namespace-uri', '<replace sel="r/namespace::n">urn:m</replace>'],
    ['invalid-node-types', '<replace sel="r/a[1]">x</replace>'],
    ['invalid-node-types', '<replace sel="r/a[1]"><b/><b/></replace>'],
    ['invalid-node-types', '<replace sel="r/comment()"><b/></replace>'],
    ['invalid-node-types', '<replace sel="r/text()"><b/></replace>'],
    ['invalid-node-types', '<replace sel="r/@k"><b/></replace>'],
    ['invalid-node-types', '<add sel="r/text()"><b/></add>'],
    ['invalid-node-types', '<add sel="r/comment()" type="@k">1</add>'],
    ['invalid-root-element-operation', '<remove sel="r"/>'],
    ['invalid-root-element-operation', '<add sel="r" pos="after"><r/></add>'],
    ['invalid-xml-prolog-operation', '<add sel="r" pos="before">x</add>'],
    ['invalid-xml-prolog-operation', '<remove sel="/"/>'],
    ['invalid-whitespace-directive', '<remove sel="r/a[1]" ws="before"/>'],
    ['invalid-whitespace-directive', '<remove sel="r/a[1]" ws="after"/>'],
    ['invalid-whitespace-directive', '<remove sel="r/text()" ws="both"/>'],
    ['invalid-whitespace-directive', '<remove sel="r/@k" ws="before"/>'],
  ])('%s: %s', (condition, operation) => {
    const apply = () => applyXmlPatch(document, patch(`<add sel="r" type="@first">1</add>\n${operation}`));
    expect(apply).toThrow(XmlUsageError);
    expect(apply).toThrow(new RegExp(`^Operation 2 of the patch \\(\\w+.*, line 2:1\\) .* \\(${condition}\\)\\.$`));
  });

  test('invalid-character-set: a character that only XML 1.1 has', () => {
    const operations = `<?xml version="1.1"?>${patch('<add sel="r">&#1;</add>')}`;
    expect(() => applyXmlPatch('<r/>', operations)).toThrow('invalid-character-set');
    expect(applyXmlPatch('<?xml version="1.1"?><r/>', operations)).toContain('<r>&#x1;</r>');
  });

  test('a malformed patch, or one with an undeclared entity, is a parse error that says which input it is', () => {
    expect(() => applyXmlPatch('<r/>', patch('<add sel="r">&e;</add>'))).toThrow(XmlParseError);
    expect(() => applyXmlPatch('<r/>', '<diff>')).toThrow(/^The patch is not well-formed/);
    expect(() => applyXmlPatch('<r>', patch(''))).toThrow(/^The document is not well-formed/);
    expect(() => applyXmlPatch('<r/>')).toThrow(/^The patch must be a string/);
  });

  test('a document in the place of the patch is refused', () => {
    expect(() => applyXmlPatch(patch(''), '<r/>')).toThrow('is no patch');
    expect(() => applyXmlPatch('<r/>', patch('remove all'))).toThrow('text outside its operations');
  });

  test('options are honoured or refused', () => {
    expect(() => applyXmlPatch('<r><a/></r>', patch(''), { limits: { depth: 1 } })).toThrow(XmlLimitError);
    expect(() => applyXmlPatch('<r/>', patch(''), { fragment: true })).toThrow('Unknown option');
  });

  test('a patch changes neither a file nor a DOM, whether it fails or not', () => {
    const dom = new DOMParser().parseFromString('<r><a/></r>', 'text/xml');
    const file = folderWith({ 'a.xml': '<r><a/></r>' }).path('a.xml');
    for (const input of [dom, Input.fromFile(file)]) {
      expect(() => applyXmlPatch(input, patch('<remove sel="r/a"/><remove sel="r/a"/>'))).toThrow('Operation 2');
      expect(applyXmlPatch(input, xml`<diff><add sel="r/a">${'<'}</add></diff>`)).toBe('<r><a>&lt;</a></r>');
    }
    expect([dom.toString(), readFileSync(file, 'utf8')]).toEqual(['<r><a/></r>', '<r><a/></r>']);
  });
});
