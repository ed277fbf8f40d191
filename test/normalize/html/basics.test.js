const { compareHtml, html } = require('xmlalike');
const { brief } = require('../../support/differences');

const styled = (...styles) => styles.map((style) => `<b style="${style}">x</b>`);

test.each([
  ['a space that follows a space', '<p><b>a </b> c</p>', '<p><b>a </b>c</p>'],
  ['spaces around a line break', '<p>a <br> b</p>', '<p>a<br>b</p>'],
  ['spaces inside a button', '<p><button> Go </button></p>', '<p><button>Go</button></p>'],
  ['a line break in the test', '<p><b>a</b> <i>b</i></p>', '<p><b>a</b>\n<i>b</i></p>'],
  ['the head', '<html><head> <title> t </title> <link> </head>', '<html><head><title>t</title><link>'],
  [
    'the layout of a script and a style sheet',
    '<script>\n  a();\n  b();\n</script><style>a  {}</style>',
    '<script>a();\nb();</script><style>a {}</style>',
  ],
  [
    'the layout of SVG',
    '<svg> <g> <path/> </g> </svg>',
    '<svg xmlns="http://www.w3.org/2000/svg"><g><path></path></g></svg>',
  ],
  ['an empty class and style', '<p class="" style=" ;">a</p>', '<p>a</p>'],
  ['a class twice', '<p class="a b a">x</p>', '<p class="b a">x</p>'],
  ['a boolean attribute', '<input disabled="false">', '<input disabled>'],
  ['sides that do not override', ...styled('margin-top:1px;margin-left:2px', 'margin-left:2px;margin-top:1px')],
  ['names that only look related', ...styled('border:0;border-radius:2px', 'border-radius:2px;border:0')],
  [
    'the form of a declaration',
    ...styled('COLOR : rgb( 1,2 , 3 )! IMPORTANT /* c */', 'color:rgb(1, 2, 3) !important'),
  ],
  ['a class with a placeholder', html`<p class="btn ${/^css-\w+$/}">x</p>`, '<p class="css-1x btn">x</p>'],
  ['a style with a placeholder', ...styled('top:${xmlunit.isNumber}px;left:0', 'left: 0; top: 12px')],
  ['a string in a script', html`<script>say("${'a<b&c'}")</script>`, '<script>say("a<b&c")</script>'],
  [
    'the quotes in a style',
    ...styled("font-family:'A B';background:url(a)", 'font-family:&quot;A B&quot;;background:url(&quot;a&quot;)'),
  ],
  ['wildcard classes in any order', html`<p class="${/^x-/} ${/^y-/}">x</p>`, '<p class="y-1 x-1">x</p>'],
  ['any further classes', '<p class="a ${xmlunit.ignore}">x</p>', '<p class="c a b">x</p>'],
  ['any rows', '<table><tbody>\n${xmlunit.anyContent}\n</tbody></table>', '<table><tr><td>x</table>'],
  ['any head', '<html><head>${xmlunit.anyContent}</head><body>x', '<html><title>t</title>x'],
  [
    'the shared indentation of data',
    '<script type="text/yaml">\n  a:\n    b: 1\n</script>',
    '<script type="text/yaml">a:\n  b: 1</script>',
  ],
])('passes: %s', (_, control, test) => {
  expect(brief(compareHtml(control, test))).toEqual([]);
});

