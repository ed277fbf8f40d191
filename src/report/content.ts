import type { ComparisonFormatter, Difference } from '../compare/comparison';
import type { Findings } from '../compare/findings';
import type { Trials } from '../pairing/trials';
import type { Captioner } from './captions';
import type { Both } from './sides';
import type { Style } from './tags';

export interface Wording extends Omit<Style, 'room'> {
  /** A user's formatter, whose words replace ours. */
  readonly formatter: ComparisonFormatter | null;
}

/** Two documents that were compared. */
export interface ComparedSection {
  /** Its name in an archive. */
  readonly part?: string;
  /** What the control's positions count from, if that is not the start of a file or a string: a snapshot's entry. */
  readonly controlNoun?: string;
  readonly findings: Findings;
  /** Differences that only follow from another. The diff shows them, but the list does not. */
  readonly sideEffects?: ReadonlySet<Difference>;
  readonly captionOf?: Captioner;
  readonly wording: Wording;
  /** Compares nodes that the run did not, such as a missing and an extra one that may be a move. */
  readonly trials: Trials;
}

/** A difference in an archive that the comparer did not find, such as a missing part. */
export interface PlainSection {
  readonly part: string;
  readonly verb: 'missing' | 'extra' | 'changed';
  /** What each side has, on one line, such as `1,204 bytes`. */
  readonly expected: string | null;
  readonly actual: string | null;
  /** What a reader would call it, as a caption does, and its path if it is less than the whole part. */
  readonly place?: string;
  readonly path?: string;
  readonly notes?: readonly string[];
  /** What the diff shows, if not `expected` and `actual`. */
  readonly lines?: readonly Both<string | null>[];
}

export type Section = ComparedSection | PlainSection;

/** All that the message, the two texts and the page are made from. */
export interface ReportContent {
  readonly sections: readonly Section[];
  /** Notes and hints, which follow the list. */
  readonly notes: readonly string[];
  readonly files: Both<string | null>;
}
