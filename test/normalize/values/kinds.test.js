const { readFileSync } = require('node:fs');
const fc = require('fast-check');
const { compareHtml, compareXml, formatXml, xml, XmlLimitError, XmlUsageError } = require('xmlalike');
const { toMatchXmlFile } = require('xmlalike/matchers');
const { check } = require('../../support/sampling');
const { brief, repeat, shuffled } = require('../../support/differences');
const { useFolders } = require('../../support/folder');
const { messageOf, verdictOf, verdicts } = require('../../support/verdicts');

const folderWith = useFolders();
const value = (text) => `<v><![CDATA[${text}]]></v>`;
const as = (kind, path = '/v') => ({ compareAs: { [path]: kind } });

// Each row has a kind, a control, the values that are the same as it, and its nearest neighbours that are not.
describe.each([
  ['number', '100.00', ['1e2', '+100', ' 0100. '], ['100.01', '-100', '1,00', '']],
  ['number', '9007199254740993', ['9007199254740993.0'], ['9007199254740992']],
  ['number', '0', ['-0.0', '0e9'], ['', '1e-999']],
  ['number', 'NaN', ['NaN'], ['nan', 'INF']],
  [{ tolerance: 0.1 }, '1', ['1.1', '9e-1'], ['1.11', '1.0px']],
  [
    'instant',
    '2026-12-20T21:00:00.000+01:00',
    ['2026-12-20T20:00Z', '20261220T150000-0500', 'Sun, 20 Dec 2026 20:00:00 GMT', '20 Dec 26 15:00 EST'],
    ['2026-12-20T21:00:00Z', '2026-12-20T20:00:00', '2026-12-20T20:00:00.0000001Z', 'Mon, 20 Dec 2026 20:00:00 GMT'],
  ],
  [
    'instant',
    '2026-03-02T00:00:00Z',
    ['2026-03-01T24:00:00Z'],
    ['2026-02-30T00:00:00Z', '30 Feb 2026 00:00 GMT', '2026-03-02', '2 Mar 2026 00:00 XYZ'],
  ],
  ['instant', '2026-12-20T20:00:00', ['2026-12-20T20:00:00.0'], ['2026-12-20T20:00:00Z']],
  ['boolean', 'true', ['1', ' true '], ['0', 'yes', 'TRUE']],
  ['caseless', 'Größe', ['GRÖßE'], ['Grösse', 'Größe ']],
  ['tokens', 'a b', ['b\n a', 'a b a'], ['a', 'a b c', 'A b']],
  ['base64', 'aGk=', ['aG\n k=', 'aGl='], ['aGk', 'aGo=', 'AGK=', 'aG!k=']],
  [
    'xml',
    '<a x="1" y="2"><b/></a>',
    ['\n<?xml version="1.0"?><a y="2" x="1"> <b></b> </a>'],
    ['<a x="2" y="1"><b/></a>', '<a x="1" y="2"><b/>'],
  ],
  [
    'xml',
    '<a id="${xmlunit.isNumber}" k="1"/>',
    ['<a k="1" id="7"></a>'],
    ['<a k="1" id="x"/>', '<a k="2" id="7"/>', '<a'],
  ],
  [
    'json',
    '{"a":[1,2],"b":"x"}',
    ['{ "b": "\\u0078", "a": [1.0, 2e0] }'],
    ['{"a":[2,1],"b":"x"}', '{"a":["1",2],"b":"x"}', '{"a":0,"a":[1,2],"b":"x"}', '{"a":[1,2],"b":"x",}'],
  ],
  [
    'json',
    '{"1":9007199254740993}',
    ['{"1": 9007199254740993}'],
    ['{"1":9007199254740992}', '{1:9007199254740993}', '{"1":09007199254740993}'],
  ],
  [
    'json',
    '{"id":"u-${xmlunit.isNumber}","n":${xmlunit.isNumber}}',
    ['{"n": 2, "id": "u-1"}'],
    ['{"n":"2","id":"u-1"}', '{"n":2,"id":"u-x"}', '{"n":2,"id":"u-1","z":0}'],
  ],
  ['css', 'color:#F00;top:0', ['top: 0px; color: red;'], ['color:#F01;top:0', 'color:#F00']],
  [
    'css',
    'color:red;top:${xmlunit.isNumber}px',
    ['top: 3px; color: #f00'],
    ['top:3em;color:red', 'top:3px;color:blue'],
  ],
  ['json', '{"a":"${xmlunit.ignore}"}', ['{ "a": "x\\"" }'], ['{"a":"x","admin":"y"}', '{"a":"x", broken "}']],
  ['json', '[${xmlunit.ignore}]', ['[null]'], ['[1,2]', '[,]']],
  ['json', 'no JSON: ${xmlunit.isNumber}', ['no JSON: 1'], ['no JSON: x']],
  ['xml', '<a>${xmlunit.ignore}</a>', ['<a>x</a>'], ['<a><b/></a>', '<a><b></a>', '<a>x</a><a>y</a>']],
  ['xml', '<open>${xmlunit.isNumber}', ['<open>1'], ['<open>x']],
  ['css', 'color:${xmlunit.ignore}', ['color: red'], ['color:red;display:none']],
  ['tokens', 'read ${xmlunit.matchesRegex(x)}', ['x read'], ['read x admin']],
  ['caseless', 'ok ${xmlunit.matchesRegex(^[A-Z]$)}', ['OK X'], ['OK x', 'no X']],
  ['tokens', 'a n${xmlunit.isNumber}', ['n1 a'], ['a', 'a n1 n2', 'a nx']],
  [(text) => text.replace(/\d+/, 'N'), 'took 5 ms', ['took 31 ms'], ['took 31 s']],
])('%s: %s', (kind, control, same, different) => {
  test.each(same)('is %j', (test) =>
    expect(verdictOf(value(test), 'toBeSimilarXml', value(control), as(kind))).toBe('holds'),
  );
  test.each(different)('is not %j', (test) =>
    expect(verdictOf(value(test), 'toBeSimilarXml', value(control), as(kind))).toBe('fails'),
  );
});

