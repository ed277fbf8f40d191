const { DOMImplementation } = require('@xmldom/xmldom');
const { formatHtml, formatXml } = require('xmlalike');

// Users' snapshots and golden files hold these prints. A change here needs a migration.
describe('the stored form', () => {
  test('of XML', () => {
    const input = `<?xml version="1.0"?><!DOCTYPE feed><?style href="a"?><feed z='"' xmlns:m="urn:m" a="1&#10;2" xmlns="urn:f"><!--c-->
      <m:id at="5">7</m:id><empty></empty><trace k="1"><hop/></trace><space> </space>
      <p>a <b>&lt;&amp;></b><![CDATA[<c>]]>&#160;&#13; \n end</p><pre xml:space="preserve"><a/></pre></feed>`;
    expect(formatXml(input, { ignore: ['//trace', '//@at'], ignoreContent: '//m:id' })).toBe(`<?style href="a"?>
<feed xmlns="urn:f" xmlns:m="urn:m" a="1&#xA;2" z="&quot;">
  <m:id at="[ignored]">[any]</m:id>
  <empty/>
  <trace xmlalike="[ignored]"/>
  <space> </space>
  <p>a <b>&lt;&amp;&gt;</b>&lt;c&gt;&#xA0;&#xD;&#x20;
 end</p>
  <pre xml:space="preserve"><a/></pre>
</feed>`);
  });

  test('of HTML', () => {
    const input = `<!doctype html><title>T</title><link rel=icon><script>if (a<b) go()</script><div id=m class="b a" style="top:0;color:red">
      <p>Hi <b>you</b>,<br>there&nbsp;<input disabled=disabled></p><pre>\n\n x</pre><button>a</button>
      <button>b</button><table><tbody id=t><tr><td>1</table><a href=/><h2>card</h2></a><p class=ad>x</p></div>`;
    expect(formatHtml(input, { ignore: '.ad', ignoreContent: '#t' })).toBe(`<!DOCTYPE html>
<html>
  <head>
    <title>T</title>
    <link rel="icon">
    <script>if (a<b) go()</script>
  </head>
  <body>
    <div class="a b" id="m" style="color: red; top: 0">
      <p>Hi <b>you</b>,<br>there&#xA0;<input disabled></p>
      <pre>

 x</pre>
      <button>a</button>
      <button>b</button>
      <table>
        <tbody id="t"><!--[any]--></tbody>
      </table>
      <a href="/">
        <h2>card</h2>
      </a>
      <p xmlalike="[ignored]"></p>
    </div>
  </body>
</html>`);
  });
});

test('what the options compare is printed', () => {
  const input = '<?xml version="1.0" encoding="UTF-8"?>\n<!DOCTYPE a SYSTEM "a.dtd"><a> <!--c--><![CDATA[x]]></a>';
  expect(formatXml(input, { check: 'identical' })).toBe(input);
  expect(formatXml('<a><!--c--></a>', { ignoreComments: false })).toBe('<a>\n  <!--c-->\n</a>');
});

test('control characters bring the declaration that allows them', () => {
  expect(formatXml('<?xml version="1.1"?><a>&#1;</a>')).toBe('<?xml version="1.1"?>\n<a>&#x1;</a>');
  expect(formatXml('<?xml version="1.1"?><a/>')).toBe('<a/>');
});

test('a DOM gets the declarations that its names need', () => {
  const document = new DOMImplementation().createDocument('urn:a', 'a');
  document.documentElement.appendChild(document.createElement('b')).setAttributeNS('urn:p', 'p:k', '1');
  expect(formatXml(document)).toBe('<a xmlns="urn:a">\n  <b xmlns="" xmlns:p="urn:p" p:k="1"/>\n</a>');
});
