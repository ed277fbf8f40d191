const { compareHtml, compareXml, DiffBuilder, isSimilarTo } = require('xmlalike');
const { createMatchers } = require('xmlalike/matchers');
const { errorOf, repeat } = require('../support/differences');
const { useFolders } = require('../support/folder');

const folderWith = useFolders();
expect.extend(createMatchers());

const adviceIn = (message) => message.split('\n').filter((line) => /^(Hint|Note): /.test(line));
const adviceOf = (diff) => adviceIn(diff.report().message);
const typed = (source) => new Function(`return ${source}`)();

/** The hint is this one, and the call passes once it is typed in. */
function expectHint(compare, control, test, hint, options = {}) {
  expect(adviceOf(compare(control, test, options))).toEqual([`Hint: it passes with ${hint}.`]);
  expect(compare(control, test, { ...options, ...typed(hint) }).differences).toEqual([]);
}

describe('the narrowest option', () => {
  const uuid = (digit) => `urn:uuid:${digit}654321e-9876-4abc-8abc-abcdefabcdef`;
  const reply = (id) => `<m><id>${id}</id><to>${id}</to></m>`;
  const signed = (id) => `<Response ID="${id}"><Reference URI="#${id}"/></Response>`;
  const lists = (...contents) => `<r>${contents.map((content) => `<l>${content}</l>`).join('')}</r>`;

  test.each([
    ['<l><a/><b/></l>', '<l><b/><a/></l>', "{ ignoreOrder: '/l' }"],
    [lists('<a/><b/>', '<a/><c/>'), lists('<a/><b/>', '<c/><a/>'), "{ ignoreOrder: '//l[2]' }"],
    [lists('<a/><b/>', '<a/><c/>'), lists('<b/><a/>', '<c/><a/>'), "{ ignoreOrder: '//l' }"],
    [
      '<r><x><l><a/><b/></l></x><y><l/></y></r>',
      '<r><x><l><b/><a/></l></x><y><l/></y></r>',
      "{ ignoreOrder: '//x/l' }",
    ],
    ['<a>x</a>', '<a> x</a>', "{ whitespace: 'trim' }"],
    ['<a>x y</a>', '<a>x  y</a>', "{ whitespace: 'normalize' }"],
    ['<a/>', '<a xmlns="u"/>', '{ ignoreNamespaces: true }'],
    ['<a xmlns="u"/>', '<a/>', '{ ignoreNamespaces: true }'],
    ['<i><sum>100.00</sum><v>1.0</v></i>', '<i><sum>100</sum><v>1.0</v></i>', "{ compareAs: { '//sum': 'number' } }"],
    ['<a>0.3</a>', '<a>0.30000000000000004</a>', "{ compareAs: { '/a': { tolerance: 1e-12 } } }"],
    ['<g x="1.5" d="M1 2.5"/>', '<g x="1.50001" d="M1 2.50001"/>', '{ numericTolerance: 0.00001 }'],
    ['<d>2026-12-20T21:00:00+01:00</d>', '<d>2026-12-20T20:00:00Z</d>', "{ compareAs: { '/d': 'instant' } }"],
    ['<a on="1">[1,2]</a>', '<a on="true">[1, 2]</a>', "{ compareAs: { '/a/@on': 'boolean', '/a': 'json' } }"],
    ['<a>&lt;b x="1" y="2"/></a>', '<a>&lt;b y="2" x="1"/></a>', "{ compareAs: { '/a': 'xml' } }"],
    ['<s><c id="a"/><g c="url(#a)"/></s>', '<s><c id="k"/><g c="url(#k)"/></s>', '{ generatedIds: true }'],
    [reply(uuid(1)), reply(uuid(2)), "{ generatedIds: ['//id', '//to'] }"],
    [signed('_a1'), signed('_b2'), "{ generatedIds: '//@ID' }"],
    [
      '<r><a key="k1"/><b link="#k1"/></r>',
      '<r><a key="k2"/><b link="#k2"/></r>',
      "{ generatedIds: ['//a/@key', '//b/@link'] }",
    ],
    ['<q><p>4</p></q>', '<e><b><q><p>4</p></q></b></e>', "{ at: '//q' }"],
    ['<q><p>4</p></q>', '<e><q><p>3</p></q><q><p>4</p></q></e>', "{ at: '//q[2]' }"],
    ['<q><p>4</p></q>', '<e><q><p>4.0</p></q></e>', "{ at: '//q', compareAs: { '//p': 'number' } }"],
    ['<a xmlns:p="u" t="p:T"/>', '<a xmlns:q="u" t="q:T"/>', "{ qnameValues: '/a/@t' }"],
    ['<l><a>x</a><b/></l>', '<l><b/><a>x </a></l>', "{ whitespace: 'trim', ignoreOrder: '/l' }"],
  ])('%s against %s: %s', (control, test, hint) => expectHint(compareXml, control, test, hint));

  test.each([
    ['<ul><li>a<li>b</ul>', '<ul><li>b<li>a</ul>', "{ ignoreOrder: '/ul' }"],
    ['<b class="pill">2</b>', '<b class="pill svelte-nm3">2</b>', '{ ignoreClasses: /^svelte-/ }'],
    ['<b class="Tag_root__a1b2c">2</b>', '<b class="Tag_root__9z8y7">2</b>', '{ ignoreClasses: /^Tag_root__/ }'],
    ['<b class="x-big x-a1b2c">2</b>', '<b class="x-big x-9z8y7">2</b>', "{ ignoreClasses: ['x-a1b2c', 'x-9z8y7'] }"],
    ['<b class="a">2</b>', `<b class="a it's">2</b>`, String.raw`{ ignoreClasses: 'it\'s' }`],
    ['<main>Hi</main>', '<!doctype html><nav>n</nav><main>Hi</main>', "{ at: '//main' }"],
    ['<input id="_r_1_">', '<input id="_r_7_">', '{ generatedIds: true }'],
    ['<b>2</b>', '<b class="svelte-nm3">2</b>', '{ ignoreClasses: /^svelte-/ }'],
  ])('in HTML, %s against %s: %s', (control, test, hint) => expectHint(compareHtml, control, test, hint));

  test.each([
    ['<a/>', '<a><!--c--></a>', '{ ignoreComments: true }', { ignoreComments: false }],
    ['<a>x</a>', '<a><![CDATA[x]]></a>', "{ check: 'similar' }", { check: 'identical' }],
    ['<a/><b/>', '<b/><a/>', "{ ignoreOrder: '/' }", { fragment: true }],
    [signed('_a1'), signed('_b2'), "{ generatedIds: [true, '//@ID'] }", { generatedIds: true }],
    [
      '<p><t id="a"/><f from="a"/></p>',
      '<p><t id="b"/><f from="b"/></p>',
      "{ generatedIds: [true, '//f/@from'] }",
      { generatedIds: true },
    ],
  ])('%s against %s: %s, given %j', (...row) => expectHint(compareXml, ...row));
});

