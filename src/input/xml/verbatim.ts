import { roleOfBlanks } from '../../marks/indentation';
import { isTextElement } from '../../marks/running-text';
import { XML_NAMESPACE } from '../../tree/names';
import { ATTRIBUTE } from '../../tree/node';
import { HAS_MARKUP, HAS_WORDS, WIDTH, type Tape } from './tape';

export function setsSpace(tape: Tape, element: number): boolean {
  const end = tape.end(element);
  for (let record = element + WIDTH; record < end && tape.kind(record) === ATTRIBUTE; record += WIDTH) {
    const { local, uri } = tape.name(record);
    if (uri === XML_NAMESPACE && local === 'space') return true;
  }
  return false;
}

/**
 * Whether blank text may count in an element and in all that it holds: in running text, and under `xml:space`. Where
 * the tape does not know a fact, it assumes the one under which blanks count.
 */
export function isVerbatim(tape: Tape, element: number): boolean {
  if (tape.has(element, HAS_WORDS)) return true;
  const hasMarkup = tape.has(element, HAS_MARKUP);
  const isEmpty = !hasMarkup && tape.firstChild(element) === tape.end(element);
  if (isEmpty) return false;
  const role = roleOfBlanks({
    keepsSpace: setsSpace(tape, element),
    hasWords: false,
    hasMarkup,
    hasLineBreak: false,
    mayBeText: isTextElement(tape.name(element)),
  });
  return role !== 'indentation';
}
