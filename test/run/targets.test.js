const { compareHtml, compareXml, DiffBuilder, formatHtml, formatXml } = require('xmlalike');
const { createMatchers, toMatchXmlFile } = require('xmlalike/matchers');
const { brief } = require('../support/differences');
const { useFolders } = require('../support/folder');
const { messageOf, verdicts } = require('../support/verdicts');

const folderWith = useFolders();
const SOAP = `<s:Envelope xmlns:s="urn:s" xmlns:q="urn:q" xmlns:t="urn:t">
<s:Header><q:id>81</q:id></s:Header>
<s:Body><q:quote kind="t:Spot"><q:price>4</q:price><q:at>now</q:at></q:quote></s:Body></s:Envelope>`;
const BODY = { at: '//Body/*' };
const quote = (price, rest = '<at>now</at>') => `<quote kind="t:Spot"><price>${price}</price>${rest}</quote>`;
const rows = (...ids) => `<l>${ids.map((id) => `<t id="${id}"><n/></t>`).join('')}</l>`;
const ROW = '<t id="${xmlunit.isNumber}"><n/></t>';

describe('at', () => {
  verdicts('toBeSimilarXml', [
    ['holds', 'the part', SOAP, quote(4), BODY],
    ['fails', 'a value in it', SOAP, quote(5), BODY],
    ['fails', 'a further child in it', SOAP, quote(4, ''), BODY],
    ['fails', 'its name', SOAP, quote(4).replaceAll('quote', 'offer'), BODY],
    [
      'holds',
      "a path from the test's root, on both sides",
      SOAP,
      quote(4, '<at>then</at>'),
      { ...BODY, ignore: '/s:Envelope/s:Body/q:quote/q:at' },
    ],
    ['fails', "a path from the control's root", SOAP, quote(4, '<at>then</at>'), { ...BODY, ignore: '/quote/at' }],
    ['holds', 'preserved space around it', '<r xml:space="preserve"><a> <b/></a></r>', '<a> <b/></a>', { at: '//a' }],
    ['fails', 'preserved space around it', '<r xml:space="preserve"><a><b/></a></r>', '<a> <b/></a>', { at: '//a' }],
    ['throws', 'none', SOAP, quote(4), { at: '//Fault' }],
    ['throws', 'several', SOAP, quote(4), { at: '//quote/*' }],
    ['throws', 'an attribute', SOAP, quote(4), { at: '//@kind' }],
    ['throws', 'a list', SOAP, quote(4), { at: ['//quote'] }],
    ['throws', 'an ignored part', SOAP, quote(4), { ...BODY, ignore: '//Body' }],
    ['throws', 'a control of two elements', SOAP, `${quote(4)}<x/>`, { ...BODY, fragment: true }],
  ]);
  verdicts('toContainXml', [
    ['holds', 'inside', SOAP, '<price>4</price>', BODY],
    ['fails', 'outside', SOAP, '<id>81</id>', BODY],
  ]);
  verdicts('toBeSimilarHtml', [
    ['holds', 'a cell', '<table><tr><td class="x"> a </td></table>', '<td class="x">a</td>', { at: '.x' }],
    ['holds', 'a link in SVG', '<svg><a href="x"></a></svg>', '<a href="x"></a>', { at: 'a' }],
    ['fails', 'code in a pre', '<pre><code>a  b</code></pre>', '<code>a b</code>', { at: 'code' }],
  ]);

  test("the report has the whole test's paths and positions", () => {
    expect(messageOf(SOAP, 'toBeSimilarXml', quote(5), BODY)).toMatch(
      /\/Envelope\[1\]\/Body\[1\]\/quote\[1\]\/price\[1\]\/text\(\)\[1\][^]*line 3:41/,
    );
  });

  test('a path that selects nothing shows how far it gets', () => {
    expect(() => compareXml('<a/>', SOAP, { at: '//Body/Fault' })).toThrow(
      /selects nothing[^]*\/\/Body[^]*Inside are: q:quote/,
    );
  });

  test('a print declares what the part needs', () => {
    expect(formatXml(SOAP, BODY)).toBe(
      '<q:quote xmlns:q="urn:q" xmlns:t="urn:t" kind="t:Spot">\n  <q:price>4</q:price>\n  <q:at>now</q:at>\n</q:quote>',
    );
    expect(formatHtml('<nav>n</nav><main><p>a</main>', { at: 'main' })).toBe('<main>\n  <p>a</p>\n</main>');
  });

  test('works in the builder and as a default for one language', () => {
    expect(
      brief(DiffBuilder.compare(quote(5)).withTest(SOAP).checkForSimilar().withOptions(BODY).build()),
    ).toHaveLength(1);
    const { toBeSimilarHtml, toBeSimilarXml } = createMatchers({ at: '#app' });
    expect(toBeSimilarHtml.call({}, '<p>x</p><b id="app">a</b>', '<b id="app">a</b>').pass).toBe(true);
    expect(toBeSimilarXml.call({}, '<a/>', '<a/>').pass).toBe(true);
  });
});

