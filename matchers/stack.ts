import { XmlAlikeError } from '../src/errors';
import { startStackAt, type Entry } from '../src/platform/stack';

/** Makes the stack of one of our errors start at the call of `entry`, so that it points at the user's line. */
export function fromCallOf(entry: Entry, error: unknown): unknown {
  return error instanceof XmlAlikeError ? startStackAt(error, entry) : error;
}
