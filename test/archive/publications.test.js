const { compareArchives, Input, XmlParseError } = require('xmlalike');
const { failedParts, folder, itemsOf, messageOf, zip } = require('./zips');

const ODF = 'urn:oasis:names:tc:opendocument:xmlns';
const XMLNS = ['office', 'text', 'table', 'config', 'draw', 'style']
  .map((name) => `xmlns:${name}="${ODF}:${name === 'draw' ? 'drawing' : name}:1.0"`)
  .join(' ');
const UUIDS = ['11111111-2222-4333-8444-555555555555', '99999999-2222-4333-8444-555555555555'];
const CHAPTER = 'book/one.html';

const officeXml = (body, more = '') => `<office:document ${XMLNS} ${more}>${body}</office:document>`;
const openDocument = (parts) => zip({ mimetype: 'application/vnd.oasis.opendocument.text', ...parts }, { level: 0 });
const odt = (body, more) => openDocument({ 'content.xml': officeXml(body, more) });

function bookParts({ id = UUIDS[0], inContents = id, body = '<p>Hi</p>', type = 'application/xhtml+xml' } = {}) {
  return {
    mimetype: 'application/epub+zip',
    'book/a.opf': `<package xmlns="http://www.idpf.org/2007/opf"><identifier xmlns="http://purl.org/dc/elements/1.1/">${id}</identifier><item href="one.html" media-type="${type}"/></package>`,
    'book/toc.ncx': `<ncx><meta name="dtb:uid" content="${inContents}"/></ncx>`,
    [CHAPTER]: `<html xmlns="http://www.w3.org/1999/xhtml"><body>${body}</body></html>`,
  };
}
const book = (changes) => zip(bookParts(changes), { level: 0 });

describe('dates', () => {
  const DC = 'xmlns:dc="http://purl.org/dc/elements/1.1/"';
  const meta = (body) =>
    `<document-meta xmlns="${ODF}:office:1.0" xmlns:m="${ODF}:meta:1.0" ${DC}><meta>${body}</meta></document-meta>`;
  const opf = (body) => `<package xmlns="http://www.idpf.org/2007/opf" ${DC}><metadata>${body}</metadata></package>`;

  test.each([
    ['meta.xml', meta('<m:creation-date>@</m:creation-date><dc:date>@</dc:date>'), true],
    ['meta.xml', meta('<m:user-defined>@</m:user-defined>'), false],
    ['content.xml', meta('<dc:date>@</dc:date>'), false],
    ['book/a.opf', opf('<meta property="dcterms:modified">@</meta>'), true],
    ['book/a.opf', opf('<dc:date>@</dc:date>'), false],
  ])('%s: %s', (name, text, isForgiven) => {
    const [left, right] = ['2020-01-01T00:00:00Z', '2021-02-02T10:00:00.5'].map((date) =>
      zip({ mimetype: 'application/x', [name]: text.replaceAll('@', date) }),
    );
    expect(failedParts(left, right)).toEqual(isForgiven ? [] : [name]);
    expect(failedParts(left, right, { check: 'identical' })).toContain(name);
  });
});

describe('what LibreOffice makes up', () => {
  test.each([
    ['Rsid', '2', []],
    ['RsidRoot', '2', []],
    ['Rsid', 'NaN', ['settings.xml']],
    ['ZoomFactor', '2', ['settings.xml']],
  ])('the setting %s becomes %s', (name, value, failed) => {
    const withSetting = (text) =>
      openDocument({
        'settings.xml': officeXml(`<config:config-item config:name="${name}">${text}</config:config-item>`),
      });
    expect(failedParts(withSetting('1'), withSetting(value))).toEqual(failed);
  });

  const comment = (start, end = start) =>
    `<office:annotation office:name="__Annotation__${start}"><text:p>On ${start[0]}</text:p></office:annotation><office:annotation-end office:name="__Annotation__${end}"/>`;

  test('comments may be renamed together with their ends', () => {
    const control = odt(comment('1_55') + comment('2_55'));
    expect(failedParts(control, odt(comment('1_77') + comment('2_77')))).toEqual([]);
    expect(failedParts(control, odt(comment('1_77', '2_77') + comment('2_77', '1_77')))).not.toEqual([]);
    expect(failedParts(control, odt(comment('1_77', '1_55') + comment('2_77')))).toHaveLength(1);
    expect(failedParts(control, odt(comment('0_77') + comment('1_77') + comment('2_77')))).toHaveLength(2);
  });
});

