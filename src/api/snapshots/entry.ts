// An entry of a `.snap` file or an inline snapshot. It is one of our prints, or a string that `toMatchSnapshot()` stored.
import type { Capture, Outcome, UpdateMode } from './capture';

const QUOTED = /^\s*"([^]*)"\s*$/;
const ALL_ESCAPED = /^[^"\\]*$/;
const ESCAPE = /\\(["\\])/g;
const ESCAPED_ATTRIBUTE = /<[^<>']*=\\"/;

/** The text to store for a print. A print that starts and ends with a quote would look like a stored string. */
export function entryFor(print: string): string {
  return QUOTED.test(print) ? print.replace('"', '&quot;') : print;
}

/**
 * The string in an entry that `toMatchSnapshot()` wrote. With the runner's setting `escapeString`, which was on before
 * Jest 29, its quotes and backslashes are escaped. An attribute shows that too, even if the setting is off now.
 */
function stringIn(entry: string, escapesStrings: boolean): string | undefined {
  const [, text] = QUOTED.exec(entry) ?? [];
  if (text === undefined) return undefined;
  const isEscaped = ALL_ESCAPED.test(text.replace(ESCAPE, '')) && (escapesStrings || ESCAPED_ATTRIBUTE.test(text));
  return isEscaped ? text.replace(ESCAPE, '$1') : text;
}

/** Compares output with an entry. An entry that cannot be read is a mismatch, so that an update replaces it. */
export function againstEntry(capture: Capture, entry: string, mode: UpdateMode, escapesStrings: boolean): Outcome {
  const asPrint = (): Outcome => capture.against({ text: entry, file: null, isPrint: true }, mode);
  const text = stringIn(entry, escapesStrings);
  if (text === undefined) return asPrint();
  const outcome = capture.against({ text, file: null, isPrint: false }, mode);
  // Earlier releases stored a sentence in quotes as it was. Markup in quotes is more likely to be a fault of the output.
  const mayBePrint = !outcome.matches && !/^\s*<[^]*>\s*$/.test(text);
  return mayBePrint && asPrint().matches ? { matches: true } : outcome;
}
