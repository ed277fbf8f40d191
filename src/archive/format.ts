// What a kind of archive, such as an Office file or an EPUB, tells the code that compares its parts.
import type { Difference } from '../compare/comparison';
import type { Mismatch } from '../compare/recorder';
import type { ReadingOptions } from '../input/reading-options';
import type { TreeEdit } from '../normalize/rules';
import type { Caption, Captioner } from '../report/captions';
import type { Both } from '../report/sides';
import { infoOf } from '../tree/node';
import type { Archive, Part } from './archive';
import { oncePerContent, scan } from './markup';
import type { Standing, StandingOf } from './selection';
import type { WholeChange } from './whole-parts';

/** A part with its partner. One of the two may be absent. */
export type Pair = Both<Part | null>;

export interface FormatRules {
  /** What the writers of a format vary between runs is forgiven. */
  readonly allowances: boolean;
  readonly reading: ReadingOptions;
  readonly standingOf: StandingOf;
  /** Whether the `fallback` of a part has been chosen. */
  readonly usesFallback: (name: string) => boolean;
}

/**
 * A more literal way to compare two parts, which a user's options may suit better. For example, rows that seem to have
 * moved may all be ignored.
 */
export interface Fallback {
  readonly edit: TreeEdit | undefined;
  /** It is chosen if it finds no more differences than this. */
  readonly mostDifferences: number;
  /** Other parts refer to the children by position, so no option may reorder them or allow more. */
  readonly isByPosition?: boolean;
}

/** How two XML parts are compared. */
export interface XmlPlan {
  readonly edit?: TreeEdit;
  /** The two are sure to be the same after the edit, provided that they are well-formed. */
  readonly isSettled: boolean;
  readonly fallback?: Fallback;
  readonly captionOf?: Captioner;
  /** The differences that come with another, and are not counted beside it. */
  readonly sideEffectsIn?: (top: Mismatch) => Difference[];
}

export interface Format {
  /** All that is to be compared. An absence that only follows from another is left out. */
  readonly pairs: readonly Pair[];
  /** What differs although no comparison of two parts would show it as such, as an inserted row. */
  readonly changes: readonly WholeChange[];
  /** The prefixes that an XML part declares. It throws if the part is malformed. */
  prefixesOf(part: Part): ReadonlyMap<string, string>;
  planFor(control: Part, test: Part, sameBytes: boolean): XmlPlan;
  /** What the program calls a part that differs as a whole, such as `slide 3`. */
  captionOfWhole?(pair: Pair): Caption;
  /** For a format whose parts need not pair by name: whether the options let a pair be compared. */
  standingOf?(pair: Pair): Standing;
}

/** Parts pair by name, and are read as they stand. */
export function plainFormat([control, test]: Both<Archive>, { reading }: FormatRules): Format {
  const names = new Set([...control.parts.keys(), ...test.parts.keys()]);
  return {
    pairs: [...names].map((name) => [control.parts.get(name) ?? null, test.parts.get(name) ?? null]),
    changes: [],
    prefixesOf: oncePerContent((part) => infoOf(scan(part, undefined, reading)).prefixes),
    planFor: (_control, _test, sameBytes) => ({ isSettled: sameBytes }),
  };
}
