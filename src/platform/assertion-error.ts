// The error that `assertThat` throws, in the shape that each runner prints best.
import { IN_JEST } from './jest';
import { builtin } from './modules';
import { startStackAt, type Entry } from './stack';

interface Failure {
  readonly message: string;
  readonly expected: string;
  readonly actual: string;
  /** The diff of the two texts, for a runner that prints none. */
  readonly diff: () => string;
}

/** Node's `AssertionError`, or in a browser an error of that name and shape. Its stack starts at the call of `entry`. */
export function assertionError(failure: Failure, entry: Entry): Error {
  const { expected, actual } = failure;
  // Runners reword such an error by its operator. Jest leaves the message alone only for `fail`, and then shows no
  // diff. node:test would replace the message under any operator that it knows.
  const facts = { expected, actual, operator: IN_JEST ? 'fail' : 'xmlalike' };
  const message = IN_JEST ? `${failure.message}\n\n${failure.diff()}` : failure.message;
  const assert = builtin('assert');
  const error = assert
    ? new assert.AssertionError({ message, ...facts, stackStartFn: entry })
    : startStackAt(Object.assign(new Error(message), { name: 'AssertionError', code: 'ERR_ASSERTION' }, facts), entry);
  return Object.assign(error, { showDiff: true });
}
