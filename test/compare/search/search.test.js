const { html } = require('xmlalike');
const { createMatchers } = require('xmlalike/matchers');
const { messageOf, verdicts } = require('../../support/verdicts');

const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
const REPLY = `<s:E xmlns:s="urn:s" ${XSI}><n:id xmlns:n="urn:1">7</n:id><n:q xmlns:n="urn:2" xmlns="urn:d" n:unit="kg" xsi:type="Q"><v xsi:type="n:V">4</v></n:q></s:E>`;
const MANY = { fragment: true };

describe('the words of an element', () => {
  verdicts('toContainHtml', [
    ['neither', 'in a wrapper', '<button><span>Delete</span></button>', '<button>Delete</button>'],
    ['neither', 'in a block', '<td><div> Paid </div></td>', '<td>Paid</td>'],
    ['neither', 'that tags part', '<p>Sold <b>out</b></p>', '<p>Sold out</p>'],
    ['neither', 'on two lines', '<p>Sold<br>out</p>', '<p>Sold out</p>'],
    ['neither', 'with a no-break space', '<p>Sold&nbsp;out</p>', 'Sold out'],
    ['fails', 'without the no-break space', '<p>Sold out</p>', '<p>Sold&nbsp;out</p>'],
    ['fails', 'among others', '<button><span>Delete all</span></button>', '<button>Delete</button>'],
    ['fails', 'with other attributes', '<a href="/a"><b>Go</b></a>', '<a href="/b">Go</a>'],
    ['fails', 'that must be exact', '<p><b>Go</b></p>', '<p>Go</p>', { subset: false }],
  ]);
  verdicts('toContainXml', [
    ['neither', 'on a line of their own', '<r><e>\n  Sold out\n</e></r>', '<e>Sold out</e>'],
    ['neither', 'that tags part', '<r><e>Sold <b>out</b></e></r>', '<e>Sold out</e>'],
    ['fails', 'that are the value of a child', '<r><e><m>Sold out</m></e></r>', '<e>Sold out</e>'],
  ]);
});

describe('names', () =>
  verdicts('toContainXml', [
    ['holds', 'without a namespace', REPLY, '<q unit="kg"><v>4</v></q>'],
    ['fails', 'without a namespace, and another value', REPLY, '<q unit="g"/>'],
    ['fails', 'in another namespace', REPLY, '<v xmlns="urn:x">4</v>'],
    ['fails', 'in no namespace', REPLY, '<q><v xmlns="">4</v></q>'],
    ['holds', 'with a prefix as the test binds it there', REPLY, '<n:q n:unit="kg"/>'],
    ['fails', 'with a prefix of the test on another name', REPLY, '<s:q/>'],
    ['fails', 'with a given prefix, which comes first', REPLY, '<n:q/>', { namespaces: { n: 'urn:1' } }],
    ['throws', 'with a prefix that nothing binds', REPLY, '<z:q/>'],
    ['holds', 'in a type', REPLY, '<v xsi:type="t:V"/>', { namespaces: { t: 'urn:2' } }],
    ['fails', 'in a type of another namespace', REPLY, '<v xsi:type="s:V"/>'],
    ['holds', 'in a type without a namespace', REPLY, '<q xsi:type="Q"/>'],
    ['holds', 'of two attributes', '<a xmlns:x="urn:x" href="1" x:href="2"/>', '<a href="2"/>'],
    [
      'holds',
      'that a path with a prefix selects',
      REPLY,
      '<q><v>5</v></q>',
      { ignore: '//d:v', namespaces: { d: 'urn:d' } },
    ],
  ]));

