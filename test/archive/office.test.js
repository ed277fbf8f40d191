const { compareArchives, XmlParseError } = require('xmlalike');
const { thinned } = require('../support/sampling');
const { BLUE, excel, LINKS, powerPoint, RED, word } = require('./office-files');
const { edited, failedParts, messageOf, replacing, swapping, unzip, zip } = require('./zips');

const BODY = 'word/document.xml';
const BODY_RELS = 'word/_rels/document.xml.rels';
const SHEET = 'xl/worksheets/sheet1.xml';
const STRINGS = 'xl/sharedStrings.xml';
const CORE = 'docProps/core.xml';
const TYPES = '[Content_Types].xml';
const GUID = '{11111111-2222-4333-8444-555555555555}';
const WRITERS = { word, excel, powerPoint };

const files = {};
beforeAll(async () => {
  jest.useFakeTimers({
    now: new Date('2020-02-03T04:05:06Z'),
    advanceTimers: true,
    doNotFake: ['setImmediate', 'nextTick', 'setTimeout'],
  });
  for (const [name, write] of Object.entries(WRITERS)) files[name] = await write();
  jest.useRealTimers();
});

const failedAfter = (name, changes, options) => failedParts(files[name], edited(files[name], changes), options);

describe.each(Object.keys(WRITERS))('%s', (name) => {
  test('two runs at different times are similar, and not identical', async () => {
    const later = await WRITERS[name]();
    const diff = compareArchives(files[name], later);
    expect(diff.differences).toEqual([]);
    expect(diff.report().actual).toBe(diff.report().expected);
    expect(failedParts(files[name], later, { check: 'identical' })).toContain(CORE);
  });

  // pptxgenjs puts a link on the text and again on its box.
  const usesOfLink = name === 'powerPoint' ? 2 : 1;

  test('swapped links fail where they are used, and show the addresses', async () => {
    const diff = compareArchives(files[name], await WRITERS[name]({ links: LINKS.toReversed() }));
    expect(diff.differences).toHaveLength(2 * usesOfLink);
    for (const link of LINKS) expect(diff.report().message).toContain(link);
  });

  test('a changed link is one difference for each use', async () => {
    expect(failedParts(files[name], await WRITERS[name]({ links: [LINKS[0], 'https://example.com/'] }))).toHaveLength(
      usesOfLink,
    );
  });

  test('swapped images fail, and so does a replaced one', async () => {
    expect(failedParts(files[name], await WRITERS[name]({ images: [BLUE, RED] }))).toHaveLength(2);
    const other = Buffer.concat([Buffer.from(BLUE, 'base64'), Buffer.from([0])]).toString('base64');
    expect(failedParts(files[name], await WRITERS[name]({ images: [RED, other] }))).toEqual([
      expect.stringMatching(/media/),
    ]);
  });

  test('any part that is taken out is one difference, but for an empty .rels part', () => {
    for (const [part, content] of thinned(Object.entries(unzip(files[name])))) {
      const isEmpty = part.endsWith('.rels') && !String(content).includes('<Relationship ');
      const without = edited(files[name], { [part]: null });
      expect([part, failedParts(files[name], without)]).toEqual([part, isEmpty ? [] : [part]]);
      expect([part, failedParts(without, files[name])]).toEqual([part, isEmpty ? [] : [part]]);
    }
  });

  test('an attribute more in any XML part is one difference', () => {
    for (const part of thinned(Object.keys(unzip(files[name])).filter((each) => /\.(xml|rels|vml)$/.test(each))))
      expect(failedAfter(name, { [part]: replacing(/<[\w:]+/, '$& added="1"') })).toEqual([part]);
  });

  test('the order in content types and relationships is forgiven', () => {
    const reversed = (text) => {
      const entries = text.match(/<(Default|Override|Relationship) [^>]*>/g);
      return text.replace(/<(Default|Override|Relationship) [^>]*>/g, () => entries.pop());
    };
    const changes = { [TYPES]: reversed, '_rels/.rels': reversed };
    expect(failedAfter(name, changes)).toEqual([]);
    expect(failedAfter(name, changes, { check: 'identical' })).not.toEqual([]);
  });
});

