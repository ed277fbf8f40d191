const { once } = require('node:events');
const { createServer } = require('node:http');
const { Input } = require('xmlalike');
const { useFolders } = require('../support/folder');
const { errorOf, violatedBy } = require('./outcomes');
const { pattern, schematron, stylesheet, xsd } = require('./schemas');

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const folderWith = useFolders();

describe("a document cannot put a file's content into a message", () => {
  const made = folderWith({
    'private.txt': 'SECRET',
    'private.xml': '<SECRET>SECRET</SECRET>',
    'n.dtd': '<!ENTITY % more "">%more;<!ELEMENT n EMPTY><!ENTITY alias "&e;">',
    'reads.sch': schematron(
      '<pattern><rule context="n"><report test="true()"><value-of select="document(string(@from))"/></report></rule></pattern>',
    ),
  });
  const saved = (text) => (made.write({ 'a.xml': text }), Input.fromFile(made.path('a.xml')));
  const doctype = (subset) => `<!DOCTYPE n SYSTEM "n.dtd" [${subset}]>`;

  test.each([
    ['an entity', (url) => `${doctype(`<!ENTITY e SYSTEM "${url}">`)}<n>&e;</n>`],
    ['an entity that the DTD uses', (url) => `${doctype(`<!ENTITY e SYSTEM "${url}">`)}<n>&alias;</n>`],
    ['a parameter entity', (url) => `${doctype(`<!ENTITY % p SYSTEM "${url}">%p;`)}<n/>`],
    ['a parameter entity that the DTD uses', (url) => `${doctype(`<!ENTITY % more SYSTEM "${url}">`)}<n/>`],
    [
      'a declaration that the DTD expands',
      (url) => `${doctype(`<!ENTITY % more "<!ENTITY e SYSTEM '${url}'>">`)}<n>&alias;</n>`,
    ],
  ])('by %s', async (_, document) => {
    for (const schema of [[], [Input.fromFile(made.path('n.dtd'))]]) {
      const message = await errorOf(saved(document(made.path('private.txt'))), ...schema);
      expect(message).toMatch(/external entity|only a file that the schema itself names/);
      expect(message).not.toContain('SECRET');
    }
  });

  test.each(['private.txt', 'private.xml'])('by naming %s as its schema', async (name) => {
    for (const document of [
      `<!DOCTYPE n SYSTEM "${name}"><n/>`,
      `<n ${XSI} xsi:noNamespaceSchemaLocation="${name}"/>`,
    ]) {
      const message = await errorOf(saved(document));
      expect(message).toContain('cannot be read as');
      expect(message).not.toContain('SECRET');
    }
  });

  test('by a value that a rule passes to document()', async () => {
    const message = await errorOf('<n from="private.xml"/>', Input.fromFile(made.path('reads.sch')));
    expect(message).toContain('only a file that the schema itself names');
    expect(message).not.toContain('SECRET');
  });
});

test('a rule reads a file that it names, as that file is now', async () => {
  const made = folderWith({
    'rules/main.sch': schematron(pattern('n', ". = document('codes.xml')//code")),
    'rules/codes.xml': '<codes><code>EUR</code></codes>',
  });
  const rules = Input.fromFile(made.path('rules/main.sch'));
  expect(await violatedBy('<a><n>EUR</n><n>SEK</n></a>', rules)).toEqual(['A']);
  made.write({ 'rules/codes.xml': '<codes><code>EUR</code><code>SEK</code></codes>' });
  await expect('<a><n>EUR</n><n>SEK</n></a>').toBeValidXml(rules);
});

describe('nothing is fetched', () => {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.setHeader('connection', 'close').end('<a/>');
  });
  beforeAll(() => once(server.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => once(server.close(), 'close'));

  const computed = (url) => `concat('${url.slice(0, 2)}', '${url.slice(2)}')`;
  test.each([
    ["a document's DTD", (url) => [`<!DOCTYPE n SYSTEM "${url}"><n/>`]],
    ["a document's XSD", (url) => [`<n ${XSI} xsi:schemaLocation="urn:n ${url}"/>`]],
    ['a file of a DTD', (url) => ['<n/>', `<!ELEMENT n ANY><!ENTITY % p SYSTEM "${url}">%p;`]],
    ['an entity of a DTD', (url) => ['<n>&e;</n>', `<!ELEMENT n ANY><!ENTITY e SYSTEM "${url}">`]],
    ['a file of an XSD', (url) => ['<n/>', xsd(`<xs:include schemaLocation="${url}"/>`)]],
    ['a file of Schematron', (url) => ['<n/>', schematron(`<include href="${url}"/>`)]],
    ['a file of XSLT', (url) => ['<n/>', stylesheet(`<xsl:import href="${url}"/>`)]],
    ['document()', (url) => ['<n/>', schematron(pattern('n', `document('${url}')`))]],
    ['doc() in a context', (url) => ['<n/>', schematron(pattern(`n[doc('${url}')]`, 'false()'))]],
    ['a computed address', (url) => ['<n/>', schematron(pattern('n', `document(${computed(url)})`))]],
    ['a computed address of a text', (url) => ['<n/>', schematron(pattern('n', `unparsed-text(${computed(url)})`))]],
    ['an address in the document', (url) => [`<n from="${url}"/>`, schematron(pattern('n[doc(@from)]', 'false()'))]],
  ])('for %s', async (_, argumentsFor) => {
    const url = `http://127.0.0.1:${server.address().port}`;
    requests.length = 0;
    expect(await errorOf(...argumentsFor(`${url}/schema`))).toContain('nothing is ever fetched');
    // A request by the validator would have arrived before this one.
    await fetch(`${url}/probe`);
    expect(requests).toEqual(['/probe']);
  });
});
