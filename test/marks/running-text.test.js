const { compareXml, formatXml } = require('xmlalike');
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
