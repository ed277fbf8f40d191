import type { Difference } from '../../compare/comparison';
import { marksOf } from '../../marks/marks';
import { isNumber } from '../../placeholders/value-test';
import { nodesOf } from '../../report/sides';
import type { Run } from '../../run/run';
import { ATTRIBUTE, COMMENT, type TreeNode } from '../../tree/node';
import { splitAtNumbers, withinTolerance } from '../../tree/numbers';
import { trimSpace } from '../../tree/whitespace';
import { byField, pathFor, type Pair } from '../paths';
import { MOST_PATHS, valuesAlike, valuesOf, type Options } from '../remedy';
import { kindThatFits } from './kinds';

/** Of a failure with more fields than this, the values are not looked at. */
const MOST_FIELDS = 50;
const ROUNDINGS = [0, 1e-12, 1e-9, 1e-6, 1e-5, 1e-4, 1e-3];
/** Up to here a difference is the noise of floating point, even beside zero. */
const NOISE = 1e-9;
/** Any more is rounding only if it is at most this share of the number. */
const LARGEST_SHARE = 0.01;

/** The pairs of texts and attributes whose values differ. A placeholder is no value. */
export function changedValues(differences: readonly Difference[]): Pair[] {
  return differences
    .filter((difference) => valuesOf(difference) !== null)
    .map((difference) => nodesOf(difference) as readonly [TreeNode, TreeNode])
    .filter(([control]) => !marksOf(control).pattern && control.kind !== COMMENT);
}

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

function kindOf(pairs: readonly Pair[], roundsByField: boolean): unknown {
  const [control, test] = pairs[0];
  const tolerance = roundingOf(pairs);
  if (tolerance !== undefined) return !roundsByField ? undefined : tolerance === 0 ? 'number' : { tolerance };
  return kindThatFits(control!.value, test.value, test.kind === ATTRIBUTE ? test.name.local : '');
}

/** For one value in two spellings. */
export function* valueRemedy(run: Run): Generator<Options> {
  const withoutPrefix = (value: string): string => value.replace(/^(\{.*\}|[A-Za-z_][\w.-]*:)(?=[\w.-]+$)/, '');
  const names = byField(changedValues(run.differences.filter((each) => valuesAlike(each, withoutPrefix))));
  if (names.length > 0 && names.length <= MOST_PATHS) yield { qnameValues: names.map((each) => pathFor(each, run)) };

  const pairs = changedValues(run.differences);
  const fields = byField(pairs);
  // `compareAs` knows whole values. Numbers inside a value, as in a path of SVG, take the option for all numbers.
  const roundsByField = pairs.every((pair) => isNumber(trimSpace(pair[1].value)) || roundingOf([pair]) === undefined);
  const typed = (fields.length > MOST_FIELDS ? [] : fields)
    .map((field) => ({ field, kind: kindOf(field, roundsByField) }))
    .filter(({ kind }) => kind !== undefined);
  if (typed.length > 0 && typed.length <= MOST_PATHS)
    yield { compareAs: Object.fromEntries(typed.map(({ field, kind }) => [pathFor(field, run), kind])) };
  const tolerance = pairs.length > 0 ? roundingOf(pairs) : undefined;
  if (tolerance !== undefined) yield { numericTolerance: tolerance };
}
