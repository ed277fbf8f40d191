import type { Difference } from '../../compare/comparison';
import type { Mismatch } from '../../compare/recorder';
import type { TreeNode } from '../../tree/node';
import { nodesOf, type Both } from '../sides';

/** Each search for the other end of a move compares this many elements at most. */
export const MOST_TRIED = 8;

export type Verb = 'changed' | 'missing' | 'extra' | 'moved' | 'renamed';

/** One edit, at one place. */
export interface Change {
  readonly verb: Verb;
  /** One, or for a node that went elsewhere or took another name, the missing one and then the extra one. */
  readonly differences: readonly Difference[];
  /** What it is about on each side. Beside a missing or extra attribute stands the element. */
  readonly nodes: Both<TreeNode | null>;
  /** Its first or second difference is about an element's tags, whose content was compared without them. */
  readonly isWrapper: boolean;
  /** The pair of nodes in which its first difference was found. */
  readonly pair: Mismatch;
}

/** A change that two differences add up to. */
export type Joined = Omit<Change, 'pair'>;

/** A change, followed by the same change at other places. */
export type Cause = readonly Change[];

/** The pairs of `tops`, and all pairs below them in which something differs. */
export function mismatchesIn(tops: readonly Mismatch[]): Mismatch[] {
  const mismatches = [...tops];
  for (const { inner } of mismatches) for (const each of inner) mismatches.push(each);
  return mismatches;
}

export function verbOf({ comparison: { type, controlDetails } }: Difference): Verb {
  if (type === 'CHILD_LOOKUP' || type === 'ATTR_NAME_LOOKUP')
    return controlDetails.value === null ? 'extra' : 'missing';
  if (type === 'CHILD_NODELIST_SEQUENCE') return 'moved';
  return type === 'ELEMENT_TAG_NAME' ? 'renamed' : 'changed';
}

/** The node that is missing or extra, else the control's. */
export function subjectOf(difference: Difference): TreeNode {
  const [control, test] = nodesOf(difference);
  return (verbOf(difference) === 'extra' ? test : (control ?? test))!;
}
