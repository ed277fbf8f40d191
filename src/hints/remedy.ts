import type { ComparisonType, Difference } from '../compare/comparison';
import { isPlainObject } from '../input/describe-value';
import { marksOf } from '../marks/marks';
import { nodesOf } from '../report/sides';
import type { Run } from '../run/run';
import { ATTRIBUTE, COMMENT, type TreeNode } from '../tree/node';
import type { Pair } from './paths';

/** Options by name. Those that take a list have one here, even of one item. */
export type Options = Readonly<Record<string, unknown>>;

/**
 * Proposes options that might forgive some differences of a run, the narrowest first. Trying one costs a whole
 * comparison, so propose it only if the differences suggest it. `parts` is that run alone, or in an archive all that
 * failed, since an id in one part may have its links in another.
 */
export type Remedy = (run: Run, parts: readonly Run[]) => Iterable<Options>;

/** A hint that would take more paths than this is too long to type. */
export const MOST_PATHS = 5;

/** Comparisons that only count or place children, and so follow from some other difference. */
const FOLLOW_ON: readonly ComparisonType[] = [
  'CHILD_NODELIST_LENGTH',
  'ELEMENT_NUM_ATTRIBUTES',
  'CHILD_NODELIST_SEQUENCE',
];

export function primaryDifferences({ differences }: Run): Difference[] {
  return differences.filter(({ comparison }) => !FOLLOW_ON.includes(comparison.type));
}

export function valuesOf({ comparison: { type, controlDetails, testDetails } }: Difference): [string, string] | null {
  return type === 'TEXT_VALUE' || type === 'ATTR_VALUE'
    ? [String(controlDetails.value), String(testDetails.value)]
    : null;
}

/** The pairs of texts and attributes whose values differ, except where the control has a placeholder. */
export function changedValues(differences: readonly Difference[]): Pair[] {
  return differences
    .filter((difference) => valuesOf(difference) !== null)
    .map((difference) => nodesOf(difference) as readonly [TreeNode, TreeNode])
    .filter(([control]) => !marksOf(control).pattern && control.kind !== COMMENT);
}

/** The name of an attribute, or of the element that holds a text. */
export function fieldName(value: TreeNode): string {
  return (value.kind === ATTRIBUTE ? value : value.parent!).name.local;
}

export function valuesAlike(difference: Difference, rewrite: (value: string) => string): boolean {
  const values = valuesOf(difference);
  return values !== null && rewrite(values[0]) === rewrite(values[1]);
}

/** The value of an option that has `earlier` and then gets `later`: lists and records add up. */
export function addedUp(earlier: unknown, later: unknown): unknown {
  if (Array.isArray(later)) return [...new Set([earlier || [], later].flat())];
  return isPlainObject(earlier) && isPlainObject(later) ? { ...earlier, ...later } : later;
}

export function merged(earlier: Options, later: Options): Options {
  const added = Object.entries(later).map(([name, value]) => [name, addedUp(earlier[name], value)] as const);
  return { ...earlier, ...Object.fromEntries(added) };
}
