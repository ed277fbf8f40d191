import { expect, test } from 'vitest';

test('in a file', () => {
  expect(`<a y="1" x="2"></a>`).toMatchXmlSnapshot();
});

test('inline, to be written', () => {
  document.body.innerHTML = '<p class="b a">x</p>';
  expect(document.body.firstChild).toMatchHtmlInlineSnapshot();
});

test('inline, by meaning', () => {
  expect('<a x="2" y="1"/>').toMatchXmlInlineSnapshot(`<a y="1" x="2"></a>`);
});

test.fails('inline, and different', () => {
  expect('<a>2</a>').toMatchXmlInlineSnapshot(`<a>1</a>`);
});
