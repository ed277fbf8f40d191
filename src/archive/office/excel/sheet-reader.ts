// Reads the values in the rows of a sheet from its tape, without making nodes.
import { scanXml } from '../../../input/xml/scanner';
import { WIDTH, type Tape } from '../../../input/xml/tape';
import { hashText, mix } from '../../../tree/hash';
import { NameTable } from '../../../tree/names';
import { ELEMENT } from '../../../tree/node';
import { quoted } from '../../../tree/visible-text';
import type { Part } from '../../archive';
import { textOfPart } from '../../markup';
import { textOf } from '../../../tree/walk';
import type { Contents } from '../insertions';
import { isInSheet } from '../vocabulary';
import { keyAt, type StringTable } from './shared-strings';

export const LAST_ROW = 1_048_576;

export interface SheetRows {
  /** The number of each `row` element. */
  readonly numbers: readonly number[];
  /** It leaves out what changes when a row moves: the numbers in a formula, and its result. */
  readonly contents: Contents;
  /** The cells of the nth `row` element, such as `"Pears", 12, =B5*C5`. */
  wordsAt(index: number): string;
}

interface Cell {
  readonly column: string;
  readonly kind: 'formula' | 'shared string' | 'text' | 'number';
  readonly value: string;
}

export function attributeOnTape(tape: Tape, element: number, qname: string): string | undefined {
  for (let record = element + WIDTH, end = tape.firstChild(element); record < end; record += WIDTH)
    if (tape.name(record).qname === qname) return tape.value(record);
  return undefined;
}

function childrenNamed(tape: Tape, parent: number, local: string): number[] {
  const found: number[] = [];
  for (let child = tape.firstChild(parent), end = tape.end(parent); child < end; child = tape.next(child))
    if (tape.kind(child) === ELEMENT && isInSheet(tape.name(child), local)) found.push(child);
  return found;
}

function textIn(tape: Tape, element: number): string {
  let text = '';
  for (let record = element + WIDTH; record < tape.end(element); record += WIDTH)
    if (tape.isText(record)) text += tape.value(record);
  return text;
}

/** The cells of a row that are not empty. */
function cellsIn(tape: Tape, row: number): Cell[] {
  const cells: Cell[] = [];
  for (const cell of childrenNamed(tape, row, 'c')) {
    const formula = childrenNamed(tape, cell, 'f').at(0);
    const type = attributeOnTape(tape, cell, 't') ?? 'n';
    const kind = formula ? 'formula' : type === 's' ? 'shared string' : type === 'n' ? 'number' : 'text';
    const value = textIn(tape, formula ?? cell).trim();
    if (formula || value !== '')
      cells.push({ column: attributeOnTape(tape, cell, 'r')?.replace(/\d+$/, '') ?? '', kind, value });
  }
  return cells;
}

/** A text counts twice, since it tells rows apart better than a number, which may only count them. */
function hashesOf({ column, kind, value }: Cell, strings: StringTable): number[] {
  const text = kind === 'formula' ? `=${value.replace(/\d+/g, '')}` : kind === 'shared string' && keyAt(strings, value);
  const hash = mix(hashText(column), hashText(text || value));
  return kind === 'text' || kind === 'shared string' ? [hash, hash] : [hash];
}

function wordsOf({ kind, value }: Cell, strings: StringTable): string {
  if (kind === 'formula') return value === '' ? 'a formula' : `=${value}`;
  if (kind === 'number') return value;
  const rich = kind === 'shared string' && strings.rich.get(Number(value));
  return quoted(rich ? textOf(rich) : kind === 'text' ? value : (keyAt(strings, value) ?? value), 40);
}

/** `undefined` if the rows are not numbered upwards, as Excel requires. It throws if the part is malformed. */
export function rowsOf(part: Part, strings: StringTable): SheetRows | undefined {
  const scanning = { origin: part.origin, names: new NameTable(), fragment: false, fill: null };
  const tape = scanXml(textOfPart(part, 'xml'), scanning);
  const lists = childrenNamed(tape, 0, 'worksheet').flatMap((root) => childrenNamed(tape, root, 'sheetData'));
  if (lists.length !== 1) return undefined;
  const rows = childrenNamed(tape, lists[0], 'row');
  const numbers: number[] = [];
  const contents: number[][] = [];
  for (const row of rows) {
    const previous = numbers.at(-1) ?? 0;
    const number = Number(attributeOnTape(tape, row, 'r') ?? previous + 1);
    if (!Number.isInteger(number) || number <= previous || number > LAST_ROW) return undefined;
    numbers.push(number);
    contents[number] = cellsIn(tape, row).flatMap((cell) => hashesOf(cell, strings));
  }
  const wordsAt = (index: number): string =>
    cellsIn(tape, rows[index])
      .map((cell) => wordsOf(cell, strings))
      .join(', ');
  return { numbers, contents, wordsAt };
}