test.each([
  ['an option that would not be enough', '<l><a/><b>1</b></l>', '<l><b>2</b><a/></l>'],
  ['a number that is simply wrong', '<a>2</a>', '<a>3</a>'],
  ['a postcode that lost its zero', '<a>01067</a>', '<a>1067</a>'],
  ['a prefix in a value that is bound wrongly', '<a xmlns:p="u" t="p:T"/>', '<a xmlns:p="v" t="p:T"/>'],
  ['a small number that is far off', '<a>0.0001</a>', '<a>0.0009</a>'],
  ['a small number that became zero', '<a>0.001</a>', '<a>0</a>'],
  ['one element that left the namespace', '<r xmlns="u"><a/></r>', '<r xmlns="u"><a xmlns=""/></r>'],
  ['an envelope of another version', '<e xmlns="v1"><b xmlns="u"/></e>', '<e xmlns="v2"><b xmlns="u"/></e>'],
  ['a fault beside the answer', '<Body><ok/></Body>', '<Body><ok/><Fault>No</Fault></Body>'],
  ['an attribute that appears', '<a/>', '<a k="1"/>'],
  ['many further fields', '<r/>', '<r k="1"><a/><b/><c/><d/></r>'],
  ['another namespace', '<a xmlns="v1"/>', '<a xmlns="v2"/>'],
  ['the same moment in another format', '<d>Sat, 14 Mar 2026 09:00:00 GMT</d>', '<d>2026-03-14T09:00:00Z</d>'],
  ['a date that lost its T', '<d>2026-03-14T09:00:00Z</d>', '<d>2026-03-14 09:00:00Z</d>'],
  ['a link that did not follow its id', '<r ID="a"><s URI="#a"/></r>', '<r ID="b"><s URI="#c"/></r>'],
  ['a value that changed in two places', '<r><a c="EUR"/><b c="EUR"/></r>', '<r><a c="USD"/><b c="USD"/></r>'],
  ['another record', '<a id="7"/>', '<a id="8"/>'],
  ['one more row among its like', '<l><a>1</a></l>', '<l><a>1</a><a>2</a></l>'],
  ['values that swapped their keys', '<d><k>a</k><yes/><k>b</k><no/></d>', '<d><k>a</k><no/><k>b</k><yes/></d>'],
  ['cells that swapped their columns', '<tr><td>1</td><td>2</td></tr>', '<tr><td>2</td><td>1</td></tr>'],
  ['a date that does not exist', '<d>${xmlunit.isDateTime}</d>', '<d>Mon, 20 Dec 2026 20:00:00 GMT</d>'],
])('there is no hint for %s', (_, control, test) => {
  const diff = compareXml(control, test);
  expect([diff.hasDifferences(), adviceOf(diff)]).toEqual([true, []]);
});