test.each([
  ['a space between images', '<p><img> <img></p>', '<p><img><img></p>', 'CHILD_LOOKUP /p[1]/text()[1]'],
  [
    'a space after an icon',
    '<p><i class="icon"></i> Go</p>',
    '<p><i class="icon"></i>Go</p>',
    'TEXT_VALUE /p[1]/text()[1]',
  ],
  ['a space that is added', '<p><b>a</b><i>b</i></p>', '<p><b>a</b> <i>b</i></p>', 'CHILD_LOOKUP +/p[1]/text()[1]'],
  ['a space inside an inline element', '<p><b>a </b>c</p>', '<p><b>a</b>c</p>', 'TEXT_VALUE /p[1]/b[1]/text()[1]'],
  [
    'a space beside a script',
    '<p>a <script></script>b</p>',
    '<p>a<script></script>b</p>',
    'TEXT_VALUE /p[1]/text()[1]',
  ],
  [
    'a space before a placeholder',
    '<p><b>n</b> ${xmlunit.isNumber}</p>',
    '<p><b>n</b>1</p>',
    'TEXT_VALUE /p[1]/text()[1]',
  ],
  [
    'a space in SVG text',
    '<svg><text><tspan>a</tspan> <tspan>b</tspan></text></svg>',
    '<svg><text><tspan>a</tspan><tspan>b</tspan></text></svg>',
    'CHILD_LOOKUP /svg[1]/text[1]/text()[1]',
  ],
  [
    'white-space in a style',
    '<p style="white-space:pre">a  b</p>',
    '<p style="white-space:pre">a b</p>',
    'TEXT_VALUE /p[1]/text()[1]',
  ],
  [
    'a string in a script',
    '<script>say("a  b")</script>',
    '<script>say("a b")</script>',
    'TEXT_VALUE /script[1]/text()[1]',
  ],
  [
    'noscript',
    '<noscript><img src="a"></noscript>',
    '<noscript><img src="b"></noscript>',
    'ATTR_VALUE /noscript[1]/img[1]/@src',
  ],
  ['a bare body', '<body class="a">x</body>', '<body class="b">x</body>', 'ATTR_VALUE /body[1]/@class'],
  ['a bare option', '<option selected>x</option>', '<option>x</option>', 'ATTR_NAME_LOOKUP /option[1]/@selected'],
  [
    'a custom element',
    '<my-box open="true"></my-box>',
    '<my-box open="false"></my-box>',
    'ATTR_VALUE /my-box[1]/@open',
  ],
  ['hidden until found', '<p hidden>x</p>', '<p hidden="until-found">x</p>', 'ATTR_VALUE /p[1]/@hidden'],
  [
    'a shorthand under another name',
    ...styled('font:1em a;line-height:2', 'line-height:2;font:1em a'),
    'ATTR_VALUE /b[1]/@style',
  ],
  [
    'a logical side',
    ...styled('margin-inline:0;margin-left:1px', 'margin-left:1px;margin-inline:0'),
    'ATTR_VALUE /b[1]/@style',
  ],
  ['the case of a custom property', ...styled('--a:1', '--A:1'), 'ATTR_VALUE /b[1]/@style'],
  [
    'a lost link with its space',
    '<nav><a>a</a> <a>b</a> <a>c</a></nav>',
    '<nav><a>a</a> <a>c</a></nav>',
    'CHILD_LOOKUP /nav[1]/a[2]',
  ],
  ['lost emphasis', '<p>say <b>it</b> now</p>', '<p>say it now</p>', 'CHILD_LOOKUP /p[1]/b[1]'],
  [
    'a plain class beside a placeholder',
    html`<p class="btn ${/^css-/}">x</p>`,
    '<p class="css-1x">x</p>',
    'ATTR_VALUE /p[1]/@class',
  ],
  [
    'a row after another element',
    '<div></div><tr><td>a</td></tr>',
    '<div></div><tr><th>a</th></tr>',
    'ELEMENT_TAG_NAME /tr[1]/td[1]',
  ],
  ['text after a col', '<col>a', '<col>b', 'TEXT_VALUE /text()[1]'],
  [
    'a section after an open row',
    '<tr><td>a<tfoot class="a">',
    '<tr><td>a<tfoot class="b">',
    'ATTR_VALUE /tfoot[1]/@class',
  ],
  [
    'a body after a title',
    '<title>t</title><body class="a">',
    '<title>t</title><body class="b">',
    'ATTR_VALUE /body[1]/@class',
  ],
  [
    'a page after a script',
    '<script></script><html lang="en">',
    '<script></script><html lang="de">',
    'ATTR_VALUE /html[1]/@lang',
  ],
  [
    'a class beside a wildcard',
    html`<p class="${/^x-/} a">x</p>`,
    '<p class="a x-1 b">x</p>',
    'ATTR_VALUE /p[1]/@class',
  ],
  [
    'a declaration beside a wildcard',
    ...styled('color:${xmlunit.ignore}', 'color:red;display:none'),
    'ATTR_VALUE /b[1]/@style',
  ],
  [
    'xml:space in SVG',
    '<svg><text xml:space="preserve">a  b',
    '<svg><text xml:space="preserve">a b',
    'TEXT_VALUE /svg[1]/text[1]/text()[1]',
  ],
  [
    'a space beside a hidden block',
    '<div>a <p hidden></p>b</div>',
    '<div>a<p hidden></p>b</div>',
    'TEXT_VALUE /div[1]/text()[1]',
  ],
  [
    'the indentation of data',
    '<script type="text/yaml">a:\n  b: 1</script>',
    '<script type="text/yaml">a:\nb: 1</script>',
    'TEXT_VALUE /script[1]/text()[1]',
  ],
  [
    'a no-break space that ends data',
    '<script type="text/plain">a</script>',
    '<script type="text/plain">a\u00A0</script>',
    'TEXT_VALUE /script[1]/text()[1]',
  ],
])('one difference: %s', (_, control, test, difference) => {
  expect(brief(compareHtml(control, test))).toEqual([difference]);
});

