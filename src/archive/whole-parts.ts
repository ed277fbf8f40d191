// Differences that lie in no one node: a missing or extra part, other bytes, or another spelling of a name.
import type { Comparison, ComparisonFormatter, Detail, Difference } from '../compare/comparison';
import { textDecoder } from '../platform/text';
import type { Caption } from '../report/captions';
import type { PlainSection } from '../report/content';
import type { Both } from '../report/sides';
import { addTo } from '../tree/maps';
import { codePointOf, counted, grouped, quoted, visible } from '../tree/visible-text';
import { byName, sameBytes, type Part } from './archive';
import { sharedName, spellingsBetween } from './spellings';
import { textDifference, textIn } from './text-parts';
import { crc32 } from './zip/crc32';

/** Parts that are compared as bytes, or a part that has no partner. */
export interface WholeStep {
  readonly name: string;
  readonly language: null;
  readonly pair: Both<Part | null>;
  /** What the program calls it, such as `slide 3`. */
  readonly caption: () => Caption | undefined;
}

export interface WholeChange extends PlainSection {
  /** The values of its comparison, where they are not `expected` and `actual`. */
  readonly values?: Both<string | null>;
}

/** What tells a part that is no markup from others: its size and checksum, or the target of a link. */
export function summaryOf(part: Part): string {
  const bytes = part.bytes();
  if (part.isLink) return `a link to ${quoted(textDecoder('utf-8').decode(bytes), Infinity)}`;
  return `${counted(bytes.length, 'byte')}, CRC ${crc32(bytes).toString(16).padStart(8, '0')}`;
}

/** `null` if the two are the same. */
export function changeOf({ name: part, pair, caption }: WholeStep): WholeChange | null {
  const [control, test] = pair;
  if (control && test && sameBytes(control, test)) return null;
  const [expected, summary] = pair.map((each) => each && summaryOf(each));
  const actual = summary === expected ? `${summary}, but other bytes` : summary;
  const change = { part, ...caption(), expected, actual };
  if (!control || !test)
    return { ...change, verb: test ? 'extra' : 'missing', values: [control && part, test && part] };

  const [left, right] = [textIn(control), textIn(test)];
  if (!left || !right) return { ...change, verb: 'changed' };
  const { sides, notes, lines } = textDifference([left, right]);
  return { ...change, verb: 'changed', expected: sides[0], actual: sides[1], notes, lines, values: [expected, actual] };
}

/** One change for each way in which the two archives spell names differently, however many names it affects. */
export function spellingChanges(respelt: readonly Both<string>[]): WholeChange[] {
  const byKind = new Map<string, Both<string>[]>();
  for (const names of respelt.toSorted(([a], [b]) => byName(a, b))) addTo(byKind, spellingsBetween(names)[0], names);
  return [...byKind.values()].map((group) => {
    const [names] = group;
    const kinds = [...new Set(group.flatMap(spellingsBetween))].join(' and ');
    // A composed and a decomposed letter look the same.
    const [expected, actual] = names.map(
      (name) => `the name "${name.replace(/\p{M}/gu, (mark) => `<${codePointOf(mark)}>`)}"`,
    );
    const notes = [`${group.length > 1 ? `${grouped(group.length)} names` : 'the names'} differ only in ${kinds}`];
    return { part: sharedName(names), verb: 'changed', expected, actual, notes, values: names };
  });
}

function detailOf(value: string | null, xpath: string | undefined): Detail {
  return { target: null, xpath: (value !== null && xpath) || null, parentXPath: null, value, line: null, column: null };
}

/** What is missing or extra is a `CHILD_LOOKUP`, and any other change a `TEXT_VALUE`. */
export function differenceOf(change: WholeChange): Pick<Difference, 'result' | 'comparison'> {
  const { verb, path, expected, actual, values = [expected, actual] } = change;
  const nothing = verb === 'changed' || path ? 'nothing' : 'no such part';
  const words = `Expected ${expected ?? nothing} but was ${actual ?? nothing}`;
  const comparison: Comparison = {
    type: verb === 'changed' ? 'TEXT_VALUE' : 'CHILD_LOOKUP',
    controlDetails: detailOf(values[0], path),
    testDetails: detailOf(values[1], path),
    toString: (formatter?: ComparisonFormatter) => formatter?.getDescription(comparison) ?? visible(words),
  };
  return { result: 'DIFFERENT', comparison };
}
