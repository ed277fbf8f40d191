import type { Assertion, Verdict } from '../../src/api/assertions/verdict';
import type { Defaults } from '../../src/api/defaults';
import { XmlAlikeError, XmlUsageError } from '../../src/errors';
import { checkArguments, type Signature } from '../signature';
import { fromCallOf } from '../stack';
import { isAsymmetric, resultOf, type MatcherContext, type MatcherResult } from './result';

type Implementation = (
  this: MatcherContext,
  received: unknown,
  ...args: never[]
) => MatcherResult | Promise<MatcherResult>;

export function plainMatcher(signature: Signature, assertion: Assertion, defaults: Defaults): Implementation {
  return function matcher(received, ...args) {
    try {
      checkArguments(signature, args);
      return resultOf(this, signature, assertion(defaults, received, ...args));
    } catch (error) {
      // Throwing would abort `toHaveBeenCalledWith` although a later call matches. Negated or not, this is no match.
      if (isAsymmetric(this) && error instanceof XmlAlikeError && error.side === 'test')
        return { pass: this.isNot === true, message: () => error.message };
      throw fromCallOf(matcher, error);
    }
  };
}

export function awaitedMatcher(
  signature: Signature,
  assertion: Assertion<never[], Promise<Verdict>>,
  defaults: Defaults,
): Implementation {
  const { name } = signature;
  return function matcher(received, ...args) {
    if (isAsymmetric(this))
      throw fromCallOf(matcher, new XmlUsageError(`${name} must be awaited, so it cannot be an asymmetric matcher.`));
    let settled = false;
    const forgotten = fromCallOf(
      matcher,
      new XmlUsageError(`${name} was not awaited, so the test ended before its verdict.`),
    );
    this.task?.context?.onTestFinished(() => {
      if (!settled) throw forgotten;
    });
    return Promise.resolve()
      .then(() => checkArguments(signature, args))
      .then(() => assertion(defaults, received, ...args))
      .finally(() => (settled = true))
      .then((verdict) => resultOf(this, signature, verdict));
  };
}
