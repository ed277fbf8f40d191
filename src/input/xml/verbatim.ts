import { XML_NAMESPACE } from '../../tree/names';
import { ATTRIBUTE } from '../../tree/node';
import { isTextElement } from '../../marks/running-text';
import { HAS_MARKUP, HAS_WORDS, WIDTH, type Tape } from './tape';

export function setsSpace(tape: Tape, element: number): boolean {
  const end = tape.end(element);
  for (let record = element + WIDTH; record < end && tape.kind(record) === ATTRIBUTE; record += WIDTH) {
    const { local, uri } = tape.name(record);
    if (uri === XML_NAMESPACE && local === 'space') return true;
  }
  return false;
}

/** Whether blank text may count in an element and in all that it holds: in running text, and under `xml:space`. */
export function isVerbatim(tape: Tape, element: number): boolean {
  if (tape.has(element, HAS_WORDS)) return true;
  // Without markup in it, an element holds nothing or one blank text, which may be its value.
  if (!tape.has(element, HAS_MARKUP)) return tape.firstChild(element) < tape.end(element);
  return isTextElement(tape.name(element)) || setsSpace(tape, element);
}
