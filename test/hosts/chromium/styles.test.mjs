import { expect, test } from 'vitest';
// Everyday declarations, each with its nearest wrong neighbour.
import DECLARATIONS from './declarations.json';

const markup = (style) => `<p style="${style}">x</p>`;

function styled(style) {
  const element = Object.assign(document.createElement('p'), { textContent: 'x' });
  element.style.cssText = style;
  return element;
}

test.each(DECLARATIONS)('%s is itself, and not %s', (style, wrong) => {
  expect(styled(style)).toBeSimilarHtml(markup(style));
  expect(styled(wrong)).toBeSimilarHtml(markup(wrong));
  expect(styled(wrong)).not.toBeSimilarHtml(markup(style));
  expect(styled(style)).not.toBeSimilarHtml(markup(wrong));
  expect(styled(`cursor: help; ${style}; z-index: 1`)).toContainHtml(markup(style));
  expect(styled(wrong)).not.toContainHtml(markup(style));
});

test.each(DECLARATIONS)('%s is itself where markup set it', (style) => {
  document.body.innerHTML = markup(style);
  expect(document.body.firstChild).toBeSimilarHtml(markup(style));
});

test.each(['width: 10', 'color: redd', 'box-shadow: red', 'transition: 1s 2s 3s'])('%s is rejected', (style) => {
  expect(styled(style)).not.toBeSimilarHtml(markup(style));
  expect(styled(`gap: 1px 1px; ${style}`)).not.toBeSimilarHtml(markup(`gap: 1px 1px; ${style}`));
  expect(styled('top: 0')).not.toContainHtml(markup(style));
});

test.each([
  ['margin-top: 4px', 'margin: 0 auto'],
  ['background-size: cover', 'background: red'],
  ['-webkit-box-shadow: 0 1px red', 'box-shadow: 0 2px red'],
])('%s is missed where %s overwrites it', (first, second) => {
  expect(styled(`${first}; ${second}`)).not.toBeSimilarHtml(markup(`${first}; ${second}`));
  expect(styled(`${first}; ${second}`)).not.toBeSimilarHtml(markup(`${second}; ${first}`));
  expect(styled(`${second}; ${first}`)).not.toBeSimilarHtml(markup(`${first}; ${second}`));
});

test('a variable that the document cannot split equals no other', () => {
  expect(styled('margin: var(--a); margin-top: 0')).not.toBeSimilarHtml(markup('margin: var(--b); margin-top: 0'));
});

test('a snapshot from another DOM passes', () => {
  expect(styled('box-shadow: 0 1px red')).toMatchHtmlInlineSnapshot(`<p style="box-shadow: 0 1px red">x</p>`);
});
