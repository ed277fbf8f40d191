import { XmlUsageError } from '../../errors';
import { counted } from '../../tree/visible-text';

/** As in `selectors.map(not)`, where the two arguments that follow the item are not the user's. */
function comesFromMap([item, index, list]: readonly unknown[]): boolean {
  return typeof index === 'number' && Array.isArray(list) && list[index] === item;
}

export function refuseSurplus(name: string, args: readonly unknown[], most: number): void {
  const count = args.findLastIndex((arg) => arg !== undefined) + 1;
  if (count <= most || comesFromMap(args)) return;
  throw new XmlUsageError(`${name} takes ${counted(most, 'argument')}, but it got ${count}.`);
}

/** Makes each function that `counts` names refuse more arguments than that, which it would otherwise drop. */
export function withoutSurplus<Owner extends object>(owner: Owner, counts: { [Name in keyof Owner]?: number }): Owner {
  const checked = Object.entries(counts).map(([name, most]) => {
    const original = owner[name as keyof Owner] as (...args: unknown[]) => unknown;
    const call = (...args: unknown[]): unknown => {
      refuseSurplus(name, args, most as number);
      return original(...args.slice(0, most as number));
    };
    return [name, call] as const;
  });
  return { ...owner, ...Object.fromEntries(checked) };
}
