import type { TreeNode } from '../tree/node';

/** An element that only one side has around shared children, or (with both set) that encloses other siblings. */
export interface Wrapper {
  readonly control: TreeNode | null;
  readonly test: TreeNode | null;
  /** Further wrappers right inside it, the outermost first. Each is the only child of the one before. */
  readonly nested: readonly TreeNode[];
}

const EMPTY: ReadonlySet<TreeNode> = new Set();

/** A set that costs next to nothing while it is empty, as most of a pairing's are. A report keeps very many pairings. */
class SparseSet {
  private nodes: Set<TreeNode> | null = null;

  get size(): number {
    return this.nodes?.size ?? 0;
  }

  add(node: TreeNode): void {
    (this.nodes ??= new Set()).add(node);
  }

  delete(node: TreeNode): void {
    this.nodes?.delete(node);
  }

  has(node: TreeNode): boolean {
    return this.nodes !== null && this.nodes.has(node);
  }

  [Symbol.iterator](): Iterator<TreeNode> {
    return (this.nodes ?? EMPTY).values();
  }
}

/** Which child is compared with which. A child that is neither linked nor excused is missing or extra. */
export class Pairing {
  readonly controls: readonly TreeNode[];
  readonly tests: readonly TreeNode[];
  /** The control partner of each test node. */
  readonly links = new Map<TreeNode, TreeNode>();
  /** Test nodes that are known to be the same as their partner. */
  readonly alike = new SparseSet();
  /** Test nodes that are out of order. */
  readonly moved = new SparseSet();
  /** Test nodes that share their partner with an earlier one, as the rows of a page share the template's. */
  readonly repeats = new SparseSet();
  /** Nodes that differ only as a result of another difference, which is reported. */
  readonly excused = new SparseSet();
  /** In `controls` and `tests`, these are replaced by what they wrap. */
  wrappers: readonly Wrapper[] = [];
  /** The children might be the same in another order. */
  mayBeShuffled = false;

  constructor(controls: readonly TreeNode[], tests: readonly TreeNode[]) {
    this.controls = controls;
    this.tests = tests;
  }

  link(control: TreeNode, test: TreeNode, alike: boolean): void {
    this.links.set(test, control);
    if (alike) this.alike.add(test);
  }

  /** Takes over what was worked out for some of the children. */
  include(part: Pairing): void {
    for (const [test, control] of part.links) this.link(control, test, part.alike.has(test));
    for (const test of part.moved) this.moved.add(test);
    for (const node of part.excused) this.excused.add(node);
    this.mayBeShuffled ||= part.mayBeShuffled;
  }

  missing(): TreeNode[] {
    if (this.links.size - this.repeats.size === this.controls.length) return [];
    const linked = new Set<TreeNode>();
    for (const [test, control] of this.links) if (!this.repeats.has(test)) linked.add(control);
    return this.controls.filter((control) => !linked.has(control) && !this.excused.has(control));
  }

  extra(): TreeNode[] {
    if (this.links.size === this.tests.length) return [];
    return this.tests.filter((test) => !this.links.has(test) && !this.excused.has(test));
  }
}
