// Makes a test fail when its matcher fails and the user forgot `await`. Without this, Jest would crash, and Vitest
// would count the test as passed.
import { messageOf } from '../../src/errors';
import { classOf } from '../../src/input/describe-value';
import { raiseSoon, raising, watched, type Report } from '../watched-promise';
import { isVitest, type MatcherContext } from './result';

/** Takes `error` out of the list, and returns whether it was in it. */
function remove(errors: unknown[], error: Error): boolean {
  return errors.includes(error) && errors.splice(errors.indexOf(error), 1).length > 0;
}

/** A report that adds the rejection's message to the error `forgotten`, and pushes that onto `errors`. */
function listing(errors: unknown[], forgotten: Error): Report {
  const { message, stack = '' } = forgotten;
  return (error) => {
    forgotten.message = `${message}\n\n${messageOf(error)}`;
    forgotten.stack = stack.replace(message, () => forgotten.message);
    errors.push(forgotten);
    return () => remove(errors, forgotten);
  };
}

/**
 * Vitest creates the error of an awaited matcher later, when the user's call is no longer on the stack. The returned
 * function gives such an error the frames of `lender`, which was created during the call.
 */
function lendingFrames(lender: Error): (error: unknown) => void {
  const { message, stack = '' } = lender;
  const start = stack.indexOf(message);
  // In Firefox and Safari a stack holds only the frames.
  const frames = start < 0 ? `\n${stack}` : stack.slice(start + message.length);
  return (error) => {
    if (error instanceof Error) error.stack = `${error.name}: ${error.message}${frames}`;
  };
}

/** Jest's list of errors for the running test. When the test ends, Jest reports them and starts a new list. */
function jestErrors(): unknown[] | undefined {
  const shared = globalThis as Record<symbol, { state?: { suppressedErrors?: unknown[] } } | undefined>;
  return shared[Symbol.for('$$jest-matchers-object')]?.state?.suppressedErrors;
}

/** The same promise, which fails the running test with `forgotten` if it is rejected and nothing waits for it. */
export function failingIfDropped<Value>(
  promise: Promise<Value>,
  context: MatcherContext,
  forgotten: Error,
): Promise<Value> {
  const { task } = context;
  const amend = isVitest(context) ? lendingFrames(forgotten) : undefined;
  if (task?.context && task.result?.state === 'run') {
    const errors: unknown[] = [];
    task.context.onTestFinished(() => {
      if (errors.length > 0) throw forgotten;
    });
    return watched(promise, listing(errors, forgotten), amend);
  }
  // Bun waits for a matcher's promise itself, so that none can be dropped.
  if (classOf(context) === 'ExpectMatcherContext') return promise;
  const errors = jestErrors();
  if (isVitest(context) || !('snapshotState' in context) || !errors) return watched(promise, raising, amend);
  return watched(promise, (error) => {
    // After the last test, as in `afterAll`, Jest reads the list no more. So what stays in it is taken out and thrown.
    raiseSoon(forgotten, () => remove(jestErrors() ?? [], forgotten));
    return listing(errors, forgotten)(error);
  });
}
