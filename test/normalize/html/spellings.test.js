const { compareHtml, formatHtml, html } = require('xmlalike');
require('xmlalike/jest');
const { brief } = require('../../support/differences');

const styled = (style) => `<b style="${style.replaceAll('"', '&quot;')}">x</b>`;
const sheet = (css) => `<style>${css}</style>`;
const json = (text, type = 'application/ld+json') => `<script type="${type}">${text}</script>`;

/** Each row has two spellings of one thing, and their nearest neighbour that means something else. */
function alikeAndNot(rows, markup = String) {
  test.each(rows)('%s is %s, and not %s', (...spellings) => {
    const [one, same, other] = spellings.map((each) => markup(each));
    expect([brief(compareHtml(one, same)), brief(compareHtml(same, one))]).toEqual([[], []]);
    expect([brief(compareHtml(one, other)), brief(compareHtml(other, same))].map(({ length }) => length)).toEqual([
      1, 1,
    ]);
    expect(one).not.toBeSimilarHtml(same, { check: 'identical' });
  });
}

describe('styles', () => {
  alikeAndNot(
    [
      ['color:#F00', 'color: rgb(255, 0, 0)', 'color:#F01'],
      ['color:Red', 'color:hsl(360deg 100% 50%)', 'color:darkred'],
      ['color:hsl(210,50%,40%)', 'color:#369', 'color:hsl(211,50%,40%)'],
      ['color:#ff000080', 'color:rgba(100%,0%,0%,.5)', 'color:rgba(100%,0,0,.5)'],
      ['color:transparent', 'color:rgb(0 0 0 / 0%)', 'color:#fff0'],
      [
        'background:linear-gradient(RED,#00f)',
        'background:linear-gradient(#f00, blue)',
        'background:linear-gradient(blue,red)',
      ],
      ['margin:0', 'margin:0em 0px', 'margin:0%'],
      ['padding:1px 2px', 'padding:1px 2px 1px 2px', 'padding:1px 2px 2px 1px'],
      ['margin:VAR(--a)', 'margin:var(--a)', 'margin:var(--a) var(--a)'],
      [
        'transform:translate(0,0)scale(1.0)',
        'transform:translate(0px, 0px) scale(1)',
        'transform:translate(0,0) scale(1px)',
      ],
      ['width:calc(0px + 1PX)', 'width:CALC(0px + 1.0px)', 'width:calc(0 + 1px)'],
      ['width:calc(2*1px - 1px)', 'width:calc(2 * 1px - 1px)', 'width:calc(2*1px -1px)'],
      ['flex:1', 'flex:1 1 0%', 'flex:1 1 0px'],
      ['flex:1 0', 'flex:1.0 0', 'flex:1 0px'],
      ['-webkit-border-radius:1px 2PX', '-webkit-border-radius:1px 2px', '-webkit-border-radius:1px 2px 1px'],
      ['column-rule:repeat(+2,1px)', 'column-rule:repeat(2,1px)', 'column-rule:repeat(2.0,1px)'],
      ['opacity:.5', 'opacity:5e-1', 'opacity:.05'],
      ['z-index:+1', 'z-index:1', 'z-index:1.0'],
      ['width:10.0px', 'width:10px', 'width:10 px'],
      ['aspect-ratio:16/9', 'aspect-ratio:16 / 9', 'aspect-ratio:16 9'],
      ['animation:red 1S', 'animation:red 1s', 'animation:Red 1s'],
      ['animation-name:INHERIT', 'animation-name:inherit', 'animation-name:"inherit"'],
      ['color:VAR(--a)', 'color:var(--a)', 'color:var(--A)'],
      ['--a:#F00', '--a: #F00', '--a:#f00'],
      ['fill:URL(#abc)', 'fill:url("#abc")', 'fill:url(#aabbcc)'],
      ['font-family:Open Sans,serif', 'font-family:"Open Sans", serif', 'font-family:Open Sans,"serif"'],
      ['content:"\\41"', 'content:"A"', 'content:"a"'],
      ['top:0!important', 'top:0px !IMPORTANT', 'top:0'],
      [
        'top:0;border-block-color:red;border-block-end:0',
        'border-block-color:red;border-block-end:0;top:0',
        'top:0;border-block-end:0;border-block-color:red',
      ],
    ],
    styled,
  );

  test('a report shows each side as written, and only the declaration that failed', () => {
    const { expected, actual } = compareHtml(styled('color:#F00;top:.5px'), styled('color:red;top:1.0px')).report();
    expect([expected, actual]).toEqual([styled('color: #F00; top: .5px'), styled('color: #F00; top: 1.0px')]);
  });

  test('a placeholder sees the value that was written', () => {
    const control = styled('top:0') + styled('color:#F00;top:${xmlunit.isNumber}px');
    expect(styled('top:0') + styled('color:red;top:0px')).toBeSimilarHtml(control);
  });

  test('a search reads the spellings too', () => {
    expect(styled('top:0px;color:rgb(255,0,0)')).toContainHtml(styled('color:#F00'));
    expect(styled('top:0px;color:rgb(255,0,1)')).not.toContainHtml(styled('color:#F00'));
  });
});

