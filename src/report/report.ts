import type { Findings } from '../compare/comparer';
import { listOf, reportMessage, type Wording } from './message';
import { indentOf, rowsOf } from './rows';

/**
 * What a failure shows. The two texts are for a diff viewer: only what failed differs in them, and they are equal
 * exactly when the comparison passed.
 */
export interface Report {
  readonly message: string;
  readonly expected: string;
  readonly actual: string;
}

export function reportOf(findings: Findings, wording: Wording, notes: readonly string[]): Report {
  const rows = rowsOf(findings.top, { ...wording, room: 1000, folded: true });
  const [expected, actual] = [0, 1].map((side) =>
    rows.flatMap((row) => (row.sides[side] === null ? [] : [indentOf(row) + row.sides[side]])).join('\n'),
  );
  const message = reportMessage(findings, wording, notes);
  if (expected !== actual || findings.differences.length === 0) return { message, expected, actual };
  // A difference need not show in the markup: an evaluator can fail two equal values, for one.
  const [{ verb, path }] = listOf(findings, wording, 1);
  return { message, expected, actual: `${actual}\n<!-- ${verb}: ${path} -->` };
}
