const {
  compareXml,
  DiffBuilder,
  formatXml,
  isIdenticalTo,
  isSimilarTo,
  assertThat,
  XmlUsageError,
} = require('xmlalike');
const { brief } = require('../support/differences');
const { useFolders } = require('../support/folder');
const { verdicts } = require('../support/verdicts');

const folderWith = useFolders();
const SVG = 'xmlns="http://www.w3.org/2000/svg"';
const XHTML = 'xmlns="http://www.w3.org/1999/xhtml"';

describe('a space between two elements', () => {
  const RUNNING = {
    'mixed content': (gap) => `<p>Dear <b><i>Ann</i>${gap}<i>Lee</i></b></p>`,
    'mixed content whose words come later': (gap) => `<p><b><u><i>Ann</i>${gap}<i>Lee</i></u></b> wrote</p>`,
    'the edge of an element in a text': (gap) => `<p>Dear<b>${gap}<i>Ann</i></b></p>`,
    SVG: (gap) => `<svg ${SVG}><text><tspan>a</tspan>${gap}<tspan>b</tspan></text></svg>`,
    XHTML: (gap) => `<div ${XHTML}><b>a</b>${gap}<i>b</i></div>`,
    XLIFF: (gap) => `<target xmlns="urn:oasis:names:tc:xliff:document:1.2"><g>a</g>${gap}<g>b</g></target>`,
    OpenDocument: (gap) =>
      `<t:p xmlns:t="urn:oasis:names:tc:opendocument:xmlns:text:1.0"><t:span>a</t:span>${gap}<t:span>b</t:span></t:p>`,
  };

  describe.each(Object.entries(RUNNING))('in %s', (_, make) => {
    verdicts('toBeSimilarXml', [
      ['fails', 'lost', make(''), make(' ')],
      ['fails', 'added', make(' '), make('')],
      ['fails', 'lost, with a path in the options', make(''), make(' '), { ignore: '//none' }],
      ['fails', 'lost from a part', make(''), make(' '), { at: '/*' }],
      ['holds', 'kept in a part', make(' '), make(' '), { at: '/*' }],
      ['holds', 'a line break for it', make('\n  '), make(' ')],
      ['holds', 'a line break for none', make(''), make('\n  ')],
      ['holds', 'dropped on request', make(''), make(' '), { whitespace: 'trim' }],
    ]);

    test('is one difference, and a print keeps it', () => {
      expect(brief(compareXml(make(' '), make('')))).toHaveLength(1);
      expect(compareXml(formatXml(make(' ')), make('')).hasDifferences()).toBe(true);
      expect(compareXml(formatXml(make(' ')), make(' ')).hasDifferences()).toBe(false);
    });
  });

  verdicts('toBeSimilarXml', [
    [
      'fails',
      'beside words that are ignored',
      '<p>Go <b>in</b><i>to</i></p>',
      '<p>Go <b>in</b> <i>to</i></p>',
      { ignore: '/p/text()[1]' },
    ],
    ['holds', 'between records', '<l><a/> <b/></l>', '<l><a/><b/></l>'],
    ['holds', 'between the shapes of SVG', `<g ${SVG}><rect/> <rect/></g>`, `<g ${SVG}><rect/><rect/></g>`],
    [
      'holds',
      'between the blocks of XHTML',
      `<div ${XHTML}><p>a</p> <p>b</p></div>`,
      `<div ${XHTML}><p>a</p><p>b</p></div>`,
    ],
    [
      'holds',
      'at the edge of a text element',
      `<text ${SVG}> <tspan>a</tspan> </text>`,
      `<text ${SVG}><tspan>a</tspan></text>`,
    ],
    ['fails', 'a line break in place of none beside words', '<p>a\n<b/></p>', '<p>a<b/></p>'],
  ]);

  verdicts('toContainXml', [
    ['fails', 'lost from running text', '<p>Dear <b><i>A</i><i>L</i></b></p>', '<b><i>A</i> <i>L</i></b>'],
    ['holds', 'absent between records', '<p><b><i>A</i><i>L</i></b></p>', '<b><i>A</i> <i>L</i></b>'],
  ]);

  test('a snapshot of the first release that lost one says so', () => {
    const { toMatchXmlFile } = require('xmlalike/matchers');
    const folder = folderWith({ 'old.xml': '<p>Dear <b><i>A</i><i>L</i></b></p>\n' });
    const messageFor = (output) => toMatchXmlFile.call({ promise: '' }, output, folder.path('old.xml')).message();
    expect(messageFor('<p>Dear <b><i>A</i> <i>L</i></b></p>')).toMatch(/lost such spaces.*-u/);
    expect(messageFor('<p>Dear <b><i>A</i> <i>X</i></b></p>')).not.toContain('lost such spaces');
  });
});

