import { XmlUsageError } from '../../errors';
import { describeValue } from '../../input/describe-value';
import { counted } from '../../tree/visible-text';

/** Refuses the arguments after the first `count`, which would otherwise be dropped. */
export function takeOnly(name: string, count: number, args: ArrayLike<unknown>, advice = ''): void {
  const surplus = Array.from(args)
    .slice(count)
    .find((each) => each !== undefined);
  if (surplus === undefined) return;
  const wanted = count === 0 ? 'no arguments' : counted(count, 'argument');
  throw new XmlUsageError(`${name} takes ${wanted}, but also got ${describeValue(surplus)}.${advice && ` ${advice}`}`);
}

/** For a method that only switches something on. `true` says the same, and all else cannot be honoured. */
export function takeSwitch(name: string, args: ArrayLike<unknown>): void {
  takeOnly(name, args[0] === true ? 1 : 0, args, 'To do without it, leave out the call.');
}

/** An array's `map` passes an index and the array, which ask for nothing. */
export function isMapCall(args: ArrayLike<unknown>): boolean {
  return typeof args[1] === 'number' && Array.isArray(args[2]);
}
