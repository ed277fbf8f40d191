import { defaultsOf, type DefaultOptions } from '../../src/api/defaults';
import { asCallOf } from '../../src/platform/stack';
import { declarationsIn } from '../declare';
import * as table from '../table';

/** The matchers as `expect.extend` takes them. Playwright infers its types from these. */
export type Matchers = { -readonly [Name in keyof typeof table]: (typeof table)[Name] };

/**
 * The matchers, with options for a whole project.
 *
 * @example
 * expect.extend(createMatchers({ ignoreOrder: true, ignoreAttributes: ['id'] }));
 */
export function createMatchers(options?: DefaultOptions): Matchers {
  const defaults = asCallOf(createMatchers, () => defaultsOf(options));
  return Object.fromEntries(declarationsIn(table).map(({ name, make }) => [name, make(defaults)])) as Matchers;
}
