const { Input } = require('xmlalike');
const { useFolders } = require('../support/folder');
const { errorOf, failureOf, violatedBy } = require('./outcomes');
const { pattern, SCH, schematron, xsd } = require('./schemas');

const folderWith = useFolders();

describe('assertions and reports', () => {
  const rules = schematron(`<ns prefix="o" uri="urn:order"/>
    <pattern>
      <rule context="o:line">
        <assert id="QTY" test="@qty > 0" diagnostics="unit">A <name/> needs a <emph>positive</emph>
          quantity, not <value-of select="@qty"/>.</assert>
        <report id="FREE" test="@price = 0" subject="@price" flag="fatal">Nothing is {free} &amp; easy.</report>
        <report id="BIG" test="@qty > 99" flag="warning">That is many.</report>
        <report test="@gift" role="INFO">A gift.</report>
        <assert test="not(@old)"/>
      </rule>
    </pattern>
    <diagnostics><diagnostic id="unit">Count in <value-of select="@unit"/>.</diagnostic></diagnostics>`);
  const order = (attributes) => `<order xmlns="urn:order">\n<line qty="1"/>\n  <line ${attributes}/></order>`;

  test('a violation has its path, line, text and id', async () => {
    await expect(order('qty="2"')).toBeValidXml(rules);
    expect(await failureOf(order('qty="0" unit="kg" price="0"'), rules)).toContain(`2 violations

1. invalid  /order[1]/line[2]   at line 3:3
   A line needs a positive quantity, not 0.
   Count in kg.
   rule  QTY

2. invalid  /order[1]/line[2]/@price   at line 3:27
   Nothing is {free} & easy.
   rule  FREE`);
  });

  test('an assertion without a text shows its test', async () => {
    expect(await failureOf(order('qty="1" old=""'), rules)).toMatch(/\n {3}not\(@old\) is false$/);
  });

  test('a warning or an info does not fail, and is listed beside violations', async () => {
    const warned = order('qty="100" gift=""');
    await expect(warned).toBeValidXml(rules);
    await expect(expect(warned).not.toBeValidXml(rules)).rejects.toThrow('2 warnings');
    expect(await failureOf(order('qty="100" price="0"'), rules)).toMatch(/1 violation[^]*1 warning\n\n1\. warning /);
  });

  test('the list ends after 100', async () => {
    const many = `<order xmlns="urn:order">${'<line qty="0"/>'.repeat(103)}</order>`;
    expect(await failureOf(many, rules)).toMatch(/103 violations[^]*\n100\. [^]*… and 3 more$/);
  });

  test('they apply in a list with the other kinds', async () => {
    const list = [rules, xsd('<xs:element name="order"/>', 'targetNamespace="urn:order"'), '<!ELEMENT order ANY>'];
    const sources = (await failureOf(order('qty="0"'), list)).match(/from {2}.*/g);
    expect(new Set(sources)).toEqual(new Set(['from  schema 1', 'from  schema 3']));
  });
});

test('only the first rule of a pattern that fits a node fires, and every pattern applies', async () => {
  const rules = schematron(`<pattern>
      <rule context="*[@free]"><assert id="FIRST" test="false()"/></rule>
      <rule context="a/b | c"><assert id="SECOND" test="false()"/></rule>
    </pattern>${pattern('b', 'false()', 'OTHER')}`);
  expect(await violatedBy('<a><b free=""><c/></b></a>', rules)).toEqual(['FIRST', 'SECOND', 'OTHER']);
  expect(await violatedBy('<a><b/></a>', rules)).toEqual(['SECOND', 'OTHER']);
});

test('a rule may be for any kind of node', async () => {
  const contexts = ['/', '@k', 'b/text()', 'comment()', "processing-instruction('p')"];
  const rules = schematron(contexts.map((context, i) => pattern(context, "not(contains(., 'bad'))", i)).join(''));
  await expect('<?p ok?><a k="ok"><!--ok--><b>ok</b></a>').toBeValidXml(rules);
  expect((await violatedBy('<?p bad?><a k="bad"><!--bad--><b>b<![CDATA[ad]]></b></a>', rules)).join('')).toBe('01234');
});

