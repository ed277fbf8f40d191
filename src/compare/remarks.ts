import type { TreeNode } from '../tree/node';

/** What the comparer tells the report about a value of the test that differs. */
export interface Remarks {
  /** What the message adds, a line for each. */
  readonly lines: () => readonly string[];
  /** The value with the control's names for the ids that were only renamed. */
  readonly unrenamed: string | undefined;
}

/** By the test's node. */
export const REMARKS = new WeakMap<TreeNode, Remarks>();
