import { setIdKey } from '../../marks/ids';
import { marksOf } from '../../marks/marks';
import type { TreeNode } from '../../tree/node';

/** A control's id and the test's id that stand in the same place. */
export interface Match {
  readonly expected: string;
  readonly actual: string;
  readonly defines: boolean;
  /** The values that hold them. The test's id is at `index` among those of its value. */
  readonly control: TreeNode;
  readonly test: TreeNode;
  readonly index: number;
}

/** For some values of the test, the names that their ids go by in place of their own. */
export type Aliases = ReadonlyMap<TreeNode, readonly string[]>;

export type Holders = readonly [inControl: readonly TreeNode[], inTest: readonly TreeNode[]];

/** The test's name for each id of the control, one to one. It never changes. */
export class Renaming {
  readonly forward: ReadonlyMap<string, string>;
  private readonly backward: ReadonlyMap<string, string>;
  private readonly aliases: Aliases;
  /** An id that has no name yet may still take any that is free. */
  private readonly isOpen: boolean;

  constructor(
    aliases: Aliases = new Map(),
    forward: ReadonlyMap<string, string> = new Map(),
    backward: ReadonlyMap<string, string> = new Map(),
    isOpen = true,
  ) {
    this.aliases = aliases;
    this.forward = forward;
    this.backward = backward;
    this.isOpen = isOpen;
  }

  /** The names of the ids in a value of the test. */
  namesIn(value: TreeNode): readonly string[] {
    return this.aliases.get(value) ?? marksOf(value).ids?.names ?? [];
  }

  nameOf(expected: string): string | undefined {
    return this.forward.get(expected);
  }

  allows(expected: string, actual: string): boolean {
    const name = this.forward.get(expected);
    return name === undefined ? this.isOpen && !this.backward.has(actual) : name === actual;
  }

  /** Whether either id is already paired with another. Unlike `allows`, it never objects to two ids that have no partner. */
  contradicts(expected: string, actual: string): boolean {
    const name = this.forward.get(expected);
    return name === undefined ? this.backward.has(actual) : name !== actual;
  }

  /** Takes on each of the matches in turn, as far as it stays one to one. */
  with(matches: readonly Pick<Match, 'expected' | 'actual'>[]): Renaming {
    const [forward, backward] = [new Map(this.forward), new Map(this.backward)];
    for (const { expected, actual } of matches) {
      if (forward.has(expected) || backward.has(actual)) continue;
      forward.set(expected, actual);
      backward.set(actual, expected);
    }
    return new Renaming(this.aliases, forward, backward);
  }

  closed(): Renaming {
    return new Renaming(this.aliases, this.forward, this.backward, false);
  }

  /** Gives the values of both subtrees keys that are equal where this renaming lets them agree. */
  impress([inControl, inTest]: Holders): void {
    impressOn(inControl, (name) => this.forward.get(name));
    impressOn(inTest, (name) => (this.backward.has(name) ? name : undefined), this.aliases);
  }
}

function impressOn(holders: readonly TreeNode[], label: (name: string) => string | undefined, aliases?: Aliases): void {
  for (const node of holders) {
    node.hash = 0;
    setIdKey(node, label, aliases?.size ? aliases.get(node) : undefined);
  }
}

/** The values with ids in and below `top`, and the nodes that lead to them. */
export function holdersIn(top: TreeNode): TreeNode[] {
  const holders: TreeNode[] = [];
  const pending = [top];
  for (let node = pending.pop(); node; node = pending.pop()) {
    holders.push(node);
    for (const attribute of node.attributes) if (marksOf(attribute).holdsIds) pending.push(attribute);
    for (const child of node.children) if (marksOf(child).holdsIds) pending.push(child);
  }
  return holders;
}

/** The names of the ids that these nodes use, with repeats. */
export function idNamesIn(holders: readonly TreeNode[]): string[] {
  return holders.flatMap((each) => marksOf(each).ids?.names ?? []);
}
