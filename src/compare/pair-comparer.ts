import { marksOf } from '../marks/marks';
import type { TreeNode } from '../tree/node';
import { Comparer, type Scope } from './comparer';
import type { ComparisonListener } from './comparison';
import type { Findings } from './findings';
import { withRenaming } from './ids/settle';
import { unheard, type CompareRules } from './recorder';

/** Holds one control against any number of nodes, each time from the start. */
export class Referee {
  readonly rules: CompareRules;
  /** For trials, of which nobody hears. */
  readonly judge: Comparer;

  constructor(rules: CompareRules) {
    this.rules = rules;
    this.judge = new Comparer(unheard(rules));
  }

  agree(control: TreeNode, test: TreeNode, scope: Scope): boolean {
    const { judge } = this;
    if (!(scope === 'whole' ? judge.same(control, test) : judge.attempt(control, test, scope))) return false;
    return (
      !marksOf(control).holdsIds ||
      this.under(judge.rules, control, test, scope, (comparer) => comparer.attempt(control, test, scope))
    );
  }

  compare(control: TreeNode, test: TreeNode, scope: Scope): Findings {
    return this.compareUnder(this.rules, control, test, scope);
  }

  countDifferences(control: TreeNode, test: TreeNode, scope: Scope): number {
    return this.compareUnder(this.judge.rules, control, test, scope).differences.length;
  }

  /** Compares for the ears of `listener` alone. */
  listen(control: TreeNode, test: TreeNode, scope: Scope, listener: ComparisonListener): void {
    this.compareUnder({ ...this.judge.rules, comparisonListeners: [listener] }, control, test, scope);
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
    return withRenaming(control, test, scope, this.judge.rules, (renaming) =>
      work(new Comparer({ ...rules, renaming })),
    );
  }
}
