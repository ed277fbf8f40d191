import { bestMatch } from '../../pairing/best-match/best-match';
import type { Trials } from '../../pairing/trials';
import { infoOf, type TreeNode } from '../../tree/node';
import { pathOf } from '../../tree/path';
import { positionOf } from '../../tree/position';
import { visible } from '../../tree/visible-text';
import type { Section } from '../content';
import { plainRows, remarkRow, rowsOf, type Row } from '../rows';

/** A row with what stands in the margin of each pane. */
export interface NumberedRow extends Row {
  readonly numbers: readonly string[];
}

function partnersOf(control: TreeNode, test: TreeNode, trials: Trials): Map<TreeNode, TreeNode> {
  if (control.children.length === 1 && test.children.length === 1)
    return new Map([[control.children[0], test.children[0]]]);
  // In a template, several rows may match one sample. The first of them is shown as its partner.
  return new Map([...bestMatch(control, test, trials).links].reverse().map(([actual, expected]) => [expected, actual]));
}

/**
 * The numbers in the margin of one pane: the lines of the source, as in the message. A document on one line gets
 * columns too. A DOM has no source, so its rows are counted.
 */
function numbersOf(rows: readonly Row[], side: number): string[] {
  const nodes = rows.map(({ sides, nodes }) => (sides[side] === null ? undefined : nodes[side]));
  const first = nodes.find((node) => node !== undefined);
  if (first && !infoOf(first).source) {
    let count = 0;
    return rows.map(({ sides }) => (sides[side] === null ? '' : String(++count)));
  }
  const positions = nodes.map((node) => node && positionOf(node));
  const lines = positions.flatMap((position) => position?.line ?? []);
  const isOneLine = lines.length > 1 && lines.every((line) => line === lines[0]);
  return positions.map((at) => (!at ? '' : isOneLine ? `${at.line}:${at.column}` : String(at.line)));
}

function wholeRows(section: Section): Row[] {
  if (!('findings' in section)) return plainRows(section);
  const { findings, wording, trials } = section;
  const { tops } = findings;
  return tops.flatMap((top) => [
    ...(tops.length > 1 ? [remarkRow(visible(pathOf(top.test)))] : []),
    ...rowsOf(top, { ...wording, room: Infinity, most: null, partnersOf: (...pair) => partnersOf(...pair, trials) }),
  ]);
}

/** All of both documents of a section. */
export function numberedRows(section: Section): NumberedRow[] {
  const rows = wholeRows(section);
  const [left, right] = [numbersOf(rows, 0), numbersOf(rows, 1)];
  return rows.map((row, i) => ({ ...row, numbers: [left[i], right[i]] }));
}
