// A part that is plain text, such as JSON or CSS, is compared as bytes. This finds the lines to show if they differ.
import { textDecoder } from '../platform/text';
import type { Both } from '../report/sides';
import { counted, cut, grouped } from '../tree/visible-text';
import { alignEqual, type Link } from './alignment';
import type { Part } from './archive';

type Lines = Both<string | null>;

/** The equal lines that are shown on each side of a change. */
const CONTEXT = 2;
const MOST_SHOWN = 200;
/** Of a longer line, such as minified code, only the stretch around the first difference is shown. */
const ROOM = 120;
// eslint-disable-next-line no-control-regex -- no text holds these
const BINARY = /[\0-\x08\x0E-\x1A]/;

export interface Text {
  readonly lines: readonly string[];
  /** What the lines do not show, in words: the kinds of line end, the last line end, and the encoding. */
  readonly form: readonly [ends: string, last: string, encoding: string];
}

function encodingOf([first, second, third]: Uint8Array): [label: string, words: string] {
  if (first === 0xff && second === 0xfe) return ['utf-16le', 'UTF-16LE'];
  if (first === 0xfe && second === 0xff) return ['utf-16be', 'UTF-16BE'];
  return ['utf-8', first === 0xef && second === 0xbb && third === 0xbf ? 'UTF-8 with a byte order mark' : 'UTF-8'];
}

/** `null` for a part that is no text in UTF-8 or UTF-16. */
export function textIn(part: Part): Text | null {
  if (part.isLink) return null;
  const bytes = part.bytes();
  const [label, encoding] = encodingOf(bytes);
  let text: string;
  try {
    text = textDecoder(label, { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
  if (BINARY.test(text)) return null;
  const lines = text.split(/\r\n?|\n/);
  const isClosed = lines.at(-1) === '';
  if (isClosed) lines.pop();
  const ends = Object.entries({ CRLF: /\r\n/, LF: /(?<!\r)\n/, CR: /\r(?!\n)/ }).filter(([, end]) => end.test(text));
  const kinds = `${ends.map(([name]) => name).join(' and ') || 'no'} line ends`;
  return { lines, form: [kinds, `${isClosed ? 'a' : 'no'} line end after the last line`, encoding] };
}

function shortened([control, test]: Lines): Lines {
  let same = 0;
  if (control !== null && test !== null && control !== test) while (control[same] === test[same]) same++;
  const start = same < ROOM - 20 ? 0 : same - ROOM / 2;
  const short = (line: string | null): string | null => line && cut(line, start, start + ROOM);
  return [short(control), short(test)];
}

/** A run of lines that differ: from `start` up to `end` on each side. */
interface Gap {
  readonly start: Link;
  readonly end: Link;
}

function gapsBetween(lines: Both<readonly string[]>): Gap[] {
  const links: Link[] = [[-1, -1], ...alignEqual(lines), [lines[0].length, lines[1].length]];
  return links
    .slice(1)
    .map((end, i): Gap => ({ start: [links[i][0] + 1, links[i][1] + 1], end }))
    .filter(({ start, end }) => start[0] < end[0] || start[1] < end[1]);
}

function linesIn({ start, end }: Gap, lines: Both<readonly string[]>): Lines[] {
  const length = Math.min(MOST_SHOWN, Math.max(end[0] - start[0], end[1] - start[1]));
  const at = (side: number, i: number): string | null =>
    start[side] + i < end[side] ? lines[side][start[side] + i] : null;
  return Array.from({ length }, (_, i) => shortened([at(0, i), at(1, i)]));
}

function withContext(gaps: readonly Gap[], lines: Both<readonly string[]>): Lines[] {
  const [controls] = lines;
  const shown: Lines[] = [];
  const addEqual = (from: number, to: number, before: number, after: number): void => {
    const add = (part: readonly string[]): void => part.forEach((line) => shown.push(shortened([line, line])));
    const hidden = to - from - before - after;
    if (hidden < 2) return add(controls.slice(from, to));
    add([
      ...controls.slice(from, from + before),
      `… ${counted(hidden, 'equal line')}`,
      ...controls.slice(to - after, to),
    ]);
  };
  let next = 0;
  for (const gap of gaps) {
    if (shown.length >= MOST_SHOWN) return [...shown, ['… more, not shown', '… more, not shown']];
    addEqual(next, gap.start[0], shown.length === 0 ? 0 : CONTEXT, CONTEXT);
    shown.push(...linesIn(gap, lines));
    next = gap.end[0];
  }
  addEqual(next, controls.length, CONTEXT, 0);
  return shown;
}

export interface TextDifference {
  /** For the item: the first line that differs on each side, or what differs if no line does. */
  readonly sides: Lines;
  readonly notes: readonly string[];
  /** For the diff. */
  readonly lines: readonly Lines[];
}

/** Says how two texts differ whose bytes are not the same. */
export function textDifference([control, test]: Both<Text>): TextDifference {
  const lines = [control.lines, test.lines] as const;
  const gaps = gapsBetween(lines);
  const forms = control.form.map((words, i) => [words, test.form[i]] as const).filter(([a, b]) => a !== b);
  if (gaps.length === 0) {
    const [expected, actual] = [0, 1].map((side) => forms.map((form) => form[side]).join(', '));
    const sides: Lines = forms.length > 0 ? [expected, actual] : [control.form[0], `${test.form[0]}, in other places`];
    const what = control.form[2] === test.form[2] ? 'only the line ends differ' : 'the lines are the same';
    return { sides, notes: [what], lines: [sides] };
  }

  const [{ start }] = gaps;
  const [expected, actual] = linesIn(gaps[0], lines)[0].map((line, side) =>
    line === null ? null : `line ${grouped(start[side] + 1)}: "${line}"`,
  );
  const count = gaps.reduce((sum, { start, end }) => sum + Math.max(end[0] - start[0], end[1] - start[1]), 0);
  const hasEnds = lines.every(({ length }) => length > 1);
  const notes = [
    ...(count > 1 ? [`the first of ${grouped(count)} lines that differ`] : []),
    ...(hasEnds ? forms : []).map(([left, right]) => `also, the expected part has ${left}, and the received ${right}`),
  ];
  return { sides: [expected, actual], notes, lines: withContext(gaps, lines) };
}
