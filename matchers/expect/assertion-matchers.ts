import type { Assertion } from '../../src/api/assertions/verdict';
import type { Defaults } from '../../src/api/defaults';
import { XmlUsageError } from '../../src/errors';
import { isBadReceived } from '../../src/input/parse-error';
import { fromCallOf, startStackAt } from '../../src/platform/stack';
import { checkArguments, type Signature } from '../signature';
import { failingIfDropped } from './dropped-promise';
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
      if (isAsymmetric(this) && isBadReceived(error))
        return { pass: this.isNot === true, message: () => error.message };
      throw fromCallOf(matcher, error);
    }
  };
}

export function awaitedMatcher(signature: Signature, assertion: Assertion, defaults: Defaults): Implementation {
  const { name } = signature;
  return function matcher(received, ...args) {
    if (isAsymmetric(this))
      throw fromCallOf(matcher, new XmlUsageError(`${name} must be awaited, so it cannot be an asymmetric matcher.`));
    const forgotten = startStackAt(new XmlUsageError(`${name} was not awaited, and it failed:`), matcher);
    const result = new Promise<MatcherResult>((resolve) => {
      try {
        checkArguments(signature, args);
        resolve(resultOf(this, signature, assertion(defaults, received, ...args)));
      } catch (error) {
        throw fromCallOf(matcher, error);
      }
    });
    return failingIfDropped(result, this, forgotten);
  };
}
