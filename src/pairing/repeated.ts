import { cached } from '../tree/maps';
import type { TreeNode } from '../tree/node';
import { withoutRepeats } from '../tree/repeats';
import type { Estimator } from './estimator';
import type { Judge } from './judge';
import { Pairing } from './pairing';
import { attributesHash, hashOf } from './subtree-hash';

/** For each test, the index of a control that it is the same as, or -1. The control that is due next is tried first. */
function samplesOf(controls: readonly TreeNode[], tests: readonly TreeNode[], judge: Judge): number[] {
  let last = -1;
  return tests.map((test) => {
    const fits = (index: number): boolean => index >= 0 && index < controls.length && judge.same(controls[index], test);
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
  judge: Judge,
): TreeNode[] {
  const firstWithHash = new Map<number, number>();
  const controlLetters = controls.map((control, index) =>
    cached(firstWithHash, hashOf(control, judge.rules), () => index),
  );
  const letters = samples.map((sample) => controlLetters[sample] ?? -1);
  if (!anyOrder) return withoutRepeats(tests, letters);
  const wanted = controls.map((_, letter) => controlLetters.filter((each) => each === letter).length);
  return tests.filter((_, index) => letters[index] < 0 || wanted[letters[index]]-- > 0);
}

/** A page's children without those that only repeat what the template shows once. */
export function withoutRepeatedRows(
  controls: readonly TreeNode[],
  tests: readonly TreeNode[],
  anyOrder: boolean,
  judge: Judge,
): TreeNode[] {
  return firstOfEach(controls, tests, samplesOf(controls, tests, judge), anyOrder, judge);
}

/** The control that a test is a faulty copy of: same tag, same classes, and little else changed. */
function nearestSample(controls: readonly TreeNode[], test: TreeNode, estimator: Estimator): number {
  const { rules } = estimator.judge;
  const distances = controls.map((control) => {
    if (control.name !== test.name || attributesHash(control, rules) !== attributesHash(test, rules)) return Infinity;
    const differences = estimator.differences(control, test);
    const isPlainBox = test.attributes.length === 0 && test.name.local === 'div';
    return isPlainBox && differences > 1 ? Infinity : differences;
  });
  const least = distances.reduce((a, b) => Math.min(a, b), Infinity);
  return least === Infinity ? -1 : distances.indexOf(least);
}

/** Gives the tests that match no control the one that they stand in for: that which is due there, or else the nearest. */
function withFaultyCopies(
  controls: readonly TreeNode[],
  tests: readonly TreeNode[],
  exact: readonly number[],
  estimator: Estimator,
): number[] {
  let due = 0;
  return exact.map((known, i) => {
    const takesItsPlace = controls.at(due)?.name === tests[i].name && exact[i + 1] !== due;
    const sample = known >= 0 ? known : takesItsPlace ? due : nearestSample(controls, tests[i], estimator);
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
  const { judge } = estimator;
  const exact = samplesOf(controls, tests, judge);
  const samples = judge.rules.subset ? exact : withFaultyCopies(controls, tests, exact, estimator);
  const kept = new Set(firstOfEach(controls, tests, samples, anyOrder, judge));

  // A fault in the code that writes a row shows in every row. It is reported in the first.
  const pairing = new Pairing(controls, tests);
  const faults = new Set<number>();
  tests.forEach((test, i) => {
    const hash = exact[i] < 0 && judge.rules.predictable ? hashOf(test, judge.rules) : null;
    const isKnownFault =
      hash !== null &&
      faults.has(hash) &&
      (samples[i] < 0 ? hashOf(tests[i - 1], judge.rules) === hash : !kept.has(test));
    if (hash !== null) faults.add(hash);
    if (isKnownFault) {
      pairing.excused.add(test);
    } else if (!kept.has(test)) {
      pairing.link(controls[samples[i]], test, exact[i] >= 0);
      pairing.repeats.add(test);
    }
  });
  const firsts = pair(
    controls,
    tests.filter((test) => kept.has(test) && !pairing.excused.has(test)),
  );
  pairing.include(firsts);
  return pairing;
}
