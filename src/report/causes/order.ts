import type { Difference } from '../../compare/comparison';
import type { Mismatch } from '../../compare/recorder';
import { isAboutChild, mergeChildren } from '../merged-children';

/** Whether no child is missing, extra or moved, and those that differ were compared in the order of the control. */
function isInOrder({ differences, inner }: Mismatch): boolean {
  return (
    !differences.some(isAboutChild) &&
    inner.every(({ control }, i) => i === 0 || control.offset > inner[i - 1].control.offset)
  );
}

/** The differences in the order in which the two texts show them. The comparer finds missing and extra nodes last. */
export function inReadingOrder(top: Mismatch, differences: readonly Difference[]): Difference[] {
  const ordered = new Set<Difference>();
  const visit = (mismatch: Mismatch): void => {
    for (const each of mismatch.differences) if (!isAboutChild(each)) ordered.add(each);
    if (isInOrder(mismatch)) return mismatch.inner.forEach(visit);
    for (const entry of mergeChildren(mismatch)) {
      if (entry.kind === 'equal') continue;
      if (entry.kind !== 'pair') for (const each of entry.differences) ordered.add(each);
      if (entry.mismatch) visit(entry.mismatch);
    }
  };
  if (differences.length > 1) visit(top);
  for (const each of differences) ordered.add(each);
  return [...ordered];
}
