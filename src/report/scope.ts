import type { Findings } from '../compare/comparer';
import type { Mismatch } from '../compare/recorder';
import { pathOf } from '../tree/path';

/** The pairs that were compared. */
export function topsOf({ top }: Findings): readonly Mismatch[] {
  return [top];
}

/** What follows the count of differences, if less than the whole test was compared. */
export function scopeWords({ top }: Findings, show: (path: string) => string): string {
  return top.test.parent ? ` from the nearest candidate, ${show(pathOf(top.test))}` : '';
}