describe('a prefix in a value', () => {
  const wsdl = (declaration) => `<d ${declaration}><t:e xmlns:t="urn:own"/><e type="t:A"/><e>t:B</e></d>`;
  const used = (value, uri) => `<d xmlns:t="${uri}"><e v="${value}"/></d>`;

  verdicts('toBeSimilarXml', [
    ['fails', 'rebound', wsdl('xmlns:t="urn:2"'), wsdl('xmlns:t="urn:1"')],
    ['fails', 'unbound', wsdl(''), wsdl('xmlns:t="urn:1"')],
    ['fails', 'rebound further in', '<d xmlns:t="urn:1"><e xmlns:t="urn:2" v="t:A"/></d>', used('t:A', 'urn:1')],
    ['fails', 'rebound, in any order', used('t:A', 'urn:2'), used('t:A', 'urn:1'), { ignoreOrder: true }],
    ['fails', 'after a minus', used('1-t:a', 'urn:2'), used('1-t:a', 'urn:1')],
    ['fails', 'in an XPath', used('a/child::t:b[1]', 'urn:2'), used('a/child::t:b[1]', 'urn:1')],
    [
      'fails',
      'in a path that qnameValues selects',
      used('/t:a', 'urn:2'),
      used('/t:a', 'urn:1'),
      { qnameValues: '//@v' },
    ],
    ['fails', 'before a placeholder', used('t:A', 'urn:2'), used('t:${xmlunit.ignore}', 'urn:1')],
    ['holds', 'bound in the test only', wsdl('xmlns:t="urn:1"'), wsdl('')],
    ['holds', 'as a part of a URN', used('urn:t:A', 'urn:2'), used('urn:t:A', 'urn:1')],
    ['holds', 'at the end of another word', used('at:A', 'urn:2'), used('at:A', 'urn:1')],
    ['holds', 'with ignoreNamespaces', used('t:A', 'urn:2'), used('t:A', 'urn:1'), { ignoreNamespaces: true }],
    ['holds', 'in ignored content', used('t:A', 'urn:2'), used('t:A', 'urn:1'), { ignoreContent: '//@v' }],
  ]);

  test('one wrong binding is one difference, in names and values alike', () => {
    const make = (uri) => `<d xmlns:t="${uri}"><e v="t:A"/><t:e/><e>t:B</e></d>`;
    expect(brief(compareXml(make('urn:1'), make('urn:2')))).toEqual(['NAMESPACE_URI /d[1]/e[1]/@v']);
    expect(brief(compareXml(wsdl('xmlns:t="urn:1"'), wsdl('')))).toHaveLength(1);
  });

  test('the plain builder does not look', () => {
    expect(DiffBuilder.compare(used('t:A', 'urn:1')).withTest(used('t:A', 'urn:2')).build().hasDifferences()).toBe(
      false,
    );
  });
});

describe('numericTolerance', () => {
  const within = (expected, actual) =>
    !compareXml(`<v>${expected}</v>`, `<v>${actual}</v>`, { numericTolerance: 1 }).hasDifferences();

  test.each([
    ['10px', '11px'],
    ['-0.5', '0'],
    ['1e2', '100.5'],
    ['width:10%;top:2em', 'width:11%;top:3em'],
    ['scale(1,-2)', 'scale(2,-3)'],
    ['100,200 300,400', '101,200 300,401'],
    ['M1 1L2-2.5.5z', 'M2 1L3-3.5.6z'],
    ['M10,100Z', 'M10,100.5Z'],
    ['12px/1.5', '13px/2.5'],
    ['took 5 ms', 'took 6 ms'],
    ['20m2', '21m2'],
  ])('%s is near %s', (expected, actual) => expect(within(expected, actual)).toBe(true));

  test.each([
    ['01067', '01068'],
    ['01067', '1067'],
    ['icon1', 'icon2'],
    ['SKU-12', 'SKU-13'],
    ['M8', 'M9'],
    ['v1.2', 'v1.3'],
    ['1.2.3', '1.2.4'],
    ['#123', '#124'],
    ['12ab34', '13ab34'],
    ['2026-11', '2026-12'],
    ['2026-11-12T10:10:10+10:00', '2026-11-12T10:10:10+11:00'],
    ['2026-11-12+10:00', '2026-11-12+11:00'],
    ['12/11/2026', '13/11/2026'],
    ['12.11.2026', '13.11.2026'],
    ['Sun, 20 Dec 2026 20:10:10 +1000', 'Sun, 21 Dec 2026 20:10:10 +1000'],
    ['20 Dec 2026', '20 Dec 2027'],
    ['December 20, 2026', 'December 21, 2026'],
    ['10:30', '11:30'],
    ['12345678-1234-4123-8123-123456789012', '12345679-1234-4123-8123-123456789012'],
    ['https://example.org/?page=1', 'https://example.org/?page=2'],
    ['1,234.50', '2,234.50'],
    ['1,05', '2,05'],
    ['1 000', '2 000'],
    ['/list?id=1', '/list?id=2'],
  ])('%s is not near %s', (expected, actual) => expect(within(expected, actual)).toBe(false));
});