describe('a schema location', () => {
  const located = (location) => `<a ${XSI} xsi:schemaLocation="${location}"/>`;
  const PIECE = '<a xsi:schemaLocation="urn:a a.xsd"/>';
  verdicts('toContainXml', [
    ['holds', 'that is there', located('urn:a a.xsd'), PIECE],
    ['holds', 'without its prefix', located('urn:a a.xsd'), '<a schemaLocation="urn:a a.xsd"/>'],
    ['fails', 'that is missing', '<a/>', PIECE],
    ['fails', 'that is missing, without a namespace', '<a/>', '<a xsi:noNamespaceSchemaLocation="a.xsd"/>'],
    ['fails', 'that is missing, whatever the namespaces', '<a/>', PIECE, { ignoreNamespaces: true }],
    ['fails', 'that differs', located('urn:a b.xsd'), PIECE],
    ['neither', 'among others', located('urn:b b.xsd urn:a a.xsd'), PIECE],
    ['holds', 'that an option names', '<a/>', PIECE, { ignoreAttributes: 'xsi:schemaLocation' }],
    ['holds', 'that the piece leaves out', located('urn:a a.xsd'), '<a/>', { subset: false }],
  ]);
});

describe('subset: false', () => {
  verdicts('toContainXml', [
    ['fails', 'a further attribute', '<r><b v="1"/></r>', '<b/>', { subset: false }],
    ['fails', 'a further child', '<r><b><c/><d/></b></r>', '<b><c/></b>', { subset: false }],
    ['holds', 'an indented piece', '<r><b><c/><d/></b></r>', '<b>\n <c/> <d/>\n</b>', { subset: false }],
  ]);
  verdicts('toContainHtml', [
    ['fails', 'a further class', '<p class="a b">x</p>', '<p class="a">x</p>', { subset: false }],
  ]);

  test("as a project's default leaves searches alone", () => {
    expect(createMatchers({ subset: false }).toContainXml.call({}, '<r><b v="1"/></r>', '<b/>').pass).toBe(true);
  });
});

describe('classes and styles', () =>
  verdicts('toContainHtml', [
    ['holds', 'a further class', '<p class="alert error">No</p>', '<p class="error">No</p>'],
    ['fails', 'a part of a class', '<p class="errors">No</p>', '<p class="error">No</p>'],
    ['fails', 'one of two classes', '<p class="error">No</p>', '<p class="alert error">No</p>'],
    ['holds', 'a class with a wildcard', '<p class="a b css-1">x</p>', html`<p class="a css-${/\d/}">x</p>`],
    ['fails', 'a class with a wildcard', '<p class="a b css-x">x</p>', html`<p class="a css-${/\d/}">x</p>`],
    ['holds', 'a further declaration', '<p style="top:0;color:#f00">x</p>', '<p style="color:red">x</p>'],
    ['holds', 'made important', '<p style="display:none!important">x</p>', '<p style="display:none">x</p>'],
    ['fails', 'not made important', '<p style="display:none">x</p>', '<p style="display:none!important">x</p>'],
    ['holds', 'a further longhand', '<p style="margin:0;margin-top:5px">x</p>', '<p style="margin:0">x</p>'],
    ['holds', 'a fallback before it', '<p style="color:red;color:blue">x</p>', '<p style="color:blue">x</p>'],
    [
      'fails',
      'a declaration that is overridden',
      '<p style="color:red;color:blue">x</p>',
      '<p style="color:red">x</p>',
    ],
    ['fails', 'a shorthand after it', '<p style="margin-top:0;margin:5px">x</p>', '<p style="margin-top:0">x</p>'],
    [
      'fails',
      'an important one before it',
      '<p style="color:blue!important;color:red">x</p>',
      '<p style="color:red">x</p>',
    ],
    [
      'holds',
      'a declaration with a placeholder',
      '<p style="top:3px;left:0">x</p>',
      '<p style="top:${xmlunit.isNumber}px">x</p>',
    ],
  ]));

