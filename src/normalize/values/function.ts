import { XmlUsageError } from '../../errors';
import { describeValue } from '../../input/describe-value';
import type { Kind } from './kind';

export type Rewrite = (value: string) => string;

/** Makes a user's function throw unless it returns a string. Two values that are `undefined` would be equal. */
export function checkedRewrite(rewrite: Rewrite): Rewrite {
  return (value) => {
    const result: unknown = rewrite(value);
    if (typeof result === 'string') return result;
    throw new XmlUsageError(
      `A function in the option compareAs must return a string, but it returned ${describeValue(result)}.`,
    );
  };
}

/** A print holds what the function returned already. It is applied again only where that is harmless. */
function again(rewrite: Rewrite, stored: string): string {
  try {
    const result = rewrite(stored);
    return rewrite(result) === result ? result : stored;
  } catch {
    return stored;
  }
}

export function functionKind(own: Rewrite, controlIsStored: boolean): Kind {
  const rewrite = checkedRewrite(own);
  return {
    showsQuantities: true,
    canonical: (value, { side }) => (controlIsStored && side === 'control' ? again(rewrite, value) : rewrite(value)),
    withWildcards: (marked, wildcards) => (actual) => wildcards.accepts(marked, rewrite(actual)),
  };
}