describe('words in a subset', () => {
  const SUBSET = { subset: true };
  const PAID = '<p>Payment <i>accepted</i></p>';

  verdicts('toBeSimilarXml', [
    ['fails', 'between the parts', '<p>Payment <b>not </b><i>accepted</i></p>', PAID, SUBSET],
    ['fails', 'inside a part', '<p>Payment <i><b>not </b>accepted</i></p>', PAID, SUBSET],
    [
      'fails',
      'between the parts, in any order',
      '<p>Payment <b>not </b><i>accepted</i></p>',
      PAID,
      { ...SUBSET, ignoreOrder: true },
    ],
    [
      'fails',
      'inside a wrapper of a part',
      '<p>Payment <b>not <i>accepted</i></b></p>',
      '<p>Payment <b><i>accepted</i></b></p>',
      SUBSET,
    ],
    ['holds', 'an empty element between them', '<p>Payment <icon/><i>accepted</i></p>', PAID, SUBSET],
    ['holds', 'before and after them', '<p><b>Note:</b>Payment <i>accepted</i> today</p>', PAID, SUBSET],
    ['holds', 'a later start', '<p>a<b>x</b>a<i/></p>', '<p>a<i/></p>', SUBSET],
    ['holds', 'a later partner', '<p>a<b/><b>x</b>c</p>', '<p>a<b/>c</p>', SUBSET],
    ['holds', 'between records', '<l><a/><b>x</b><c/></l>', '<l><a/><c/></l>', SUBSET],
  ]);

  verdicts('toContainHtml', [
    ['holds', 'the title of an icon', '<p>Payment <svg><title>ok</title></svg> <i>accepted</i></p>', PAID],
    [
      'holds',
      'other options of a list in a label',
      '<label>Size <select><option>S<option>M</select></label>',
      '<label>Size <select><option>M</select></label>',
    ],
  ]);

  test('are one difference', () => {
    expect(brief(compareXml(PAID, '<p>Payment <b>not </b><i>accepted</i></p>', SUBSET))).toEqual([
      'CHILD_LOOKUP +/p[1]/b[1]',
    ]);
  });
});

test.each([
  ['yyyy-MM-DDD', '2026-02-032', '2026-02-099'],
  ['YYYY-MM-dd', '2026-12-31', '2026-02-29'],
  ["YYYY-'W'ww-e", '2026-W53-1', '2025-W53-1'],
  ['yyyy-MM QQQ', '2026-04 Q2', '2026-04 Q1'],
  ['yyyy-MM-dd ww', '2026-01-15 03', '2026-01-15 30'],
  ['yyyy-MM-dd F', '2026-01-15 3', '2026-01-15 1'],
  ['HH hh a', '13 01 PM', '13 02 PM'],
  ['kk a', '24 AM', '13 AM'],
])('the fields of %s describe one moment', (pattern, right, wrong) => {
  const control = `<d>\${xmlunit.isDateTime(${pattern})}</d>`;
  expect(`<d>${right}</d>`).toBeSimilarXml(control);
  expect(`<d>${wrong}</d>`).not.toBeSimilarXml(control);
});

describe('an argument', () => {
  const builder = DiffBuilder.compare('<a/>').withTest('<a/>');

  test('is honoured', () => {
    expect(isSimilarTo('<a><b/></a>', { ignore: '//c' }).matches('<a><b/><c/></a>')).toBe(true);
    expect(isIdenticalTo('<a><b/></a>', { ignore: '//c' }).matches('<a><b/><d/></a>')).toBe(false);
    expect(['<a/>'].map(isSimilarTo)[0].matches('<a/>')).toBe(true);
    const without = (name) => (node) => node.nodeName !== name;
    expect(isSimilarTo('<a/>').withNodeFilter(without('b'), without('c')).matches('<a><b/><c/></a>')).toBe(true);
  });

  test.each([
    () => builder.ignoreWhitespace(false),
    () => builder.build({ ignoreOrder: true }),
    () =>
      builder.withDifferenceEvaluator(
        (_, outcome) => outcome,
        () => 'DIFFERENT',
      ),
    () => DiffBuilder.compare('<a/>', '<b/>'),
    () => isSimilarTo('<a/>').matches('<a/>', { check: 'identical' }),
    () => assertThat('<a/>', isSimilarTo('<a/>'), { check: 'identical' }),
    () => compareXml('<a/>', '<a/>', {}, { check: 'identical' }),
    () => formatXml('<a/>', {}, 4),
    () => compareXml('<a>${xmlunit.ignore(x)}</a>', '<a/>'),
    () => expect('<a/>').toBeIdenticalXml('<a/>', { check: 'similar' }),
    () => expect('<p>a</p>').toMatchHtmlStructure('<p>b</p>', { structure: false }),
    () => expect('<a/>').toBeSimilarXml('<a/>', { count: 1 }),
  ])('or refused: %s', (call) => expect(call).toThrow(XmlUsageError));
});
