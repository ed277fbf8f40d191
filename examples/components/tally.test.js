import { expect, test } from 'vitest';
import 'xmlalike/vitest';
import './tally.js';

function renderTally() {
  document.body.innerHTML = '<shop-tally>Tea</shop-tally>';
  return document.body.firstChild;
}

test('a template in the expected markup stands for the shadow root', () => {
  expect(renderTally()).toBeSimilarHtml(`
    <shop-tally>
      <template shadowrootmode="open">
        <button type="button"><slot></slot></button>
        <output>0</output>
      </template>
      Tea
    </shop-tally>`);
});

test('a click counts', () => {
  const tally = renderTally();
  tally.shadowRoot.querySelector('button').click();
  expect(tally).toContainHtml('<output>1</output>', { shadowDom: true });
  expect(tally).not.toContainHtml('<output>0</output>', { shadowDom: true });
});
