// Moves the references in a formula, such as `B2:B10` or `Sales!$F$10`, with the rows that they refer to.
import { blockBefore, partnerOf } from '../insertions';
import { LAST_ROW } from './sheet-reader';
import type { Shift } from './shifts';

const WORD = String.raw`[\p{L}\p{N}_.]`;
const CELL = String.raw`\$?[A-Z]{1,3}\$?\d+`;
const AREA = String.raw`${CELL}(?::${CELL})?|\$?\d+:\$?\d+`;
const BRACKETS = String.raw`\[[^\][]*\]`;
const SHEET = String.raw`(?:${BRACKETS})?${WORD}+|'(?:[^']|'')*'`;
/** Texts, the columns of tables and names are matched too, so that nothing in them is taken for a reference. */
const TOKEN = new RegExp(String.raw`"[^"]*"|(?:(${SHEET})!)?(${AREA})(?!${WORD}|[(![])|${BRACKETS}|${WORD}+`, 'gu');
const AREAS = new RegExp(String.raw`(?<![\w$])(?:${AREA})`, 'g');

/** The cells and ranges that a text mentions, without their sheets. */
export function areasIn(text: string): Set<string> {
  const areas = new Set<string>();
  for (const [area] of text.matchAll(AREAS)) areas.add(area);
  return areas;
}

/** The first and the last row of a cell or a range. */
export function rowsIn(area: string): [first: number, last: number] {
  const numbers = area.match(/\d+/g) ?? [];
  return [Number(numbers[0]), Number(numbers.at(-1))];
}

/**
 * An area of the control as Excel would rewrite it. In two cases a program that writes the whole sheet anew may rightly
 * do otherwise: a range may take in a new row at its edge, and what lies below the last row may stay. There the area
 * that the test has is chosen, which `isInTest` tells.
 */
function movedArea(area: string, { blocks, lastRow }: Shift, isInTest: (area: string) => boolean): string {
  const [first, last] = rowsIn(area);
  if (!(first <= last)) return area;
  const moved = (row: number): number | undefined => partnerOf(blocks, 0, row);
  const gapAt = (row: number): number => blockBefore(blocks, 0, row)!.starts[1];
  const [top, bottom] = [moved(first) ?? gapAt(first), Math.min(moved(last) ?? gapAt(last) - 1, LAST_ROW)];
  const isRange = area.includes(':');
  const tops = new Set([top, isRange ? (moved(first - 1) ?? top - 1) + 1 : top, first > lastRow ? first : top]);
  const bottoms = new Set([
    bottom,
    isRange ? (moved(last + 1) ?? bottom + 1) - 1 : bottom,
    last > lastRow ? last : bottom,
  ]);
  const choices: string[] = [];
  for (const from of tops) {
    for (const to of bottoms) {
      const rows = [from, to];
      if (isRange ? from <= to : from === to) choices.push(area.replace(/\d+/g, () => String(rows.shift())));
    }
  }
  return (choices.length > 1 && choices.find(isInTest)) || (top <= bottom ? choices[0] : '#REF!');
}

/** `shiftOn` gives the shift of a sheet by its name, or of the formula's own sheet for `undefined`. */
export function movedFormula(
  formula: string,
  shiftOn: (sheet: string | undefined) => Shift | undefined,
  isInTest: (area: string) => boolean,
): string {
  return formula.replace(TOKEN, (token, sheet: string | undefined, area: string | undefined) => {
    const shift = area && shiftOn(sheet?.replace(/^'|'$/g, '').replaceAll("''", "'"));
    return shift ? token.slice(0, -area.length) + movedArea(area, shift, isInTest) : token;
  });
}