describe('the identifier of a book', () => {
  test('may be another UUID, if the table of contents follows', () => {
    expect(failedParts(book(), book({ id: UUIDS[1] }))).toEqual([]);
    expect(failedParts(...UUIDS.map((id) => book({ id: `urn:uuid:${id}` })))).toEqual([]);
    expect(failedParts(book(), book({ id: UUIDS[1], inContents: UUIDS[0] }))).toEqual(['book/toc.ncx']);
    expect(failedParts(book(), book({ id: UUIDS[1] }), { check: 'identical' })).toHaveLength(2);
  });

  test.each([
    [UUIDS[0], 'urn:isbn:9780000000002'],
    ['urn:isbn:9780000000002', UUIDS[0]],
    ['urn:isbn:9780000000002', 'urn:isbn:9780000000019'],
  ])('%s may not become %s', (...ids) => {
    const message = messageOf(...ids.map((id) => book({ id })));
    for (const id of ids) expect(message).toContain(id);
  });
});

test('a formula needs its prefix, however many use it', () => {
  const cells = '<table:table-cell table:formula="of:=SUM([.A1:.A2])"/>'.repeat(2);
  const control = odt(cells, `xmlns:of="${ODF}:of:1.2"`);
  expect(failedParts(control, odt(cells))).toEqual(['content.xml']);
  expect(messageOf(control, odt(cells))).toContain('the prefix of is not declared');
});

describe.each([
  ['OpenDocument', (gap) => odt(`<text:p><text:span>in</text:span>${gap}<text:span>to</text:span></text:p>`)],
  ['OpenDocument, in a span', (gap) => odt(`<text:p>in<text:span>${gap}</text:span>to</text:p>`)],
  ['EPUB', (gap) => book({ body: `<p>Go <b>in</b>${gap}<i>to</i></p>` })],
  ['EPUB, without other words', (gap) => book({ body: `<p><b><u>in</u>${gap}</b><i>to</i></p>` })],
  ['EPUB, between words', (gap) => book({ body: `<p>in${gap}to</p>` })],
])('a line break in running text: %s', (_, write) => {
  test('is a space', () => {
    expect(failedParts(write('\n  '), write(' '))).toEqual([]);
    expect(failedParts(write(' '), write('\n'))).toEqual([]);
    expect(failedParts(write('\n'), write(''))).toHaveLength(1);
    expect(failedParts(write(''), write('\n'))).toHaveLength(1);
  });
});

test('a line break between blocks is indentation', () => {
  const [plain, indented] = ['', '\n  '].map((gap) => [
    book({ body: `<ul>${gap}<li>a<ol>${gap}<li>b</li>${gap}<li>c</li></ol></li></ul>${gap}<p>${gap}<b>d</b></p>` }),
    odt(`${gap}<text:p>a<draw:frame>${gap}<draw:image/>${gap}<draw:image/></draw:frame></text:p>${gap}`),
  ]);
  plain.forEach((archive, i) => expect(failedParts(archive, indented[i])).toEqual([]));
});

test('a line break in a pre is no space', () => {
  expect(failedParts(book({ body: '<pre>a\nb</pre>' }), book({ body: '<pre>a b</pre>' }))).toEqual([CHAPTER]);
});

