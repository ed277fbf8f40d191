const fc = require('fast-check');
const { DOMParser } = require('@xmldom/xmldom');
const { canonicalXml, XmlLimitError, XmlParseError } = require('xmlalike');
const { validateXML } = require('xmllint-wasm');
const { documents, write } = require('./documents');
const { sampling } = require('../support/sampling');

test.each([
  ['drops the prolog and opens empty tags', '<?xml version="1.0"?>\n<!DOCTYPE r>\n<r/>\n', '<r></r>'],
  ['gives what is outside the root a line each', '<?a?> <!--c--><r/><?b  c ?>', '<?a?>\n<r></r>\n<?b c ?>'],
  [
    'sorts by namespace, then by name',
    '<r b:k="1" a:k="2" z="3" xmlns:b="urn:1" xmlns:a="urn:2"/>',
    '<r xmlns:a="urn:2" xmlns:b="urn:1" z="3" b:k="1" a:k="2"></r>',
  ],
  ['sorts by code point', '<r \u{10000}="1" \uFFFD="2"/>', '<r \uFFFD="2" \u{10000}="1"></r>'],
  [
    'escapes as little as it must',
    '<r k=\'&#9;"\t>\'>&#13;\r\n"<![CDATA[<&>]]></r>',
    '<r k="&#x9;&quot; >">&#xD;\n"&lt;&amp;&gt;</r>',
  ],
  ['escapes a namespace', '<r xmlns="urn:a&amp;b"/>', '<r xmlns="urn:a&amp;b"></r>'],
  [
    'drops a declaration that changes nothing',
    '<r xmlns=""><a xmlns:n="urn:n"><b xmlns:n="urn:n"/></a></r>',
    '<r><a xmlns:n="urn:n"><b></b></a></r>',
  ],
  [
    'applies the doctype',
    '<!DOCTYPE r [<!ENTITY e "<a/>"><!ATTLIST a k NMTOKEN " 1 ">]><r>&e;</r>',
    '<r><a k="1"></a></r>',
  ],
  ['leaves a placeholder as text', '<r>${xmlunit.ignore}</r>', '<r>${xmlunit.ignore}</r>'],
])('it %s', (_, document, canonical) => {
  expect(canonicalXml(document)).toBe(canonical);
});

test('the exclusive form declares a prefix where it is used', () => {
  const document = '<r xmlns:n="urn:n" xmlns:m="urn:m"><n:a/><a n:k="1"/></r>';
  expect(canonicalXml(document, { exclusive: true })).toBe(
    '<r><n:a xmlns:n="urn:n"></n:a><a xmlns:n="urn:n" n:k="1"></a></r>',
  );
});

test('a DOM gets the declarations that its names need', () => {
  const dom = new DOMParser().parseFromString('<r/>', 'text/xml');
  dom.documentElement.appendChild(dom.createElementNS('urn:n', 'n:a'));
  dom.documentElement.setAttributeNS('urn:k', 'k', '1');
  expect(canonicalXml(dom)).toBe('<r xmlns:n="urn:k" n:k="1"><n:a xmlns:n="urn:n"></n:a></r>');
});

