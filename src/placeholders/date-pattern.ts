import { dateExists, timeExists } from './date-fields';
import { escapeRegExp } from './syntax';

/** One piece of a pattern. `read` turns the text that it matched into a number, or `NaN` if that is out of range. */
interface Field {
  readonly source: string;
  /** The digits that it needs, if it is a number. */
  readonly digits?: number;
  readonly name?: string;
  readonly read?: (text: string) => number;
}
type Piece = (Field & { regex?: RegExp }) | { readonly optional: Piece[] };

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');

const RANGES: Readonly<Record<string, readonly [name: string, lowest: number, highest: number]>> = {
  M: ['month', 1, 12],
  L: ['month', 1, 12],
  d: ['day', 1, 31],
  D: ['dayOfYear', 1, 366],
  H: ['hour', 0, 23],
  k: ['clockHour', 1, 24],
  K: ['halfDayHour', 0, 11],
  h: ['halfDayClockHour', 1, 12],
  m: ['minute', 0, 59],
  s: ['second', 0, 59],
  w: ['week', 1, 53],
  W: ['weekOfMonth', 0, 6],
  F: ['weekdayInMonth', 1, 5],
  e: ['weekdayNumber', 1, 7],
  c: ['weekdayNumber', 1, 7],
  Q: ['quarter', 1, 4],
  q: ['quarter', 1, 4],
  n: ['nano', 0, 999_999_999],
  A: ['milliOfDay', 0, 86_399_999],
  N: ['nanoOfDay', 0, 86_399_999_999_999],
};

function numberField(count: number, [name, lowest, highest]: (typeof RANGES)[string]): Field {
  const read = (text: string): number => (Number(text) >= lowest && Number(text) <= highest ? Number(text) : NaN);
  return { source: `\\d{${count},${Math.max(count, String(highest).length)}}`, digits: count, name, read };
}

function wordField(name: string, words: readonly string[], count: number, first: number): Field {
  const forms = count >= 4 ? words : words.map((word) => word.slice(0, 3));
  return { source: forms.join('|'), name, read: (text) => forms.indexOf(text) + first };
}

function offsetSource(count: number): string {
  const sixty = '[0-5]\\d';
  const rest = [`(?:${sixty})?`, sixty, `:${sixty}`, `${sixty}(?:${sixty})?`, `:${sixty}(?::${sixty})?`];
  return `[+-](?:0\\d|1[0-8])${rest[Math.min(count, 5) - 1]}`;
}

function fieldFor(letter: string, count: number): Field {
  const gmt = '(?:GMT|UTC)(?:[+-]\\d\\d?(?::[0-5]\\d)?)?';
  const region = '[A-Z][A-Za-z_]+(?:/[A-Z][\\w+-]*){1,2}';
  if ('ML'.includes(letter) && count >= 3) return wordField('month', MONTHS, count, 1);
  if (letter === 'E' || ('ec'.includes(letter) && count >= 3)) return wordField('weekday', DAYS, count, 0);
  if ('Qq'.includes(letter) && count >= 3)
    return wordField(
      'quarter',
      count === 3 ? ['Q1', 'Q2', 'Q3', 'Q4'] : ['1st', '2nd', '3rd', '4th'].map((nth) => `${nth} quarter`),
      4,
      1,
    );
  if (letter in RANGES) return numberField(count, RANGES[letter]);
  if ('yuY'.includes(letter)) {
    const name = letter === 'Y' ? 'weekYear' : 'year';
    if (count === 2) return { source: '\\d\\d', digits: 2, name, read: (text) => 2000 + Number(text) };
    return numberField(count, [name, 0, 9999]);
  }
  if (letter === 'S') return { source: `\\d{${count}}`, digits: count };
  if (letter === 'a') return wordField('halfDay', ['AM', 'PM'], 4, 0);
  if (letter === 'G') return { source: count >= 4 ? 'Anno Domini|Before Christ' : 'AD|BC' };
  if (letter === 'X') return { source: `Z|${offsetSource(count)}` };
  if (letter === 'x') return { source: offsetSource(count) };
  if (letter === 'Z') return { source: count < 4 ? offsetSource(2) : count === 4 ? gmt : `Z|${offsetSource(5)}` };
  if (letter === 'O') return { source: gmt };
  if (letter === 'V') return { source: `${region}|${gmt}|Z|${offsetSource(3)}` };
  if (letter === 'z')
    return {
      source: `${gmt}|${region}|(?:[A-Z][a-z]+ ){1,4}Time|[A-Z]{1,4}T|MSK|Z|${offsetSource(3)}|${offsetSource(2)}`,
    };
  throw new Error(`"${letter}" is not a pattern letter; put literal text in single quotes`);
}

function parsePattern(pattern: string): Piece[] {
  const open: Piece[][] = [[]];
  for (const [token, letter] of pattern.matchAll(/([A-Za-z])\1*|'(?:[^']|'')*'|[^]/g)) {
    const pieces = open.at(-1)!;
    if (token === "'") throw new Error('a quote is not closed');
    if (token === '[') {
      if (open.length > 16) throw new Error('optional sections are nested too deeply');
      open.push([]);
      pieces.push({ optional: open.at(-1)! });
    } else if (token === ']') {
      if (open.length === 1) throw new Error('a "]" closes nothing');
      open.pop();
    } else if (letter) {
      pieces.push(fieldFor(letter, token.length));
    } else {
      const literal = token.length === 1 ? token : token === "''" ? "'" : token.slice(1, -1).replaceAll("''", "'");
      pieces.push({ source: escapeRegExp(literal) });
    }
  }
  if (open.length > 1) throw new Error('a "[" is not closed');
  return open[0];
}

/** Nothing backtracks, so a number leaves the digits that the numbers right after it need, as in `Hmm`. */
function regexAt(pieces: readonly Piece[], index: number, { source, digits }: Field): RegExp {
  let reserved = 0;
  for (const next of digits ? pieces.slice(index + 1) : []) {
    if ('optional' in next || !next.digits) break;
    reserved += next.digits;
  }
  return new RegExp(`(?:${source})(?=\\d{${reserved}})`, 'y');
}

/** Returns where the match ends, or -1. What it reads goes into `fields`. */
function match(pieces: readonly Piece[], value: string, start: number, fields: [string, number][]): number {
  let at = start;
  for (const [index, piece] of pieces.entries()) {
    if ('optional' in piece) {
      const known = fields.length;
      const end = match(piece.optional, value, at, fields);
      if (end < 0) fields.length = known;
      else at = end;
      continue;
    }
    const regex = (piece.regex ??= regexAt(pieces, index, piece));
    regex.lastIndex = at;
    const found = regex.exec(value);
    if (!found) return -1;
    if (piece.name) fields.push([piece.name, piece.read!(found[0])]);
    at = regex.lastIndex;
  }
  return at;
}

function exists(fields: readonly [string, number][]): boolean {
  const values: Partial<Record<string, number>> = Object.fromEntries(fields);
  // NaN equals nothing, so this refuses a value out of range as well as a field given twice with two values.
  if (fields.some(([name, value]) => values[name] !== value)) return false;
  return timeExists(values) && dateExists(values);
}

/** Compiles a pattern in Java's letters into a strict test. Names are English. A broken pattern throws. */
export function compileDatePattern(pattern: string): (value: string) => boolean {
  const pieces = parsePattern(pattern);
  return (value) => {
    const fields: [string, number][] = [];
    return match(pieces, value, 0, fields) === value.length && exists(fields);
  };
}
