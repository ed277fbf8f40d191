import { characterNotes } from '../../report/characters';
import { counted, quoted, visible } from '../../tree/visible-text';
import type { Explanation } from './verdict';
import type { Selection } from './xpath-selection';
import { listed, placeOf, trailOf } from './xpath-trail';
import type { Expectation } from './xpath-value';

/** Lines for the selected nodes at these indexes, or the line for a computed value. */
function foundLines(selection: Selection, indexes: readonly number[]): string[] {
  const { nodes } = selection;
  const texts = selection.texts();
  return listed(indexes, 10, (i) => (nodes ? `${placeOf(nodes[i])}  ${quoted(texts[i])}` : quoted(texts[i])));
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
  return { message: [heading, ...foundLines(selection, shown)].join('\n') };
}

function explainMismatch(selection: Selection, expectation: Expectation): Explanation {
  const { form, label, tests } = expectation;
  const texts = selection.texts();
  const fits = fitsOf(expectation, texts);
  const first = form === 'whole' ? -1 : fits.indexOf(false);
  const wanted = tests[form === 'list' ? first : 0]?.plain;
  const shown = [...texts.keys()].slice(first < 10 ? 0 : first);
  const message = [
    `${visible(selection.path)} has another value.`,
    '',
    `expected  ${form === 'list' ? `${counted(tests.length, 'node')}${label && ': '}` : ''}${label}`,
    ...(selection.nodes
      ? [`received  ${counted(texts.length, 'node')}:`, ...foundLines(selection, shown)]
      : [`received  ${quoted(texts[0])}`]),
    ...(typeof wanted === 'string' && first >= 0 ? characterNotes(wanted, texts[first]) : []),
    ...(form === 'each' && texts.length > 1
      ? ['One value must fit every selected node. Pass a list or expect.arrayContaining([…]), or narrow the path.']
      : []),
  ].join('\n');
  if (form !== 'list') return { message };
  const actual = texts.map((text, i) => (fits[i] ? tests[i].label : quoted(text)));
  return { message, expected: tests.map((test) => test.label).join('\n'), actual: actual.join('\n') };
}

/** Why the plain form fails. */
export function explainAbsence(selection: Selection, expectation: Expectation | null): Explanation {
  const { path, document, context, nodes } = selection;
  if (nodes?.length === 0)
    return { message: [`${visible(path)} selects nothing.`, '', ...trailOf(path, document, context)].join('\n') };
  if (expectation) return explainMismatch(selection, expectation);
  return { message: `${visible(path)} gives ${quoted(selection.texts()[0])}, which counts as false.` };
}
