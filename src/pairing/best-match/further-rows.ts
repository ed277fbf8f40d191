import type { TreeNode } from '../../tree/node';
import type { Pairing } from '../pairing';
import type { Trials } from '../trials';
import { hashOf } from './subtree-hash';

/** What is known of one row of a page. */
export interface RowFacts {
  /** It is like no sample of the template. */
  readonly isFaulty: boolean;
  /** If an earlier row has the very same fault, this one need not be reported. */
  readonly mayBeExcused: boolean;
  /** Its sample, if an earlier row stands for that already. */
  readonly repeats: TreeNode | undefined;
}

/**
 * Links each row that repeats a sample, and returns the rows that are still to be paired. A fault in the code that
 * writes a row shows in every row, so it is left to the first. `noteFirst` hears at once of each row that is returned.
 */
export function linkFurtherRows(
  pairing: Pairing,
  { rules }: Trials,
  factsOf: (row: TreeNode, index: number) => RowFacts,
  noteFirst?: (row: TreeNode) => void,
): TreeNode[] {
  const faults = new Set<number>();
  return pairing.tests.filter((row, index) => {
    const { isFaulty, mayBeExcused, repeats } = factsOf(row, index);
    const fault = isFaulty && rules.predictable ? hashOf(row, rules) : null;
    const isKnownFault = fault !== null && faults.has(fault) && mayBeExcused;
    if (fault !== null) faults.add(fault);
    if (isKnownFault) {
      pairing.excused.add(row);
    } else if (repeats) {
      pairing.link(repeats, row, !isFaulty);
      pairing.repeats.add(row);
    } else {
      noteFirst?.(row);
      return true;
    }
    return false;
  });
}
