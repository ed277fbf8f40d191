import { XmlUsageError } from '../errors';
import type { Loaded } from '../input/load';
import type { Scanned } from '../input/xml/reader';
import { NoTarget } from '../normalize/piece/targets';
import { prepare, type Prepared } from '../normalize/prepare';
import type { PrepareRules } from '../normalize/rules';
import { trailOf } from '../report/xpath-trail';

/** Prepares the inputs. A path to a target that selects nothing is refused with the trail of what it does reach. */
export function prepared(inputs: readonly Loaded[], rules: PrepareRules, scanned?: Scanned): Prepared {
  try {
    return prepare(inputs, rules, scanned);
  } catch (error) {
    if (!(error instanceof NoTarget)) throw error;
    throw new XmlUsageError(
      [error.message, '', ...trailOf(error.path, error.document, error.context)].join('\n'),
      error.side,
    );
  }
}
