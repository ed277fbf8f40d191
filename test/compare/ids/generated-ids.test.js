const fc = require('fast-check');
const { compareXml, formatHtml, formatXml } = require('xmlalike');
const { check } = require('../../support/sampling');
const { brief, repeat, shuffled } = require('../../support/differences');
const { messageOf, verdicts } = require('../../support/verdicts');

const IDS = { generatedIds: true };
const linked = (link, [first, second, target]) =>
  `<r><a id="${first}"/><b id="${second}"/>${link.replaceAll('ID', target)}</r>`;

describe.each([
  '<u href="#ID"/>',
  '<u URI="#ID"/>',
  '<u style="fill: url(\'#ID\'); top: 0"/>',
  '<u aria-labelledby="tip ID"/>',
  '<style>#ID .x { fill: #abc }</style>',
  '<u begin="0s; ID.end+1s"/>',
  '<label for="ID"/>',
])('%s', (link) => {
  const control = linked(link, ['p', 'q', 'p']);
  verdicts('toBeSimilarXml', [
    ['holds', 'renamed', linked(link, ['x', 'y', 'x']), control, IDS],
    ['holds', 'with swapped names', linked(link, ['q', 'p', 'q']), control, IDS],
    ['holds', 'typed as a print', linked(link, ['x', 'y', 'x']), linked(link, ['[id1]', '[id2]', '[id1]']), IDS],
    ['fails', 'redirected', linked(link, ['x', 'y', 'y']), control, IDS],
    ['fails', 'left behind as the ids swap', linked(link, ['q', 'p', 'p']), control, IDS],
    ['fails', 'left behind as the ids change', linked(link, ['x', 'y', 'p']), control, IDS],
    [
      'fails',
      'left behind, with a path for the ids',
      linked(link, ['q', 'p', 'p']),
      control,
      { generatedIds: '//@id' },
    ],
    ['holds', 'to no id on both sides', linked(link, ['x', 'y', 'z']), linked(link, ['p', 'q', 'z']), IDS],
    ['fails', 'to no id, and another one', linked(link, ['x', 'y', 'w']), linked(link, ['p', 'q', 'z']), IDS],
    ['fails', 'to an id in the test only', linked(link, ['z', 'y', 'z']), linked(link, ['p', 'q', 'z']), IDS],
  ]);
});

const USE = '<u href="#ID"/>';

verdicts('toBeSimilarXml', [
  ['fails', 'one id becomes two', '<r><a id="x"/><b id="y"/></r>', '<r><a id="p"/><b id="p"/></r>', IDS],
  ['fails', 'an empty id', '<a id=""/>', '<a id="p"/>', IDS],
  ['fails', 'a colour that spells an id', '<a id="abd" fill="#abd"/>', '<a id="abc" fill="#abc"/>', IDS],
  ['fails', 'the text around an id', '<a id="x" s="url(#x) 2"/>', '<a id="p" s="url(#p) 1"/>', IDS],
  [
    'holds',
    'a placeholder beside an id',
    '<a id="x" s="url(#x) 2"/>',
    '<a id="p" s="url(#p) ${xmlunit.isNumber}"/>',
    IDS,
  ],
  [
    'fails',
    'a placeholder beside another id',
    '<a id="x" xml:id="y" s="url(#y) 2"/>',
    '<a id="p" xml:id="q" s="url(#p) ${xmlunit.isNumber}"/>',
    IDS,
  ],
  [
    'holds',
    'a link to an ignored element',
    linked(USE, ['x', 'y', 'x']),
    linked(USE, ['p', 'q', 'p']),
    { ...IDS, ignore: '//a' },
  ],
  [
    'holds',
    'a list by path',
    '<r><a id="x"/><a id="y" to="y x"/></r>',
    '<r><a id="p"/><a id="q" to="q p"/></r>',
    { generatedIds: [true, '//@to'] },
  ],
  [
    'fails',
    'a list by path',
    '<r><a id="x"/><a id="y" to="x y"/></r>',
    '<r><a id="p"/><a id="q" to="q p"/></r>',
    { generatedIds: [true, '//@to'] },
  ],
  [
    'holds',
    'a pattern',
    '<m a="u-7"><b>see u-7, u-8</b></m>',
    '<m a="u-1"><b>see u-1, u-2</b></m>',
    { generatedIds: /u-\d/ },
  ],
  ['fails', 'an id that the pattern does not name', '<m id="x"/>', '<m id="p"/>', { generatedIds: /u-\d/ }],
  ['holds', 'text that looks like a print', '<m id="x">[id1]</m>', '<m id="p">[id1]</m>', IDS],
  ['holds', 'a link out of a part', linked(USE, ['x', 'y', 'x']), '<u href="#[id1]"/>', { ...IDS, at: '//u' }],
  ['fails', 'a broken link out of a part', linked(USE, ['x', 'y', 'z']), '<u href="#[id1]"/>', { ...IDS, at: '//u' }],
  [
    'holds',
    'rows with ids of their own',
    '<l><t id="x" href="#x"/><t id="y" href="#y"/></l>',
    '<t id="p" href="#p"/>',
    { ...IDS, each: '//t' },
  ],
  [
    'fails',
    'a row that links to another',
    '<l><t id="x" href="#x"/><t id="y" href="#x"/></l>',
    '<t id="p" href="#p"/>',
    { ...IDS, each: '//t' },
  ],
  ['throws', 'a wrong value', '<a/>', '<a/>', { generatedIds: 1 }],
]);

