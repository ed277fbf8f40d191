// The messages of `toHaveXPath`.
import { characterNotes } from '../../report/characters';
import { excerptsOf } from '../../report/excerpts';
import { listed, placeOf, trailOf } from '../../report/xpath-trail';
import { counted, cut, quoted, visible } from '../../tree/visible-text';
import type { Explanation } from './verdict';
import type { Selection } from './xpath-selection';
import type { Expectation, ItemTest } from './xpath-value';

const MOST_LISTED = 10;

/** How many characters of a long value the message shows, and how many the two texts for a diff viewer show. */
const [ROOM_IN_MESSAGE, ROOM_IN_DIFF] = [200, 1000];

/** Lines for the selected nodes at these indexes, or the line for a computed value. */
function foundLines({ nodes }: Selection, indexes: readonly number[], valueAt: (index: number) => string): string[] {
  return listed(indexes, MOST_LISTED, (i) => (nodes ? `${placeOf(nodes[i])}  ${valueAt(i)}` : valueAt(i)));
}

/** For each text, whether it fits its test. Under a matcher for arrays, any item will do. */
function fitsOf({ form, tests }: Expectation, texts: readonly string[]): boolean[] {
  return texts.map((text, i) => (form === 'list' ? tests.slice(i, i + 1) : tests).some((test) => test.accepts(text)));
}

/** Why the negated form fails. */
export function explainPresence(selection: Selection, expectation: Expectation | null): Explanation {
  const path = visible(selection.path);
  const texts = selection.texts();
  if (texts.length === 0) return { message: `${path} selects nothing, and should select something.` };
  const all = [...texts.keys()];
  const fits = expectation?.form === 'each' ? fitsOf(expectation, texts) : null;
  const shown = fits ? all.filter((i) => fits[i]) : all;
  const heading =
    shown.length === all.length
      ? `${path} matches, and should not:`
      : `${path} matches in ${shown.length} of ${counted(all.length, 'node')}, and should match in none:`;
  return { message: [heading, ...foundLines(selection, shown, (i) => quoted(texts[i]))].join('\n') };
}

/** What was expected of one node and what it holds, both as printed. Long strings are cut around where they differ. */
function printedPair(
  test: ItemTest | undefined,
  text: string | undefined,
  room: number,
  print: (value: string) => string = (value) => quoted(value, Infinity),
): [expected: string, received: string] {
  if (typeof test?.plain !== 'string' || text === undefined || test.accepts(text))
    return [test?.label ?? '', print(cut(text ?? '', 0, room))];
  const [expected, received] = excerptsOf(test.plain, text, room, test.tolerance);
  return [print(expected), print(received)];
}

/** The two texts for a diff viewer, with a line for each node. Only the nodes that failed differ in them. */
function diffTexts(expectation: Expectation, texts: readonly string[], shown: readonly number[]): [string, string] {
  const { form, label, tests } = expectation;
  // A single value keeps its own lines and needs no quotes, as in the diff of any two strings.
  if (form === 'each' && texts.length === 1)
    return printedPair(tests[0], texts[0], ROOM_IN_DIFF, (value) => value.split('\n').map(visible).join('\n'));
  const few = shown.slice(0, MOST_LISTED);
  if (form === 'whole') return [label, few.map((i) => quoted(texts[i])).join('\n')];
  const pairAt = (test: ItemTest | undefined, i: number): [string, string] =>
    i < texts.length && test?.accepts(texts[i]) ? [test.label, test.label] : printedPair(test, texts[i], ROOM_IN_DIFF);
  const [expected, received] =
    form === 'each'
      ? [0, 1].map((side) => few.map((i) => pairAt(tests[0], i)[side]))
      : [tests.map((test, i) => pairAt(test, i)[0]), texts.map((_, i) => pairAt(tests[i], i)[1])];
  return [expected.join('\n'), received.join('\n')];
}

function explainMismatch(selection: Selection, expectation: Expectation): Explanation {
  const { form, tests } = expectation;
  const texts = selection.texts();
  const testAt = (i: number): ItemTest | undefined => (form === 'whole' ? undefined : tests[form === 'list' ? i : 0]);
  const pairAt = (i: number): [string, string] => printedPair(testAt(i), texts[i], ROOM_IN_MESSAGE);
  const firstWrong = form === 'whole' ? -1 : fitsOf(expectation, texts).indexOf(false);
  // The lists start at the first wrong node if it would be left out otherwise.
  const start = firstWrong < MOST_LISTED ? 0 : firstWrong;
  const shown = [...texts.keys()].slice(start);
  const labels = [...tests.keys()].slice(start, start + MOST_LISTED).map((i) => pairAt(i)[0]);
  const list = [...(start > 0 ? ['…'] : []), ...labels, ...(tests.length > start + MOST_LISTED ? ['…'] : [])];
  const label =
    form === 'list'
      ? `${counted(tests.length, 'node')}${labels.length > 0 ? `: ${list.join(', ')}` : ''}`
      : form === 'each'
        ? pairAt(firstWrong)[0]
        : expectation.label;
  const wanted = testAt(firstWrong)?.plain;
  const message = [
    `${visible(selection.path)} has another value.`,
    '',
    `expected  ${label}`,
    ...(selection.nodes
      ? [`received  ${counted(texts.length, 'node')}:`, ...foundLines(selection, shown, (i) => pairAt(i)[1])]
      : [`received  ${pairAt(0)[1]}`]),
    ...(typeof wanted === 'string' ? characterNotes(wanted, texts[firstWrong]) : []),
    ...(form === 'each' && texts.length > 1
      ? ['One value must fit every selected node. Pass a list or expect.arrayContaining([…]), or narrow the path.']
      : []),
  ].join('\n');
  const [expected, actual] = diffTexts(expectation, texts, shown);
  return { message, expected, actual };
}

/** Why the plain form fails. */
export function explainAbsence(selection: Selection, expectation: Expectation | null): Explanation {
  const { path, document, context, nodes } = selection;
  if (nodes?.length === 0)
    return { message: [`${visible(path)} selects nothing.`, '', ...trailOf(path, document, context)].join('\n') };
  if (expectation) return explainMismatch(selection, expectation);
  return { message: `${visible(path)} gives ${quoted(selection.texts()[0])}, which counts as false.` };
}
