import type { TreeNode } from '../../tree/node';
import { Pairing } from '../pairing';
import type { Estimator } from './estimator';

const [PAIR, MISSING, EXTRA] = [0, 1, 2];
/** Lists up to this size are aligned in full. Longer ones may drift only so far from the straight course. */
const FULL_CELLS = 20_000;
const DRIFT = 8;

/**
 * The cheapest alignment that keeps the order, by edit distance; `null` if it is beyond the work budget.
 * A node that `guess` found elsewhere is half as dear to skip, as skipping it on both sides makes one move.
 */
export function align(guess: Pairing, estimator: Estimator): Pairing | null {
  const { controls, tests } = guess;
  const [rows, columns] = [controls.length, tests.length];
  const drift = Math.max(DRIFT, Math.floor(FULL_CELLS / rows / 2));
  const behind = Math.min(rows, Math.max(0, rows - columns) + drift);
  const ahead = Math.min(columns, Math.max(0, columns - rows) + drift);
  const width = behind + ahead + 1;
  if (rows * Math.min(width, columns) > 4 * FULL_CELLS + 4 * DRIFT * (rows + columns)) return null;

  const found = new Set([...guess.alike].flatMap((test) => [test, guess.links.get(test)!]));
  const skipCost = (node: TreeNode, cost: number): number => (found.has(node) ? cost / 2 : cost);
  const missingCosts = controls.map((control) => skipCost(control, estimator.missingCost));
  const extraCosts = tests.map((test) => skipCost(test, estimator.extraCost));
  const isKnownPair = (control: TreeNode, test: TreeNode): boolean =>
    guess.alike.has(test) && guess.links.get(test) === control;

  // The table is filled from the end, so that it is read from the start, and ties go to the earlier node.
  const steps: Uint8Array[] = [];
  const firstOf = (row: number): number => Math.max(0, row - behind);
  let below = new Float64Array(columns + 2).fill(Infinity);
  let costs = below.slice();
  for (let row = rows; row >= 0; row--) {
    const [first, last] = [firstOf(row), Math.min(columns, row + ahead)];
    const step = (steps[row] = new Uint8Array(last - first + 1));
    costs[last + 1] = Infinity;
    for (let column = last; column >= first; column--) {
      const missing = row < rows && column >= firstOf(row + 1) ? below[column] + missingCosts[row] : Infinity;
      const extra = column < columns ? costs[column + 1] + extraCosts[column] : Infinity;
      const skip = row === rows && column === columns ? 0 : Math.min(missing, extra);
      let pair = row < rows && column < columns ? below[column + 1] : Infinity;
      if (pair <= skip && !isKnownPair(controls[row], tests[column]))
        pair += estimator.pairCost(controls[row], tests[column]);
      costs[column] = Math.min(pair, skip);
      step[column - first] = pair <= skip + 1e-9 ? PAIR : missing <= extra ? MISSING : EXTRA;
    }
    [below, costs] = [costs, below];
  }

  const pairing = new Pairing(controls, tests);
  for (let row = 0, column = 0; row < rows && column < columns;) {
    const step = steps[row][column - firstOf(row)];
    if (step === PAIR) pairing.link(controls[row], tests[column], isKnownPair(controls[row], tests[column]));
    if (step !== EXTRA) row++;
    if (step !== MISSING) column++;
  }
  return pairing;
}
