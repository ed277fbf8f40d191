import { HOLDS_IDS } from '../../tree/flags';
import { idKey, withIds, type IdUses } from '../../tree/ids';
import type { TreeNode } from '../../tree/node';

/** A control's id and the test's id that stand in the same place. */
export interface Match {
  readonly expected: string;
  readonly actual: string;
  readonly defines: boolean;
}

/** The test's name for each id of the control, one to one. It never changes. */
export class Renaming {
  readonly forward: ReadonlyMap<string, string>;
  private readonly backward: ReadonlyMap<string, string>;
  /** An id that has no name yet may still take any that is free. */
  private readonly isOpen: boolean;

  constructor(forward: ReadonlyMap<string, string> = new Map(), isOpen = true) {
    this.forward = forward;
    this.backward = new Map([...forward].map(([expected, actual]) => [actual, expected]));
    this.isOpen = isOpen;
  }

  nameOf(expected: string): string | undefined {
    return this.forward.get(expected);
  }

  allows(expected: string, actual: string): boolean {
    const name = this.forward.get(expected);
    return name === undefined ? this.isOpen && !this.backward.has(actual) : name === actual;
  }

  /** Takes on each of the matches in turn, as far as it stays one to one. */
  with(matches: readonly Pick<Match, 'expected' | 'actual'>[]): Renaming {
    const [forward, taken] = [new Map(this.forward), new Set(this.backward.keys())];
    for (const { expected, actual } of matches) {
      if (forward.has(expected) || taken.has(actual)) continue;
      forward.set(expected, actual);
      taken.add(actual);
    }
    return new Renaming(forward);
  }

  closed(): Renaming {
    return new Renaming(this.forward, false);
  }

  /** Gives the values of both subtrees keys that are equal where this renaming lets them agree. */
  impress(control: TreeNode, test: TreeNode): void {
    const impressOn = (top: TreeNode, label: (name: string) => string | undefined): void =>
      forEachHolder(top, (node, ids) => {
        node.hash = 0;
        if (ids)
          node.extras!.key = withIds(
            ids,
            ids.names.map((name) => idKey(label(name) ?? '')),
          );
      });
    impressOn(control, (name) => this.forward.get(name));
    impressOn(test, (name) => (this.backward.has(name) ? name : undefined));
  }
}

/** Visits the values with ids in and below `top`, and the nodes that lead to them. */
export function forEachHolder(top: TreeNode, visit: (node: TreeNode, ids: IdUses | undefined) => void): void {
  const pending = [top];
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node, node.extras?.ids);
    for (const list of [node.attributes, node.children])
      for (const each of list) if (each.flags & HOLDS_IDS) pending.push(each);
  }
}
