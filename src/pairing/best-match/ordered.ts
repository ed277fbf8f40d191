import { marksOf } from '../../marks/marks';
import { isText, type TreeNode } from '../../tree/node';
import { isSolid } from '../../tree/words';
import { Pairing } from '../pairing';
import { align } from './align';
import { linkEqual } from './equal-matching';
import type { Estimator } from './estimator';
import { markMoves } from './moves';
import { linkNearest } from './nearest';
import { hashOf } from './subtree-hash';
import { settleTexts } from './texts';

/** With more moves than this that duplicates cannot explain, no alignment will do better. */
const MANY_MOVES = 50;

/** Pairs by content alone and then asks what moved. This suits distinct records, wherever they went. */
function pairByContent(controls: readonly TreeNode[], tests: readonly TreeNode[], estimator: Estimator): Pairing {
  const pairing = new Pairing(controls, tests);
  const index = controls.length + tests.length > 2 ? linkEqual(controls, tests, estimator.trials, pairing) : undefined;
  linkNearest(pairing, estimator, false, index);
  markMoves(pairing);
  pairing.mayBeShuffled = pairing.moved.size > 0;
  for (const test of pairing.moved) {
    if (pairing.alike.has(test) || estimator.resembles(pairing.links.get(test)!, test)) continue;
    pairing.links.delete(test);
    pairing.moved.delete(test);
  }
  return pairing;
}

/** Where content leads to moves, an alignment may explain it with less. That suits lists with many duplicates. */
function pairChanged(controls: readonly TreeNode[], tests: readonly TreeNode[], estimator: Estimator): Pairing {
  const byContent = pairByContent(controls, tests, estimator);
  if (!byContent.mayBeShuffled) return byContent;
  const duplicates = tests.length - new Set(tests.map((test) => hashOf(test, estimator.trials.rules))).size;
  const isRealShuffle = byContent.moved.size > 2 * duplicates + MANY_MOVES;
  if (isRealShuffle) return byContent;

  const aligned = align(byContent, estimator);
  if (!aligned) return byContent;
  linkEqual(aligned.missing(), aligned.extra(), estimator.trials, aligned);
  linkNearest(aligned, estimator, true);
  markMoves(aligned);
  aligned.mayBeShuffled = true;
  return estimator.cost(aligned) <= estimator.cost(byContent) + 1e-9 ? aligned : byContent;
}

/** Pairs children whose order counts, once it is known that they differ. */
export function pairOrdered(
  allControls: readonly TreeNode[],
  allTests: readonly TreeNode[],
  estimator: Estimator,
): Pairing {
  const { trials } = estimator;
  const pairing = new Pairing(allControls, allTests);
  // One blank text is as good as another, so they would only mislead. They are paired last, where they stand.
  const isNeeded = (node: TreeNode): boolean => isSolid(node) && !(isText(node) && marksOf(node).optional);
  const [controls, tests] = [allControls.filter(isNeeded), allTests.filter(isNeeded)];

  const linkIfSame = (control: TreeNode, test: TreeNode): boolean => {
    const same = trials.same(control, test);
    if (same) pairing.link(control, test, true);
    return same;
  };
  const shorter = Math.min(controls.length, tests.length);
  let start = 0;
  while (start < shorter && linkIfSame(controls[start], tests[start])) start++;
  let end = 0;
  while (start + end < shorter && linkIfSame(controls.at(-1 - end)!, tests.at(-1 - end)!)) end++;

  const restOfControls = controls.slice(start, controls.length - end);
  const restOfTests = tests.slice(start, tests.length - end);
  if (estimator.isPlainPair(restOfControls, restOfTests)) pairing.link(restOfControls[0], restOfTests[0], false);
  else pairing.include(pairChanged(restOfControls, restOfTests, estimator));
  settleTexts(pairing, trials);
  return pairing;
}
