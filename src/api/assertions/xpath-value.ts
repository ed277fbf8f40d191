import { XmlUsageError } from '../../errors';
import { describeValue, isObject, isPlainObject } from '../../input/describe-value';
import { isNumber, valueTestOf, type ValueMatcher, type ValueTest } from '../../placeholders/value-test';
import { numbersAreClose, withinTolerance } from '../../tree/numbers';
import { quoted, visible } from '../../tree/visible-text';
import { trimSpace } from '../../tree/whitespace';

type Scalar = string | number | boolean | ValueMatcher;

/**
 * What a path should give. One value must fit every selected node, and a list fits them one by one, in document order.
 * An asymmetric matcher for arrays gets the list of all their values.
 *
 * @example
 * expect(sitemap).toHaveXPath('//loc', expect.arrayContaining(['/shop']));
 */
export type XPathValue = Scalar | readonly Scalar[];

/** What the options forgive in a string or number. */
export interface Leniency {
  readonly tolerance: number | null;
  /** Does to an expected string what the `whitespace` option did to the document. */
  readonly tidy: (text: string) => string;
}

/** A value, ready to be held against the texts of the selected nodes. */
export interface Expectation {
  /** One test for `each` node, a `list` with a test for each in turn, or a matcher for the `whole` list. */
  readonly form: 'each' | 'list' | 'whole';
  readonly label: string;
  readonly tests: readonly ItemTest[];
  accepts(texts: readonly string[]): boolean;
}

export interface ItemTest extends ValueTest {
  /** The string or number that it compares with, if it is no matcher. */
  readonly plain?: string | number;
  /** By how much the numbers inside that string may differ. */
  readonly tolerance?: number | null;
}

type Matcher = Readonly<Record<string, unknown>>;

/** `expect.any(Array)` names no type of its own, and its `Array` may be of another realm. */
function isForArrays(value: unknown): value is Matcher {
  if (!isObject(value) || typeof value.asymmetricMatch !== 'function') return false;
  if (typeof value.sample === 'function' && value.sample.name === 'Array') return true;
  return typeof value.getExpectedType === 'function' && (value.getExpectedType as () => unknown)() === 'array';
}

function spellsNumber(text: string, number: number, tolerance: number): boolean {
  if (!Number.isFinite(number)) return text === String(number);
  return isNumber(text) && numbersAreClose(String(number), text, tolerance);
}

function itemTest(value: unknown, { tolerance, tidy }: Leniency): ItemTest {
  if (typeof value === 'string') {
    const plain = tidy(value);
    const accepts = (text: string): boolean =>
      text === plain || (tolerance !== null && withinTolerance(plain, text, tolerance));
    return { label: quoted(plain), plain, tolerance, accepts };
  }
  if (typeof value === 'number') {
    const accepts = (text: string): boolean => spellsNumber(trimSpace(text), value, tolerance ?? 0);
    return { label: String(value), plain: value, accepts };
  }
  if (typeof value === 'boolean') {
    const spellings = [String(value), String(Number(value))];
    return { label: String(value), accepts: (text) => spellings.includes(trimSpace(text)) };
  }
  if (isForArrays(value))
    throw new XmlUsageError('A matcher for arrays stands for all the values of an XPath, so it cannot be one of them.');
  const test = valueTestOf(value);
  if (test) return { ...test, label: visible(test.label) };
  const advice = isPlainObject(value) ? ' Options come third: pass undefined as the value.' : '';
  throw new XmlUsageError(
    `The value for an XPath is a string, number, boolean, RegExp, predicate, asymmetric matcher or a list, but it is ${describeValue(value)}.${advice}`,
  );
}

/** Unlike `map`, this visits the holes of a sparse list, which are then refused. */
function itemTests(values: readonly unknown[], leniency: Leniency): ItemTest[] {
  return Array.from(values, (value) => itemTest(value, leniency));
}

function labelOf(tests: readonly ItemTest[]): string {
  return [...tests.slice(0, 10).map(({ label }) => label), ...(tests.length > 10 ? ['…'] : [])].join(', ');
}

/**
 * The items of `arrayContaining` and `arrayOf` are read as any other value is. Left to the runner, the number 2 would
 * never equal the text "2", and the negated form would always pass.
 */
function arrayExpectation(matcher: Matcher, leniency: Leniency): Expectation {
  const name = (matcher as { toString(): string }).toString();
  const { sample } = matcher;
  const isInverse = matcher.inverse === true;
  const whole = (label: string, tests: ItemTest[], accepts: Expectation['accepts']): Expectation => ({
    form: 'whole',
    label,
    tests,
    accepts,
  });
  if (/^Array(Not)?Containing$/.test(name)) {
    if (!Array.isArray(sample))
      throw new XmlUsageError(`arrayContaining takes an array, but it got ${describeValue(sample)}.`);
    const tests = itemTests(sample, leniency);
    const containsAll = (texts: readonly string[]): boolean => tests.every(({ accepts }) => texts.some(accepts));
    return whole(`${name} [${labelOf(tests)}]`, tests, (texts) => containsAll(texts) !== isInverse);
  }
  // What is said of every node holds of none at all, so a path with a typing error would pass.
  if (/^(Not)?ArrayOf$/.test(name)) {
    const test = itemTest(sample, leniency);
    return whole(
      `${name} ${test.label}`,
      [test],
      (texts) => texts.length > 0 && texts.every(test.accepts) !== isInverse,
    );
  }
  if (name === 'Any') return whole('Any<Array>', [], (texts) => texts.length > 0);
  const { label, accepts } = valueTestOf(matcher)!;
  return whole(visible(label), [], (texts) => accepts([...texts] as never));
}

export function expectationOf(value: unknown, leniency: Leniency): Expectation {
  if (isForArrays(value)) return arrayExpectation(value, leniency);
  const tests = itemTests(Array.isArray(value) ? value : [value], leniency);
  const label = labelOf(tests);
  if (!Array.isArray(value))
    return { form: 'each', label, tests, accepts: (texts) => texts.length > 0 && texts.every(tests[0].accepts) };
  const accepts: Expectation['accepts'] = (texts) =>
    texts.length === tests.length && tests.every((test, i) => test.accepts(texts[i]));
  return { form: 'list', label, tests, accepts };
}
