import { builtin } from './modules';
import { startStackAt, type Entry } from './stack';

interface Failure {
  readonly message: string;
  readonly expected?: string;
  readonly actual?: string;
}

/** Node's `AssertionError`, or in a browser an error of that name and shape. Its stack starts at the call of `entry`. */
export function assertionError({ message, expected, actual }: Failure, entry: Entry): Error {
  // Under an operator of its own, node:test would replace the message with its diff.
  const facts = { expected, actual, operator: 'xmlalike' };
  const assert = builtin('assert');
  const error = assert
    ? new assert.AssertionError({ message, ...facts, stackStartFn: entry })
    : startStackAt(Object.assign(new Error(message), { name: 'AssertionError', code: 'ERR_ASSERTION' }, facts), entry);
  return Object.assign(error, { showDiff: true });
}
