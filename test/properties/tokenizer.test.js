const fc = require('fast-check');
const { SaxesParser } = require('saxes');
const { compareXml, xml, XmlParseError } = require('xmlalike');
const { check } = require('./documents');

/** What `saxes` alone reads, as a template; `null` if it refuses the text. */
function readBySaxes(text) {
  const parser = new SaxesParser({ xmlns: true });
  const tag = (markup, ...holes) => xml(Object.assign(markup, { raw: markup }), ...holes);
  const pieces = [];
  parser.on('opentag', ({ name, attributes }) => {
    pieces.push(
      tag([`<${name}`]),
      Object.values(attributes).map((each) => tag([` ${each.name}="`, '"'], each.value)),
      tag(['>']),
    );
  });
  parser.on('closetag', ({ name }) => pieces.push(tag([`</${name}>`])));
  parser.on('text', (value) => pieces.push(value));
  try {
    parser.write(text).close();
  } catch {
    return null;
  }
  return xml`${pieces}`;
}

test('the shortcut for plain tags reads what saxes reads, and accepts no more', () => {
  const sound = fc.constantFrom(
    '<a>x</a>',
    '<ab/>',
    `<a k="1" j='"é'>\n</a>`,
    '<a\r\n k="" />',
    '<b><a></a >y</b>',
    ' z ',
    '\r\n',
  );
  const odd = fc.constantFrom(
    '<',
    '>',
    '/',
    '=',
    '"',
    "'",
    ' ',
    '\t',
    '\r',
    '&',
    '&lt;',
    ']]>',
    'k',
    '1',
    '\x01',
    '\x85',
    '\u2028',
    '\uFFFE',
    '😀',
    '',
  );
  const verdicts = new Set();
  check(
    fc.property(
      fc.array(sound, { minLength: 1, maxLength: 3 }),
      odd,
      fc.nat(),
      fc.nat(1),
      fc.constantFrom('1.0', '1.1'),
      (parts, piece, pick, cut, version) => {
        const body = parts.join('');
        const at = pick % body.length;
        const text = `<?xml version="${version}"?><r>${body.slice(0, at)}${piece}${body.slice(at + cut)}</r>`;
        const control = readBySaxes(text);
        verdicts.add(control === null);
        if (control) expect(compareXml(control, text, { whitespace: 'exact' }).fullDescription()).toBe('[identical]');
        else expect(() => compareXml('<r/>', text)).toThrow(XmlParseError);
      },
    ),
    3000,
  );
  expect(verdicts.size).toBe(2);
});