describe('one change is one difference that shows both texts', () => {
  test.each([
    ['word', { text: 'Dear costumer' }, BODY, ['Dear customer', 'Dear costumer']],
    ['word', { text: 'Dear customer ' }, BODY, ['"Dear customer "']],
    ['word', { comment: 'Fine' }, 'word/comments.xml', ['Check this', 'Fine']],
    ['excel', { names: ['Apples', 'Figs', 'Plums'] }, SHEET, ['Pears', 'Figs']],
    ['excel', { names: ['Figs', 'Pears', 'Plums'] }, SHEET, ['Apples', 'Figs']],
    ['excel', { names: ['Apples', 'Apples', 'Plums'] }, SHEET, ['Pears', 'Apples']],
    ['excel', { names: ['Apples', 'Pears ', 'Plums'] }, SHEET, ['"Pears "']],
    ['excel', { formula: 'SUM(B1:B2)' }, SHEET, ['SUM(B1:B3)', 'SUM(B1:B2)']],
    ['excel', { bold: false }, SHEET, ['font: bold']],
    ['powerPoint', { titles: ['Results', 'Plans'] }, 'ppt/slides/slide2.xml', ['Outlook', 'Plans']],
  ])('%s %j', async (name, change, part, texts) => {
    const diff = compareArchives(files[name], await WRITERS[name](change));
    expect(diff.differences.map((each) => each.part)).toEqual([part]);
    for (const text of [part, ...texts]) expect(diff.report().message).toContain(text);
  });

  test.each([
    ['a number', 't="s"><v>2<', '><v>5<'],
    ['a boolean', 't="s"><v>2<', 't="b"><v>1<'],
    ['a formula', 't="s"><v>2<', 't="str"><f>C1</f><v>Pears<'],
    ['another type of the same text', 't="s"><v>2<', 't="e"><v>Pears<'],
  ])('a text that becomes %s', (_, from, to) => {
    const changed = edited(files.excel, { [SHEET]: replacing(from, to) });
    expect(failedParts(files.excel, changed)).toEqual([SHEET]);
    expect(failedParts(changed, files.excel)).toEqual([SHEET]);
    expect(failedParts(files.excel, changed, { ignoreContent: '//v', ignore: '//f' })).toEqual([SHEET]);
    expect(failedAfter('excel', { [SHEET]: replacing(from, `s="9" ${to}`) })).toEqual([SHEET, SHEET]);
  });

  test('at the position of the cell as it was written', async () => {
    const changed = await excel({ names: ['Apples', 'Figs', 'Plums'] });
    const [{ comparison }] = compareArchives(files.excel, changed).differences;
    const { line, column, xpath } = comparison.testDetails;
    expect(xpath).toBe('/worksheet[1]/sheetData[1]/row[2]/c[1]/v[1]/text()[1]');
    const lines = String(unzip(changed)[SHEET]).split('\n');
    expect(lines[line - 1].slice(column - 1)).toMatch(/^2<\/v>/);
  });
});

