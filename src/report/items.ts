import type { ComparisonFormatter, Detail, Difference } from '../compare/comparison';
import { marksOf } from '../marks/marks';
import type { TreeNode } from '../tree/node';
import { pathOf } from '../tree/path';
import { counted, cut, grouped, quoted, visible } from '../tree/visible-text';
import type { ReportContent, ComparedSection, PlainSection } from './content';
import { brokenRowOf } from './broken-row';
import type { Cause, Change, Verb } from './causes/cause';
import { causesOf } from './causes/causes';
import { oddOneIn } from './causes/repeats';
import { factsOf } from './facts';
import { DefaultComparisonFormatter } from './formatter';
import { namingSide, nodeInTest, otherPathOf, pathOfChange, positionWords } from './places';
import { SIDES } from './sides';

/** Of a change that repeats, this many places are named. */
export const PLACES_NAMED = 3;
/** With `each`, the reader wants to know which elements failed, so more places are named. */
const PARTS_NAMED = 20;

/** One line of an item, in columns. All but `text` may be empty. */
export interface Line {
  readonly label: string;
  readonly text: string;
  /** Such as `line 3:23` or `order.xml:3:23`. */
  readonly position?: string;
  /** What a link from this line leads to. */
  readonly target?: { readonly difference: Difference; readonly side: number };
  readonly isPath?: boolean;
}

/** One cause in words. Its paths are whole, and not yet safe to print. */
export interface Item {
  readonly verb: Verb;
  /** From the section's caption. Unlike the rest, it is safe to print. */
  readonly place?: string;
  readonly part?: string;
  readonly path: string;
  /** Empty, or how often the change comes. */
  readonly count: string;
  readonly lines: readonly Line[];
}

function formatterTexts({ comparison }: Difference, formatter: ComparisonFormatter): string[] {
  const texts = [formatter.getDescription(comparison)];
  if (formatter.getDetails !== DefaultComparisonFormatter.prototype.getDetails) {
    const details = (detail: Detail): string => formatter.getDetails(detail, comparison.type, true);
    texts.push(`expected  ${details(comparison.controlDetails)}`, `received  ${details(comparison.testDetails)}`);
  }
  return texts.flatMap((text) => cut(String(text), 0, 2000).split(/\r?\n/).map(visible));
}

function placeOf(change: Change, side: number, section: ComparedSection): Pick<Line, 'position' | 'target'> {
  const difference = change.differences.at(side) ?? change.differences[0];
  return {
    position: positionWords(side === 0 ? change.nodes[0] : nodeInTest(change), section),
    target: { difference, side },
  };
}

/** With `structure`, the row of the page that a change is in. The template's path cannot tell the rows apart. */
function rowOf(change: Change, { trials }: ComparedSection): TreeNode | null {
  return trials.rules.structure ? brokenRowOf(nodeInTest(change)) : null;
}

function rowLines(label: string, row: TreeNode, section: ComparedSection): Line[] {
  const text = marksOf(row).excerpt!;
  const place = { label, text: pathOf(row), isPath: true, position: positionWords(row, section) };
  return text === '' ? [place] : [place, { label: 'its text', text: quoted(text, 60) }];
}

function linesOf(change: Change, section: ComparedSection): Line[] {
  const { formatter } = section.wording;
  const plain = (text: string): Line => ({ label: '', text });
  const sideLines = (texts: readonly (string | null)[]): Line[] =>
    texts.flatMap((text, side) =>
      text === null ? [] : { label: SIDES[side], text, ...placeOf(change, side, section) },
    );
  if (formatter) {
    const places = sideLines(change.nodes.map((node) => node && '')).filter(({ position }) => position);
    return [...formatterTexts(change.differences[0], formatter).map(plain), ...places];
  }
  const found = otherPathOf(change, section);
  // With `at` or in a search, the control's position does not tell where in the test the node is missing.
  const isMissingInPart = change.verb === 'missing' && namingSide(change, section) === 1;
  const isInText = change.verb === 'extra' && section.trials.rules.subset;
  const { subject, sides, arePaths, notes } = factsOf(change, { ...section.wording, room: 100 });
  const caption = section.captionOf?.(change.nodes);
  const texts = sides.map((text, side) =>
    text && caption?.meanings?.[side] ? `${text} (${caption.meanings[side]})` : text,
  );
  return [
    ...(subject ? [plain(subject)] : []),
    ...sideLines(isMissingInPart ? [texts[0], 'none'] : texts).map((line) => ({ ...line, isPath: arePaths })),
    ...[...notes, ...(caption?.notes ?? [])].map(plain),
    ...(isInText ? [plain('further words may not come between the parts of a text')] : []),
    ...(found ? [{ label: 'found at', text: found, isPath: true }] : []),
  ];
}

/**
 * Extra nodes of one field are one item, whatever they hold. The first alone could hide the one that matters, so these
 * lines also show the rarest.
 */
function oddLines(cause: Cause, section: ComparedSection): Line[] {
  const odd = oddOneIn(cause, section.trials.rules);
  const text = odd && factsOf(odd, { ...section.wording, room: 100 }).sides[1];
  return text ? [{ label: 'another', text, ...placeOf(odd, 1, section) }] : [];
}

function causeItem(cause: Cause, section: ComparedSection): Item {
  const [first, ...others] = cause;
  const row = rowOf(first, section);
  const most = (section.findings.tops.length > 1 ? PARTS_NAMED : PLACES_NAMED) - 1;
  const named = others.slice(0, most).flatMap((change): Line[] => {
    const [side, itsRow] = [namingSide(change, section), rowOf(change, section)];
    if (itsRow) return rowLines('also in', itsRow, section);
    const place = section.captionOf?.(change.nodes).place;
    const text = place ?? pathOfChange(change, section);
    return [{ label: 'also', text, isPath: !place, ...placeOf(change, side, section) }];
  });
  const unnamed = others.length - most;
  const rest = unnamed > 0 ? [{ label: '', text: `… and ${counted(unnamed, 'more place')}` }] : [];
  return {
    verb: first.verb,
    place: section.captionOf?.(first.nodes).place,
    part: section.part,
    path: pathOfChange(first, section),
    count: others.length > 0 ? `the first of ${grouped(others.length + 1)} alike` : '',
    lines: [
      ...linesOf(first, section),
      ...oddLines(cause, section),
      ...(row ? rowLines('in', row, section) : []),
      ...named,
      ...rest,
    ],
  };
}

function plainItem({ verb, place, part, path = '', expected, actual, notes = [] }: PlainSection): Item {
  const lines = [expected, actual].flatMap((text, side) => (text ? { label: SIDES[side], text: visible(text) } : []));
  return { verb, place, part, path, count: '', lines: [...lines, ...notes.map((text) => ({ label: '', text }))] };
}

/** Puts the first `most` causes into words. */
export function itemsOf({ sections }: ReportContent, most: number): Item[] {
  const items: Item[] = [];
  for (const section of sections) {
    if (items.length >= most) break;
    if (!('findings' in section)) items.push(plainItem(section));
    else for (const cause of causesOf(section).slice(0, most - items.length)) items.push(causeItem(cause, section));
  }
  return items;
}
