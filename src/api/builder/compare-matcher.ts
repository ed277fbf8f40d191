import { XmlUsageError } from '../../errors';
import { describeValue, isPlainObject } from '../../input/describe-value';
import type { Markup } from '../../input/input';
import { isBadReceived } from '../../input/parse-error';
import { XMLUNIT_SETTINGS } from '../../options/apply';
import type { Settings } from '../../options/settings';
import { assertionError } from '../../platform/assertion-error';
import { asCallOf, fromCallOf, type Entry } from '../../platform/stack';
import { LEGEND, signedLines } from '../../report/signed-lines';
import type { Run } from '../../run/run';
import { quoted } from '../../tree/visible-text';
import { diffLinesOn, reportOn } from '../explain';
import { isMapCall, takeOnly, takeSwitch } from './arguments';
import { Configurable, copyOf, stateOf, withState } from './configurable';
import { compareWith, type HtmlOptions, type XmlOptions } from './diff-builder';

/** How many characters of two long values that differ the diff shows. */
const VALUE_LENGTH = 200;

function runOf(matcher: CompareMatcher, test: unknown, caller: Entry): Run {
  const { control, settings } = stateOf(matcher);
  return asCallOf(caller, () => compareWith(control, test, settings));
}

function failure(run: Run, caller: Entry, reason?: string): Error {
  const { message, expected, actual } = reportOn(run);
  const diff = (): string => [...LEGEND, '', ...signedLines(diffLinesOn(run, VALUE_LENGTH))].join('\n');
  return assertionError({ message: reason ? `${reason}\n\n${message}` : message, expected, actual, diff }, caller);
}

/**
 * A control with the builder's methods and defaults. It works in `assertThat`, as an asymmetric matcher, and as the
 * argument of `toBeSimilarXml`.
 *
 * @example
 * expect(send).toHaveBeenCalledWith(isSimilarTo(control).ignoreWhitespace());
 */
export class CompareMatcher extends Configurable<XmlOptions | HtmlOptions> {
  private constructor() {
    super();
    throw new XmlUsageError('Start with isSimilarTo(control) or isIdenticalTo(control).');
  }

  /** The same as the function `isSimilarTo`, where XMLUnit has it. */
  static readonly isSimilarTo: typeof isSimilarTo = isSimilarTo;

  /** The same as the function `isIdenticalTo`, where XMLUnit has it. */
  static readonly isIdenticalTo: typeof isIdenticalTo = isIdenticalTo;

  /** Makes a mismatch throw an error that carries `expected` and `actual`, from which an IDE opens its diff. */
  throwComparisonFailure(): this {
    takeSwitch('throwComparisonFailure', arguments);
    return copyOf(this, { throws: true });
  }

  /** Whether `test` matches. Malformed XML throws. */
  matches(test: Markup): boolean {
    if (!isMapCall(arguments)) takeOnly('matches', 1, arguments, 'Options go in withOptions.');
    const run = runOf(this, test, CompareMatcher.prototype.matches);
    const isMatch = run.differences.length === 0;
    if (!isMatch && stateOf(this).throws) throw failure(run, CompareMatcher.prototype.matches);
    return isMatch;
  }

  /** For Jest and Vitest. A value that is not XML does not match, since a later call or item still may. */
  asymmetricMatch(test: unknown): boolean {
    try {
      return this.matches(test as Markup);
    } catch (error) {
      if (isBadReceived(error)) return false;
      throw fromCallOf(CompareMatcher.prototype.asymmetricMatch, error);
    }
  }

  get $$typeof(): symbol {
    return Symbol.for('jest.asymmetricMatcher');
  }

  override toString(): string {
    return stateOf(this).settings.check === 'similar' ? 'isSimilarTo' : 'isIdenticalTo';
  }

  /** How Jest and Vitest print it. */
  toAsymmetricMatcher(): string {
    const { control } = stateOf(this);
    return `${this.toString()}(${typeof control === 'string' ? quoted(control) : '…'})`;
  }
}

function matcherFor(name: string, check: Settings['check'], args: readonly unknown[]): CompareMatcher {
  const [control, options] = isMapCall(args) ? [args[0]] : (takeOnly(name, 2, args), args);
  const matcher = withState(CompareMatcher.prototype, {
    control,
    test: null,
    settings: { ...XMLUNIT_SETTINGS, check },
    throws: false,
  });
  return options === undefined ? matcher : matcher.withOptions(options as XmlOptions);
}

/**
 * A matcher with XMLUnit's meaning of similar: whitespace and comments count until you say otherwise.
 *
 * @example
 * assertThat(response, isSimilarTo(control).ignoreWhitespace());
 */
export function isSimilarTo(control: Markup, options?: XmlOptions): CompareMatcher;
/** The same without options, which also suits an array's `map`. */
export function isSimilarTo(control: Markup): CompareMatcher;
export function isSimilarTo(...args: unknown[]): CompareMatcher {
  return asCallOf(isSimilarTo, () => matcherFor('isSimilarTo', 'similar', args));
}

/**
 * A matcher with XMLUnit's meaning of identical.
 *
 * @example
 * assertThat(response, isIdenticalTo(control).ignoreComments());
 */
export function isIdenticalTo(control: Markup, options?: XmlOptions): CompareMatcher;
/** The same without options, which also suits an array's `map`. */
export function isIdenticalTo(control: Markup): CompareMatcher;
export function isIdenticalTo(...args: unknown[]): CompareMatcher {
  return asCallOf(isIdenticalTo, () => matcherFor('isIdenticalTo', 'identical', args));
}

/**
 * Throws an `AssertionError` unless `test` matches. It works under any runner. `reason` starts the message.
 *
 * @example
 * test('order', () => assertThat(response, isSimilarTo(control).ignoreWhitespace()));
 */
export function assertThat(test: Markup, matcher: CompareMatcher, reason?: string): void {
  if (!stateOf(matcher))
    throw new XmlUsageError(
      `assertThat takes the test and then a matcher such as isSimilarTo(control), but got ${describeValue(matcher)}.`,
    );
  takeOnly('assertThat', isPlainObject(reason) ? 2 : 3, arguments, "Options go in the matcher's withOptions.");
  const run = runOf(matcher, test, assertThat);
  if (run.differences.length > 0) throw failure(run, assertThat, reason);
}
