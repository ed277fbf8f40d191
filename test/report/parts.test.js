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
