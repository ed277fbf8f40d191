const { Input } = require('xmlalike');
const { useFolders } = require('../support/folder');
const { errorOf, failureOf } = require('./outcomes');
const { stylesheet } = require('./schemas');

const made = useFolders()({
  'main.xslt': stylesheet(`<xsl:include href="parts/lines.xsl"/>
    <xsl:template match="/"><svrl:schematron-output>
      <svrl:ns-prefix-in-attribute-values prefix="o" uri="urn:order"/><xsl:apply-templates select="//o:line"/>
    </svrl:schematron-output></xsl:template>`),
  // The document gives the location, so that one stylesheet shows each way to write it.
  'parts/lines.xsl': stylesheet(`<xsl:template match="o:line"><svrl:fired-rule/>
    <xsl:if test="@stop"><xsl:sequence select="error((), 'Out of order')"/></xsl:if>
    <xsl:if test="@at"><svrl:failed-assert id="L-1" flag="{@flag}" location="{@at}"><svrl:text>Not so.</svrl:text></svrl:failed-assert></xsl:if>
  </xsl:template>`),
});
const rules = Input.fromFile(made.path('main.xslt'));
const order = (attributes) => `<order xmlns="urn:order"><note/><line/>\n<line ${attributes}/></order>`;

test.each([
  "/*:order[namespace-uri()='urn:order'][1]/*:line[namespace-uri()='urn:order'][2]",
  "/*[local-name()='order' and namespace-uri()='urn:order']/*[local-name()='line' and namespace-uri()='urn:order'][2]",
  '/Q{urn:order}order[1]/Q{urn:order}line[2]',
  '/o:order/o:line[2]',
])('compiled Schematron gives the line of %s', async (location) => {
  expect(await failureOf(order(`at="${location}"`), rules)).toContain(
    '1 violation\n\n1. invalid  /order[1]/line[2]   at line 2:1\n   Not so.\n   rule  L-1',
  );
});

test('a violation counts although its location leads nowhere', async () => {
  expect(await failureOf(order('at="/o:other"'), rules)).toContain('1. invalid\n   Not so.');
});

test('a warning does not fail', async () => {
  await expect(order('at="/" flag="warning"')).toBeValidXml(rules);
});

test('a wrong namespace is an error, and so is a rule that stops', async () => {
  expect(await errorOf('<order><line/></order>', rules)).toContain('No rule fired');
  expect(await errorOf(order('stop=""'), rules)).toContain('Out of order');
});

test('other XSLT is refused', async () => {
  const copying = stylesheet('<xsl:template match="/"><xsl:copy-of select="."/></xsl:template>');
  for (const xslt of [copying, copying.replace(/xmlns:svrl="[^"]*"/, '')])
    expect(await errorOf('<a/>', xslt)).toContain('is XSLT, but not compiled Schematron');
});
