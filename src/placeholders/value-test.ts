import { answerOf } from '../input/callbacks';
import { isObject, isRegExp } from '../input/describe-value';
import { trimSpace } from '../tree/whitespace';

/** An asymmetric matcher of Jest or Vitest, such as `expect.any(String)`. */
export interface AsymmetricMatcher {
  asymmetricMatch(value: unknown): boolean;
}

/** Something that says whether a text is acceptable. A `RegExp` searches. */
export type ValueMatcher = RegExp | ((value: string) => boolean) | AsymmetricMatcher;

export interface ValueTest {
  /** How it reads in a report. */
  readonly label: string;
  readonly accepts: (value: string) => boolean;
}

export function isNumber(value: string): boolean {
  return /^[-+]?(\d+(\.\d*)?|\.\d+)([eE][-+]?\d+)?$/.test(value);
}

function asymmetricTest(matcher: Readonly<Record<string, unknown>> & AsymmetricMatcher): ValueTest {
  const ask = (method: string): unknown =>
    typeof matcher[method] === 'function' ? (matcher[method] as () => unknown)() : undefined;
  // Markup holds only text, so `expect.any(Number)` and `expect.closeTo` get the number that it spells.
  const wantsNumber = ask('getExpectedType') === 'number';
  const sample = typeof matcher.sample === 'string' || isRegExp(matcher.sample) ? ` ${String(matcher.sample)}` : '';
  const label = ask('toAsymmetricMatcher') ?? `${String(ask('toString'))}${sample}`;
  return {
    label: typeof label === 'string' ? label : 'matcher',
    accepts(value) {
      if (wantsNumber && !isNumber(trimSpace(value))) return false;
      return answerOf(matcher.asymmetricMatch(wantsNumber ? Number(value) : value), 'An asymmetric matcher');
    },
  };
}

/** `undefined` if the value is no `ValueMatcher`. */
export function valueTestOf(matcher: unknown): ValueTest | undefined {
  // `search` disregards `lastIndex`, so a global expression gives the same answer each time.
  if (isRegExp(matcher)) return { label: String(matcher), accepts: (value) => value.search(matcher) >= 0 };
  if (isObject(matcher) && typeof matcher.asymmetricMatch === 'function') {
    return asymmetricTest(matcher as typeof matcher & AsymmetricMatcher);
  }
  if (typeof matcher !== 'function') return undefined;
  const predicate = matcher as (value: string) => unknown;
  return { label: predicate.name || 'predicate', accepts: (value) => answerOf(predicate(value), 'A predicate') };
}