test('a rule sees the text as it is written', async () => {
  const rules = schematron(
    pattern('a', "string-to-codepoints(concat(., @k)) => string-join(' ') = @is"),
    'queryBinding="xslt3"',
  );
  await expect('<a k="&#10;" is="32 13 128512 60 10"> <b/>&#13;😀<![CDATA[<]]></a>').toBeValidXml(rules);
  await expect('<a k="" is="">\n</a>').not.toBeValidXml(rules);
});

test('decimals add up exactly', async () => {
  const rules = schematron(pattern('sum', 'xs:decimal(@is) = sum(n/xs:decimal(.))'));
  await expect('<sum is="0.3"><n>0.1</n><n>0.2</n></sum>').toBeValidXml(rules);
  await expect('<sum is="0.30000000000000004"><n>0.1</n><n>0.2</n></sum>').not.toBeValidXml(rules);
  expect(await errorOf('<a>\n<sum is="n/a"/></a>', rules)).toMatch(
    /1\. unchecked {2}\/a\[1\]\/sum\[1\] {3}at line 2:1\n.*n\/a/,
  );
});

test('without a queryBinding, values compare as in XPath 1.0', async () => {
  const rules = schematron(pattern('a', "@low &lt; @high and string(b) = 'x'"), '');
  await expect('<a low="9" high="10"><b>x</b><b>y</b></a>').toBeValidXml(rules);
  await expect('<a low="n/a" high="10"><b>x</b></a>').not.toBeValidXml(rules);
});

test('variables, functions and keys', async () => {
  const limited = (name, most) =>
    `<pattern><let name="most" value="$base + ${most}"/><rule context="${name}[. > $most]">
      <let name="over" value=". - $most"/><assert id="${name}" test="$over = 0">$most</assert></rule></pattern>`;
  const rules = schematron(`<ns prefix="f" uri="urn:functions"/><let name="base" value="number(/a/@base)"/>
    <xsl:key name="byId" match="*[@id]" use="@id"/>
    <xsl:function name="f:even" as="xs:boolean"><xsl:param name="n"/><xsl:sequence select="$n mod 2 = 0"/></xsl:function>
    ${limited('b', 1)}${limited('c', 5)}${pattern('d', 'f:even(.)', 'EVEN')}${pattern('e', "key('byId', current()/@to)", 'LINK')}`);
  await expect('<a base="10"><b id="x">11</b><c>15</c><d>2</d><e to="x"/></a>').toBeValidXml(rules);
  expect(await violatedBy('<a base="10"><b>12</b><c>16</c><d>3</d><e to="x"/></a>', rules)).toEqual([
    'b',
    'c',
    'EVEN',
    'LINK',
  ]);
});

test('included files, abstract patterns, abstract rules and the default phase', async () => {
  const made = folderWith({
    'main.sch': schematron(
      `<phase id="final"><let name="least" value="1"/><active pattern="lines"/><active pattern="named"/></phase>
      <include href="parts/abstract.sch"/><include href="parts/lines.sch"/><include href="parts/library.sch#named"/>
      <pattern id="draft"><rule context="/*"><assert id="DRAFT" test="false()"/></rule></pattern>`,
      'queryBinding="xslt2" defaultPhase="final"',
    ),
    'parts/abstract.sch': `<pattern ${SCH} abstract="true" id="counted">
      <rule context="$row"><assert id="COUNT" test="$row_count >= $least"/><extends href="unit.sch"/></rule></pattern>`,
    'parts/unit.sch': `<rule ${SCH}><assert id="UNIT" test="@unit"/></rule>`,
    'parts/lines.sch': `<pattern ${SCH} is-a="counted" id="lines"><param name="row " value="line"/><param name="row_count" value="@qty"/></pattern>`,
    'parts/library.sch':
      schematron(`<pattern id="named"><rule abstract="true" id="base"><assert id="NAME" test="@name"/></rule>
      <rule context="order"><extends rule="base"/></rule></pattern>`),
  });
  const rules = Input.fromFile(made.path('main.sch'));
  const valid = '<order name="a"><line qty="1" unit="kg"/></order>';
  await expect(valid).toBeValidXml(rules);
  expect(await violatedBy('<order><line qty="0"/></order>', rules)).toEqual(['COUNT', 'UNIT', 'NAME']);
  made.write({ 'parts/unit.sch': `<rule ${SCH}><assert id="UNIT" test="@unit = 'g'"/></rule>` });
  expect(await violatedBy(valid, rules)).toEqual(['UNIT']);
});