verdicts('toBeSimilarXml', [
  [
    'fails',
    'a value that the path does not select',
    '<r><v>1</v><w>1</w></r>',
    '<r><v>1.0</v><w>1.0</w></r>',
    as('number', '//v'),
  ],
  ['fails', "a child's text", '<v>a<b>x</b></v>', '<v>A<b>X</b></v>', as('caseless')],
  ['fails', 'an attribute of the element', '<v k="1">1</v>', '<v k="1.0">1</v>', as('number')],
  [
    'holds',
    'the general tolerance beside a placeholder',
    value('[7,1.5]'),
    value('[${xmlunit.isNumber},1]'),
    { ...as('json'), numericTolerance: 1 },
  ],
  ['fails', 'beyond it', value('[7,2.5]'), value('[${xmlunit.isNumber},1]'), { ...as('json'), numericTolerance: 1 }],
  [
    'fails',
    'its own tolerance for a value that is no number',
    '<v>1.5px</v>',
    '<v>1px</v>',
    { ...as({ tolerance: 0.1 }), numericTolerance: 1 },
  ],
  [
    'fails',
    'an exact text within the general tolerance',
    '<v>1.5</v>',
    '<v>1</v>',
    { ...as('exact'), numericTolerance: 1 },
  ],
  [
    'fails',
    'an exact attribute within it',
    '<v k="1.5"/>',
    '<v k="1"/>',
    { ...as('exact', '//@k'), numericTolerance: 1 },
  ],
  ['fails', 'a text that joins it', '<v>a<!---->b</v>', '<v>a<!---->B</v>', as('caseless', '/v/text()[1]')],
  [
    'fails',
    'its own tolerance before the general one',
    '<v>1.5</v>',
    '<v>1</v>',
    { ...as({ tolerance: 0.1 }), numericTolerance: 1 },
  ],
  [
    'holds',
    'a number within the general tolerance',
    '<v>01.5</v>',
    '<v>1</v>',
    { ...as('number'), numericTolerance: 1 },
  ],
  [
    'fails',
    'other options inside XML',
    value('<a><c/><b/></a>'),
    value('<a><b/><c/></a>'),
    { ...as('xml'), ignoreOrder: true },
  ],
  ['holds', 'a hole inside XML', '<v>&lt;a y="2" x="7"/></v>', xml`<v>&lt;a x="${/\d/}" y="2"/></v>`, as('xml')],
  ['fails', 'exact', '<r><t><u><x/></u></t></r>', '<r><t><u> <x/></u></t></r>', as('exact', '//t')],
  [
    'fails',
    'exact, although all else is trimmed',
    '<r><t>a</t></r>',
    '<r><t>a </t></r>',
    { ...as('exact', '//t'), whitespace: 'trim' },
  ],
  [
    'holds',
    'beside exact',
    '<r><t>a</t><u>b</u></r>',
    '<r> <t>a</t><u>b </u></r>',
    { ...as('exact', '//t'), whitespace: 'trim' },
  ],
  [
    'holds',
    'quantities within the general tolerance',
    '<v>{"n":1.5}</v>',
    '<v>{ "n": 1 }</v>',
    { ...as('json'), numericTolerance: 1 },
  ],
  ['fails', 'quantities beyond it', '<v>A 2.5</v>', '<v>a 1</v>', { ...as('caseless'), numericTolerance: 1 }],
  [
    'fails',
    'an instant is no quantity',
    '<v>2026-01-01T00:01Z</v>',
    '<v>2026-01-01T00:00Z</v>',
    { ...as('instant'), numericTolerance: 99 },
  ],
  [
    'holds',
    'a comment',
    '<v><!--A--></v>',
    '<v><!--a--></v>',
    { ...as('caseless', '//comment()'), ignoreComments: false },
  ],
  [
    'fails',
    'a comment in the element',
    '<v><!--A--></v>',
    '<v><!--a--></v>',
    { ...as('caseless'), ignoreComments: false },
  ],
  ['throws', 'an unknown kind', '<v/>', '<v/>', as('numbr')],
  ['throws', 'a wrong tolerance', '<v/>', '<v/>', as({ tolerance: -1 })],
  ['throws', 'a broken path', '<v/>', '<v/>', as('number', '//v[')],
  ['throws', 'a function without a result, also for equal values', '<v>a</v>', '<v>a</v>', as(() => {})],
]);

