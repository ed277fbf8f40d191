const { applyXmlPatch, compareHtml, compareXml } = require('xmlalike');

const PLAIN = '<r>\n  <h/>\n  <a>1</a>\n  <b/>\n</r>';
const WRAPPED = '<r>\n  <h/>\n  <x>\n    <y k="1">\n      <a>1</a>\n      <b/>\n    </y>\n  </x>\n</r>';

describe.each([
  ['extra', PLAIN, WRAPPED],
  ['missing', WRAPPED, PLAIN],
])('two %s wrappers', (verb, control, received) => {
  test('are one item', () => {
    const { message } = compareXml(control, received).report();
    expect(message).toMatch(new RegExp(`^1 difference\\s+1. ${verb} +/r\\[1]/x\\[1]\\s+\\w+ +<x><y k="1"> `));
  });

  test('both show in the diff, around content that is the same', () => {
    const { expected, actual } = compareXml(control, received).report();
    expect([expected, actual].map((text) => text.replace(/\s+</g, '<'))).toEqual(
      [control, received].map((text) => text.replace(/\s+</g, '<')),
    );
  });

  test('are mended by a patch', () => {
    expect(applyXmlPatch(control, compareXml(control, received).patch())).toBe(received);
  });
});

test('a change inside them is its own item', () => {
  expect(compareXml(PLAIN, WRAPPED.replace('<b/>', '<b n="2"/>')).report().message).toMatch(/^2 differences[^]*@n/);
});

test('so they are in HTML', () => {
  const diff = compareHtml(
    '<main><p>a</p><p>b</p></main>',
    '<main><div><div class="c"><p>a</p><p>b</p></div></div></main>',
  );
  expect(diff.report().message).toMatch(/^1 difference[^]*<div><div class="c">/);
});