describe('a document in the wrong namespace', () => {
  const rules = schematron(`<ns prefix="o" uri="urn:order"/><ns prefix="p" uri="urn:parts"/>
    ${pattern('o:order', '@id')}${pattern('p:line', '@qty', 'QTY')}`);

  test.each([
    ['none', '<order/>', 'no namespace'],
    ['a misspelt one', '<order xmlns="urn:Order"/>', 'urn:Order'],
    ['another, under another name', '<bill xmlns="urn:bill"/>', 'urn:bill'],
    [
      'a misspelt one, around lines that are right',
      '<order xmlns="urn:Order"><line xmlns="urn:parts" qty="1"/></order>',
      'urn:Order',
    ],
  ])('is an error with %s', async (_, document, received) => {
    expect(await errorOf(document, rules)).toMatch(new RegExp(`expected {2}urn:order.*\n +received {2}${received}$`));
  });

  test('is not one that no rule is for, nor an envelope', async () => {
    await expect('<note xmlns="urn:order"/>').toBeValidXml(rules);
    await expect('<mail xmlns="urn:mail"><order xmlns="urn:order" id="1"/></mail>').toBeValidXml(rules);
    await expect('<mail xmlns="urn:mail"><order xmlns="urn:order"/></mail>').not.toBeValidXml(rules);
  });

  test('is an error for rules in no namespace too', async () => {
    expect(await errorOf('<order xmlns="urn:order"/>', schematron(pattern('order', '@id')))).toContain(
      'expected  no namespace',
    );
  });
});

const fine = pattern('a', 'true()');
test.each([
  ['another query language', schematron(fine, 'queryBinding="stx"'), 'the queryBinding "stx", which is not supported'],
  [
    'rules for other documents',
    schematron(fine.replace('<pattern', '$& documents="@href"')),
    'attribute documents on <pattern>',
  ],
  ['an unknown attribute', schematron(fine.replace('<rule', '$& visit-each="b"')), 'attribute visit-each on <rule>'],
  ['an unknown element', schematron(`${fine}\n<group/>`), 'at line 2 has <group> in <schema>, which is not supported'],
  ['an XSLT import', schematron(`<xsl:import href="a.xsl"/>${fine}`), '<xsl:import> in <schema>'],
  ['an assertion in no namespace', schematron(fine.replace('<assert', '$& xmlns=""')), '<assert> in no namespace'],
  ['a rule without a context', schematron(fine.replace('context="a"', '')), '<rule> without context'],
  ['no assertion', schematron('<pattern/>'), 'would accept any document'],
  ['a missing phase', schematron(fine, 'defaultPhase="last"'), 'the phase "last", which does not exist'],
  ['a missing abstract pattern', schematron('<pattern is-a="p"/>'), 'abstract pattern "p", which does not exist'],
  ['a missing file', schematron('<include href="gone.sch"/>'), 'there is no file at'],
  ['a lone pattern', `<pattern ${SCH}/>`, 'Pass the <schema> that includes it'],
  ['Schematron 1.5', '<schema xmlns="http://www.ascc.net/xml/schematron"/>', 'Schematron 1.5'],
  ['a broken query', schematron(pattern('a', 'count(b')), /The schema is broken[^]*count\(b/],
  ['an unknown function', schematron(pattern('a', 'cuont(b)')), /The schema is broken[^]*cuont/],
])('a schema with %s is refused by name', async (_, rules, message) => {
  expect(await errorOf('<a/>', rules)).toMatch(message);
});

test('a file that includes itself is refused', async () => {
  const made = folderWith({
    'main.sch': schematron('<include href="loop.sch"/>'),
    'loop.sch': `<include ${SCH} href="loop.sch"/>`,
  });
  expect(await errorOf('<a/>', Input.fromFile(made.path('main.sch')))).toContain('includes itself');
});

test('the remainder of a long integer is exact, as the check of an IBAN needs', async () => {
  const rules = schematron(`<pattern><rule context="n">
    <assert id="IBAN" test="xs:integer(replace(., '[ (]', '')) mod 97 = 1"/>
  </rule></pattern>`);
  expect(await violatedBy('<n>3704 0044 0532 0130 0013 1489</n>', rules)).toEqual([]);
  expect(await violatedBy('<n>3704 0044 0532 0130 0013 1488</n>', rules)).toEqual(['IBAN']);
});
