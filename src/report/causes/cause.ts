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
  /** Usually one difference. A node that was renamed or went to another parent has two: missing, and then extra. */
  readonly differences: readonly Difference[];
  /** The node on each side. The side that lacks an attribute has the element instead. */
  readonly nodes: Both<TreeNode | null>;
  /** It is about a wrapper: an element that only one side has, around content that both have. */
  readonly isWrapper: boolean;
  /** The pair of nodes in which its first difference was found. */
  readonly pair: Mismatch;
}

/** A change made of two differences, such as a missing and an extra node that are one move. */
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

/** The node that a difference is about: the missing or extra one, or else the control's. */
export function subjectOf(difference: Difference): TreeNode {
  const [control, test] = nodesOf(difference);
  return (verbOf(difference) === 'extra' ? test : (control ?? test))!;
}
