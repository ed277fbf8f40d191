import { writtenId } from '../../marks/ids';
import { marksOf } from '../../marks/marks';
import type { TreeNode } from '../../tree/node';
import { Comparer, type Scope } from '../comparer';
import type { CompareRules } from '../recorder';
import { holdersIn, idNamesIn, Renaming, type Holders, type Match } from './renaming';

/** How many nodes with ids a search for another pairing may visit, over all its tries. */
const BUDGET = 400_000;
const LEAST_TRIES = 8;

/**
 * Finds the renaming under which two subtrees differ least. Pairing comes first, blind to the names, and the ids
 * that it puts side by side propose the renaming. The comparison under that renaming then decides the verdict.
 */
class Settler {
  private readonly control: TreeNode;
  private readonly test: TreeNode;
  private readonly scope: Scope;
  private readonly rules: CompareRules;
  readonly holders: Holders;
  private offered: ReadonlySet<string> = new Set();
  private tries = 0;

  constructor(control: TreeNode, test: TreeNode, scope: Scope, rules: CompareRules) {
    this.control = control;
    this.test = test;
    this.scope = scope;
    this.rules = rules;
    this.holders = [holdersIn(control), holdersIn(test)];
  }

  settle(): Renaming {
    const borrowed = this.holders[0].flatMap((each) => marksOf(each).ids?.borrowed ?? []);
    const inTest = new Map(
      borrowed.length > 0 ? idNamesIn(this.holders[1]).map((name) => [writtenId(name), name]) : [],
    );
    const start = new Renaming().with(borrowed.map((name) => ({ expected: name, actual: inTest.get(name) ?? name })));
    const { matches, differences } = this.pair(start);
    const [definitions, references] = [true, false].map((kind) => matches.filter(({ defines }) => defines === kind));
    const plain = start.with([...definitions, ...references]);
    if (!clashIn(matches, plain)) return plain;

    // Among elements that look alike, either their ids or the links to them tell which is which.
    let best = { renaming: plain, differences: Infinity };
    for (const first of [definitions, references]) {
      const partial = start.with(first);
      const renaming = partial.with(this.pair(partial).matches);
      const count = this.pair(renaming.closed()).differences;
      if (count === 0) return renaming;
      if (count < best.differences) best = { renaming, differences: count };
    }
    return (differences === 0 && this.prepareSearch() && this.search(start)) || best.renaming;
  }

  private comparer(renaming: Renaming, matches?: Match[]): Comparer {
    renaming.impress(this.holders);
    return new Comparer({ ...this.rules, renaming, matches });
  }

  private pair(renaming: Renaming): { matches: Match[]; differences: number } {
    const matches: Match[] = [];
    const { differences } = this.comparer(renaming, matches).compare(this.control, this.test, this.scope);
    return { matches, differences: differences.length };
  }

  /** Returns whether the children could pair in any other way. */
  private prepareSearch(): boolean {
    const all = this.holders.flat();
    this.offered = new Set(idNamesIn(this.holders[1]));
    this.tries = Math.max(LEAST_TRIES, BUDGET / all.reduce((size, { children }) => size + 1 + children.length, 0));
    return this.rules.unordered || this.rules.subset || all.some((each) => marksOf(each).unordered);
  }

  /** Decides one disputed id at a time, and takes the decision back if nothing pairs under it. */
  private search(renaming: Renaming): Renaming | undefined {
    if (this.tries-- <= 0 || !this.comparer(renaming).attempt(this.control, this.test, this.scope)) return undefined;
    const { matches } = this.pair(renaming);
    const whole = renaming.with(matches);
    const expected = clashIn(matches, whole)?.expected;
    if (expected === undefined) return whole;
    const likely = matches.filter((match) => match.expected === expected).map(({ actual }) => actual);
    for (const actual of new Set([...likely, ...this.offered])) {
      const found =
        this.tries > 0 && renaming.allows(expected, actual) && this.search(renaming.with([{ expected, actual }]));
      if (found) return found;
    }
    return undefined;
  }
}

function clashIn(matches: readonly Match[], renaming: Renaming): Match | undefined {
  return matches.find(({ expected, actual }) => renaming.nameOf(expected) !== actual);
}

/** Runs `work` under the renaming that suits two subtrees best. `rules` must be unheard. */
export function withRenaming<Result>(
  control: TreeNode,
  test: TreeNode,
  scope: Scope,
  rules: CompareRules,
  work: (renaming: Renaming) => Result,
): Result {
  const settler = new Settler(control, test, scope, rules);
  const renaming = settler.settle().closed();
  renaming.impress(settler.holders);
  try {
    return work(renaming);
  } finally {
    new Renaming().impress(settler.holders);
  }
}
