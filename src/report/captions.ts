// How the caller of a report adds what only it knows about a change, such as the cell of a sheet that it lies in.
import type { TreeNode } from '../tree/node';
import type { Both } from './sides';

/** All its texts are safe to print. */
export interface Caption {
  /** Where the change is, as a reader of the document would say it: `Sales!F10`. */
  readonly place?: string;
  /** What the value on each side stands for, such as the date that a number shows as. */
  readonly meanings?: Both<string | undefined>;
  readonly notes?: readonly string[];
}

/** `nodes` are what a change is about on each side, or `null` where a side has nothing. */
export type Captioner = (nodes: Both<TreeNode | null>) => Caption;
