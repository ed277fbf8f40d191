import { isNumber } from '../../placeholders/value-test';
import type { Run } from '../../run/run';
import { ATTRIBUTE, type TreeNode } from '../../tree/node';
import { splitAtNumbers, withinTolerance } from '../../tree/numbers';
import { trimSpace } from '../../tree/whitespace';
import { byField, pathFor, type Pair } from '../paths';
import { changedValues, MOST_PATHS, valuesAlike, type Options } from '../remedy';
import { kindThatFits } from './kinds';

/** Of a failure with more fields than this, the values are not looked at. */
const MOST_FIELDS = 50;
const ROUNDINGS = [0, 1e-12, 1e-9, 1e-6, 1e-5, 1e-4, 1e-3];
/** A difference up to this size is the noise of floating point, even if one number is zero. */
const NOISE = 1e-9;
/** A larger difference counts as rounding only if it is at most this share of the number. */
const LARGEST_SHARE = 0.01;

/** 0.0001 against 0.0009 is another number, however small the gap. */
function isFarOff([control, test]: Pair): boolean {
  const [expected, actual] = [Number(control!.value), Number(test.value)];
  return Math.abs(expected - actual) > Math.max(NOISE, Math.abs(expected) * LARGEST_SHARE);
}

/** The least of the roundings that covers all the pairs, if there is one. */
function roundingOf(pairs: readonly Pair[]): number | undefined {
  const hasFraction = ({ value }: TreeNode): boolean =>
    splitAtNumbers(value).some((part, i) => i % 2 === 1 && /[.e]/i.test(part));
  if (pairs.some(isFarOff) || !pairs.every(([control, test]) => hasFraction(control!) || hasFraction(test)))
    return undefined;
  return ROUNDINGS.find((tolerance) =>
    pairs.every(([control, test]) => withinTolerance(control!.value, test.value, tolerance)),
  );
}

/** Offers `compareAs` for the fields to which `kindOf` gives a kind. */
function* byKind(run: Run, kindOf: (field: readonly Pair[]) => unknown): Generator<Options> {
  const fields = byField(changedValues(run.differences));
  const typed = (fields.length > MOST_FIELDS ? [] : fields)
    .map((field) => ({ field, kind: kindOf(field) }))
    .filter(({ kind }) => kind !== undefined);
  if (typed.length > 0 && typed.length <= MOST_PATHS)
    yield { compareAs: Object.fromEntries(typed.map(({ field, kind }) => [pathFor(field, run), kind])) };
}

/** Offers `qnameValues` or `compareAs` for a value that is spelt in two ways, such as `1.0` and `1`. */
export function* spellingRemedy(run: Run): Generator<Options> {
  const withoutPrefix = (value: string): string => value.replace(/^(\{.*\}|[A-Za-z_][\w.-]*:)(?=[\w.-]+$)/, '');
  const names = byField(changedValues(run.differences.filter((each) => valuesAlike(each, withoutPrefix))));
  if (names.length > 0 && names.length <= MOST_PATHS) yield { qnameValues: names.map((each) => pathFor(each, run)) };

  yield* byKind(run, ([[control, test]]) =>
    kindThatFits(control!.value, test.value, test.kind === ATTRIBUTE ? test.name.local : ''),
  );
}

/** Offers a tolerance for a number that is rounded in two ways. */
export function* roundingRemedy(run: Run): Generator<Options> {
  const pairs = changedValues(run.differences);
  // `compareAs` knows whole values. Numbers inside a value, as in a path of SVG, take the option for all numbers.
  if (pairs.every((pair) => isNumber(trimSpace(pair[1].value)) || roundingOf([pair]) === undefined)) {
    yield* byKind(run, (field) => {
      const tolerance = roundingOf(field);
      return tolerance ? { tolerance } : undefined;
    });
  }
  const tolerance = pairs.length > 0 ? roundingOf(pairs) : undefined;
  if (tolerance !== undefined) yield { numericTolerance: tolerance };
}
