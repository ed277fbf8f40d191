import type { Comparison, ComparisonFormatter, Detail, Difference } from '../compare/comparison';
import { textDecoder } from '../platform/text';
import type { Both } from '../report/sides';
import { counted, quoted, visible } from '../tree/visible-text';
import { sameBytes, type Part } from './archive';
import type { WholeStep } from './steps';
import { crc32 } from './zip/crc32';

/** A part that is missing or extra, or that differs in no one node, as by its bytes. Each side that has it gives a line on it. */
export interface WholeChange {
  readonly part: string;
  readonly verb: 'missing' | 'extra' | 'changed';
  readonly expected: string | null;
  readonly actual: string | null;
}

/** What tells a part that is no markup from others: its size and checksum, or the target of a link. */
export function summaryOf(part: Part): string {
  const bytes = part.bytes();
  if (part.isLink) return `a link to ${quoted(textDecoder('utf-8').decode(bytes), Infinity)}`;
  return `${counted(bytes.length, 'byte')}, CRC ${crc32(bytes).toString(16).padStart(8, '0')}`;
}

/** `null` if the two are the same. */
export function changeOf({ name, pair }: WholeStep): WholeChange | null {
  const [control, test] = pair;
  if (control && test && sameBytes(control, test)) return null;
  const [expected, actual] = pair.map((part) => part && summaryOf(part));
  const verb = !test ? 'missing' : !control ? 'extra' : 'changed';
  return { part: name, verb, expected, actual: actual === expected ? `${actual}, but other bytes` : actual };
}

function detailOf(value: string | null): Detail {
  return { target: null, xpath: null, parentXPath: null, value, line: null, column: null };
}

/** A missing or extra part is a `CHILD_LOOKUP` of its name, and other bytes are a `TEXT_VALUE`. */
export function differenceOf({ part, verb, expected, actual }: WholeChange): Pick<Difference, 'result' | 'comparison'> {
  const values: Both<string | null> = verb === 'changed' ? [expected, actual] : [expected && part, actual && part];
  const words = `Expected ${expected ?? 'no such part'} but was ${actual ?? 'no such part'}`;
  const comparison: Comparison = {
    type: verb === 'changed' ? 'TEXT_VALUE' : 'CHILD_LOOKUP',
    controlDetails: detailOf(values[0]),
    testDetails: detailOf(values[1]),
    toString: (formatter?: ComparisonFormatter) => formatter?.getDescription(comparison) ?? visible(words),
  };
  return { result: 'DIFFERENT', comparison };
}
