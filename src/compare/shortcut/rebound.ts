import { cached } from '../../tree/maps';
import type { Declarations } from '../../tree/node';

/** The prefixes that two places may bind differently. There, equal values need not mean the same. */
export class Rebound {
  /** Whether that goes for the default namespace too. */
  readonly hasDefault: boolean;
  private readonly prefixes: readonly string[];
  private readonly use: RegExp | null;
  private readonly wider = new Map<string, Rebound>();

  constructor(prefixes: readonly string[]) {
    this.prefixes = prefixes;
    this.hasDefault = prefixes.includes('');
    // Of the characters of a prefix only the dot is special, and taking it for any character errs on the safe side.
    const any = prefixes.filter((prefix) => prefix !== '').join('|');
    this.use = any === '' ? null : new RegExp(`(?:${any})(?::|\\s|$)`);
  }

  get isEmpty(): boolean {
    return this.prefixes.length === 0;
  }

  /** Whether a value may use one of the prefixes, in a qualified name or alone. */
  mayBeUsedIn(value: string): boolean {
    return this.use !== null && this.use.test(value);
  }

  /** What holds inside two elements that make these declarations. */
  inside(control: Declarations | undefined, test: Declarations | undefined): Rebound {
    const added = [...(control?.keys() ?? []), ...(test?.keys() ?? [])].filter(
      (prefix) => control?.get(prefix) !== test?.get(prefix) && !this.prefixes.includes(prefix),
    );
    if (added.length === 0) return this;
    return cached(this.wider, added.join(' '), () => new Rebound([...this.prefixes, ...added]));
  }
}