describe('several roots', () => {
  const LIST = '<dl><dt>Tea</dt>\n<dd>4</dd><dt>Jam</dt><dd>9</dd></dl>';
  verdicts('toContainHtml', [
    ['holds', 'neighbours', LIST, '<dt>Jam</dt> <dd>9</dd>'],
    ['fails', 'no neighbours', LIST, '<dt>Tea</dt><dd>9</dd>'],
    ['fails', 'words between them', '<p><b>a</b> not <i>b</i></p>', '<b>a</b><i>b</i>'],
    [
      'holds',
      'with an ignored node between them',
      '<p><b>a</b><u>x</u><i>b</i></p>',
      '<b>a</b><i>b</i>',
      { ignore: 'u' },
    ],
  ]);
  verdicts('toContainXml', [
    ['fails', 'an empty element between them', '<r><a/><x/><b/></r>', '<a/><b/>', MANY],
    ['fails', 'in another order', '<r><b/><a/></r>', '<a/><b/>', MANY],
    ['holds', 'in any order', '<r><x/><b/><a/></r>', '<a/><b/>', { ...MANY, ignoreOrder: true }],
    ['fails', 'in any order, but apart', '<r><b/><x/><a/></r>', '<a/><b/>', { ...MANY, ignoreOrder: true }],
    ['fails', 'an instruction that the test lacks', '<r><a/></r>', '<?p d?><a/>'],
    ['holds', 'a comment that is compared', '<r><!--c--></r>', '<!--c-->', { ...MANY, ignoreComments: false }],
    ['throws', 'a comment that is not', '<r><!--c--></r>', '<!--c-->', MANY],
  ]);

  test('are held against the nearest neighbours', () => {
    expect(messageOf(LIST, 'toContainHtml', '<dt>Tea</dt><dd>9</dd>')).toMatch(/1 difference[^]*dd\[1\]/);
  });
});

describe('text at either end', () => {
  const CART = '<p>You have <b>3</b> items for 4.001 EUR</p>';
  verdicts('toContainHtml', [
    ['holds', 'inside a text', CART, 'items for'],
    ['holds', 'around an element', CART, 'have <b>3</b> items'],
    ['fails', 'open only outwards at the start', CART, 'You <b>3</b>'],
    ['fails', 'open only outwards at the end', CART, '<b>3</b> for'],
    ['fails', 'whole inside an element', CART, '<p>You</p>'],
    ['holds', 'with a placeholder', CART, 'for ${xmlunit.isNumber} EUR'],
    ['fails', 'with a placeholder', CART, 'items ${xmlunit.isNumber}'],
    ['holds', 'with a tolerance', CART, 'for 4 EUR', { numericTolerance: 0.01 }],
    ['fails', 'with a tolerance', CART, 'for 5 EUR', { numericTolerance: 0.01 }],
    ['neither', 'words that tags part', CART, 'have 3 items'],
    ['fails', 'words in two blocks', '<p>disk</p><p>full</p>', 'disk full'],
    ['throws', 'nothing', CART, ' '],
  ]);
});

describe('count', () => {
  verdicts('toContainXml', [
    ['holds', 'two', '<r><a/><b><a/></b></r>', '<a/>', { count: 2 }],
    ['fails', 'too few', '<r><a/></r>', '<a/>', { count: 2 }],
    ['fails', 'too many', '<r><a/><a/></r>', '<a/>', { count: 1 }],
    ['holds', 'none', '<r/>', '<a/>', { count: 0 }],
    ['fails', 'none, but there is one', '<r><a/></r>', '<a/>', { count: 0 }],
    ['holds', 'one within another', '<a><a/></a>', '<a/>', { count: 2 }],
    ['holds', 'no shared element', '<a><a><a/></a></a>', '<a><a/></a>', { count: 1 }],
    ['holds', 'no shared neighbour', '<r><a/><a/><a/></r>', '<a/><a/>', { ...MANY, count: 1 }],
    ['holds', 'no shared letter', '<r>aaaaa</r>', 'aa', { ...MANY, count: 2 }],
    ['holds', 'a text with room for two ends', '<r>(<b/>)(<b/>)</r>', '(<b/>)', { ...MANY, count: 2 }],
    ['holds', 'a text with room for one', '<r>-<b/>-<b/>-</r>', '-<b/>-', { ...MANY, count: 1 }],
    ['throws', 'no whole number', '<a/>', '<a/>', { count: 1.5 }],
  ]);

  test('names the finds', () => {
    expect(messageOf('<r><a/>\n<a/></r>', 'toContainXml', '<a/>', { count: 1 })).toMatch(
      /1 time\.[^]*2 times[^]*\/r\[1\]\/a\[2\] +line 2:1/,
    );
  });
});
