import { WIDTH, type Tape } from '../../../input/xml/tape';
import { KEYWORD_PREFIX } from '../../../placeholders/syntax';
import { ATTRIBUTE, ELEMENT, TEXT } from '../../../tree/node';
import { editedAttribute, type CellEdit } from './cell-edit';
import { attributeOnTape } from './sheet-reader';
import { plainTextAt } from './shared-strings';
import { isGuid, isInSheet } from '../vocabulary';

// Most rows need no edit but that of their shared strings and styles. Made on the tape, it spares a large sheet its nodes.

const DESCENT = '{http://schemas.microsoft.com/office/spreadsheetml/2009/9/ac}dyDescent';

/** Words with single spaces between them, which no rule for whitespace changes. */
function isTidy(text: string): boolean {
  return !/^$|^\s|\s$|\s\s|[^\S ]/.test(text);
}

/** Whether an attribute is sure to be no reference, GUID or mark of editing. */
function isPlainAttribute(tape: Tape, record: number): boolean {
  const { uri, expanded } = tape.name(record);
  return (uri === '' || expanded === DESCENT) && !isGuid(tape.value(record));
}

/** The new values of a row's texts and attributes, by their records. `null` if it holds more than plain cells. */
function valuesIn(tape: Tape, row: number, edit: CellEdit): Map<number, string> | null {
  const values = new Map<number, string>();
  let cell = row;
  let owner = tape.name(row);
  for (let record = row + WIDTH; record < tape.end(row); record += WIDTH) {
    const kind = tape.kind(record);
    if (kind === ATTRIBUTE ? !isPlainAttribute(tape, record) : kind !== ELEMENT && isGuid(tape.value(record)))
      return null;
    if (kind === ATTRIBUTE) {
      const written = tape.value(record);
      const value = editedAttribute(owner, tape.name(record), written, edit);
      if (value === null) return null;
      if (value !== written) values.set(record, value);
    }
    if (kind !== ELEMENT) continue;
    const name = (owner = tape.name(record));
    if (isInSheet(name, 'c') && (cell === row || record >= tape.end(cell))) {
      cell = record;
      continue;
    }
    if (cell === row || record >= tape.end(cell) || !(isInSheet(name, 'v') || isInSheet(name, 'f'))) return null;
    const text = tape.firstChild(record);
    if (name.local === 'f' && text === tape.end(record)) continue;
    if (text + WIDTH !== tape.end(record) || tape.kind(text) !== TEXT) return null;
    const isIndex = name.local === 'v' && attributeOnTape(tape, cell, 't') === 's';
    const value = isIndex ? plainTextAt(edit.strings, tape.value(text)) : tape.value(text);
    if (value === undefined || !isTidy(value) || value.includes(KEYWORD_PREFIX)) return null;
    const edited = (name.local === 'f' && edit.shift?.formula(edit.side, value)) || value;
    if (isIndex || edited !== value) values.set(text, edited);
  }
  return values;
}

/** Makes the edit of a row, if `editPart` would only give new values to its texts and attributes. */
export function resolveRow(tape: Tape, element: number, edit: CellEdit): boolean {
  const values = isInSheet(tape.name(element), 'row') ? valuesIn(tape, element, edit) : null;
  for (const [record, text] of values ?? []) tape.setValue(record, text);
  return values !== null;
}
