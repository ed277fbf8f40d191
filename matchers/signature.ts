import type { Assertion } from '../src/api/assertions/verdict';
import { XmlUsageError } from '../src/errors';
import { describeValue } from '../src/input/describe-value';

/** A matcher's name and parameters, for messages and for checking a call. */
export interface Signature {
  readonly name: string;
  /** The names of its parameters, such as `['expected', 'options']`. */
  readonly takes: readonly string[];
}

export interface ChaiDeclaration extends Signature {
  readonly assertion: Assertion;
  readonly isAwaited: boolean;
}

/** Refuses an argument that the assertion would never look at. */
export function checkArguments({ name, takes }: Signature, args: readonly unknown[]): void {
  const surplus = args.findIndex((value, index) => index >= takes.length && value !== undefined);
  if (surplus < 0) return;
  const noOptions = takes.includes('options') ? '' : ' and no options';
  throw new XmlUsageError(
    `${name} takes (${takes.join(', ')})${noOptions}, but it was also given ${describeValue(args[surplus])}.`,
  );
}