describe('relationships', () => {
  const withImages = (changes, options) => failedAfter('word', changes, options);
  const [first, second] = ['"rId10"', '"rId11"'];

  test('ids may change together with their uses', () => {
    expect(withImages({ [BODY]: swapping(first, second), [BODY_RELS]: swapping(first, second) })).toEqual([]);
  });

  test.each([BODY, BODY_RELS])('but not in %s alone', (part) => {
    expect(withImages({ [part]: swapping(first, second) })).toEqual([BODY, BODY]);
    expect(withImages({ [part]: swapping(first, second) }, { parts: BODY })).toEqual([BODY, BODY]);
  });

  test.each([
    ['a dangling id', BODY, replacing(first, '"rId99"'), BODY, 'rId99 (no such relationship)'],
    ['a use of the other image', BODY, replacing(first, second), BODY, 'image2.png'],
    ['a target that is not there', BODY_RELS, replacing('image1.png', 'image9.png'), BODY, 'image9.png'],
    ['another type', BODY_RELS, replacing('/hyperlink"', '/oleObject"'), BODY, 'oleObject'],
    ['an image that became a link', BODY_RELS, replacing('image1.png"', '$& TargetMode="External"'), BODY, 'image to'],
    [
      'another target that nothing refers to',
      BODY_RELS,
      replacing('"styles.xml"', '"gone.xml"'),
      BODY_RELS,
      'gone.xml',
    ],
    ['a lost relationship', BODY_RELS, replacing(/<Relationship Id="rId1" [^>]*>/, ''), BODY_RELS, 'missing'],
    ['an entry without an id', BODY_RELS, replacing('Id="rId1"', ''), BODY_RELS, '@Id'],
    ['an id that is no name', BODY_RELS, replacing('"rId1"', '"1 x"'), BODY_RELS, '1 x'],
    ['an attribute more on a used entry', BODY_RELS, replacing('image1.png"', '$& added="1"'), BODY_RELS, 'added'],
    ['an unknown mode', BODY_RELS, replacing('image1.png"', '$& TargetMode="external"'), BODY_RELS, '"external"'],
    ['content in an entry', BODY_RELS, replacing('image1.png"/>', 'image1.png">x</Relationship>'), BODY_RELS, 'image1'],
    ['another content type', TYPES, replacing('image/png', 'image/gif'), TYPES, 'image/gif'],
  ])('%s fails', (_, part, change, failed, words) => {
    expect(withImages({ [part]: change })).toEqual([failed]);
    expect(messageOf(files.word, edited(files.word, { [part]: change }))).toContain(words);
  });

  test('a .rels part counts as empty only if it is an empty list', () => {
    const name = 'word/_rels/styles.xml.rels';
    const list = '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"';
    expect(withImages({ [name]: `${list}>\n</Relationships>` })).toEqual([]);
    for (const text of [
      '<Relationships/>',
      `${list} a="1"/>`,
      `${list}><a/></Relationships>`,
      `${list}>a</Relationships>`,
    ])
      expect(withImages({ [name]: text })).toEqual([name]);
  });

  test('an id in an attribute of an unknown kind must keep its target', () => {
    const control = edited(files.word, { [BODY]: (text) => text.replaceAll('r:embed', 'picture') });
    expect(failedParts(control, edited(control, { [BODY_RELS]: swapping(first, second) }))).not.toEqual([]);
  });

  test('a part may have another name, and a target may be absolute or encoded', () => {
    const renamed = (target) => ({
      'word/media/image1.png': null,
      'art/my logo.png': Buffer.from(RED, 'base64'),
      [BODY_RELS]: replacing('media/image1.png', target),
    });
    expect(withImages(renamed('/art/my%20logo.png'))).toEqual([]);
    expect(withImages(renamed('../art/my logo.png'))).toEqual([]);
    expect(withImages(renamed('art/my logo.png'))).not.toEqual([]);
  });

  test('an extra part is one difference, with its relationship and its content type', () => {
    const changes = {
      'word/extra.xml': '<extra/>',
      'word/_rels/extra.xml.rels': unzip(files.word)[BODY_RELS],
      [BODY_RELS]: replacing('</R', '<Relationship Id="x" Type="urn:extra" Target="extra.xml"/>$&'),
      [TYPES]: replacing('</T', '<Override PartName="/word/extra.xml" ContentType="text/xml"/>$&'),
    };
    expect(withImages(changes)).toEqual(['word/extra.xml']);
    expect(withImages(changes, { ignoreParts: 'word/extra.xml' })).toEqual([]);
  });

  test('the type for an ending comes with the first part that has it', () => {
    const type = { [TYPES]: replacing('</T', '<Default Extension="bin" ContentType="application/x"/>$&') };
    expect(withImages({ ...type, 'word/data.bin': 'x' })).toEqual(['word/data.bin']);
    expect(withImages(type)).toEqual([TYPES]);
  });

  test('links are compared in the .rels part if that alone is asked for', async () => {
    const changed = await word({ links: [LINKS[0], 'https://example.com/'] });
    expect(failedParts(files.word, changed, { parts: '**/*.rels' })).toEqual([BODY_RELS]);
    expect(failedParts(files.word, changed, { ignoreParts: BODY })).toEqual([]);
    expect(failedParts(files.word, changed, { ignoreParts: BODY_RELS })).toEqual([BODY]);
  });

  test('swapped slides and sheets fail', async () => {
    expect(
      failedAfter('powerPoint', { 'ppt/_rels/presentation.xml.rels': swapping('slide1.xml', 'slide2.xml') }),
    ).not.toEqual([]);
    expect(failedParts(files.powerPoint, await powerPoint({ titles: ['Outlook', 'Results'] }))).toHaveLength(2);
    expect(failedAfter('excel', { 'xl/_rels/workbook.xml.rels': swapping('sheet1.xml', 'sheet2.xml') })).not.toEqual(
      [],
    );
    expect(failedParts(files.excel, await excel({ sheets: ['Notes', 'Sales'] }))).not.toEqual([]);
  });

  test('a chart is found under its other name, and so is the workbook in it', async () => {
    expect(failedParts(files.powerPoint, await powerPoint({ values: [3, 6] }))).toEqual([
      expect.stringMatching(/^ppt\/charts\/chart\d+\.xml$/),
      expect.stringMatching(/^ppt\/embeddings\/\w+\.xlsx!\/xl\/worksheets\/sheet1\.xml$/),
    ]);
  });
});

