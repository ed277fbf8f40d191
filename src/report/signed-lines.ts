// A diff as plain lines, for the places where no runner prints one.
import type { DiffLine } from './texts';

/** The two lines that explain the signs. */
export const LEGEND: readonly string[] = ['- expected', '+ received'];

/** Each line starts with `-` if only the expected text has it, with `+` if only the received one does, else with a space. */
export function signedLines(diff: readonly DiffLine[]): string[] {
  const signed = (sign: string, text: string | null): string[] =>
    text?.split('\n').map((line) => `${sign} ${line}`) ?? [];
  return diff.flatMap(([expected, received]) =>
    expected === received ? signed(' ', expected) : [...signed('-', expected), ...signed('+', received)],
  );
}
