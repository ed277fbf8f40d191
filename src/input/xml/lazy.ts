import type { Name } from '../../tree/names';
import { ELEMENT, isElement, NO_NODES, type Extras, type Kind, type TreeNode } from '../../tree/node';
import { DECLARES, WIDTH, type Tape } from './tape';

/** An element that is still only records on a tape. Its attributes and descendants are made when it is looked into. */
export class LazyElement implements TreeNode {
  kind: Kind = ELEMENT;
  name: Name;
  value = '';
  parent: TreeNode;
  readonly offset: number;
  flags = 0;
  position = 0;
  hash = 0;
  extras: Extras | null = null;
  marks: unknown = null;
  readonly tape: Tape;
  readonly record: number;
  private build: ((element: LazyElement) => void) | null;
  private ownChildren = NO_NODES;
  private ownAttributes = NO_NODES;

  /** `build` is called once at most, and sets the attributes and children. */
  constructor(tape: Tape, record: number, parent: TreeNode, build: (element: LazyElement) => void) {
    this.name = tape.name(record);
    this.parent = parent;
    this.offset = tape.offset(record);
    if (tape.has(record, DECLARES)) this.extras = { declarations: tape.declarations.get(record) };
    this.tape = tape;
    this.record = record;
    this.build = build;
  }

  get children(): readonly TreeNode[] {
    return this.built().ownChildren;
  }

  set children(nodes: readonly TreeNode[]) {
    this.built().ownChildren = nodes;
  }

  get attributes(): readonly TreeNode[] {
    return this.built().ownAttributes;
  }

  set attributes(nodes: readonly TreeNode[]) {
    this.built().ownAttributes = nodes;
  }

  /** Whether an element of this local name lies inside it. */
  holds(local: string): boolean {
    const { tape } = this;
    for (let record = this.record + WIDTH; record < tape.end(this.record); record += WIDTH)
      if (tape.kind(record) === ELEMENT && tape.name(record).local === local) return true;
    return false;
  }

  private built(): this {
    const { build } = this;
    if (build !== null) {
      this.build = null;
      build(this);
    }
    return this;
  }
}

/** As `forEachParent`, but it passes over lazy elements. */
export function forEachBuiltParent(top: TreeNode, visit: (parent: TreeNode) => void): void {
  const pending = [top];
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node);
    for (let i = node.children.length - 1; i >= 0; i--) {
      const child = node.children[i];
      if (isElement(child) && !(child instanceof LazyElement)) pending.push(child);
    }
  }
}

/** The elements of a local name at or below `top`, in document order. It builds only what holds one. */
export function elementsNamed(top: TreeNode, local: string): TreeNode[] {
  const found: TreeNode[] = [];
  const pending = [top];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.name.local === local) found.push(node);
    if (node instanceof LazyElement && !node.holds(local)) continue;
    for (const child of node.children.toReversed()) if (isElement(child)) pending.push(child);
  }
  return found;
}
