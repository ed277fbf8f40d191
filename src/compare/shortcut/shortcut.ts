import type { Side } from '../../errors';
import { forEachAffectedParent, LazyElement } from '../../input/xml/lazy';
import { LAZY, WIDTH, type Tape } from '../../input/xml/tape';
import { isVerbatim, setsSpace } from '../../input/xml/verbatim';
import type { NameTable } from '../../tree/names';
import { ELEMENT, type TreeNode } from '../../tree/node';
import { withoutIgnored } from './ignored';
import { Prover, type Forgiven } from './prover';
import { Rebound } from './rebound';

/** A larger element is built at once, and its children are lazy. So a proof that fails has wasted little. */
const LARGEST_LAZY = 200 * WIDTH;

/** Marks the small children of large parents, but none in which blank text may count. Tells whether there was one. */
function markLazy(tape: Tape, mayBeLazy: (element: number) => boolean): boolean {
  let hasLazy = false;
  const parents = tape.length > LARGEST_LAZY ? [0] : [];
  for (const parent of parents) {
    for (let child = tape.firstChild(parent), end = tape.end(parent); child < end; child = tape.next(child)) {
      if (tape.kind(child) !== ELEMENT || isVerbatim(tape, child) || setsSpace(tape, child)) continue;
      if (tape.end(child) - child > LARGEST_LAZY) parents.push(child);
      else if (mayBeLazy(child)) {
        tape.flag(child, LAZY);
        hasLazy = true;
      }
    }
  }
  return hasLazy;
}

function isUntouched(node: TreeNode): node is LazyElement {
  return node instanceof LazyElement && node.isUntouched;
}

/** Proves two scanned documents the same, or parts of them, without making their nodes. It never finds a difference. */
export class Shortcut {
  readonly tapes: readonly [control: Tape, test: Tape];
  /** Both were scanned with these. */
  readonly names: NameTable;
  private readonly prover: Prover;
  private readonly forgiven: Forgiven;
  private hasLazy = false;
  private readonly none = new Rebound([]);
  /** The last two parents that were asked about, since siblings are asked about in a row. */
  private last: { control: TreeNode; test: TreeNode; rebound: Rebound | null } | undefined;

  constructor(control: Tape, test: Tape, names: NameTable, forgiven: Forgiven) {
    this.names = names;
    this.tapes = [control, test];
    this.forgiven = forgiven;
    this.prover = new Prover(control, test, forgiven);
  }

  /** `ignore` holds the paths of what is dropped from both documents. */
  provesDocuments(ignore: readonly string[], namespaces: Readonly<Record<string, string>>): boolean {
    if (ignore.length === 0) return this.prover.documents(this.none);
    const tapes = this.forgiven.indentation ? withoutIgnored(this.tapes, ignore, namespaces) : undefined;
    return tapes !== undefined && new Prover(...tapes, this.forgiven).documents(this.none);
  }

  /** Has the trees of both tapes built with lazy elements, for `proves` to work on. */
  makeLazy(mayBeLazy: (tape: Tape, element: number, side: Side) => boolean): void {
    const [control, test] = this.tapes;
    // A proof needs a lazy element on both sides. With a placeholder in each record, the test is best built at once.
    this.hasLazy = markLazy(control, (element) => mayBeLazy(control, element, 'control'));
    if (this.hasLazy || control.length <= LARGEST_LAZY) markLazy(test, (element) => mayBeLazy(test, element, 'test'));
  }

  /**
   * Call it once the rules have run. A rule cannot change an element without building it, so one that is still unbuilt
   * is as the tape has it. Only those are ever proven.
   */
  noteUntouched(documents: readonly TreeNode[]): void {
    const note = (element: LazyElement): false => ((element.isUntouched = element.marks === null), false);
    for (const document of this.hasLazy ? documents : []) forEachAffectedParent(document, note, () => {});
  }

  /** Whether a node of the control's tree is known to be the same as one of the test's. */
  proves(control: TreeNode, test: TreeNode): boolean {
    if (!isUntouched(control) || !isUntouched(test)) return false;
    if (control.tape !== this.tapes[0] || test.tape !== this.tapes[1]) return false;
    if (this.last?.control !== control.parent || this.last.test !== test.parent)
      this.last = { control: control.parent, test: test.parent, rebound: this.reboundIn(control.parent, test.parent) };
    const { rebound } = this.last;
    return rebound !== null && this.prover.elements(control.record, test.record, rebound, false);
  }

  /** The hash of an untouched element. It does not depend on the order of its children. */
  hashOf(node: TreeNode): number | undefined {
    return isUntouched(node) ? this.prover.hashOf(node.tape === this.tapes[0] ? 0 : 1, node.record) : undefined;
  }

  /** The prefixes that are bound differently in two parents, or `null` if they lie at different depths. */
  private reboundIn(control: TreeNode, test: TreeNode): Rebound | null {
    let rebound = this.none;
    let expected: TreeNode | null = control;
    let actual: TreeNode | null = test;
    for (; expected && actual; expected = expected.parent, actual = actual.parent)
      rebound = rebound.inside(expected.extras?.declarations, actual.extras?.declarations);
    return expected === actual ? rebound : null;
  }
}
