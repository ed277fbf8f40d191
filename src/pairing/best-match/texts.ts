import { marksOf } from '../../marks/marks';
import { isElement, isText, type TreeNode } from '../../tree/node';
import { textOf } from '../../tree/walk';
import { collapseSpace } from '../../tree/whitespace';
import { isBlankText } from '../../tree/words';
import type { Pairing } from '../pairing';
import type { Trials } from '../trials';

/**
 * When an element goes from mixed content, the texts around it become one. If that explains a changed text, the
 * element is the only difference. `nodes` is the side that has the element.
 */
function excuseJoined(pairing: Pairing, nodes: readonly TreeNode[], partnerOf: ReadonlyMap<TreeNode, TreeNode>): void {
  for (let start = 0, end = 0; start < nodes.length; start = ++end) {
    while (end < nodes.length && (isText(nodes[end]) || (isElement(nodes[end]) && !partnerOf.has(nodes[end])))) end++;
    const run = nodes.slice(start, end);
    const linked = run.filter((node) => partnerOf.has(node));
    if (linked.length !== 1 || !run.some(isElement)) continue;

    const partner = partnerOf.get(linked[0])!;
    const texts = run.filter(isText);
    const explains = (parts: TreeNode[]): boolean =>
      collapseSpace(parts.map(textOf).join('')) === collapseSpace(partner.value);
    const test = pairing.links.has(partner) ? partner : linked[0];
    if (pairing.alike.has(test) || !(explains(texts) || explains(run))) continue;
    pairing.links.delete(test);
    pairing.moved.delete(test);
    for (const text of [...texts, partner]) pairing.excused.add(text);
  }
}

function linkTexts(pairing: Pairing, controls: readonly TreeNode[], tests: readonly TreeNode[], trials: Trials): void {
  let next = 0;
  const unmatched = controls.filter((control) => {
    const found = tests.slice(next, next + 8).findIndex((test) => trials.same(control, test));
    if (found >= 0) pairing.link(control, tests[(next += found + 1) - 1], true);
    return found < 0 && !marksOf(control).optional;
  });
  const free = tests.filter((test) => !pairing.links.has(test) && !marksOf(test).optional);
  unmatched.slice(0, free.length).forEach((control, i) => pairing.link(control, free[i], false));
}

/** Pairs the texts that are left between each two pairs that kept their place. */
function settleGaps(pairing: Pairing, trials: Trials): void {
  const { controls, tests, links, moved, excused } = pairing;
  const { predictable, subset } = trials.rules;
  const linked = new Set([...links].flat());
  const isOpen = (node: TreeNode): boolean => isText(node) && !linked.has(node) && !excused.has(node);
  // Text where the other side has only elements keeps all the indentation around it, which is no further difference.
  const hasStrayText = (own: readonly TreeNode[], others: readonly TreeNode[]): boolean =>
    !others.some(isText) && own.some((node) => isOpen(node) && !isBlankText(node) && !marksOf(node).pattern);
  const stray = hasStrayText(controls, tests) || (!subset && hasStrayText(tests, controls));

  for (let control = 0, test = 0; test <= tests.length; control++, test++) {
    const [controlStart, testStart] = [control, test];
    while (test < tests.length && (!links.has(tests[test]) || moved.has(tests[test]))) test++;
    control = test < tests.length ? controls.indexOf(links.get(tests[test])!, control) : controls.length;
    if (control === controlStart && test === testStart) continue;

    const gaps = [controls.slice(controlStart, control), tests.slice(testStart, test)];
    let open = gaps.map((gap) => gap.filter(isOpen));
    // A node that is missing, extra or moved takes the whitespace beside it along.
    const disturbed =
      gaps[0].some((node) => !isText(node)) || gaps[1].some((node) => !isText(node) && (!subset || moved.has(node)));
    if (predictable && (disturbed || stray)) {
      for (const text of open.flat()) if (isBlankText(text)) excused.add(text);
      open = open.map((texts) => texts.filter(isOpen));
    }
    linkTexts(pairing, open[0], open[1], trials);
  }
}

/** Finishes an ordered pairing, in which blank and optional texts have had no part yet. */
export function settleTexts(pairing: Pairing, trials: Trials): void {
  if (!pairing.controls.some(isText) && !pairing.tests.some(isText)) return;
  if (trials.rules.predictable) {
    excuseJoined(pairing, pairing.controls, new Map([...pairing.links].map(([test, control]) => [control, test])));
    if (!trials.rules.subset) excuseJoined(pairing, pairing.tests, pairing.links);
  }
  settleGaps(pairing, trials);
}
