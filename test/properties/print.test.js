const fc = require('fast-check');
const { compareHtml, compareXml, formatHtml, formatXml } = require('xmlalike');
const { brief } = require('../support/differences');
const { check } = require('../support/sampling');

function markup(tags, leaves) {
  const { content } = fc.letrec((tie) => ({
    content: fc
      .array(fc.oneof({ maxDepth: 4 }, fc.constantFrom(...leaves), tie('element')), { maxLength: 4 })
      .map((parts) => parts.join('')),
    element: fc
      .tuple(fc.constantFrom(...tags), tie('content'))
      .map(([tag, inner]) => `<${tag}>${inner}</${tag.split(' ')[0]}>`),
  }));
  return content;
}

function printsFaithfully(format, compare, document, options) {
  const print = format(document, options);
  expect(brief(compare(document, print, options))).toEqual([]);
  expect(format(print, options)).toBe(print);
}

test('an XML print parses back to a similar document, and prints the same again', () => {
  const tags = [
    'a',
    'p:b xmlns:p="u"',
    'c xmlns="v"',
    'a xml:space="preserve"',
    'a xml:space="default"',
    'a k=" &#9;&#10;&#13;&#1;&quot;&lt;"',
  ];
  const leaves = [
    'x',
    ' ',
    '\n  ',
    '\t',
    '&#13;',
    '&#1;&#x85;&#x2028;',
    '\u00A0😀',
    '&lt;&amp;]]&gt;',
    '<![CDATA[ <]]>',
    '<!--c-->',
    '<?p d?>',
    '<e/>',
  ];
  const options = fc.constantFrom(
    {},
    { whitespace: 'exact' },
    { whitespace: 'trim' },
    { check: 'identical' },
    { ignoreComments: false },
    { fragment: true },
  );
  check(
    fc.property(markup(tags, leaves), options, (content, given) => {
      printsFaithfully(
        formatXml,
        compareXml,
        `<?xml version="1.1"?>${given.fragment ? `${content}<e/>` : `<r>${content}</r>`}`,
        given,
      );
    }),
    1000,
  );
});

describe('HTML', () => {
  const tags = [
    'div',
    'span',
    'my-box',
    'pre',
    'ul',
    'section class="b a" style="top:0"',
    'template',
    'svg',
    'label @click="a&quot;"',
  ];
  const leaves = [
    'x',
    ' ',
    '\n',
    ' y ',
    '&lt;&amp;&nbsp;&#13;',
    '<br>',
    '<img>',
    '<!--c-->',
    '<button> b </button>',
    '<textarea>\n\n a</textarea>',
    '<script> a<b </script>',
    '<hr>',
  ];
  const fragment = markup(tags, leaves).map((content) => `${content}<br>`);

  test('a print parses back to a similar document, and prints the same again', () => {
    const options = fc.constantFrom({}, { whitespace: 'rendered' }, { check: 'identical' }, { ignoreComments: false });
    check(
      fc.property(fragment, options, (html, given) => printsFaithfully(formatHtml, compareHtml, html, given)),
      1000,
    );
  });

  test('a print accepts only what the original accepts', () => {
    check(
      fc.property(fragment, fc.nat(), (html, pick) => {
        const ends = [...html.matchAll(/>/g)];
        const at = ends[pick % ends.length].index + 1;
        const other = html.slice(0, at) + (html[at] === ' ' ? html.slice(at + 1) : ` ${html.slice(at)}`);
        expect(compareHtml(formatHtml(html), other).hasDifferences()).toBe(compareHtml(html, other).hasDifferences());
      }),
      1000,
    );
  });
});
