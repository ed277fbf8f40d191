import { XmlAlikeError, type Side } from '../../errors';
import { subject } from '../../input/limits';
import type { Settings } from '../../options/settings';
import { entriesOf } from '../../options/values';
import type { XmlOptions } from '../builder/diff-builder';
import { assertionSettings } from '../compare';

/** Outside a comparison no document is expected or received, so an error calls the input by `role`. */
export function inRole<Result>(role: string, side: Side, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    const reworded = (text: string): string => text.replace(subject({ side, file: null }), role);
    if (error instanceof XmlAlikeError)
      Object.assign(error, { message: reworded(error.message), stack: error.stack && reworded(error.stack) });
    throw error;
  }
}

const SHARED = ['entities', 'limits'] as const;

/** The options of each call that reads a whole document and compares nothing. */
export type SingleInputOptions = Pick<XmlOptions, (typeof SHARED)[number]>;

/**
 * Checks the options of such a call, which also takes `ofComparisons` and `own`. Returns the settings, and the values
 * of its own options.
 */
export function singleInputSettings(
  options: unknown,
  ofComparisons: readonly (keyof XmlOptions)[] = [],
  own: readonly string[] = [],
): [Settings, Record<string, unknown>] {
  const given = options === undefined ? [] : entriesOf(options, [...own, ...ofComparisons, ...SHARED]);
  const shared = Object.fromEntries(given.filter(([name]) => !own.includes(name)));
  return [assertionSettings('xml', [shared]), Object.fromEntries(given.filter(([name]) => own.includes(name)))];
}
