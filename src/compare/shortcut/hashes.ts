import { HAS_WORDS, WIDTH, type Tape } from '../../input/xml/tape';
import { mix } from '../../tree/hash';
import { ATTRIBUTE, COMMENT, ELEMENT } from '../../tree/node';

function elementHash(tape: Tape, element: number, hashes: Int32Array): number {
  const hasWords = tape.has(element, HAS_WORDS);
  let sum = 0;
  let sequence = tape.name(element).hash;
  for (let record = element + WIDTH, end = tape.end(element); record < end; record = tape.next(record)) {
    const kind = tape.kind(record);
    if (kind === ATTRIBUTE) sum = (sum + mix(tape.name(record).hash, tape.valueHash(record))) | 0;
    else if (hasWords) sequence = mix(sequence, kind === ELEMENT ? hashes[record / WIDTH] : tape.valueHash(record));
    else if (kind !== COMMENT && !tape.isText(record)) sum = (sum + hashes[record / WIDTH]) | 0;
  }
  return mix(sequence, sum);
}

/** A hash for each element, by its record ÷ `WIDTH`, that leaves out the order of its children. It only proposes partners. */
export function unorderedHashes(tape: Tape): Int32Array {
  const hashes = new Int32Array(tape.length / WIDTH);
  for (let record = tape.length - WIDTH; record > 0; record -= WIDTH) {
    if (tape.kind(record) === ELEMENT) hashes[record / WIDTH] = elementHash(tape, record, hashes);
  }
  return hashes;
}
