import { builtin } from '../src/platform/modules';

/** Is told of a rejection that nothing waits for. It returns what to do if something waits for it after all. */
export type Report = (error: unknown) => () => void;

/**
 * The same promise, but `report` hears if it is rejected and nothing waits for it. A host chains its own steps to it,
 * so each promise that derives from it is watched too. `amend` gets what the first such step throws.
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

/** Throws an error outside all promises, if it is still due on the next turn. Mocha may overlook a mere rejection. */
export function raiseSoon(error: unknown, isDue: () => boolean): void {
  (builtin('timers')?.setImmediate ?? setTimeout)(() => {
    if (isDue()) throw error;
  });
}

/** For a host that has no way to fail a test from outside it. */
export const raising: Report = (error) => {
  let isDue = true;
  raiseSoon(error, () => isDue);
  return () => (isDue = false);
};
