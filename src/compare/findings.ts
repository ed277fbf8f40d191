import type { Difference } from './comparison';
import type { Mismatch } from './recorder';

/** What comparing two nodes found. */
export interface Findings {
  readonly differences: readonly Difference[];
  /** The pair that was compared, with all that differs in it. */
  readonly top: Mismatch;
  /** Where the control was held against several elements: the pairs that differ, or else the first. */
  readonly tops: readonly Mismatch[];
  /** What the control was held against: all the test, the part that `at` or `each` selects, or what a search came upon. */
  readonly extent: 'document' | 'at' | 'each' | 'search';
  /** With `generatedIds`: the test's name for each id of the control. */
  readonly renamedIds?: ReadonlyMap<string, string>;
  /** Some children might be the same in another order. */
  readonly mayBeShuffled: boolean;
  /** A controller ended the comparison, so there may be more differences. */
  readonly stopped?: boolean;
}
