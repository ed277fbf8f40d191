// Runners and IDEs place a failure by its stack. An engine keeps only the top frames, ten by default, and those of an
// error from deep inside the package would all be ours. So the stack is taken anew where the user's code called us.
import { XmlAlikeError } from '../errors';

/** A function of the package that users or runners call. */
export type Entry = (...args: never[]) => unknown;

/**
 * How many frames to keep. Many of a runner's may precede the user's, as when `toEqual` calls an asymmetric matcher
 * deep inside a value.
 */
const FRAMES = 100;

/** Makes the stack of an error start at the call of `entry`, in the engines that can. */
export function startStackAt<Thrown extends object>(error: Thrown, entry: Entry): Thrown {
  const { captureStackTrace, stackTraceLimit = 0 } = Error as Partial<ErrorConstructor>;
  if (!captureStackTrace) return error;
  Reflect.set(Error, 'stackTraceLimit', Math.max(stackTraceLimit, FRAMES));
  captureStackTrace(error, entry);
  Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  return error;
}

/** Calls `startStackAt` on one of our errors. Any other keeps its stack, since it may come from a user's callback. */
export function fromCallOf(entry: Entry, error: unknown): unknown {
  return error instanceof XmlAlikeError ? startStackAt(error, entry) : error;
}

/** Does the work of the public function `entry`, so that its errors point at the user's line. */
export function asCallOf<Result>(entry: Entry, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw fromCallOf(entry, error);
  }
}
