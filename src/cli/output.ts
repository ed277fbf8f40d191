import { diffLinesOn } from '../api/explain';
import type { Run } from '../api/run';

const [BOLD, RED, GREEN] = [1, 31, 32];

/** The message, and a diff of the two texts. */
export function asText(result: Run, report: string, coloured: boolean): string {
  const paint = (colour: number, line: string): string => (coloured ? `\x1b[${colour}m${line}\x1b[0m` : line);
  const [headline, ...rest] = report.split('\n');
  const message = [paint(BOLD, headline), ...rest];
  if (result.differences.length === 0) return message[0];

  const diff = diffLinesOn(result, 200).flatMap(([expected, actual]) => {
    const lines = (sign: string, text: string | null): string[] =>
      text === null ? [] : text.split('\n').map((line) => `${sign} ${line}`);
    if (expected === actual) return lines(' ', expected);
    return [
      ...lines('-', expected).map((line) => paint(GREEN, line)),
      ...lines('+', actual).map((line) => paint(RED, line)),
    ];
  });
  return [...message, '', paint(GREEN, '- expected'), paint(RED, '+ received'), '', ...diff].join('\n');
}

export function asJson({ differences }: Run): string {
  const listed = differences.map(({ result, comparison }) => ({
    type: comparison.type,
    result,
    control: comparison.controlDetails,
    test: comparison.testDetails,
  }));
  return printJson({ alike: differences.length === 0, differences: listed });
}

/** JSON leaves the second block of control characters raw, and a terminal obeys some of them. */
export function printJson(value: object): string {
  return JSON.stringify(value, null, 2).replace(
    /[\x7F-\x9F]/g,
    (character) => `\\u00${character.charCodeAt(0).toString(16)}`,
  );
}
