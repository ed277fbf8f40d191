const { compareXml } = require('xmlalike');
const { createMatchers } = require('xmlalike/matchers');
const { errorOf } = require('../support/differences');

expect.extend(createMatchers());

describe('a search', () => {
  test('lists the paths of the test, also for what is missing', () => {
    const { message } = errorOf(() => expect('<r><x/><a><b>2</b></a></r>').toContainXml('<a k="1"><b>1</b><c/></a>'));
    expect(message).toContain('3 differences from the nearest candidate, /r[1]/a[1]\n');
    expect(message.match(/^\d\. .*/gm)).toEqual([
      '1. missing  /r[1]/a[1]/@k',
      '2. changed  /r[1]/a[1]/b[1]/text()[1]',
      '3. missing  /r[1]/a[1]/c[1]',
    ]);
  });

  test('says why an extra node counts', () => {
    const { message } = errorOf(() =>
      expect('<p>It is <b>not</b> <i>paid</i></p>').toContainHtml('<p>It is <i>paid</i></p>'),
    );
    expect(message).toContain('further words may not come between the parts of a text');
    expect(message).not.toContain('Hint');
  });

  test('names the class that is missing, and none that it allows', () => {
    const { message } = errorOf(() =>
      expect('<p class="alert info">No</p>').toContainHtml('<p class="alert error">No</p>'),
    );
    expect(message.match(/\w+ class ".*/g)).toEqual(['missing class "error"']);
  });
});

test('with at, a missing node has the path and the position of the part', () => {
  const { message } = compareXml('<q><u>kg</u></q>', '<e>\n<q/></e>', { at: '//q' }).report();
  expect(message).toBe(`1 difference in /e[1]/q[1]

1. missing  /e[1]/q[1]/u[1]
   expected  <u>kg</u>   at line 1:4
   received  none        at line 2:1`);
});

describe('with each', () => {
  test('every element that fails is named', () => {
    const { message, actual } = compareXml('<t ok="yes"/>', `<l><t ok="yes"/>${'<t ok="no"/>'.repeat(5)}</l>`, {
      each: '//t',
    }).report();
    expect(message).toMatch(/^1 difference in 5 elements\n/);
    expect(message.match(/t\[\d\]/g)).toEqual(['t[2]', 't[3]', 't[4]', 't[5]', 't[6]']);
    expect(actual).toContain('<!-- /l[1]/t[2] -->\n<t ok="no"/>\n<!-- /l[1]/t[3] -->');
  });

  test('what one element lacks and another has twice did not move', () => {
    const { message } = compareXml('<t><a/></t>', '<l><t/><t><a/><a/></t></l>', { each: '//t' }).report();
    expect(message.match(/^\d\. .*/gm)).toEqual(['1. missing  /l[1]/t[1]/a[1]', '2. extra    /l[1]/t[2]/a[2]']);
  });
});

test('in a value that differs, an id that was only renamed is printed from the control', () => {
  const drawing = (id, width) => `<svg><g id="${id}" style="fill:url(#${id});width:${width}"/></svg>`;
  const { expected, actual } = compareXml(drawing('a', 1), drawing('k', 2), { generatedIds: true }).report();
  expect(actual).toBe(expected.replace('width:1', 'width:2'));
});

describe('a prefix in a value', () => {
  test('that is bound otherwise shows both declarations', () => {
    const document = (uri) => `<d xmlns:t="${uri}"><e type="t:A"/></d>`;
    const { message, actual } = compareXml(document('urn:1'), document('urn:2')).report();
    expect(message).toContain(`1. changed  /d[1]/e[1]/@type
   type="t:A"
   expected  the prefix t stands for "urn:1"   at line 1:23
   received  the prefix t stands for "urn:2"   at line 1:23`);
    expect(actual).toContain('<e xmlns:t="urn:2" type="t:A"/>');
  });

  test('that is not bound is told so', () => {
    const { message, expected, actual } = compareXml('<c xmlns:s="urn:s">s:Client</c>', '<c>s:Client</c>').report();
    expect(message).toContain('received  the prefix s is not declared');
    expect([expected, actual]).toEqual(['<c>s:Client<!-- xmlns:s="urn:s" --></c>', '<c>s:Client</c>']);
  });
});
