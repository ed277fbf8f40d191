import { addTo } from '../../tree/maps';
import { ELEMENT, familyOf, type TreeNode } from '../../tree/node';
import type { Pairing } from '../pairing';
import { cheapestAssignment } from './assignment';
import { Candidates } from './candidates';
import type { Estimator } from './estimator';
import { contentHash } from './subtree-hash';

/** Estimated differences, or `Infinity` for two that must not pair. */
type Distance = (control: TreeNode, test: TreeNode) => number;
/** One way to link some of the nodes that are still unpaired. */
type Pass = (
  controls: readonly TreeNode[],
  tests: readonly TreeNode[],
  distance: Distance,
  into: Pairing,
  estimator: Estimator,
  index?: Candidates,
) => void;

/** Weights stay below this, the price of leaving a node unpaired. */
const UNPAIRED = 6;

function isSmall(controls: readonly TreeNode[], tests: readonly TreeNode[]): boolean {
  const fewer = Math.min(controls.length, tests.length);
  return fewer <= 4 || controls.length * tests.length <= 3600;
}

const linkAtLeastCost: Pass = (controls, tests, distance, into) => {
  const longer = Math.max(controls.length, tests.length);
  const weight = (control: number, test: number): number => {
    const differences = distance(controls[control], tests[test]);
    // Ties go to position. Squaring the shift favours the pairing that keeps the order.
    const shift = ((control - test) / longer) ** 2 * 1e-4;
    // From 4 differences on, the weight flattens out just below UNPAIRED, so that any allowed pair beats none.
    return differences === Infinity
      ? UNPAIRED
      : (differences < 4 ? differences : UNPAIRED - 8 / differences - 1e-3) + shift;
  };
  const flipped = controls.length > tests.length;
  const [rows, columns] = flipped ? [tests, controls] : [controls, tests];
  const costs = rows.map((_, row) => columns.map((_, column) => (flipped ? weight(column, row) : weight(row, column))));
  cheapestAssignment(costs, columns.length).forEach((column, row) => {
    if (costs[row][column] < UNPAIRED)
      into.link(controls[flipped ? column : row], tests[flipped ? row : column], false);
  });
};

/** Among many nodes, each control is measured only against the tests that share its rarest features. */
const linkLikely: Pass = (controls, tests, distance, into, { trials }, index) => {
  const candidates = index ?? new Candidates(controls, tests, trials.rules);
  const edges: { control: number; test: number; differences: number }[] = [];
  controls.forEach((node, control) => {
    for (const test of candidates.likely(control, 4)) {
      const differences = distance(node, tests[test]);
      if (differences < Infinity) edges.push({ control, test, differences });
    }
  });
  edges.sort((a, b) => a.differences - b.differences || Math.abs(a.control - a.test) - Math.abs(b.control - b.test));
  const linked = new Set<number>();
  for (const { control, test } of edges) {
    if (linked.has(control) || into.links.has(tests[test])) continue;
    linked.add(control);
    into.link(controls[control], tests[test], false);
  }
};

/** Pairs the nodes that share a key, in the order in which they come. */
function linkInTurn(keyOf: (node: TreeNode, estimator: Estimator) => string): Pass {
  return (controls, tests, distance, into, estimator) => {
    const waiting = new Map<string, TreeNode[]>();
    for (const test of tests.toReversed()) addTo(waiting, keyOf(test, estimator), test);
    for (const control of controls) {
      const test = waiting.get(keyOf(control, estimator))?.pop();
      if (test && distance(control, test) < Infinity) into.link(control, test, false);
    }
  };
}

const COARSE_PASSES: readonly Pass[] = [
  linkLikely,
  linkInTurn((node, { trials }) => `${familyOf(node)} ${contentHash(node, trials.rules)}`),
  linkInTurn((node) => (node.kind === ELEMENT ? node.name.local : `#${familyOf(node)}`)),
];

/**
 * Pairs what is left in `pairing` at least cost. With `onlyResembling`, a pair must pass `estimator.resembles`. `index`
 * covers all nodes of `pairing`, so it is used only while none is paired, as when one field of every record has changed.
 */
export function linkNearest(pairing: Pairing, estimator: Estimator, onlyResembling: boolean, index?: Candidates): void {
  const distance: Distance = (control, test) =>
    onlyResembling && !estimator.resembles(control, test) ? Infinity : estimator.differences(control, test);
  // The last round only checks whether what is left has become few enough for the exact method.
  for (const coarse of [...COARSE_PASSES, null]) {
    const [controls, tests] = [pairing.missing(), pairing.extra()];
    if (controls.length === 0 || tests.length === 0) return;
    if (estimator.isPlainPair(controls, tests)) return pairing.link(controls[0], tests[0], false);
    if (isSmall(controls, tests)) return linkAtLeastCost(controls, tests, distance, pairing, estimator);
    const isUntouched = controls.length + tests.length === pairing.controls.length + pairing.tests.length;
    coarse?.(controls, tests, distance, pairing, estimator, isUntouched ? index : undefined);
  }
}
