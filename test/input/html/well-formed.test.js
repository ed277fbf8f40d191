const { JSDOM } = require('jsdom');
const { compareHtml, formatHtml, XmlParseError, XmlUsageError } = require('xmlalike');
require('xmlalike/jest');
const { errorOf } = require('../../support/differences');

describe('HTML that is cut off', () => {
  test.each([
    ['<p>a</p>\n<img src="a', 'a tag', 2, 1],
    ['<p>a</p><a title="1 < 2>b</a>', 'a tag', 1, 9],
    ['<p>a</p', 'a tag', 1, 5],
    ['<p>a</', 'a tag', 1, 5],
    ['<p>a</p><?php echo', 'a tag', 1, 9],
    ['<p>a</p><!-', 'a tag', 1, 9],
    ['<script>a</script ', 'a tag', 1, 10],
    ['<script>a</scr', 'a tag', 1, 10],
    ['<textarea>a</TEXTAREA', 'a tag', 1, 12],
    ['<p>a</p><!-- <b>c</b>', 'a comment', 1, 9],
    ['<!doctype html><title>t</title><body class', 'a tag', 1, 32],
    ['<!doctype ht', 'the doctype', 1, 1],
    ['<svg><![CDATA[a', 'a CDATA section', 1, 6],
  ])('%j ends inside %s', (text, part, line, column) => {
    const error = errorOf(() => compareHtml('<p>a</p>', text));
    expect(error).toBeInstanceOf(XmlParseError);
    expect(error).toMatchObject({ line, column, message: expect.stringContaining(`ends inside ${part}`) });
    expect(() => expect(text).not.toContainHtml('<b>c</b>')).toThrow('ends inside');
    expect(() => formatHtml(text)).toThrow(XmlParseError);
  });

  test.each(['<div><p>a', '1 <', '<p>a<!-- b -->', '<p>a<?b?>', '<textarea>a <b', '<textarea>a</b'])(
    '%j loses nothing',
    (text) => {
      expect(text).toBeSimilarHtml(text);
    },
  );
});

describe('toBeWellFormedHtml', () => {
  test.each([
    '',
    '<ul><li>a<li>b</ul><p>c<br><p>d<div></div>',
    '<!doctype html><title>t</title><p>a</body></html>\n<!-- end -->',
    '<html><head><meta charset="utf-8"/></head><body></body></html>',
    '<html></html>',
    '<title>t</title><body class="a"></body>',
    '<table>\n<col><tr><td>a<td>b<tr><th>c</tbody><script></script></table>',
    '<tr><td>a</td></tr><div></div><td>b</td>text',
    '<select><optgroup><option>a<option>b</select><dl><dt>a<dd>b</dl><ruby>a<rt>b</ruby>',
    '<svg><linearGradient></linearGradient><path/><foreignObject><p>a</p></foreignObject><title>t</title></svg>',
    '<path/><g></g>',
    '<template><tr><td>a</td></tr></template><noscript><img></noscript>',
    '<script>if (a < b) write("</div>")</script><textarea><b></textarea>',
    '<a href="?a=1&b=2" @click="go">fish & chips, 1 < 2</a>',
    '<a href=/a?b=c>a</a><svg><image/><![CDATA[a]]></svg>',
    '<?xml version="1.0"?>\n<!doctype html><title>t</title></head><body>',
    '\uFEFF<!doctype html><head><template><p>a</p></template></head>',
    '<![if !mso]><p>a</p><![endif]><!>',
  ])('passes %j', (text) => {
    expect(text).toBeWellFormedHtml();
    expect(() => expect(text).not.toBeWellFormedHtml()).toThrow('is well-formed, and should not be');
  });

  test.each([
    ['<p class="a" CLASS="b">x</p>', '1:18: an attribute is repeated'],
    ['<div>a</div></div>', '1:13: </div> closes nothing'],
    ['<p>a<div>b</div></p>', '1:17: </p> closes nothing'],
    ['<input></input>', '<input> has no end tag'],
    ['a</br>', '</br> closes nothing'],
    ['<h1>a</h2>', '</h2> closes nothing'],
    ['<p>a</p></body>', '</body> closes nothing'],
    ['<html></html></html>', '1:14: </html> closes nothing'],
    ['<b><i>a</b></i>', '1:4: <i> is not closed before </b> at 1:8'],
    ['<b><p>a</b>b</p>', '1:4: <p> is not closed before </b>'],
    ['<ul><li><span>a<li>b</ul>', '1:9: <span> is not closed before <li> at 1:16'],
    ['<p><b>a<div>b</div></b></p>', '<b> is not closed before <div>'],
    ['<a>a<a>b</a></a>', '1:1: <a> is not closed before <a>'],
    ['<main>\n<div>a', '2:1: <div> is not closed before the end'],
    ['<body><div>a</body>', '<div> is not closed before </body>'],
    ['<script>a()', '<script> is not closed'],
    ['<svg><g></svg>', '<g> is not closed before </svg>'],
    ['<div/>', '1:1: this element cannot close itself'],
    ['<a title="say "hi"">a</a>', 'no space follows'],
    ['<form><form></form>', '1:7: <form> cannot stand here'],
    ['<div><td>a</div>', '<td> cannot stand here'],
    ['<table><div>a</div></table>', 'moves it out of the table'],
    ['<table>a</table>', 'moves it out of the table'],
    ['<body></body><p>a</p>', 'moves it back into the body'],
    ['<p class=a">x</p>', '1:11: a value without quotes holds a quote'],
    ['<p id=a<b>x</b>', 'a value without quotes holds a quote or a <'],
    ['<p ="a">x</p>', 'an attribute has no name'],
    ['<img / src="a">', 'a slash stands inside a tag'],
    ['<p>a\0b</p>', 'null character'],
    ['<p>a<?php echo $b ?></p>', '1:5: this is neither a tag nor a comment'],
    ['<p><![CDATA[a]]></p>', 'neither a tag nor a comment'],
    ['<p>a</ p>', 'neither a tag nor a comment'],
    ['<div><!doctype html></div>', '1:6: a doctype cannot stand here'],
    ['<!doctype html><!doctype html>', '1:16: a doctype cannot stand here'],
    ['<image src="a">', 'reads it as <img>'],
    ['<head><div></div><title>t</title></head>', 'a tag of the body in the head'],
    ['<head></head><meta><body></body>', '1:14: <meta> cannot stand here'],
    ['<p>a</p><img src="', 'ends inside a tag'],
  ])('fails %j', (text, message) => {
    expect(() => expect(text).toBeWellFormedHtml()).toThrow(message);
    expect(text).not.toBeWellFormedHtml();
  });

  test('refuses a DOM, in which nothing is left to see, and an option that it would drop', () => {
    expect(() => expect(JSDOM.fragment('<p>a</p>')).not.toBeWellFormedHtml()).toThrow(XmlUsageError);
    expect(() => expect('<p>a</p>').toBeWellFormedHtml({ ignore: 'p' })).toThrow('Unknown option');
  });
});
