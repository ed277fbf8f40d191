import { builtin } from '../src/platform/modules';

/**
 * Called when a promise is rejected and nothing waits for it. It returns a function that takes the report back, in case
 * something waits for the promise later.
 */
export type Report = (error: unknown) => () => void;

/**
 * Wraps a promise so that `report` is called if it is rejected and nobody awaits it. A runner calls `then` on a
 * matcher's promise and hands the result to the user, so derived promises are wrapped too. `amend` may change the error
 * that the runner's own `then` callback throws.
 */
export function watched<Value>(
  source: Promise<Value>,
  report: Report,
  amend?: (error: unknown) => void,
): Promise<Value> {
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
      const step = (value: Value): Next | PromiseLike<Next> => {
        try {
          return onValue!(value);
        } catch (error) {
          amend?.(error);
          throw error;
        }
      };
      return watched(source.then(typeof onValue === 'function' ? step : null, onError), report);
    }
  }
  const promise = new Watched((resolve, reject) => void source.then(resolve, reject));
  void Promise.prototype.then.call(promise, undefined, (error: unknown) => {
    if (!isHeeded) withdraw = report(error);
  });
  return promise;
}

/**
 * Throws `error` as an uncaught exception on the next turn of the event loop, if `isDue` still holds then. An unhandled
 * rejection would not do, since Mocha may overlook it.
 */
export function raiseSoon(error: unknown, isDue: () => boolean): void {
  (builtin('timers')?.setImmediate ?? setTimeout)(() => {
    if (isDue()) throw error;
  });
}

/** Reports by an uncaught exception, for a runner that offers no other way to fail the running test. */
export const raising: Report = (error) => {
  let isDue = true;
  raiseSoon(error, () => isDue);
  return () => (isDue = false);
};
