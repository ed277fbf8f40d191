import type { Template } from '../../input/input';
import type { Origin } from '../../input/limits';
import type { Segment } from '../../placeholders/segments';

/** The wildcards in a control's value, each of which is a marker in its text. */
export interface Wildcards {
  readonly origin: Origin;
  /** Splits a stretch of the value into its text and its wildcards. */
  segmentsOf(marked: string): Segment[];
  /** Whether a stretch of the value accepts `actual`. */
  accepts(marked: string, actual: string): boolean;
  /** The whole value as a control of its own. */
  asTemplate(): Template;
}

/** One way to read values. */
export interface Kind {
  /** One text for all the spellings of a value, or `undefined` if it is not of this kind. */
  canonical(value: string, origin: Origin): string | undefined;
  /** Where values with different canonical texts may agree: by how much the numbers may differ. */
  readonly tolerance?: number;
  /** Its canonical texts show the quantities in a value, so that `numericTolerance` applies to them. */
  readonly showsQuantities?: boolean;
  /** Where equal canonical texts are not enough: what differs within two values, a line for each. */
  differences?(expected: string | Template, actual: string): readonly string[];
  /** A value has parts, and a wildcard stays within its own. Matched as text, it would swallow the others. */
  readonly hasParts?: boolean;
  /** A value is a set of words. */
  readonly isWordList?: boolean;
  /** The test for a control with wildcards, or `undefined` if that control is not of this kind. */
  withWildcards?(marked: string, wildcards: Wildcards): ((actual: string) => boolean) | undefined;
}

/** Compares two documents that stand inside values, and describes each difference in a line. */
export type CompareEmbedded = (control: string | Template, test: string) => readonly string[];