describe('each', () => {
  verdicts('toBeSimilarXml', [
    ['holds', 'all rows', rows(1, 2), ROW, { each: '//t' }],
    ['fails', 'all but the last', rows(1, 'x'), ROW, { each: '//t' }],
    ['throws', 'no rows', rows(), ROW, { each: '//t' }],
    ['holds', 'the rows of one part', `<r><a>${rows(1)}</a>${rows('x')}</r>`, ROW, { each: '//t', at: '//a' }],
    ['throws', 'no rows in that part', `<r><a/>${rows(1)}</r>`, ROW, { each: '//t', at: '//a' }],
  ]);
  verdicts('toContainXml', [
    ['holds', 'in all', '<l><t><n/></t><t><n/></t></l>', '<n/>', { each: '//t' }],
    ['neither', 'in some', '<l><t><n/></t><t/></l>', '<n/>', { each: '//t' }],
    ['fails', 'in none', '<l><t/><n/></l>', '<n/>', { each: '//t' }],
    ['fails', 'too often in one', '<l><t><n/></t><t><n/><n/></t></l>', '<n/>', { each: '//t', count: 1 }],
  ]);

  describe.each([
    ['ignoreContent', (path) => ({ ignoreContent: path }), '<t>a</t>', '<t>b</t>'],
    ['ignore', (path) => ({ ignore: `${path}/u` }), '<t><u/></t>', '<t/>'],
    ['ignoreOrder', (path) => ({ ignoreOrder: path }), '<t><u/><v/></t>', '<t><v/><u/></t>'],
    ['compareAs', (path) => ({ compareAs: { [path]: 'caseless' } }), '<t>a</t>', '<t>A</t>'],
  ])('%s forgives only in the rows that it selects', (_, selecting, row, other) => {
    const options = (path) => ({ each: '//t', ...selecting(path) });
    verdicts('toBeSimilarXml', [
      ['holds', 'all', `<l>${row}${other}</l>`, row, options('/l/t')],
      ['fails', 'by position', `<l>${row}${other}</l>`, row, options('/l/t[1]')],
      ['fails', 'by parent', `<l><a>${row}</a><b>${other}</b></l>`, row, options('//a/t')],
    ]);
  });
  verdicts('toBeSimilarXml', [
    [
      'holds',
      'the one row that a path forgives',
      '<l><t>b</t><t>a</t></l>',
      '<t>a</t>',
      { each: '//t', ignoreContent: '//t[1]' },
    ],
    ['holds', 'all but an ignored first row', '<l><t>b</t><t>a</t></l>', '<t>a</t>', { each: '//t', ignore: '//t[1]' }],
    [
      'holds',
      'rows within rows',
      '<t k="1"><t k="2"/></t>',
      '<t k="0"/>',
      { each: '//t', ignore: '//@k', subset: true },
    ],
  ]);

  test('names the rows that do not match', () => {
    const { differences } = compareXml(ROW, rows('x', 2, 'y'), { each: '//t' });
    expect(differences.map(({ comparison }) => comparison.testDetails.xpath)).toEqual([
      '/l[1]/t[1]/@id',
      '/l[1]/t[3]/@id',
    ]);
  });
});

