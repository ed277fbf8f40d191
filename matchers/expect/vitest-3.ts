import * as vitest from 'vitest';

/**
 * Vitest 3 does not tell a matcher which test called it, so the snapshots of concurrent tests would get each other's
 * names. Each `expect(value)` passes its test to `withTest`, and from there it goes where later versions put it.
 */
export function tellMatchersTheirTest(): void {
  if (Object.hasOwn(vitest, 'Snapshots')) return;
  vitest.chai.Assertion.overwriteMethod('withTest', function (original: (test: unknown) => unknown) {
    return function (this: unknown, task: unknown): unknown {
      vitest.expect.setState({ task } as object);
      return original.call(this, task);
    };
  });
}