describe('shared strings', () => {
  const table = swapping('>Apples<', '>Pears<');
  const indexes = swapping('t="s"><v>0<', 't="s"><v>2<');
  const NOTES = 'xl/worksheets/sheet2.xml';

  test('may come in another order', () => {
    expect(failedAfter('excel', { [STRINGS]: table, [SHEET]: indexes, [NOTES]: indexes })).toEqual([]);
  });

  test('count in a sheet whose bytes are the same', () => {
    expect(failedAfter('excel', { [STRINGS]: replacing('Plums', 'Figs') })).toEqual([SHEET]);
    expect(failedAfter('excel', { [STRINGS]: table })).toEqual([SHEET, SHEET, NOTES]);
  });

  test.each([
    ['another index', replacing('<v>4<', '<v>2<')],
    ['an index out of range', replacing('<v>4<', '<v>40<')],
    ['the text in place of its index', replacing('<v>4<', '<v>Plums<')],
  ])('%s is one difference', (_, change) => expect(failedAfter('excel', { [SHEET]: change })).toEqual([SHEET]));

  test.each([
    ['another namespace', replacing('2006/main', '2007/main'), STRINGS],
    ['a count that is no number', replacing(/uniqueCount="\d+"/, 'uniqueCount="NaN"'), STRINGS],
    ['a text without its element', replacing('<t>Plums</t>', 'Plums'), SHEET],
    ['a text in another namespace', replacing('<t>Plums', '<t xmlns="">Plums'), SHEET],
    ['an attribute on an entry', replacing('<si><t>Plums', '<si a="1"><t>Plums'), SHEET],
  ])('a table with %s fails', (_, change, part) => {
    expect([...new Set(failedAfter('excel', { [STRINGS]: change }))]).toEqual([part]);
  });

  test('an element beside an index fails', () => {
    expect(failedAfter('excel', { [SHEET]: replacing('<v>4<', '<v><b/>4<') })).toContain(SHEET);
  });

  test('one that no cell shows is compared in the table', () => {
    expect(failedAfter('excel', { [STRINGS]: replacing('</sst>', '<si><t>secret</t></si>$&') })).toEqual([STRINGS]);
  });

  test('are compared in the table if that alone is asked for', () => {
    const changes = { [STRINGS]: replacing('Plums', 'Figs') };
    expect(failedAfter('excel', changes, { parts: STRINGS })).toEqual([STRINGS]);
    expect(failedAfter('excel', changes, { ignoreParts: SHEET })).toEqual([]);
    expect(failedAfter('excel', changes, { ignoreParts: STRINGS })).toEqual([SHEET]);
  });

  test('keep their formatting and their whitespace', async () => {
    const rich = (bold, text = 'rs') => excel({ names: [{ richText: [{ text: 'Pea', font: { bold } }, { text }] }] });
    expect(failedParts(await rich(true), await rich(true))).toEqual([]);
    expect(failedParts(await rich(true), await rich(false))).toEqual([SHEET]);
    expect(failedParts(await rich(true), await rich(true, 'ch'))).toEqual([SHEET]);
    expect(failedParts(await excel({ names: ['\n'] }), await excel({ names: ['\n\n'] }))).toEqual([SHEET]);
  });

  test('may hold placeholders, and are what paths see', async () => {
    const control = await excel({ names: ['Apples', '${xmlunit.matchesRegex(^P)}', 'Plums'] });
    const figs = await excel({ names: ['Apples', 'Figs', 'Plums'] });
    expect(failedParts(control, files.excel)).toEqual([]);
    expect(failedParts(control, figs)).toEqual([SHEET]);
    expect(failedParts(files.excel, figs, { ignoreContent: '//c[@r="A2"]' })).toEqual([]);
    expect(failedParts(files.excel, figs, { ignoreContent: '//c[@r="A3"]' })).toEqual([SHEET]);
  });

  test('a broken table is an error, also if only a sheet is asked for', () => {
    const broken = edited(files.excel, { [STRINGS]: replacing('</sst>', '') });
    expect(() => compareArchives(broken, broken, { parts: SHEET })).toThrow(XmlParseError);
  });
});