const field = (label, target, id) => `<label for="${target}">${label}</label><input id="${id}">`;
const FORM = `<form>${field('Name', 'a', 'a')}${field('Mail', 'b', 'b')}${field('Zip', 'a', 'c')}</form>`;

verdicts('toContainHtml', [
  ['holds', 'a label and its field', FORM, field('Mail', '[id1]', '[id1]'), IDS],
  ['fails', 'a label of another field', FORM, field('Zip', '[id1]', '[id1]'), IDS],
  [
    'holds',
    'the right one of several that fit',
    '<div><input id="a"><input id="b"><label for="b">x</label></div>',
    '<div><input id="p"><label for="p">x</label></div>',
    IDS,
  ],
  ['holds', 'the real id', FORM, '<label for="b">Mail</label>', IDS],
  ['fails', 'another real id', FORM, '<label for="a">Mail</label>', IDS],
]);

describe.each([{ ignoreAttributes: 'id' }, { ignore: '//@id' }, { ignoreContent: '//@id' }])('with %j', (ignoring) => {
  const options = { ...IDS, ...ignoring };
  const control = linked(USE, ['p', 'q', 'p']);
  describe.each([{}, { subset: true }, { ignoreOrder: true }])('and %j', (more) => {
    verdicts('toBeSimilarXml', [
      ['holds', 'a renamed link', linked(USE, ['x', 'y', 'x']), control, { ...options, ...more }],
      ['fails', 'a redirected link', linked(USE, ['x', 'y', 'y']), control, { ...options, ...more }],
      [
        'fails',
        'a link to an element without an id in the control',
        linked(USE, ['x', 'y', 'y']),
        control.replace(' id="q"', ''),
        { ...options, ...more },
      ],
      ['holds', 'ids that nothing links to', linked('', ['x', 'x']), linked('', ['p', 'q']), { ...options, ...more }],
    ]);
  });

  test('a redirected link is one difference', () => {
    expect(brief(compareXml(control, linked(USE, ['x', 'y', 'y']), options))).toEqual(['ATTR_VALUE /r[1]/u[1]/@href']);
  });

  test('a print shows where a link leads', () => {
    expect(formatXml(control, options)).toMatch(/<a id="\[id1\]"\/>[^]*href="#\[id1\]"/);
  });
});

test('the mask of an ignored id is no id', () => {
  expect(formatXml('<a id="p"/>', { ...IDS, ignore: '//@id' })).toBe('<a id="[ignored]"/>');
});

const items = (...contents) => contents.map((content) => `<li>${content}</li>`).join('');
const CLASSES = { generatedIds: /\b[a-z]\d/ };

verdicts('toBeSimilarHtml', [
  [
    'fails',
    'a row whose id an earlier row has, with a link to it',
    items(field('N', 'a', 'a'), field('N', 'a', 'a')),
    items(field('N', 'p', 'p')),
    { ...IDS, each: 'li' },
  ],
  [
    'holds',
    'the same without a link',
    items('<input id="a">', '<input id="a">'),
    items('<input id="p">'),
    { ...IDS, each: 'li' },
  ],
  [
    'holds',
    'classes that sort otherwise',
    '<p class="z1 card y1"><b class="z1">',
    '<p class="a1 b1 card"><b class="a1">',
    CLASSES,
  ],
  ['fails', 'another of them', '<p class="z1 card y1"><b class="y1">', '<p class="a1 b1 card"><b class="a1">', CLASSES],
  [
    'fails',
    'classes in another order, if that counts',
    '<p class="card z1">',
    '<p class="a1 card">',
    { ...CLASSES, check: 'identical' },
  ],
]);

test('a print of classes does not depend on how the ids sort', () => {
  expect(formatHtml('<p class="z1 card y1"><b class="z1">', CLASSES)).toBe(
    formatHtml('<p class="a1 card b1"><b class="a1">', CLASSES),
  );
});