test('HTML takes selectors', () => {
  expect(
    brief(compareHtml('<p class="n">1.0</p><p>2</p>', '<p class="n"> 1 </p><p>2.0</p>', as('number', '.n'))),
  ).toEqual(['TEXT_VALUE /p[2]/text()[1]']);
  expect(compareHtml('<p>a b</p>', '<p>a  b</p>', as('exact', 'p')).hasDifferences()).toBe(true);
});

test('the report shows values as written, and the path inside XML', () => {
  expect(messageOf('<v>2.50</v>', 'toBeSimilarXml', '<v>1e0</v>', as('number'))).toMatch(/"1e0"[^]*"2\.50"/);
  expect(messageOf(value('<a><b k="2"/></a>'), 'toBeSimilarXml', value('<a><b k="1"/></a>'), as('xml'))).toContain(
    'inside, /a[1]/b[1]/@k is "2", not "1"',
  );
});

test('the report does not blame a placeholder that holds inside XML', () => {
  const message = messageOf(
    value('<a id="7" k="2"/>'),
    'toBeSimilarXml',
    value('<a id="${xmlunit.isNumber}" k="1"/>'),
    as('xml'),
  );
  expect(message.match(/inside, \S+/g)).toEqual(['inside, /a[1]/@k']);
});

test('an update keeps a placeholder only where it stands for its own part', () => {
  const updated = (output) => {
    const path = folderWith({ 'a.xml': '<v>{"a":${xmlunit.ignore},"b":1}</v>' }).path('a.xml');
    toMatchXmlFile.call(
      { promise: '', snapshotState: { _updateSnapshot: 'all' } },
      `<v>${output}</v>`,
      path,
      as('json'),
    );
    return readFileSync(path, 'utf8');
  };
  expect(updated('{"a":5,"b":2}')).toBe('<v>{"a":${xmlunit.ignore},"b":2}</v>\n');
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  expect(updated('{"a":[5],"b":1}')).toBe('<v>{"a":[5],"b":1}</v>\n');
  expect(warn).toHaveBeenCalledTimes(1);
  warn.mockRestore();
});

test.each([
  ['xml', '<a><a><a/></a></a>'],
  ['json', '[[[]]]'],
])('the limits hold inside %s', (kind, text) => {
  expect(() => compareXml(value(text), value(text), { ...as(kind), limits: { depth: 2 } })).toThrow(XmlLimitError);
});

test('a print shows what a function returns, and only that', () => {
  expect(
    formatXml('<r n="1.0"><v>took 5 ms</v></r>', {
      compareAs: { '//v': (text) => text.replace(/\d+/, 'N'), '//@n': 'number' },
    }),
  ).toBe('<r n="1.0">\n  <v>took N ms</v>\n</r>');
  expect(() =>
    formatXml(
      '<v>a</v>',
      as(() => 1),
    ),
  ).toThrow(XmlUsageError);
});

test('a stored value is not rewritten a second time', () => {
  const path = folderWith({ 'a.xml': '<!-- doubled --><v>2</v>' }).path('a.xml');
  const matches = (output) =>
    toMatchXmlFile.call(
      { promise: '' },
      output,
      path,
      as((text) => String(2 * text)),
    ).pass;
  expect([matches('<v>1</v>'), matches('<v>2</v>')]).toEqual([true, false]);
});

test('in any order the verdict is exact, whichever side a path selects', () => {
  const list = (numbers) => `<l>${numbers.map((number) => `<v>${number}</v>`).join('')}</l>`;
  const seen = new Set();
  check(
    fc.property(
      fc.array(fc.integer({ min: 0, max: 20 }), { minLength: 9, maxLength: 14 }),
      fc.nat(),
      fc.constantFrom(0, 1),
      fc.constantFrom('//v', '//v[contains(., ".")]'),
      (numbers, seed, tolerance, path) => {
        const moved = shuffled(
          numbers.map((number, i) => number + (i < 2 ? (seed >> (2 * i)) % 3 : 0)),
          seed,
        );
        const sorted = (items) => items.toSorted((a, b) => a - b);
        const fits = sorted(numbers).every((number, i) => Math.abs(number - sorted(moved)[i]) <= tolerance);
        seen.add(fits);
        const diff = compareXml(list(numbers), list(moved.map((number) => `0${number}.0`)), {
          ignoreOrder: true,
          ...as({ tolerance }, path),
        });
        expect(!diff.hasDifferences()).toBe(fits);
      },
    ),
    200,
  );
  expect(seen.size).toBe(2);
  const many = repeat(300, (i) => i);
  expect(
    brief(
      compareXml(list(many), list(shuffled(many.with(7, 999)).map((n) => `${n}.0`)), {
        ignoreOrder: true,
        ...as('number', '//v'),
      }),
    ),
  ).toHaveLength(1);
});