describe('a long sheet, whose plain rows are never built', () => {
  const names = (changes) =>
    Object.assign(
      Array.from({ length: 60 }, (_, i) => `Fruit ${i}`),
      changes,
    );
  const rich = (bold) => ({ richText: [{ text: 'Pear', font: { bold } }] });
  // A listener has every node built.
  const heard = { configure: (builder) => builder.withDifferenceListeners(() => {}) };
  let control;
  beforeAll(async () => (control = await excel({ names: names({ 20: rich(true), 21: ' ' }) })));

  const expectCount = (test, count, options) => {
    const [quick, whole] = [{}, heard].map((more) => compareArchives(control, test, { ...options, ...more }));
    expect(quick.differences).toHaveLength(count);
    expect(quick.report()).toEqual(whole.report());
  };

  test.each([
    ['a text, which moves the later indexes', { 9: 'Fruit 8' }],
    ['a number for a text', { 9: 9 }],
    ['formatting', { 20: rich(false) }],
    ['a blank text', { 21: '\n' }],
  ])('shows %s', async (_, changes) =>
    expectCount(await excel({ names: names({ 20: rich(true), 21: ' ', ...changes }) }), 1),
  );

  test.each([
    ['another string at the same index', STRINGS, replacing('Fruit 30<', 'Figs<'), 1],
    ['a text in place of its index', SHEET, replacing(/(r="A31"[^>]*><v>)\d+/, '$1Fruit 30'), 1],
    ['indentation', SHEET, replacing(/<(row|c) /g, '\n$&'), 0],
  ])('counts %s', (_, part, change, count) => expectCount(edited(control, { [part]: change }), count));

  test('follows the options, and a placeholder in a shared string', () => {
    expectCount(edited(control, { [STRINGS]: replacing('Fruit 30<', 'Figs<') }), 1, { ignore: '//dimension' });
    expectCount(edited(control, { [STRINGS]: replacing('Fruit 30<', 'Fruit  30<') }), 0, { whitespace: 'normalize' });
    const open = (pattern) =>
      edited(control, { [STRINGS]: replacing('Fruit 30<', `\${xmlunit.matchesRegex(${pattern})}<`) });
    expect([failedParts(open('^F'), control), failedParts(open('^G'), control)]).toEqual([[], [SHEET]]);
  });
});