test('one cause is one difference', () => {
  const nodes = (...ids) => ids.map((id) => `<n id="${id}"/>`).join('');
  expect(
    brief(compareXml(`<r>${nodes('p', 'q')}<u href="#q"/></r>`, `<r>${nodes('x', 'y', 'z')}<u href="#z"/></r>`, IDS)),
  ).toHaveLength(1);
  expect(brief(compareXml(linked(USE, ['p', 'q', 'p']), linked(USE, ['x', 'y', 'y']), IDS))).toEqual([
    'ATTR_VALUE /r[1]/u[1]/@href',
  ]);
  expect(messageOf(linked(USE, ['x', 'y', 'y']), 'toBeSimilarXml', linked(USE, ['p', 'q', 'p']), IDS)).toContain(
    'the id "p" is "x" in the received document',
  );
});

test('a print numbers the ids by their first use, whatever the order of attributes', () => {
  const print = '<r>\n  <u href="#[id1]" id="[id3]">[id2]</u>\n  <a id="[id1]"/>\n</r>';
  expect(formatXml('<r><u id="k" href="#z">[id2]</u><a id="z"/></r>', IDS)).toBe(print);
  expect(formatHtml('<td id="b"></td><td id="a" headers="b a"></td>', IDS)).toContain('headers="[id1] [id2]"');
});

describe('many elements that differ only in their links', () => {
  const ANY_ORDER = { ...IDS, ignoreOrder: true };
  const nodes = (name, count, linkOf) => repeat(count, (i) => `<n id="${name}${i}" href="#${name}${linkOf(i)}"/>`);
  const rings = (name, count, size) => nodes(name, count, (i) => i - (i % size) + ((i + 1) % size));
  const list = (rows) => `<r>${rows.join('')}</r>`;
  const crossed = nodes('t', 300, (i) => (i < 2 ? 1 - i : i));
  verdicts('toBeSimilarXml', [
    ['holds', 'a ring in reverse', list(rings('t', 300, 300).reverse()), list(rings('c', 300, 300)), ANY_ORDER],
    ['holds', 'small rings, shuffled', list(shuffled(rings('t', 60, 5), 1)), list(rings('c', 60, 5)), ANY_ORDER],
    ['fails', 'two rings for one', list(rings('t', 60, 30)), list(rings('c', 60, 60)), ANY_ORDER],
    ['fails', 'two links that are crossed', list(crossed), list(rings('c', 300, 1)), ANY_ORDER],
    [
      'throws',
      'a search that gives up',
      list([...crossed, '<n id="z" href="#t0"/>']),
      list(rings('c', 300, 1)),
      { ...ANY_ORDER, subset: true },
    ],
  ]);
});

verdicts('toContainHtml', [
  [
    'fails',
    'a wrong link in a long form',
    `<form>${repeat(1000, (i) => field(`L${i}`, `f${i || 1}`, `f${i}" name="n${i}`)).join('')}</form>`,
    `<form>${field('L0', 'x', 'x" name="n0')}</form>`,
    IDS,
  ],
]);

describe('a random graph', () => {
  const graphs = fc.integer({ min: 2, max: 9 }).chain((size) =>
    fc.record({
      kinds: fc.array(fc.constantFrom('a', 'b'), { minLength: size, maxLength: size }),
      edges: fc.array(fc.tuple(fc.nat(size - 1), fc.nat(size - 1)), { minLength: 1, maxLength: 10 }),
    }),
  );
  const write = ({ kinds, edges }, names, seed) => {
    const items = [
      ...kinds.map((kind, i) => `<n id="${names[i]}" kind="${kind}"/>`),
      ...edges.map(([from, to]) => `<e href="#${names[from]}" style="x:url(#${names[to]})"/>`),
    ];
    return `<g>${(seed === undefined ? items : shuffled(items, seed)).join('')}</g>`;
  };
  const NAMES = repeat(9, (i) => `n${i}`);
  const differs = (graph, other, seed, ignoreOrder) =>
    compareXml(write(graph, NAMES), write(other, shuffled(NAMES, seed), ignoreOrder ? seed : undefined), {
      ...IDS,
      ignoreOrder,
    }).hasDifferences();

  test('passes under any renaming, and prints the same', () => {
    check(
      fc.property(graphs, fc.nat(), fc.boolean(), (graph, seed, ignoreOrder) => {
        expect(differs(graph, graph, seed, ignoreOrder)).toBe(false);
        expect(formatXml(write(graph, shuffled(NAMES, seed)), IDS)).toBe(formatXml(write(graph, NAMES), IDS));
      }),
      200,
    );
  });

  test('fails if one reference leads to an element that differs', () => {
    check(
      fc.property(graphs, fc.nat(), fc.boolean(), (graph, seed, ignoreOrder) => {
        const [[from, to], ...rest] = graph.edges;
        const other = graph.kinds.findIndex((kind) => kind !== graph.kinds[to]);
        fc.pre(other >= 0);
        expect(differs(graph, { ...graph, edges: [[from, other], ...rest] }, seed, ignoreOrder)).toBe(true);
      }),
      100,
    );
  });
});
