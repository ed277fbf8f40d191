import type { Name } from '../../tree/names';
import { ELEMENT, NO_NODES, type Extras, type Kind, type TreeNode } from '../../tree/node';
import { DECLARES, type Tape } from './tape';

/** An element that is still only records on a tape. Its attributes and descendants are made when it is looked into. */
export class FoldedElement implements TreeNode {
  kind: Kind = ELEMENT;
  name: Name;
  value = '';
  parent: TreeNode;
  readonly offset: number;
  flags = 0;
  position = 0;
  hash = 0;
  extras: Extras | null = null;
  readonly tape: Tape;
  readonly record: number;
  private unfold: ((element: FoldedElement) => void) | null;
  private ownChildren = NO_NODES;
  private ownAttributes = NO_NODES;

  /** `unfold` is called once at most, and sets the attributes and children. */
  constructor(tape: Tape, record: number, parent: TreeNode, unfold: (element: FoldedElement) => void) {
    this.name = tape.name(record);
    this.parent = parent;
    this.offset = tape.offset(record);
    if (tape.has(record, DECLARES)) this.extras = { declarations: tape.declarations.get(record) };
    this.tape = tape;
    this.record = record;
    this.unfold = unfold;
  }

  get children(): readonly TreeNode[] {
    return this.unfolded().ownChildren;
  }

  set children(nodes: readonly TreeNode[]) {
    this.unfolded().ownChildren = nodes;
  }

  get attributes(): readonly TreeNode[] {
    return this.unfolded().ownAttributes;
  }

  set attributes(nodes: readonly TreeNode[]) {
    this.unfolded().ownAttributes = nodes;
  }

  private unfolded(): this {
    const { unfold } = this;
    if (unfold !== null) {
      this.unfold = null;
      unfold(this);
    }
    return this;
  }
}