describe('one element', () => {
  const document =
    '<r xmlns="urn:d" xmlns:t="urn:t" xmlns:u="urn:u" xml:lang="de" xml:space="preserve"><m xml:lang="fr" k="1">' +
    '<p:e xmlns:p="urn:p" xml:space="default" type="t:A"> <sig/> <f xmlns:t="urn:2"/></p:e></m></r>';
  const element = new DOMParser().parseFromString(document, 'text/xml').getElementsByTagName('p:e')[0];

  test.each([
    [
      {},
      '<p:e xmlns="urn:d" xmlns:p="urn:p" xmlns:t="urn:t" xmlns:u="urn:u" type="t:A" xml:lang="fr" xml:space="default">' +
        ' <sig></sig> <f xmlns:t="urn:2"></f></p:e>',
    ],
    [
      { exclusive: true, ignore: ['//sig', '//@type'] },
      '<p:e xmlns:p="urn:p" xml:space="default">  <f xmlns="urn:d"></f></p:e>',
    ],
    [
      { exclusive: true, inclusivePrefixes: ['t #default', 'unbound'] },
      '<p:e xmlns="urn:d" xmlns:p="urn:p" xmlns:t="urn:t" type="t:A" xml:space="default">' +
        ' <sig></sig> <f xmlns:t="urn:2"></f></p:e>',
    ],
  ])('is the same by a path and from a DOM, with %j', (options, canonical) => {
    expect(canonicalXml(document, { ...options, at: '//x:e', namespaces: { x: 'urn:p' } })).toBe(canonical);
    expect(canonicalXml(element, options)).toBe(canonical);
  });

  test('a path inside a DOM element inherits from outside it too', () => {
    expect(canonicalXml(element, { at: '//f' })).toBe(canonicalXml(document, { at: '//f' }));
  });

  test('in a DOM that a script built, it inherits the namespaces of the names around it', () => {
    const dom = new DOMParser().parseFromString('<r/>', 'text/xml');
    const outer = dom.createElementNS('urn:d', 'o');
    outer.setAttributeNS('urn:k', 'k:k', '1');
    const [named, plain] = [dom.createElementNS('urn:n', 'n:a'), dom.createElement('a')].map((each) =>
      outer.appendChild(each),
    );
    expect(canonicalXml(named)).toBe('<n:a xmlns="urn:d" xmlns:k="urn:k" xmlns:n="urn:n"></n:a>');
    expect(canonicalXml(plain)).toBe('<a xmlns:k="urn:k"></a>');
    named.appendChild(plain);
    expect(canonicalXml(named)).toContain('<a xmlns=""></a>');
  });

  test.each([
    [{ at: '//none' }, 'selects nothing'],
    [{ at: '//*' }, 'selects 5 elements'],
    [{ at: '//@k' }, 'must select elements'],
    [{ at: '//f', ignore: '//m' }, 'drops all'],
    [{ ignore: '/r' }, 'drops all'],
    [{ inclusivePrefixes: 't' }, 'only with the option exclusive'],
    [{ exclusive: true, inclusivePrefixes: 'xmlns:t' }, 'takes prefixes'],
  ])('%j is refused', (options, message) => expect(() => canonicalXml(document, options)).toThrow(message));
});

test('bad input and bad options are refused', () => {
  expect(() => canonicalXml('<r>')).toThrow(XmlParseError);
  expect(() => canonicalXml('<r/>', { comment: true })).toThrow('Did you mean comments?');
  expect(() => canonicalXml('<r/>', { exclusive: 'yes' })).toThrow('takes true or false');
  expect(() => canonicalXml('<r><a/></r>', { limits: { depth: 1 } })).toThrow(XmlLimitError);
});

/** What xmllint prints for each text. One run takes them all, with an end mark after each. */
async function oracle(texts, flag) {
  const end = '<end></end>';
  const xml = texts.flatMap((contents, i) => [
    { fileName: `${i}.xml`, contents },
    { fileName: `${i}-end.xml`, contents: end },
  ]);
  const { normalized } = await validateXML({
    xml,
    normalization: 'c14n',
    modifyArguments: (args) => args.map((each) => (each === '--c14n' ? flag : each)),
  });
  return normalized
    .split(end)
    .slice(0, -1)
    .map((each) => each.trim());
}

test.each([
  ['--c14n', false],
  ['--exc-c14n', true],
])('it equals xmllint %s on generated documents', async (flag, exclusive) => {
  const all = fc.sample(documents, sampling(200)).map((each) => write(each, ' '));
  // Thousands of file names overflow the stack of xmllint.
  while (all.length > 0) {
    const texts = all.splice(0, 200);
    expect(texts.map((text) => canonicalXml(text, { exclusive, comments: true }))).toEqual(await oracle(texts, flag));
  }
});
