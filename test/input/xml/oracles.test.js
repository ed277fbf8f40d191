// The scanner against two independent parsers, on sound documents with one random edit.
const fc = require('fast-check');
const { SaxesParser } = require('saxes');
const { validateXML } = require('xmllint-wasm');
const { compareXml, xml, XmlParseError } = require('xmlalike');
const { check, sampling } = require('../../support/sampling');

const CONTENT = [
  '<a>x</a>',
  '<ab/>',
  `<a k="1" j='"é'>\n</a>`,
  '<a\r\n k="\t&#9;\r\n" />',
  '<b><a></a >y</b>',
  '<p:é xmlns:p="urn:p" p:k="&amp;"/>',
  '<![CDATA[<]]]>',
  '<!--c-->',
  '<?p d?>',
  ' z&#x41;&lt; ',
  '\r\n',
];
const ODD = [...'<>/="\' \t\r&;#:-?!]k1\x01\x85\u2028\uFFFE😀', '&lt;', '&#1;', ']]>', ' k="2"', ''];

/** Some of the parts joined, with a piece put in somewhere, or put in place of a character. */
const edited = (parts, pieces) =>
  fc
    .tuple(
      fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 3 }),
      fc.constantFrom(...pieces),
      fc.nat(),
      fc.nat(1),
    )
    .map(([chosen, piece, pick, cut]) => {
      const text = chosen.join('');
      const at = pick % text.length;
      return text.slice(0, at) + piece + text.slice(at + cut);
    });

/** How our reading of `text` differs from the control, or `refused`. */
function reading(text, control) {
  try {
    return compareXml(control ?? '<r/>', text, { whitespace: 'exact', ignoreComments: false }).fullDescription();
  } catch (error) {
    if (error instanceof XmlParseError && error.side === 'test') return 'refused';
    throw error;
  }
}

/** What `saxes` reads, as a template, whose holes pass no scanner; `null` if it refuses the text. */
function readBySaxes(text) {
  const parser = new SaxesParser({ xmlns: true });
  const tag = (markup, ...holes) => xml(Object.assign(markup, { raw: markup }), ...holes);
  const pieces = [];
  parser.on('opentag', ({ name, attributes }) => {
    const written = Object.values(attributes).map((each) => tag([` ${each.name}="`, '"'], each.value));
    pieces.push(tag([`<${name}`]), written, tag(['>']));
  });
  parser.on('closetag', ({ name }) => pieces.push(tag([`</${name}>`])));
  parser.on('text', (value) => pieces.push(value));
  parser.on('cdata', (value) => pieces.push(value));
  parser.on('comment', (value) => pieces.push(tag(['<!--', '-->'], value)));
  parser.on('processinginstruction', ({ target, body }) => pieces.push(tag([`<?${target} `, '?>'], body)));
  try {
    parser.write(text).close();
  } catch {
    return null;
  }
  return xml`${pieces}`;
}

test('it reads what saxes reads, in both versions of XML, and accepts no more', () => {
  const verdicts = new Set();
  check(
    fc.property(edited(CONTENT, ODD), fc.constantFrom('1.0', '1.1'), (body, version) => {
      // Here saxes is too lenient: it needs no space after a target, and lets a local name start with anything.
      fc.pre(!/<\?\w+\?[^>]|p:[-1]/.test(body));
      const text = `<?xml version="${version}"?><r>${body}</r>`;
      const control = readBySaxes(text);
      verdicts.add(control === null);
      expect(reading(text, control)).toBe(control ? '[identical]' : 'refused');
    }),
    2000,
  );
  expect(verdicts.size).toBe(2);
});

const DECLARATIONS = [
  `<!ENTITY e "x<a k='&f;'>&#38;#60;</a><?p d?>">`,
  '<!ENTITY f "1&#9;&amp;\n2">',
  '<!ENTITY e "&f;<!--c--><![CDATA[&f;]]>">',
  '<!ATTLIST r d NMTOKENS " a  b " k ID #IMPLIED>',
  '<!ATTLIST a j CDATA #FIXED "&#32;v">',
  '<!ELEMENT r (#PCDATA|a)*>',
  "<?p it's?>",
  '<!-- " -->',
];

test('it reads a doctype and its entities as xmllint does', async () => {
  const END = '<?end?>';
  const subsets = edited(DECLARATIONS, [...'<>/="\' &;?!-e1', '', '']);
  const texts = fc
    .sample(subsets, sampling(600))
    .map((subset) => `<!DOCTYPE r [<!ENTITY f " f ">${subset}<!ENTITY e "e">]><r k=" &f; ">(&e;)<a/></r>${END}`);
  const run = (chosen) =>
    validateXML({ xml: chosen.map((contents, i) => ({ fileName: `${i}.xml`, contents })), normalization: 'c14n' });
  const { rawOutput } = await run(texts).catch((error) => ({ rawOutput: error.message }));
  const isRefused = (i) => new RegExp(`^${i}\\.xml:\\d+: (parser|namespace) error`, 'm').test(rawOutput);
  const sound = texts.filter((_, i) => !isRefused(i));
  const canonical = (await run(sound)).normalized.split(END);

  expect(Math.min(sound.length, texts.length - sound.length)).toBeGreaterThan(texts.length / 6);
  expect(texts.filter((text, i) => isRefused(i) && reading(text) !== 'refused')).toEqual([]);
  expect(sound.filter((text, i) => reading(text, canonical[i] + END) !== '[identical]')).toEqual([]);
}, 60_000);