describe('attributes', () => {
  alikeAndNot([
    ['<form method="POST">', '<form method="post">', '<form method="get">'],
    ['<input type="TEXT" name="a">', '<input type="text" name="a">', '<input type="text" name="A">'],
    ['<ol dir="RTL" type="a">', '<ol dir="rtl" type="a">', '<ol dir="rtl" type="A">'],
    ['<a rel="Me  next">', '<a rel="next me">', '<a rel="next">'],
    ['<p part="a b">', '<p part="b a">', '<p part="a B">'],
    ['<a target="_BLANK">', '<a target="_blank">', '<a target="blank">'],
    ['<p contenteditable>', '<p contenteditable="TRUE">', '<p contenteditable="false">'],
    ['<x-a dir="RTL" type="a">', '<x-a dir="rtl" type="a">', '<x-a dir="rtl" type="A">'],
    [
      '<p part="a b" aria-labelledby="a b">',
      '<p part="b a" aria-labelledby="a b">',
      '<p part="a b" aria-labelledby="b a">',
    ],
  ]);
});

describe('style sheets', () => {
  alikeAndNot(
    [
      ['a{top:0}', '\na {\n  /* up */\n  TOP: 0px;\n}\n', 'a{top:1px}'],
      ['a:hover,b>i{top:0}', 'a:hover ,\nb > i{top:0}', 'a :hover,b>i{top:0}'],
      ['a b{top:0}', 'a/**/ b{top:0}', 'a/**/b{top:0}'],
      ['#ABC{color:#ABC}', '#ABC{color:#abc}', '#abc{color:#abc}'],
      [
        '@media (min-width:1px){a{&:hover{top:0}}}',
        '@media ( min-width: 1px ) { a { &:hover { top: 0 } } }',
        '@media (min-width:1px){a{& :hover{top:0}}}',
      ],
      ['a{top:0}b{top:0}', 'a{;top:0;;} b{top:0}', 'a{top:0};b{top:0}'],
      ["/* it's */a{content:'a  b'}", 'a{content:"a  b"}', "/* it's */a{content:'a b'}"],
      ['@font-face{unicode-range:U+1e3}', '@font-face { unicode-range: U+1e3 }', '@font-face{unicode-range:U+1000}'],
    ],
    sheet,
  );

  test('one with a placeholder is held against the text as written', () => {
    expect(sheet('a{top:0}b{top:12px}')).toBeSimilarHtml(sheet('a{top:0}${xmlunit.ignore}'));
    expect(sheet('a{top:1px}b{top:12px}')).not.toBeSimilarHtml(sheet('a{top:0}${xmlunit.ignore}'));
  });
});

describe('JSON scripts', () => {
  alikeAndNot(
    [
      ['{"a":[1,2]}', '{\n  "a": [ 1, 2 ]\n}', '{"a":[1 2]}'],
      ['{"a \\" b":1}', '{ "a \\" b": 1 }', '{"a \\"b":1}'],
    ],
    json,
  );

  test('may hold placeholders, and other scripts keep their spaces', () => {
    const control = html`<script type="importmap">{ "a": "${/^v\d/}", "b": ${/^\d$/} }</script>`;
    expect(json('{"a":"v1 x","b":2}', 'importmap')).toBeSimilarHtml(control);
    expect(json('{"a":"x","b":2}', 'importmap')).not.toBeSimilarHtml(control);
    expect(json('{"a": 1}')).toBeSimilarHtml(json('${xmlunit.matchesRegex(": 1)}'));
    expect(json('[1, 2]', 'text/plain')).not.toBeSimilarHtml(json('[1,2]', 'text/plain'));
  });
});

test('a print keeps every spelling', () => {
  const page = `<form method="POST" rel="b a" style="top:0PX;color:#F00\\9 ;background:url(a;b)">${sheet('a{top:0}')}${json('{ "a": 1 }')}</form>`;
  expect(formatHtml(page)).toBe(
    '<form method="POST" rel="b a" style="background: url(&quot;a;b&quot;); color: #F00\\9; top: 0PX">\n' +
      `  ${sheet('a{top:0}')}\n  ${json('{ "a": 1 }')}\n</form>`,
  );
});

test.each([
  ['a gap after an escape', sheet('#\\31  a { top: 0 }'), sheet('#\\31 a { top: 0 }')],
  ['a gap after an escaped space', sheet('.a\\  b { top: 0 }'), sheet('.a\\ b { top: 0 }')],
  ['a line break in a string', sheet('a { content: "b\nc" }'), sheet('a { content: "b c" }')],
  [
    'the indentation of CoffeeScript',
    ...['  ', ''].map((gap) => `<script type="text/coffeescript">if a\n  b\n${gap}c</script>`),
  ],
])('%s counts, also in a print', (_, one, other) => {
  expect(one).not.toBeSimilarHtml(other);
  expect(one).toBeSimilarHtml(formatHtml(one));
  expect(other).not.toBeSimilarHtml(formatHtml(one));
});