describe('GUIDs', () => {
  const bars = () => [...String(unzip(files.excel)[SHEET]).matchAll(/<x14:id>(.*?)</g)].map((found) => found[1]);

  test('may be renamed one to one', () => {
    const [a, b] = bars();
    expect(failedAfter('excel', { [SHEET]: swapping(a, b) })).toEqual([]);
    expect(failedAfter('excel', { [SHEET]: (text) => text.replaceAll(a, GUID) })).toEqual([]);
  });

  test('may not part or join', () => {
    const [a, b] = bars();
    expect(failedAfter('excel', { [SHEET]: replacing(a, GUID) })).toEqual([SHEET]);
    const joined = edited(files.excel, { [SHEET]: (text) => text.replaceAll(a, b) });
    expect(failedParts(files.excel, joined)).not.toEqual([]);
    expect(failedParts(joined, files.excel)).not.toEqual([]);
  });

  const packageOf = (...bodies) =>
    zip({
      [TYPES]: '<Types/>',
      ...Object.fromEntries(
        bodies.map((body, i) => [
          `${i}.xml`,
          `<r xmlns="http://schemas.openxmlformats.org/drawingml/2006/main">${body}</r>`,
        ]),
      ),
    });
  const other = (text) => text.replace('{1', '{9');

  test('are renamed alike in all parts', () => {
    const body = `<fld id="${GUID}"/>`;
    expect(failedParts(packageOf(body, body), packageOf(other(body), other(body)))).toEqual([]);
    expect(failedParts(packageOf(body, body), packageOf(other(body), body))).toEqual(['1.xml']);
  });

  test.each([GUID.slice(1, -1), GUID.slice(1), GUID.slice(0, -1)])('keep their braces, unlike %s', (id) => {
    expect(failedParts(packageOf(`<a id="${GUID}"/>`), packageOf(`<a id="${id}"/>`))).toEqual(['0.xml']);
  });

  test('may have no braces on either side', () => {
    const bare = (guid) => packageOf(`<a id="${guid.slice(1, -1)}"/>`);
    expect(failedParts(bare(GUID), bare(other(GUID)))).toEqual([]);
  });

  test('are followed into attributes of any name', () => {
    const body = `<a id="${GUID}"/><b ref="${GUID}"/>`;
    expect(failedParts(packageOf(body), packageOf(other(other(body))))).toEqual([]);
    expect(failedParts(packageOf(body), packageOf(other(body)))).toEqual(['0.xml']);
  });

  test('a store of data may be renamed, unless it is built in', () => {
    const bound = (guid) => packageOf(`<item itemID="${guid}"/>`, `<dataBinding storeItemID="${guid}"/>`);
    expect(failedParts(bound(GUID), bound(other(GUID)))).toEqual([]);
    for (const builtIn of ['{55AF091B-3C7A-41E3-B477-F2FDAA23CFDA}', '{6C3C8BC8-F283-45AE-878A-BAB7291924A1}']) {
      expect(failedParts(bound(builtIn), bound(GUID))).toEqual(['0.xml', '1.xml']);
      expect(failedParts(bound(GUID), bound(builtIn))).toEqual(['0.xml', '1.xml']);
    }
  });

  test('an added one leaves the others paired', () => {
    const body = `<section name="B" id="${GUID}"/>`;
    const added = `<section name="A" id="${GUID}"/>${other(body)}`;
    expect(failedParts(packageOf(body), packageOf(added))).toEqual(['0.xml']);
  });

  test.each([
    `<t>${GUID}</t>`,
    `<ext uri="${GUID}"/>`,
    `<tableStyleId>${GUID}</tableStyleId>`,
    `<ocx classid="${GUID}"/>`,
    `<cNvPr descr="${GUID}"/>`,
    `<dataBinding storeItemID="${GUID}"/>`,
    `<themeFamily xmlns="http://schemas.microsoft.com/office/thememl/2012/main" id="${GUID}"/>`,
    `<order xmlns="urn:shop" id="${GUID}"/>`,
  ])('count in %s', (body) => expect(failedParts(packageOf(body), packageOf(other(body)))).toEqual(['0.xml']));
});

