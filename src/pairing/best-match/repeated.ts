import { cached } from '../../tree/maps';
import type { TreeNode } from '../../tree/node';
import { withoutRepeats } from '../../tree/repeats';
import { Pairing } from '../pairing';
import type { Trials } from '../trials';
import type { Estimator } from './estimator';
import { linkFurtherRows } from './further-rows';
import { assignRows, pairAssigned } from './sample-rows';
import { hasOwnRules, isRigid, SLIGHT } from './slots';
import { attributesHash, hashOf } from './subtree-hash';

/** For each test, the index of a control that it is the same as, or -1. The control that is due next is tried first. */
function samplesOf(controls: readonly TreeNode[], tests: readonly TreeNode[], trials: Trials): number[] {
  let last = -1;
  return tests.map((test) => {
    const fits = (index: number): boolean =>
      index >= 0 && index < controls.length && trials.same(controls[index], test);
    const sample = [last + 1, last].find(fits) ?? controls.findIndex((_, index) => fits(index));
    if (sample >= 0) last = sample;
    return sample;
  });
}

/** The tests without the siblings and groups that repeat. */
function firstOfEach(
  controls: readonly TreeNode[],
  tests: readonly TreeNode[],
  samples: number[],
  anyOrder: boolean,
  trials: Trials,
): TreeNode[] {
  const firstWithHash = new Map<number, number>();
  const controlLetters = controls.map((control, index) =>
    cached(firstWithHash, hashOf(control, trials.rules), () => index),
  );
  const letters = samples.map((sample) => controlLetters[sample] ?? -1);
  if (!anyOrder) return withoutRepeats(tests, letters);
  const wanted = controls.map((_, letter) => controlLetters.filter((each) => each === letter).length);
  return tests.filter((_, index) => letters[index] < 0 || wanted[letters[index]]-- > 0);
}

/** Whether a page's children agree with a template's, once they are known not to as they stand. `agree` compares plain lists. */
export function agreeRepeated(
  controls: readonly TreeNode[],
  tests: readonly TreeNode[],
  anyOrder: boolean,
  trials: Trials,
  agree: (controls: readonly TreeNode[], tests: readonly TreeNode[]) => boolean,
): boolean {
  if (isRigid(controls)) return anyOrder && agree(controls, tests);
  if (hasOwnRules(controls)) return assignRows(controls, tests, anyOrder, trials).fits;
  return agree(controls, firstOfEach(controls, tests, samplesOf(controls, tests, trials), anyOrder, trials));
}

/** Gives each test that matches no control the nearest one that it may stand in for. Ties go to the one that is due. */
function withFaultyCopies(
  controls: readonly TreeNode[],
  tests: readonly TreeNode[],
  exact: readonly number[],
  estimator: Estimator,
): number[] {
  const { rules } = estimator.trials;
  let due = 0;
  const nearest = (test: TreeNode, next: number | undefined): number => {
    const isPlainBox = test.attributes.length === 0 && test.name.local === 'div';
    const distances = controls.map((control, index) => {
      if (control.name !== test.name) return Infinity;
      const differences = estimator.differences(control, test);
      // The sibling after it shows whether it takes the place of the control that is due.
      if (index === due && next !== due && next !== due - 1) return differences - 0.01;
      const hasSameClasses = !isPlainBox && attributesHash(control, rules) === attributesHash(test, rules);
      const isNeighbour = index === due - 1 || index === next;
      return hasSameClasses || differences <= (isNeighbour ? SLIGHT : 1)
        ? differences - (isNeighbour ? 0.005 : 0)
        : Infinity;
    });
    const least = distances.reduce((a, b) => Math.min(a, b), Infinity);
    return least === Infinity ? -1 : distances.indexOf(least);
  };
  return exact.map((known, i) => {
    const sample = known >= 0 ? known : nearest(tests[i], exact.at(i + 1));
    if (sample >= 0) due = sample + 1;
    return sample;
  });
}

/** Pairs a page's children with a template's, where each sibling or group may repeat. `pair` pairs plain lists. */
export function pairRepeated(
  controls: readonly TreeNode[],
  tests: readonly TreeNode[],
  anyOrder: boolean,
  estimator: Estimator,
  pair: (controls: readonly TreeNode[], tests: readonly TreeNode[]) => Pairing,
): Pairing {
  if (isRigid(controls)) return pair(controls, tests);
  if (hasOwnRules(controls)) return pairAssigned(controls, tests, anyOrder, estimator, pair);
  const { trials } = estimator;
  const exact = samplesOf(controls, tests, trials);
  const samples = trials.rules.subset ? exact : withFaultyCopies(controls, tests, exact, estimator);
  const kept = new Set(firstOfEach(controls, tests, samples, anyOrder, trials));

  const pairing = new Pairing(controls, tests);
  const isLikePrevious = (i: number): boolean =>
    i > 0 && hashOf(tests[i - 1], trials.rules) === hashOf(tests[i], trials.rules);
  const firsts = linkFurtherRows(pairing, trials, (test, i) => ({
    isFaulty: exact[i] < 0,
    mayBeExcused: samples[i] < 0 ? isLikePrevious(i) : !kept.has(test),
    repeats: kept.has(test) ? undefined : controls[samples[i]],
  }));
  pairing.include(pair(controls, firsts));

  // When the node between two like siblings is missing, the second looks like a repeat of the first. It is not missing too.
  const repeated = new Set([...pairing.repeats].map((test) => hashOf(pairing.links.get(test)!, trials.rules)));
  const missing = pairing.missing();
  const hidden = missing.filter((control) => repeated.has(hashOf(control, trials.rules)));
  const hasOtherCause = hidden.length < missing.length || (!trials.rules.subset && exact.includes(-1));
  if (trials.rules.predictable && hasOtherCause) for (const control of hidden) pairing.excused.add(control);
  return pairing;
}
