import type { ArchiveDifference } from '../api/archives/diff';
import type { Diff } from '../api/diff';
import { messageOf, XmlParseError } from '../errors';
import { commandLine } from '../platform/process';
import { LEGEND, signedLines } from '../report/signed-lines';
import type { DiffLine } from '../report/texts';
import type { Command } from './command';
import { withFlags } from './flags';

const { process } = commandLine();
const [BOLD, RED, GREEN] = [1, 31, 32];

/** The flag decides, then FORCE_COLOR, then NO_COLOR. Without those, a terminal gets colours, also through git's pager. */
function wantsColours({ flags }: Command): boolean {
  const { FORCE_COLOR, NO_COLOR, TERM, GIT_PAGER_IN_USE } = process.env;
  const when = flags.get('color')?.at(-1) ?? 'auto';
  if (when !== 'auto') return when === 'always';
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return (process.stdout.isTTY || GIT_PAGER_IN_USE === 'true') && !NO_COLOR && TERM !== 'dumb';
}

/** A message with its first line in bold, and then a diff if there is one. It ends with a line break. */
export function asText(message: string, diff: readonly DiffLine[], command: Command): string {
  const coloured = wantsColours(command);
  const paint = (colour: number, line: string): string => (coloured ? `\x1b[${colour}m${line}\x1b[0m` : line);
  const bySign = (line: string): string => (line[0] === ' ' ? line : paint(line[0] === '-' ? GREEN : RED, line));
  const lines = signedLines(diff).map(bySign);
  const [headline, ...rest] = message.split('\n');
  const legend = lines.length === 0 ? [] : ['', ...LEGEND.map(bySign), ''];
  return [paint(BOLD, headline), ...rest, ...legend, ...lines, ''].join('\n');
}

/** `JSON.stringify` does not escape U+007F to U+009F, and a terminal obeys some of them. So this does. */
function printJson(value: object): string {
  const escape = (character: string): string => `\\u00${character.charCodeAt(0).toString(16)}`;
  return `${JSON.stringify(value, null, 2).replace(/[\x7F-\x9F]/g, escape)}\n`;
}

export function asJson({ differences }: Diff): string {
  const listed = differences.map((difference) => ({
    part: (difference as Partial<ArchiveDifference>).part,
    type: difference.comparison.type,
    result: difference.result,
    control: difference.comparison.controlDetails,
    test: difference.comparison.testDetails,
  }));
  return printJson({ alike: differences.length === 0, differences: listed });
}

export function write(output: string | Uint8Array): void {
  process.stdout.write(output);
}

export function tellTrouble(error: unknown, asJsonToo = false): void {
  // Options are renamed to flags only in the last line, which holds the advice. Other lines may quote a document.
  const message = messageOf(error).replace(/.*$/, withFlags);
  const position = error instanceof XmlParseError ? { side: error.side, line: error.line, column: error.column } : {};
  if (asJsonToo) write(printJson({ error: { message, ...position } }));
  console.error(`xmlalike: ${message}`);
}
