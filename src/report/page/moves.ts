import type { Change } from '../causes/cause';
import type { Row } from '../rows';
import { cellId, type Targets } from './targets';

/** A row of a node that moved. The node's first row links to its other place. */
export interface MovedRow {
  readonly link?: string;
}

/** The index after the last row of the node that starts at `start`. */
function endOf(rows: readonly Row[], start: number): number {
  const { depth } = rows[start];
  let end = start + 1;
  while (end < rows.length && rows[end].depth > depth) end++;
  return end > start + 1 ? end + 1 : end;
}

/** By index, the rows that show a node at the place that it left or came to. */
export function movedRows(rows: readonly Row[], changes: readonly Change[], targets: Targets): Map<number, MovedRow> {
  const moved = new Map<number, MovedRow>();
  for (const { verb, differences, isWrapper } of changes) {
    if (verb !== 'moved' || isWrapper) continue;
    const starts = [targets.get(differences[0])?.[0], targets.get(differences.at(-1)!)?.[1]];
    if (starts[0] === undefined || starts[1] === undefined || starts[0] === starts[1]) continue;
    starts.forEach((start, side) => {
      for (let i = start! + 1, end = endOf(rows, start!); i < end; i++)
        if (rows[i].differences.length === 0) moved.set(i, {});
      moved.set(start!, { link: `#${cellId(1 - side, starts[1 - side]!)}` });
    });
  }
  return moved;
}
