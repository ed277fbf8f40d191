import { cached } from '../tree/maps';
import { ELEMENT, type TreeNode } from '../tree/node';

/** A trial that takes more steps than this is remembered. Without that, nested pairings repeat it exponentially. */
const WORTH_REMEMBERING = 40;
/** How deeply trials may nest before a tall subtree is tried from the bottom of the stack. */
const DEEP = 96;
const TALL = 32;

function isTall(node: TreeNode, levels: number): boolean {
  return levels === 0 || node.children.some((child) => isTall(child, levels - 1));
}

/** Unwinds the stack to the outermost trial, which settles this pair first and then starts again. */
class Postponed {
  readonly pair: readonly [TreeNode, TreeNode];

  constructor(control: TreeNode, test: TreeNode) {
    this.pair = [control, test];
  }
}

/** Runs the trials that ask whether two subtrees are the same. It keeps them off a deep stack, and repeats no long one. */
export class TrialRunner {
  private readonly results = new Map<TreeNode, Map<TreeNode, boolean>>();
  private readonly attempt: (control: TreeNode, test: TreeNode) => boolean;
  private steps = 0;
  private nesting = 0;

  constructor(attempt: (control: TreeNode, test: TreeNode) => boolean) {
    this.attempt = attempt;
  }

  same(control: TreeNode, test: TreeNode): boolean {
    const before = this.steps++;
    if (control.kind !== ELEMENT) return this.attempt(control, test);
    const known = this.results.get(control)?.get(test);
    if (known !== undefined) return known;
    const { nesting } = this;
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- it is a signal, and a stack trace would be wasted
    if (nesting >= DEEP && nesting % TALL === 0 && isTall(control, TALL)) throw new Postponed(control, test);
    this.nesting++;
    const result = nesting === 0 ? this.outermost(control, test) : this.attempt(control, test);
    this.nesting = nesting;
    if (this.steps - before > WORTH_REMEMBERING) this.remember(control, test, result);
    return result;
  }

  private outermost(control: TreeNode, test: TreeNode): boolean {
    for (;;) {
      try {
        return this.attempt(control, test);
      } catch (signal) {
        if (!(signal instanceof Postponed)) throw signal;
        this.nesting = 1;
        this.remember(...signal.pair, this.outermost(...signal.pair));
      }
    }
  }

  private remember(control: TreeNode, test: TreeNode, result: boolean): void {
    cached(this.results, control, () => new Map<TreeNode, boolean>()).set(test, result);
  }
}