test.each([
  ['an alert that appears', '<form><input></form>', '<form><input><p role="alert">No</p></form>'],
  ['a state that appears', '<button>Pay</button>', '<button disabled>Pay</button>'],
  ['a handler that appears', '<img src="a">', '<img src="a" onerror="go()">'],
  ['a class attribute that appears', '<input>', '<input class="invalid">'],
  ['a class that is missing', '<b class="pill">2</b>', '<b class="pull">2</b>'],
  ['a class with a hash that is gone', '<b class="btn-a1b2c">2</b>', '<b>2</b>'],
  ['a class on the wrong element', '<b class="on"></b><i class="x"></i>', '<b class="on"></b><i class="x on"></i>'],
])('there is no hint for %s', (_, control, test) => {
  const diff = compareHtml(control, test);
  expect([diff.hasDifferences(), adviceOf(diff)]).toEqual([true, []]);
});

test('an inner element that differs too is still pointed out', () => {
  expect(adviceOf(compareXml('<q><p>4</p></q>', '<e><q><p>5</p></q></e>'))).toEqual([
    "Note: the expected root element lies inside the received document. { at: '//q' } compares only that element.",
  ]);
});

test('a name that no path can spell costs only the hint', () => {
  expect(compareHtml('<p>a</p>', '<p @click="go">a</p>').report().message).toMatch(/^1 difference[^]*line 1:4$/);
});

describe('a hint fits the call', () => {
  const [control, shuffled] = ['<l><a/><b/></l>', '<l><b/><a/></l>'];

  test('it keeps what the option holds already', () => {
    const pair = (content) => `<r><l>${content}</l><m>${content}</m></r>`;
    const given = { ignoreOrder: "//m[not(@k='\\')]" };
    const hint = String.raw`{ ignoreOrder: ['//m[not(@k=\'\\\')]', '//l'] }`;
    expectHint(compareXml, pair('<a/><b/>'), pair('<b/><a/>'), hint, given);
  });

  test.each([
    [shuffled, "{ ignoreOrder: '/l' }"],
    ['<l>\n<b/>\n<a/></l>', "{ ignoreOrder: '/l', whitespace: 'indentation' }"],
    ['<l><!--c--><a/><b/></l>', '{ ignoreComments: true }'],
  ])('the builder gets withOptions for %j', (test, hint) => {
    const builder = DiffBuilder.compare(control).withTest(test).checkForSimilar();
    expect(adviceOf(builder.build())).toEqual([`Hint: it passes with .withOptions(${hint}).`]);
    expect(builder.withOptions(typed(hint)).build().differences).toEqual([]);
  });

  test('so does a CompareMatcher in an assertion', () => {
    const { message } = errorOf(() => expect(shuffled).toBeSimilarXml(isSimilarTo(control)));
    expect(adviceIn(message)).toEqual(["Hint: it passes with .withOptions({ ignoreOrder: '/l' })."]);
  });

  test('an assertion that fixes the check names the other assertion', () => {
    const { message } = errorOf(() => expect('<a><![CDATA[x]]></a>').toBeIdenticalXml('<a>x</a>'));
    expect(adviceIn(message)).toEqual(["Hint: it passes with toBeSimilarXml, or Chai's similarXml."]);
  });

  test('it says so where the option holds a function', () => {
    const diff = compareXml('<r><a>1</a><b>1.0</b></r>', '<r><a>2</a><b>1</b></r>', { compareAs: { '//a': () => '' } });
    expect(adviceOf(diff)).toEqual([
      "Hint: it passes with { compareAs: { '//b': 'number' } } added to what the call has.",
    ]);
  });

  test.each([
    ['<s><c id="a"/><g c="url(#a)"/></s>', '<s><c id="k"/><g c="url(#k)"/></s>', '{ generatedIds: true }'],
    ['<q>1.0</q>', '<e><q>1</q></e>', "{ at: '//q', compareAs: { '//q': 'number' } }"],
  ])('a stored %s matches %s with %s', (stored, received, hint) => {
    const file = folderWith({ 'golden.xml': stored }).path('golden.xml');
    const context = { promise: '', snapshotState: { _updateSnapshot: 'none' } };
    const match = (options) => createMatchers().toMatchXmlFile.call(context, received, file, options);
    expect(adviceIn(match().message())).toEqual([`Hint: it passes with ${hint}.`]);
    expect(match(typed(hint)).pass).toBe(true);
  });

  test('a search with a count gets no hint that would find too many', () => {
    const page = '<r><a> x</a><a>x </a></r>';
    const adviceFor = (count) => adviceIn(errorOf(() => expect(page).toContainXml('<a>x</a>', { count })).message);
    expect([adviceFor(1), adviceFor(2)]).toEqual([[], ["Hint: it passes with { whitespace: 'trim' }."]]);
  });

  test('a search gets a path that holds in both documents', () => {
    const page = `<r><x>${shuffled}</x></r>`;
    const { message } = errorOf(() => expect(page).toContainXml(control));
    expect(adviceIn(message)).toEqual(["Hint: it passes with { ignoreOrder: '//l' }."]);
    expect(page).toContainXml(control, { ignoreOrder: '//l' });
  });
});

