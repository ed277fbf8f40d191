import * as vitest from 'vitest';

/**
 * Vitest 3 does not tell a matcher which test called it, so the snapshots of concurrent tests would get each other's
 * names. Each `expect(value)` does pass its test to `withTest`. We hook into that and store the test as `task`, where
 * later versions of Vitest put it. Those versions export `Snapshots`.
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
