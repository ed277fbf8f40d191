require('xmlalike/jest');
const { assertThat, isIdenticalTo, isSimilarTo, xml, XmlParseError, XmlUsageError } = require('xmlalike');
const { createMatchers } = require('xmlalike/matchers');
const { errorOf } = require('../../support/differences');

const ORDER = `<order xmlns="urn:o" xmlns:m="urn:m" paid="true">
  <lines><line sku="tea" qty="1"><m:price>2.50</m:price></line><line sku="jam" qty="2"><m:price>4</m:price></line></lines>
  <note>a<![CDATA[<b]]></note>
</order>`;

describe('toContainXml and toContainHtml', () => {
  test('find a subset at any depth', () => {
    expect(ORDER).toContainXml(xml`<line xmlns="urn:o" sku="${/^j/}"/>`);
    expect(ORDER).toContainXml('<line sku="tea"/><line sku="jam"/>', { ignoreNamespaces: true, fragment: true });
    expect(ORDER).not.toContainXml('<line xmlns="urn:o" sku="tea" qty="2"/>');
    expect('<p>Hi <b> you </b> there<svg><circle r="2"/></svg></p>').toContainHtml('<b> you </b>');
    expect('<svg><linearGradient viewBox="0"/></svg>').toContainHtml('<linearGradient viewBox="0"/>');
    expect('<table><tr><td>1<td>2</table>').toContainHtml('<td>1</td><td>2</td>');
    expect('<p>a</p>').not.toContainHtml('b');
    expect('<button><svg><title>icon</title></svg> Save</button>').toContainHtml('<button>Save</button>');
    expect('<svg><title>icon</title></svg>').toContainHtml('<title>icon</title>');
  });

  test('keep the whitespace of a pre', () => {
    expect('<pre><code>a  b\n c</code></pre>').toContainHtml('<code>a  b\n c</code>');
    expect('<pre><code>a b</code></pre>').not.toContainHtml('<code>a  b</code>');
  });

  test('take a control of any size', () => {
    const list = (last) => `<o><l>${'<i>x</i>'.repeat(100)}</l><z>${last}</z></o>`;
    expect(`<r>${list(1)}${list(2)}</r>`).toContainXml(list(2));
    expect(() => expect(`<r>${list(1)}${list(2)}</r>`).toContainXml(list(3))).toThrow('1 difference');
  });

  test('show the nearest candidate', () => {
    const { message, matcherResult } = errorOf(() =>
      expect(ORDER).toContainXml('<line sku="jam" qty="2"><price>5</price></line>', { ignoreNamespaces: true }),
    );
    expect(message).toContain('1 difference from the nearest candidate, /order[1]/lines[1]/line[2]');
    expect(matcherResult.actual).toBe('<line sku="jam" qty="2">\n  <price>4</price>\n</line>');
    expect(() => expect(ORDER).toContainXml('<refund/>')).toThrow('missing  /refund[1]');
  });

  test('refuse a control with nothing in it', () => {
    expect(() => expect('<p>a</p>').toContainHtml('<!-- x -->')).toThrow(XmlUsageError);
  });
});

describe('toHaveXPath', () => {
  test.each([
    ['//line[@sku="jam"]/price', '4', '4.0'],
    ['//line[1]/m:price', 2.5, 2],
    ['/order/@paid', true, false],
    ['//note/text()', 'a<b', 'a'],
    ['//@sku', ['tea', /^j/], ['jam', 'tea']],
    ['//@sku', /^\w+$/, 'oil'],
    ['//@qty', [1, expect.any(Number)], [1]],
    ['//refund', [], ['']],
    ['count(//line)', 2, 3],
    ['sum(//price) > 6', true, false],
    ['name(/*)', expect.stringContaining('ord'), (name) => name === 'x'],
  ])('%s', (path, right, wrong) => {
    expect(ORDER).toHaveXPath(path, right);
    expect(ORDER).not.toHaveXPath(path, wrong);
  });

  test('without a value, something must be selected or true', () => {
    expect(ORDER).toHaveXPath('//o:note', undefined, { namespaces: { o: 'urn:o' } });
    for (const path of ['//refund', 'count(//refund)', '1 = 2']) expect(ORDER).not.toHaveXPath(path);
    expect('<ul><li>a<li>b</ul>').toHaveXPath('//li', ['a', 'b'], { html: true });
    expect('<ul><li>a</ul>').toHaveXPath('ul > li', 'a', { html: true });
    expect('<ul><li>a</ul>').toHaveXPath('count(//li)', 1, { html: true });
  });

  test('a failure shows what was found, or how far the path gets', () => {
    expect(() => expect(ORDER).toHaveXPath('//line[2]/@qty', 3)).toThrow('/order[1]/lines[1]/line[2]/@qty  "2"');
    expect(() => expect(ORDER).toHaveXPath('/order/lines/line[@sku="a/b"]/price')).toThrow(
      /selects something is \/order\/lines\/line, with 2 nodes[^]*@sku, @qty, m:price/,
    );
  });

  test.each([
    [['//a[']],
    [['//x:a']],
    [['//b[$v]']],
    [[undefined]],
    [['//a', { namespaces: {} }]],
    [['//a', 'x', { ignoreOrder: true }]],
  ])('%j throws under .not', (args) => {
    expect(() => expect(ORDER).not.toHaveXPath(...args)).toThrow(XmlUsageError);
  });
});

