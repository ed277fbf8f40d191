const { html } = require('xmlalike');
const { repeat } = require('../../support/differences');
const { messageOf, verdicts } = require('../../support/verdicts');

const IDS = { generatedIds: true };

describe('with a count', () => {
  const TWICE = '<p>Sold out</p><p>Sold <b>out</b></p>';
  verdicts('toContainHtml', [
    [
      'neither',
      'none, but in a wrapper',
      '<button><span>Delete</span></button>',
      '<button>Delete</button>',
      { count: 0 },
    ],
    ['holds', 'none, and other words', '<button><span>Keep</span></button>', '<button>Delete</button>', { count: 0 }],
    ['neither', 'the real finds', TWICE, '<p>Sold out</p>', { count: 1 }],
    ['neither', 'all that a reader counts', TWICE, '<p>Sold out</p>', { count: 2 }],
    ['neither', 'bare words', TWICE, 'Sold out', { count: 1 }],
    ['neither', 'two spellings in one text', '<p>Sold out, Sold&nbsp;out</p>', 'Sold out', { count: 1 }],
    ['neither', 'one in a pre and one across tags', '<pre>a b</pre><p>a <b>b</b></p>', 'a b', { count: 1 }],
    ['neither', 'a word among others', '<a rel="me">a</a><a rel="me next">a</a>', '<a rel="me">a</a>', { count: 1 }],
    ['neither', 'in one of the rows', '<li>a</li><li><b><i>x</i></b></li>', '<b>x</b>', { count: 0, each: 'li' }],
    ['holds', 'a find in a namesake', '<div><div>Sold out</div></div>', '<div>Sold out</div>', { count: 1 }],
    ['holds', 'bare words in several texts', '<p>a b, a b</p><p><b>a b</b></p>', 'a b', { count: 3 }],
    ['holds', 'no count', TWICE, '<p>Sold out</p>'],
  ]);
  verdicts('toContainXml', [
    ['holds', 'a word, and the end of another', '<r>sold out about</r>', ' out', { fragment: true, count: 1 }],
  ]);

  test('the message names both kinds of find', () => {
    expect(messageOf(TWICE, 'toContainHtml', '<p>Sold out</p>', { count: 1 })).toMatch(
      /not certain[^]*1 time:\n +\/p\[1\][^]*tags or other spacing[^]*\/p\[2\] +line 1:16/,
    );
  });
});

describe('a word among others', () => {
  const TOKENS = { compareAs: { '//@tags': 'tokens', '//tags': 'tokens' } };
  const ROWS = `<r>${repeat(12, (i) => `<g class="mark m${i}"/>`).join('')}</r>`;
  const SOME = `<r>${repeat(8, (i) => `<g class="m${9 - i}"/>`).join('')}</r>`;
  verdicts('toContainXml', [
    ['neither', 'a class', '<svg><g class="mark legend"/></svg>', '<g class="legend"/>'],
    ['neither', 'classes in another order', '<g class="a b"/>', '<g class="b a"/>'],
    ['neither', 'classes of many rows in any order', ROWS, SOME, { ignoreOrder: true }],
    ['fails', 'a part of a class', '<g class="mark legends"/>', '<g class="legend"/>'],
    ['fails', 'one of two classes', '<g class="mark legend"/>', '<g class="legend axis"/>'],
    ['fails', 'a value that is no list', '<g title="mark legend"/>', '<g title="legend"/>'],
    ['neither', 'tokens in an attribute', '<a tags="x y"/>', '<a tags="y"/>', TOKENS],
    ['neither', 'tokens in a text', '<a><tags>x y</tags></a>', '<tags>y</tags>', TOKENS],
    ['fails', 'another token', '<a tags="x y"/>', '<a tags="z"/>', TOKENS],
    [
      'neither',
      'ids that a path selects',
      '<r id="x"><a id="y" to="x y"/></r>',
      '<a to="y"/>',
      { generatedIds: [true, '//@to'] },
    ],
  ]);

  const field = (links) => `<div><input aria-describedby="${links}"><p id="h">Hint</p><p id="e">Error</p></div>`;
  const ERROR = '<div><input aria-describedby="[id1]"><p id="[id1]">Error</p></div>';
  verdicts('toContainHtml', [
    ['neither', 'a keyword', '<a rel="noopener NOFOLLOW">a</a>', '<a rel="nofollow"></a>'],
    [
      'neither',
      'a sandbox',
      '<iframe sandbox="allow-forms allow-scripts"></iframe>',
      '<iframe sandbox="allow-scripts"></iframe>',
    ],
    ['neither', 'with words in a wrapper too', '<a rel="me next"><b>Go</b></a>', '<a rel="me">Go</a>'],
    ['fails', 'a keyword that is not there', '<a rel="noopener">a</a>', '<a rel="noopener nofollow"></a>'],
    ['fails', 'with other content', '<a rel="me next">a</a>', '<a rel="me">b</a>'],
    ['fails', 'where it must be exact', '<a rel="me next">a</a>', '<a rel="me">a</a>', { subset: false }],
    ['fails', 'an empty list', '<iframe sandbox="allow-scripts"></iframe>', '<iframe sandbox=""></iframe>'],
    ['neither', 'an id', field('h e'), '<input aria-describedby="e">'],
    ['neither', 'an id by a pattern', field('h e'), html`<input aria-describedby="${/^e$/}">`],
    ['fails', 'a part of an id', field('hint error'), '<input aria-describedby="err">'],
    ['neither', 'a real id', field('h e'), '<input aria-describedby="e">', IDS],
    ['neither', 'a generated id', field('h e'), ERROR, IDS],
    ['fails', 'a generated id that is not among them', field('h x'), ERROR, IDS],
  ]);

  test('the plain form shows the difference, and the negated form the place', () => {
    const [page, piece] = ['<a rel="me next">a</a>', '<a rel="me"></a>'];
    expect(() => expect(page).toContainHtml(piece)).toThrow('1 difference');
    expect(() => expect(page).not.toContainHtml(piece)).toThrow(/and should not[^]*further words[^]*\/a\[1\]/);
  });
});
