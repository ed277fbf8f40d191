import { XmlAlikeError, type Side } from '../../errors';
import { subject } from '../../input/limits';
import type { Settings } from '../../options/settings';
import { entriesOf } from '../../options/values';
import { assertionSettings } from '../compare';

/** Outside a comparison there is no control and no test, so an error calls the input by `role`. */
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

/** Checks the options of a call that takes `limits` and those in `own`. Returns the settings, and the others. */
export function withLimits(options: unknown, own: readonly string[]): [Settings, Record<string, unknown>] {
  const { limits, ...others } = Object.fromEntries(options === undefined ? [] : entriesOf(options, [...own, 'limits']));
  return [assertionSettings('xml', [{ limits: limits as Settings['limits'] }]), others];
}