test('identical sees the order of classes', () => {
  expect(compareHtml('<p class="a b">', '<p class="b a">', { check: 'identical' }).hasDifferences()).toBe(true);
});

test('the report prints HTML, and names the class and the declaration', () => {
  const { message, expected } = compareHtml(
    '<p class="a b" style="top:0;left:0"><input required><i></i></p>',
    '<p class="a" style="top:0"><input required><i></i></p>',
  ).report();
  expect(message).toContain('missing class "b"');
  expect(message).toContain('missing declaration "left: 0"');
  expect(expected).toBe('<p class="a b" style="left: 0; top: 0">\n  <input required>\n  <i></i>\n</p>');
});

describe('structure', () => {
  const differences = (template, page, options) => brief(compareHtml(template, page, { structure: true, ...options }));
  const list = (...rows) => `<ul>${rows.map((row) => `<li>${row}</li>`).join('')}</ul>`;

  test.each([
    ['fewer rows than the template shows', list('<a></a>', '<a></a>', '<a></a>'), list('<a></a>')],
    ['repeats within repeats', '<h2></h2><p></p>', '<h2></h2><p></p><p></p><h2></h2><p></p>'],
    ['rows of other widths', '<table><tr><td><td><tr><td></table>', '<table><tr><td><tr><td><td><td></table>'],
    ['a content region', '<main>${xmlunit.anyContent}</main>', '<main><h1>x</h1></main>'],
  ])('allows %s', (_, template, page) => {
    expect(differences(template, page)).toEqual([]);
  });

  test.each([
    ['half a group', '<dl><dt><dd></dl>', '<dl><dt><dd><dt></dl>', 'CHILD_LOOKUP +/dl[1]/dt[2]'],
    [
      'an extra wrapper',
      '<main><h1></h1><p></p></main>',
      '<main><div><h1></h1><p></p><p></p></div></main>',
      'CHILD_LOOKUP +/main[1]/div[1]',
    ],
    [
      'a missing wrapper',
      '<main><div class="w"><h1></h1><p></p></div></main>',
      '<main><h1></h1><p></p></main>',
      'CHILD_LOOKUP /main[1]/div[1]',
    ],
    [
      'a wrapper that closes late',
      '<div class="w"><main></main></div><footer></footer>',
      '<div class="w"><main></main><footer></footer></div>',
      'CHILD_NODELIST_SEQUENCE /div[1]',
    ],
    [
      'the same fault in each row',
      list('<a></a>'),
      list('<a></a><img>', '<a></a><img>', '<a></a><img>'),
      'CHILD_LOOKUP +/ul[1]/li[1]/img[1]',
    ],
    [
      'a wrapper around each card',
      '<main><p class="c"></p></main>',
      `<main>${'<div><p class="c"></p></div>'.repeat(3)}</main>`,
      'CHILD_LOOKUP +/main[1]/div[1]',
    ],
    ['a stranger among the rows', '<div><p></p></div>', '<div><p></p><hr><p></p></div>', 'CHILD_LOOKUP +/div[1]/hr[1]'],
    [
      'a class in a repeated group',
      '<h3></h3><p></p><img>',
      '<h3></h3><p></p><img><h3></h3><p class="z"></p><img>',
      'ATTR_NAME_LOOKUP +/p[2]/@class',
    ],
    [
      'a child in the second of two like siblings',
      '<div><p></p></div><div></div>',
      '<div><p></p></div><div><b></b></div>',
      'CHILD_LOOKUP +/div[2]/b[1]',
    ],
    ['a heading lost from between two paragraphs', '<p></p><h3></h3><p></p>', '<p></p><p></p>', 'CHILD_LOOKUP /h3[1]'],
    [
      'a class on one of many cells',
      '<tr><td><td><a></a>',
      '<tr><td><td class="z"><td><td><a></a>',
      'ATTR_NAME_LOOKUP +/tr[1]/td[2]/@class',
    ],
  ])('reports %s once', (_, template, page, difference) => {
    expect(differences(template, page)).toEqual([difference]);
  });

  test('compareAttributes adds attributes, with placeholders', () => {
    const template = list('<a href="${xmlunit.matchesRegex(^/)}"></a>');
    const options = { compareAttributes: ['href'] };
    expect(differences(template, list('<a href="/1"></a>', '<a href="/2"></a>'), options)).toEqual([]);
    expect(differences(template, list('<a href="/1"></a>', '<a href="2"></a>'), options)).toEqual([
      'ATTR_VALUE /ul[1]/li[1]/a[1]/@href',
    ]);
  });
});