describe('dates and marks of editing', () => {
  const both = (part, from, [left, right]) =>
    failedParts(
      edited(files.word, { [part]: replacing(from, left) }),
      edited(files.word, { [part]: replacing(from, right) }),
    );
  const dated = (markup) => ['2020-01-01T00:00:00Z', '2021-01-01T00:00:00Z'].map((date) => markup.replace('@', date));

  test('rsid attributes and their list are forgiven', () => {
    const list = replacing('</w:settings>', '<w:rsids><w:rsid w:val="00A1"/></w:rsids>$&');
    expect(
      failedAfter('word', { [BODY]: replacing('<w:p>', '<w:p w:rsidR="00A1">'), 'word/settings.xml': list }),
    ).toEqual([]);
    expect(failedAfter('word', { [BODY]: replacing('<w:p>', '<w:p rsidR="00A1">') })).toEqual([BODY]);
  });

  test('other dates count', () => {
    expect(both(BODY, 'Dear customer', dated('@'))).toEqual([BODY]);
    expect(both(BODY, '<w:p>', dated('$&<w:ins w:date="@"/>'))).toEqual([BODY]);
    expect(both(CORE, '</cp:coreP', dated('<cp:lastPrinted>@</cp:lastPrinted>$&'))).toEqual([CORE]);
  });

  test('so do an author, and a date that is none', () => {
    expect(failedAfter('word', { 'word/comments.xml': replacing('Reviewer', 'Editor') })).toEqual([
      'word/comments.xml',
    ]);
    for (const date of ['Invalid Date', '2020-00-03T04:05:06Z', '2020-02-32T04:05:06Z', '2020-02-03T4:5:6Z'])
      expect(failedAfter('word', { [CORE]: replacing(/2020[^<]*/, date) })).toEqual([CORE]);
  });

  test('whitespace alone in a text counts', () => {
    const text = '<w:t xml:space="preserve">Dear customer';
    expect(both(BODY, text, ['<w:t> ', '<w:t>'])).toEqual([BODY]);
    expect(both(BODY, text, ['<w:t>\n', '<w:t>'])).toEqual([BODY]);
  });
});

describe('options', () => {
  test('a prefix that only some parts declare breaks no other', async () => {
    const changed = await word({ text: 'Hello' });
    expect(failedParts(files.word, changed, { ignoreContent: '//w:body/w:p[1]', ignore: '//dc:creator' })).toEqual([]);
    expect(failedParts(files.word, changed, { ignoreContent: '//w:body/w:p[2]' })).toEqual([BODY]);
    expect(() => compareArchives(files.word, files.word, { ignore: '//ww:p' })).toThrow('ww');
  });

  test('a renamed part is ignored by its name in the control', async () => {
    const chart = Object.keys(unzip(files.powerPoint)).find((name) => /chart\d+\.xml$/.test(name));
    const changed = await powerPoint({ values: [3, 6] });
    expect(failedParts(files.powerPoint, changed, { ignoreParts: [chart, '**/*.xlsx'] })).toEqual([]);
    expect(failedParts(changed, files.powerPoint, { ignoreParts: [chart, '**/*.xlsx'] })).toHaveLength(1);
  });
});
