import { isObject } from '../../input/describe-value';
import { HOLE_MARKER } from '../../input/input';
import { checkLimit, type Origin } from '../../input/limits';
import type { Kind, Wildcards } from './kind';
import { canonicalNumber } from './number';

/** Strings start with `s`, numbers with `n` and a wildcard for a whole value with `w`, so that no digit is lost. */
type Tagged = string | boolean | null | readonly Tagged[] | { readonly [key: string]: Tagged };

const TOKEN = new RegExp(
  `${HOLE_MARKER.source}|"[^"\\\\]*(?:\\\\.[^"\\\\]*)*"|-?(?:0|[1-9]\\d*)(?:\\.\\d+)?(?:[eE][-+]?\\d+)?|[[\\]{}:]`,
  'g',
);

function countKeys(value: Tagged): number {
  if (!isObject(value)) return 0;
  const items = Object.values(value);
  return items.reduce((sum: number, item) => sum + countKeys(item), Array.isArray(value) ? 0 : items.length);
}

/** `undefined` for what is no JSON, or has a key twice and so no one meaning. */
function parsed(text: string, origin: Origin): Tagged | undefined {
  let [depth, deepest, keys] = [0, 0, 0];
  let isMalformed = false;
  const tagged = text.replace(TOKEN, (token, fence: string | undefined, index: number) => {
    if (token === ':') keys++;
    if ('[{'.includes(token)) deepest = Math.max(deepest, ++depth);
    if (']}'.includes(token)) depth--;
    if (fence) return `"w${token}"`;
    if (token[0] === '"') return `"s${token.slice(1)}`;
    if (!/\d/.test(token)) return token;
    isMalformed ||= /^\s*:/.test(text.slice(index + token.length, index + token.length + 200));
    return `"n${token}"`;
  });
  let value: Tagged;
  try {
    value = JSON.parse(tagged) as Tagged;
  } catch {
    return undefined;
  }
  checkLimit(origin, 'depth', deepest);
  return !isMalformed && countKeys(value) === keys ? value : undefined;
}

function printed(value: Tagged): string {
  if (typeof value === 'string' && value[0] === 'n') return canonicalNumber(value.slice(1));
  if (typeof value === 'string' && value[0] === 's') return JSON.stringify(value.slice(1));
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `[${value.map(printed).join()}]`;
  return `{${Object.entries(value)
    .map(([key, item]) => `${JSON.stringify(key.slice(1))}:${printed(item)}`)
    .sort()
    .join()}}`;
}

function matches(wanted: Tagged, actual: Tagged | undefined, wildcards: Wildcards): boolean {
  if (actual === undefined) return false;
  if (typeof wanted === 'string' && wanted[0] !== 'n') {
    // Without quotes, a wildcard stands for a number, true, false or null.
    const isString = typeof actual === 'string' && actual[0] === 's';
    if (isObject(actual) || isString !== (wanted[0] === 's')) return false;
    return wildcards.accepts(wanted.slice(1), typeof actual === 'string' ? actual.slice(1) : JSON.stringify(actual));
  }
  if (typeof wanted === 'string' && typeof actual === 'string' && actual[0] === 'n')
    return wildcards.accepts(printed(wanted), printed(actual));
  if (!isObject(wanted) || !isObject(actual)) return printed(wanted) === printed(actual);
  const [expected, found] = [Object.entries(wanted), new Map(Object.entries(actual))];
  return (
    Array.isArray(wanted) === Array.isArray(actual) &&
    expected.length === found.size &&
    expected.every(([key, item]) => matches(item, found.get(key), wildcards))
  );
}

export const json: Kind = {
  showsQuantities: true,
  hasParts: true,
  canonical(value, origin) {
    const read = parsed(value, origin);
    return read === undefined ? undefined : printed(read);
  },
  withWildcards(marked, wildcards) {
    const wanted = parsed(marked, wildcards.origin);
    if (wanted === undefined) return undefined;
    return (actual) => matches(wanted, parsed(actual, { ...wildcards.origin, side: 'test' }), wildcards);
  },
};