describe('a golden file', () => {
  const matches = (folder, output, options) =>
    toMatchXmlFile.call({ promise: '' }, output, folder.path('a.xml'), options).pass;

  test('holds one part, with its namespaces', () => {
    const folder = folderWith({ 'a.xml': formatXml(SOAP, BODY) });
    expect(matches(folder, SOAP.replace('81', '82').replaceAll(/\bq\b(?=[:=])/g, 'z'), BODY)).toBe(true);
    expect(matches(folder, SOAP.replace('urn:t', 'urn:u'), BODY)).toBe(false);
    expect(matches(folderWith({ 'a.xml': '<a/>' }), '<r><a xmlns="urn:x"/></r>', { at: '/r/*' })).toBe(false);
  });

  test('notices a space that is added to a part in running text', () => {
    const folder = folderWith({ 'a.xml': formatXml('<p>a <i><b/><b/></i></p>', { at: '//i' }) });
    expect(['', ' '].map((gap) => matches(folder, `<p>z <i><b/>${gap}<b/></i></p>`, { at: '//i' }))).toEqual([
      true,
      false,
    ]);
  });

  test('has each row seen in its own place', () => {
    const options = { each: '//t', ignoreContent: '//a/t' };
    const output = (first, second) => `<l><a><t>${first}</t></a><b><t>${second}</t></b></l>`;
    const folder = folderWith({ 'a.xml': `${formatXml(output(1, 2), options)}\n<!-- rows -->` });
    expect([output(3, 2), output(1, 3)].map((each) => matches(folder, each, options))).toEqual([true, false]);
  });

  test('holds every row', () => {
    const folder = folderWith({ 'a.xml': `${formatXml(rows(1, 2), { each: '//t' })}\n<!-- rows -->` });
    expect(
      [rows(1, 2), rows(1, 3), rows(1, 2, 2), rows(1)].map((output) => matches(folder, output, { each: '//t' })),
    ).toEqual([true, false, false, false]);
  });
});

describe("in a search, a path from the test's root", () => {
  const C = '<c k="1"><g><b/></g></c>';
  verdicts('toContainXml', [
    ['holds', 'unwraps what is looked for', `<a>${C}</a>`, C, { unwrap: '/a/c/g' }],
    ['holds', 'ignores in it, among namesakes', `<a>${C}${C}</a>`, '<c k="2"/>', { ignore: '/a/c/@k' }],
    ['holds', 'has a predicate, with one namesake', `<a>${C}</a>`, '<c k="2"/>', { ignore: '/a/c[1]/@k' }],
    ['fails', 'names one namesake by its position', `<a><c/>${C}</a>`, '<c k="2"><g/></c>', { ignore: '/a/c[1]/@k' }],
    ['fails', 'names one by its parent', `<a><c/><d>${C}</d></a>`, '<c k="2"><g/></c>', { ignore: '/a/c/@k' }],
    ['fails', 'leaves its root', `<a>${C}</a>`, '<c k="2"><g/></c>', { unwrap: '/a/c' }],
    ['fails', 'keeps its whitespace exact', '<a><c><b/></c></a>', '<c> <b/></c>', { compareAs: { '/a/c': 'exact' } }],
  ]);
});

describe('unwrap', () => {
  const B = { unwrap: '//b' };
  verdicts('toBeSimilarXml', [
    ['holds', 'in a text', '<p>a <b>big <b>one</b></b></p>', '<p>a big one</p>', B],
    ['fails', 'the words in it', '<p>a <b>bad</b></p>', '<p>a big</p>', B],
    ['holds', 'indented', '<p>\n  <b>\n    <i/>\n  </b>\n  <b>x</b>\n</p>', '<p><i/>x</p>', B],
    ['fails', 'a space between two', '<p><b>a</b> <b>b</b></p>', '<p>ab</p>', B],
    ['fails', 'another wrapper', '<p><u>a</u></p>', '<p>a</p>', B],
    ['fails', 'a namespace that it declares', '<p><b xmlns="urn:x"><i/></b></p>', '<p><i/></p>', B],
    ['throws', 'an attribute', '<p k="1"/>', '<p/>', { unwrap: '//@k' }],
  ]);

  test('paths and prints', () => {
    const [{ comparison }] = compareHtml('<p><i>a</i></p>', '<p><b><i>x</i></b></p>', { unwrap: 'b' }).differences;
    expect(comparison.testDetails.xpath).toBe('/p[1]/b[1]/i[1]/text()[1]');
    expect(formatXml('<p>a <b>big</b></p>', B)).toBe('<p>a big</p>');
  });
});
