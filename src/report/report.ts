import type { ReportContent } from './content';
import { itemsOf } from './items';
import { shortPath } from './markup';
import { reportMessage } from './message';
import { diffLines } from './texts';

/**
 * What a failure shows. The two texts are for a diff viewer: only what failed differs in them, and they are equal
 * exactly when the comparison passed.
 */
export interface Report {
  readonly message: string;
  readonly expected: string;
  readonly actual: string;
}

export function reportOf(content: ReportContent): Report {
  const lines = diffLines(content, 1000);
  const [expected, actual] = [0, 1].map((side) => lines.flatMap((line) => line[side] ?? []).join('\n'));
  const message = reportMessage(content);
  // The two texts must differ if the comparison failed. But a user's evaluator can fail two equal values, which print
  // alike.
  const hidden = expected === actual ? itemsOf(content, 1).at(0) : undefined;
  if (!hidden) return { message, expected, actual };
  return { message, expected, actual: `${actual}\n<!-- ${hidden.verb}: ${shortPath(hidden.path || hidden.part!)} -->` };
}
