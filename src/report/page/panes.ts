import { escapeText } from '../../tree/escape';
import { counted } from '../../tree/visible-text';
import { sharedEnds } from '../excerpts';
import { indentOf, type Row } from '../rows';
import type { MovedRow } from './moves';
import type { NumberedRow } from './rows';
import { cellId } from './targets';

/** The equal rows that stay in sight on each side of a change. */
const CONTEXT = 3;

function isEqual({ sides, differences }: Row): boolean {
  return sides[0] === sides[1] && differences.length === 0;
}

/**
 * Highlights where a line differs from the line beside it. If there is none beside it, the whitespace at its edges is
 * highlighted.
 */
function marked(own: string, other: string | null, tag: string): string {
  const mark = (text: string): string =>
    text && `<${tag}${/^[ \n]+$/.test(text) ? ' class="space"' : ''}>${escapeText(text)}</${tag}>`;
  if (other === null) return escapeText(own).replace(/^[ \n]|[ \n]$/g, mark);
  const [start, end] = sharedEnds(own, other);
  const stop = own.length - end;
  return escapeText(own.slice(0, start)) + mark(own.slice(start, stop)) + escapeText(own.slice(stop));
}

function rowHtml(row: NumberedRow, index: number, move: MovedRow | undefined): string {
  const equal = isEqual(row);
  const cells = row.sides.map((text, side) => {
    const kind = text === null ? 'none' : move ? 'moved' : ['old', 'new'][side];
    const content =
      text === null
        ? ''
        : marked(text, row.sides[1 - side] ?? (row.differences.length > 0 ? null : text), ['del', 'ins'][side]);
    const link = text !== null && move?.link ? ` <a href="${move.link}">${['moved away', 'moved here'][side]}</a>` : '';
    const marks = equal ? '' : ` class="${kind}" id="${cellId(side, index)}"`;
    const number = row.numbers[side] && ` data-line="${row.numbers[side]}"`;
    return `<div${marks}${number}>${content}${link}</div>`;
  });
  // Padding, unlike spaces, also indents a line that wraps.
  return `<div class="row${equal ? ' equal' : ''}" style="--indent:${indentOf(row).length}">${cells.join('')}</div>`;
}

/** Rows with their equal stretches folded. `first` is the index of the first on the page. */
export function panesHtml(rows: readonly NumberedRow[], first: number, moved: ReadonlyMap<number, MovedRow>): string {
  const lines = rows.map((row, i) => rowHtml(row, first + i, moved.get(first + i)));
  const parts: string[] = [];
  for (let start = 0, end = 0; start < rows.length; start = ++end) {
    while (end < rows.length && isEqual(rows[end])) end++;
    const run = lines.slice(start, end);
    const from = start === 0 && end < rows.length ? 0 : CONTEXT;
    const hidden = run.length - from - (end < rows.length ? CONTEXT : 0);
    if (hidden > CONTEXT) {
      const folded = run.slice(from, from + hidden).join('\n');
      run.splice(from, hidden, `<details><summary>${counted(hidden, 'equal line')}</summary>\n${folded}\n</details>`);
    }
    parts.push(run.join('\n'), lines[end] ?? '');
  }
  return parts.filter((part) => part !== '').join('\n');
}
