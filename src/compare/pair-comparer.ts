import { marksOf } from '../marks/marks';
import type { TreeNode } from '../tree/node';
import { Comparer, type Scope } from './comparer';
import type { ComparisonListener } from './comparison';
import type { Findings } from './findings';
import { withRenaming } from './ids/find-renaming';
import { unheard, type CompareRules } from './recorder';

/** Holds one control against any number of nodes, each time from the start. */
export class PairComparer {
  readonly rules: CompareRules;
  /** For trials, of which nobody hears. */
  readonly trials: Comparer;

  constructor(rules: CompareRules) {
    this.rules = rules;
    this.trials = new Comparer(unheard(rules));
  }

  agree(control: TreeNode, test: TreeNode, scope: Scope): boolean {
    const { trials } = this;
    if (!(scope === 'whole' ? trials.same(control, test) : trials.attempt(control, test, scope))) return false;
    return (
      !marksOf(control).holdsIds ||
      this.under(trials.rules, control, test, scope, (comparer) => comparer.attempt(control, test, scope))
    );
  }

  compare(control: TreeNode, test: TreeNode, scope: Scope): Findings {
    return this.compareUnder(this.rules, control, test, scope);
  }

  countDifferences(control: TreeNode, test: TreeNode, scope: Scope): number {
    return this.compareUnder(this.trials.rules, control, test, scope).differences.length;
  }

  /** Compares for the ears of `listener` alone. */
  listen(control: TreeNode, test: TreeNode, scope: Scope, listener: ComparisonListener): void {
    this.compareUnder({ ...this.trials.rules, comparisonListeners: [listener] }, control, test, scope);
  }

  private compareUnder(rules: CompareRules, control: TreeNode, test: TreeNode, scope: Scope): Findings {
    return this.under(rules, control, test, scope, (comparer) => comparer.compare(control, test, scope));
  }

  /** Each pair has its own renaming of generated ids. */
  private under<Result>(
    rules: CompareRules,
    control: TreeNode,
    test: TreeNode,
    scope: Scope,
    work: (comparer: Comparer) => Result,
  ): Result {
    if (!marksOf(control).holdsIds) return work(new Comparer(rules));
    return withRenaming(control, test, scope, this.trials.rules, (renaming) =>
      work(new Comparer({ ...rules, renaming })),
    );
  }
}