test('toBeWellFormedXml', () => {
  expect(ORDER).toBeWellFormedXml();
  expect('<a/><b/>').toBeWellFormedXml({ fragment: true });
  expect('<a>&</a>').not.toBeWellFormedXml();
  expect(() => expect('<a>\n&</a>').toBeWellFormedXml()).toThrow('at 2:1');
  expect(() => expect(undefined).not.toBeWellFormedXml()).toThrow(XmlUsageError);
});

test('a snapshot matcher refuses arguments that it would have to drop', () => {
  expect(() => expect('<a/>').toMatchXmlInlineSnapshot('<a/>', { ignore: '//b' })).toThrow('options first');
});

describe('CompareMatcher', () => {
  const [control, spaced] = ['<a><b/></a>', '<a> <b/> </a>'];

  test("has the builder's defaults, wherever it is used", () => {
    expect(spaced).not.toBeSimilarXml(isSimilarTo(control));
    expect(spaced).toBeSimilarXml(isSimilarTo(control).ignoreWhitespace());
    expect(spaced).toBeSimilarXml(isSimilarTo(control), { whitespace: 'trim' });
    expect('<a><![CDATA[x]]></a>').not.toBeIdenticalXml(isSimilarTo('<a>x</a>'));
    expect([42, '<a', spaced]).toContainEqual(isIdenticalTo(control).ignoreWhitespace());
    expect({ body: spaced }).not.toEqual({ body: isSimilarTo(control) });
    expect(() => isSimilarTo('<a').asymmetricMatch(control)).toThrow(XmlParseError);
  });

  test('assertThat and throwComparisonFailure throw the two texts', () => {
    const failure = {
      name: 'AssertionError',
      expected: '<a>1</a>',
      actual: '<a>2</a>',
      message: expect.stringContaining('1 difference'),
    };
    expect(errorOf(() => assertThat('<a>2</a>', isSimilarTo('<a>1</a>')))).toMatchObject(failure);
    expect(errorOf(() => isSimilarTo('<a>1</a>').throwComparisonFailure().matches('<a>2</a>'))).toMatchObject(failure);
    expect(isSimilarTo('<a>1</a>').matches('<a>2</a>')).toBe(false);
    expect(() => assertThat('<a/>', '<a/>')).toThrow(XmlUsageError);
  });
});

describe('createMatchers', () => {
  const matchers = createMatchers({
    ignoreOrder: true,
    ignore: ['//at', '.ad', 'div > p', 'li:first-child'],
    whitespace: 'trim',
  });
  const passes = (name, ...args) => matchers[name].call({ isNot: false, promise: '' }, ...args).pass;

  test('lists add to the defaults, and other values replace them', () => {
    const args = ['<l><at/><id/><b/><a> x</a></l>', '<l><a>x</a><b/></l>'];
    expect(passes('toBeSimilarXml', ...args)).toBe(false);
    expect(passes('toBeSimilarXml', ...args, { ignore: '//id' })).toBe(true);
    expect(passes('toBeSimilarXml', ...args, { ignore: '//id', ignoreOrder: false })).toBe(false);
  });

  test('a default that suits one language applies to that alone', () => {
    expect(passes('toBeSimilarHtml', '<i>b</i><p class="ad"></p><b>a</b>', '<b>a</b><i>b</i>')).toBe(true);
  });

  test('a wrong default throws at once', () => {
    expect(() => createMatchers({ ignoreOrdr: true })).toThrow('Did you mean ignoreOrder?');
    expect(() => createMatchers({ whitespace: 'none' })).toThrow(XmlUsageError);
  });
});
