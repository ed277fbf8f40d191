import { XmlUsageError } from '../errors';
import { describeValue, isPromise } from './describe-value';

export function checkedFunction<Callback>(callback: Callback, role: string): Callback {
  if (typeof callback === 'function') return callback;
  throw new XmlUsageError(`${role} must be a function, but it is ${describeValue(callback)}.`);
}

/** A filter that forgets its `return` would drop every node, and so pass anything. */
export function filterAnswerOf(answer: unknown, role: string): boolean {
  if (answer === undefined) throw new XmlUsageError(`${role} returned undefined. It must return true or false.`);
  return answerOf(answer, role);
}

/** Reads the answer of a user's callback. A promise is always truthy, so it would pass anything. */
export function answerOf(answer: unknown, role: string): boolean {
  if (isPromise(answer)) throw new XmlUsageError(`${role} returned a promise. It must answer at once.`);
  return Boolean(answer);
}
