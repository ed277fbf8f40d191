import { marksOf } from '../../marks/marks';
import { addTo } from '../../tree/maps';
import type { TreeNode } from '../../tree/node';
import { isBlankText, isSolid } from '../../tree/words';
import { Pairing } from '../pairing';
import { mayBeAbsent, mayBeExtra, type Trials } from '../trials';
import { canMatchAll, linkEqual } from './equal-matching';
import type { Estimator } from './estimator';
import { linkNearest } from './nearest';

/** Blank texts pair by value, those that need a partner first. */
function pairBlanks(controls: readonly TreeNode[], tests: readonly TreeNode[], trials: Trials): Pairing {
  const requiredFirst = (nodes: readonly TreeNode[]): TreeNode[] =>
    nodes.filter(isBlankText).sort((a, b) => Number(marksOf(a).optional) - Number(marksOf(b).optional));
  const pairing = new Pairing(requiredFirst(controls), requiredFirst(tests));
  const waiting = new Map<string, TreeNode[]>();
  for (const test of pairing.tests.toReversed()) addTo(waiting, test.value, test);
  for (const control of pairing.controls) {
    const test = waiting.get(control.value)?.pop();
    if (test) pairing.link(control, test, trials.same(control, test));
  }
  return pairing;
}

/** Whether the children agree in some order. */
export function agreeUnordered(controls: readonly TreeNode[], tests: readonly TreeNode[], trials: Trials): boolean {
  if (controls.every(isSolid) && tests.every(isSolid)) {
    return (trials.rules.subset || controls.length === tests.length) && canMatchAll(controls, tests, trials);
  }
  const blanks = pairBlanks(controls, tests, trials);
  return (
    blanks.alike.size === blanks.links.size &&
    blanks.missing().every((control) => mayBeAbsent(control, tests, trials.rules)) &&
    blanks.extra().every((test) => mayBeExtra(test, trials.rules)) &&
    agreeUnordered(controls.filter(isSolid), tests.filter(isSolid), trials)
  );
}

/** Pairs children that may come in any order: all that are the same, then the rest at least cost. */
export function pairUnordered(
  controls: readonly TreeNode[],
  tests: readonly TreeNode[],
  estimator: Estimator,
): Pairing {
  const { trials } = estimator;
  const solid = new Pairing(controls.filter(isSolid), tests.filter(isSolid));
  const index = linkEqual(solid.controls, solid.tests, trials, solid);
  linkNearest(solid, estimator, false, index);
  if (solid.controls.length === controls.length && solid.tests.length === tests.length) return solid;

  const blanks = pairBlanks(controls, tests, trials);
  // A node that is missing or extra takes the whitespace beside it along.
  if (trials.rules.predictable && (solid.missing().length > 0 || (!trials.rules.subset && solid.extra().length > 0))) {
    for (const blank of [...blanks.missing(), ...blanks.extra()]) blanks.excused.add(blank);
  }
  const pairing = new Pairing(controls, tests);
  pairing.include(solid);
  pairing.include(blanks);
  return pairing;
}
