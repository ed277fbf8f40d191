import type { TreeNode } from '../../tree/node';
import { Pairing } from '../pairing';
import { allowsAnyOrder, type Trials } from '../trials';
import { Estimator } from './estimator';
import { agreeInOrder } from './in-order';
import { pairOrdered } from './ordered';
import { agreeRepeated, pairRepeated } from './repeated';
import { agreeUnordered, pairUnordered } from './unordered';
import { withWrappers } from './wrappers';

/** The exact verdict on the children of two parents, with no thought for the report. */
export function childrenAgree(control: TreeNode, test: TreeNode, trials: Trials): boolean {
  if (agreeInOrder(control.children, test.children, trials)) return true;
  const anyOrder = allowsAnyOrder(control, test, trials.rules);
  const agree = (controls: readonly TreeNode[], tests: readonly TreeNode[]): boolean =>
    anyOrder ? agreeUnordered(controls, tests, trials) : agreeInOrder(controls, tests, trials);
  if (trials.rules.structure) return agreeRepeated(control.children, test.children, anyOrder, trials, agree);
  return anyOrder && agree(control.children, test.children);
}

/**
 * The pairing of the children of two parents that reports the fewest differences, as far as the budget finds it.
 * `mayAgreeInOrder` is false if the caller has tried that.
 */
export function bestMatch(control: TreeNode, test: TreeNode, trials: Trials, mayAgreeInOrder = true): Pairing {
  const { structure, predictable, subset } = trials.rules;
  const anyOrder = allowsAnyOrder(control, test, trials.rules);
  const estimator = new Estimator(control.children, test.children, trials);

  const pairPlain = (controls: readonly TreeNode[], tests: readonly TreeNode[]): Pairing => {
    const areAll = controls === control.children && tests === test.children;
    if (mayAgreeInOrder || !areAll) {
      const inOrder = new Pairing(controls, tests);
      if (agreeInOrder(controls, tests, trials, inOrder)) return inOrder;
    }
    const own = areAll ? estimator : new Estimator(controls, tests, trials);
    return anyOrder ? pairUnordered(controls, tests, own) : pairOrdered(controls, tests, own);
  };
  const pair: typeof pairPlain = structure
    ? (controls, tests) => pairRepeated(controls, tests, anyOrder, estimator, pairPlain)
    : pairPlain;

  const pairing = pair(control.children, test.children);
  const isSettled = pairing.alike.size === test.children.length;
  // Where extra nodes may be forgiven, a wrapper could be too, and the verdict would change.
  return predictable && !subset && !isSettled ? withWrappers(pairing, estimator, pair) : pairing;
}