test('a chapter is XML whatever its ending, unless the manifest says otherwise', () => {
  const body = '<p>Hi';
  expect(() => compareArchives(book(), book({ body }))).toThrow(XmlParseError);
  expect(() => compareArchives(book(), book({ body }), { check: 'identical' })).toThrow(CHAPTER);
  expect(failedParts(book({ type: 'text/html' }), book({ body, type: 'text/html' }))).toEqual([]);
});

describe('mimetype', () => {
  const { mimetype, ...others } = bookParts();
  const [last, compressed] = [zip({ ...others, mimetype }, { level: 0 }), zip(bookParts())];

  test('must stay first and uncompressed', () => {
    expect([failedParts(book(), last), failedParts(book(), compressed)]).toEqual([['mimetype'], ['mimetype']]);
    expect(messageOf(book(), last)).toContain('received  not the first entry, uncompressed');
    expect(messageOf(book(), compressed)).toContain('received  the first entry, compressed');
  });

  test('unless it was not, is left out, or lies in a folder', () => {
    expect(failedParts(last, compressed)).toEqual([]);
    expect(failedParts(book(), last, { ignoreParts: 'mimetype' })).toEqual([]);
    expect(failedParts(book(), Input.fromFolder(folder(bookParts())))).toEqual([]);
  });
});

test.each([
  ['paragraph "Dear a"', '<text:p>Dear <text:span>@</text:span></text:p>'],
  ['slide 2', '<draw:page/><draw:page><text:p>@</text:p></draw:page>'],
  [
    'Sales!AB5',
    `<office:spreadsheet><table:table table:name="Sales"><table:table-header-rows><table:table-row/></table:table-header-rows>
      <table:table-row table:number-rows-repeated="3"/><table:table-row><table:table-cell table:number-columns-repeated="27"/>
      <table:table-cell><text:p>@</text:p></table:table-cell></table:table-row></table:table></office:spreadsheet>`,
  ],
])('an item names the place: %s', (place, body) => {
  const [control, test] = ['a', 'b'].map((text) => odt(body.replace('@', text)));
  expect(itemsOf(control, test)).toEqual([expect.stringContaining(`changed ${place} content.xml /`)]);
});

test('the faces of a font may change their numbers, if their uses follow', () => {
  const face = (name, pitch) => `<style:font-face style:name="${name}" style:font-pitch="${pitch}"/>`;
  const file = (first, second, used) =>
    odt(`<office:font-face-decls>${face('Tea', first)}${face('Tea Bold', 'fixed')}${face('Tea1', second)}</office:font-face-decls>
      <style:text-properties style:font-name="${used}"/>`);
  const control = file('variable', 'fixed', 'Tea');
  expect(failedParts(control, file('fixed', 'variable', 'Tea1'))).toEqual([]);
  expect(failedParts(control, file('fixed', 'variable', 'Tea'))).toEqual(['content.xml']);
  expect(failedParts(control, file('variable', 'fixed', 'Tea1'))).toEqual(['content.xml']);
});

test.each(['\n', '\n  ', ' ', '  ', ''])(
  'between the tags in a pre, %j is not a line break and four spaces',
  (space) => {
    const code = (gap) => book({ body: `<pre><code><span>if x:</span>${gap}<span>y</span></code></pre>` });
    expect(failedParts(code('\n    '), code(space))).toEqual([CHAPTER]);
    expect(failedParts(code(space), code('   '))).toEqual([CHAPTER]);
  },
);

test('master pages may come in any order, but none may change', () => {
  const masters = (...names) =>
    openDocument({
      'styles.xml': officeXml(
        `<office:master-styles>${names.map((name) => `<style:master-page style:name="${name}"/>`).join('')}</office:master-styles>`,
      ),
    });
  expect(failedParts(masters('A', 'B'), masters('B', 'A'))).toEqual([]);
  expect(failedParts(masters('A', 'B'), masters('C', 'A'))).toEqual(['styles.xml']);
});
