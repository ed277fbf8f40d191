import { XmlUsageError } from '../errors';
import { NoTarget } from '../normalize/piece/targets';
import { trailOf } from '../report/xpath-trail';

/** Runs the preparation. If `at` or `each` selects nothing, the error also says how far its path gets. */
export function explainingNoTarget<Result>(prepare: () => Result): Result {
  try {
    return prepare();
  } catch (error) {
    if (!(error instanceof NoTarget)) throw error;
    throw new XmlUsageError(
      [error.message, '', ...trailOf(error.path, error.document, error.context)].join('\n'),
      error.side,
    );
  }
}
