import test from 'node:test';
import { assertThat, DefaultNodeMatcher, ElementSelectors, isSimilarTo } from 'xmlalike';
import { chart } from './chart.js';

const control = `
  <svg xmlns="http://www.w3.org/2000/svg">
    <rect id="tea" width="8" height="3"/>
    <rect id="jam" width="8" height="5"/>
  </svg>`;

test("draws a bar for each value, by XMLUnit's recipe", () => {
  const byId = new DefaultNodeMatcher(ElementSelectors.byNameAndAttributes('id'));
  assertThat(chart({ tea: 3, jam: 5 }), isSimilarTo(control).ignoreWhitespace().ignoreComments().withNodeMatcher(byId));
});

test('draws a bar for each value, by the options of the assertions', () => {
  assertThat(chart({ tea: 3, jam: 5 }), isSimilarTo(control).withOptions({ check: 'similar', ignoreOrder: true }));
});
