import { XmlAlikeError } from '../src/errors';

/** Makes the stack of one of our errors start at the call of `entry`, so that it points at the user's line. */
export function fromCallOf(entry: (...args: never[]) => unknown, error: unknown): unknown {
  if (error instanceof XmlAlikeError) Error.captureStackTrace(error, entry);
  return error;
}
