// A rejection that nobody awaits fails the run in every host. But Jest would crash on it, and Vitest would call the
// test passed. So in those two we notice it first, and make it a failure of its test.
import { messageOf } from '../../src/errors';
import { builtin } from '../../src/platform/modules';
import { isVitest, type MatcherContext } from './result';

/** Is told of a rejection that nothing waits for. It returns what to do if something waits for it after all. */
type Report = (error: unknown) => () => void;

/** The host chains its own steps to a matcher's promise, so each promise that derives from it is watched too. */
function watched<Value>(source: Promise<Value>, report: Report): Promise<Value> {
  let isHeeded = false;
  let withdraw: (() => void) | undefined;
  class Watched extends Promise<Value> {
    static override readonly [Symbol.species] = Promise;

    override then<Next = Value, Recovered = never>(
      onValue?: ((value: Value) => Next | PromiseLike<Next>) | null,
      onError?: ((error: unknown) => Recovered | PromiseLike<Recovered>) | null,
    ): Promise<Next | Recovered> {
      isHeeded = true;
      withdraw?.();
      return watched(source.then(onValue, onError), report);
    }
  }
  source.catch((error: unknown) => {
    if (!isHeeded) withdraw = report(error);
  });
  // Every use of a promise goes through `then`, so this one need never settle itself.
  return new Watched(() => {});
}

/** Puts `forgotten` into a list of errors, with the message of the rejection. */
function listing(errors: unknown[], forgotten: Error): Report {
  const { message, stack = '' } = forgotten;
  return (error) => {
    forgotten.message = `${message}\n\n${messageOf(error)}`;
    forgotten.stack = stack.replace(message, () => forgotten.message);
    errors.push(forgotten);
    return () => errors.includes(forgotten) && errors.splice(errors.indexOf(forgotten), 1);
  };
}

/** Jest adds these to the failures of a test when it ends, and then starts a new list. */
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
  if (task?.context && task.result?.state === 'run') {
    const errors: unknown[] = [];
    task.context.onTestFinished(() => {
      if (errors.length > 0) throw forgotten;
    });
    return watched(promise, listing(errors, forgotten));
  }
  const errors = jestErrors();
  if (isVitest(context) || !('snapshotState' in context) || !errors) return promise;
  return watched(promise, (error) => {
    const withdraw = listing(errors, forgotten)(error);
    // After the last test, as in `afterAll`, Jest reads the list no more. So what is still in it is rejected after all.
    builtin('timers')!.setImmediate(() => {
      if (!jestErrors()?.includes(forgotten)) return;
      withdraw();
      void Promise.reject(forgotten);
    });
    return withdraw;
  });
}