test.each([
  ['${xmlunit.ignore}', '<x/>', '${xmlunit.anyContent}', true],
  [
    '${xmlunit.isDateTime}',
    'Sun, 20 Dec 2026 20:00:00 GMT',
    '${xmlunit.isDateTime(EEE, dd MMM yyyy HH:mm:ss z)}',
    true,
  ],
  [
    '${xmlunit.isDateTime}',
    'Sat, 5 Dec 2026 20:00:00 +0100',
    '${xmlunit.isDateTime(EEE, d MMM yyyy HH:mm:ss z)}',
    true,
  ],
  ['[[xmlunit.isDateTime]]', '20.12.2026', '[[xmlunit.isDateTime(dd.MM.yyyy)]]', { opening: '[[', closing: ']]' }],
])('%s against %s gets %s', (written, content, better, placeholders) => {
  const compare = (placeholder) => compareXml(`<d>${placeholder}</d>`, `<d>${content}</d>`, { placeholders });
  expect(adviceOf(compare(written))).toEqual([expect.stringContaining(`write ${better}.`)]);
  expect(compare(better).differences).toEqual([]);
});

test('an ignoreOrder path that names the children is pointed out', () => {
  const diff = compareXml('<l><a/><b/></l>', '<l><b/><a/></l>', { ignoreOrder: '//a' });
  expect(adviceOf(diff)[0]).toContain('//a selected no parent');
});

describe('the retries', () => {
  /** How often the test is read again for the report. */
  function retriesFor(control, test) {
    let roots = 0;
    const count = (node) => ((roots += Number(node.nodeName === 'r')), true);
    const diff = compareXml(control, test, { configure: (builder) => builder.withNodeFilter(count) });
    const first = roots;
    diff.report();
    diff.sideBySide();
    return roots / first - 1;
  }

  // Four options each forgive something, and a fault is left.
  const fields = (order) => repeat(4, (i) => `<f${i}>${order}</f${i}>`).join('');
  const control = `<r>${fields('<a/><b/>')}<t>x</t><u>x y</u><n/><v>1</v></r>`;
  const changed = `<r>${fields('<b/><a/>')}<t> x</t><u>x  y</u><n xmlns="v"/><v>2</v></r>`;

  test('none is made where nothing points to an option', () => expect(retriesFor('<r>a</r>', '<r>b</r>')).toBe(0));

  test('a large document gets fewer', () => {
    const padded = (text) => text + ' '.repeat(2_000_000);
    expect([retriesFor(control, changed), retriesFor(padded(control), padded(changed))]).toEqual([4, 2]);
  });
});
