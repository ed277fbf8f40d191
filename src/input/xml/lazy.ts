import type { Name } from '../../tree/names';
import { ATTRIBUTE, ELEMENT, isElement, NO_NODES, type Extras, type Kind, type TreeNode } from '../../tree/node';
import { forEachParent } from '../../tree/walk';
import { DECLARES, WIDTH, type Tape } from './tape';

type Visit = (parent: TreeNode) => void;

const NOTHING_DEFERRED: readonly Visit[] = [];

/**
 * An element whose content is still only on the tape. Reading its attributes or children builds all that it holds, so
 * to any code it is an ordinary node. Code that knows of it can save that work, with the walks below.
 */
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
  /** No rule has had a reason to build it, so the tape still tells all that there is to know. The shortcut sets this. */
  isUntouched = false;
  private addContent: ((element: LazyElement) => void) | null;
  private deferred = NOTHING_DEFERRED;
  private ownChildren = NO_NODES;
  private ownAttributes = NO_NODES;

  /** `addContent` is called once at most, and sets the attributes and children. */
  constructor(tape: Tape, record: number, parent: TreeNode, addContent: (element: LazyElement) => void) {
    this.name = tape.name(record);
    this.parent = parent;
    this.offset = tape.offset(record);
    if (tape.has(record, DECLARES)) this.extras = { declarations: tape.declarations.get(record) };
    this.tape = tape;
    this.record = record;
    this.addContent = addContent;
  }

  get children(): readonly TreeNode[] {
    return this.build().ownChildren;
  }

  set children(nodes: readonly TreeNode[]) {
    this.build().ownChildren = nodes;
  }

  get attributes(): readonly TreeNode[] {
    return this.build().ownAttributes;
  }

  set attributes(nodes: readonly TreeNode[]) {
    this.build().ownAttributes = nodes;
  }

  get isBuilt(): boolean {
    return this.addContent === null;
  }

  /** Whether an element or an attribute with such a name was written anywhere inside it. */
  holdsName(kind: typeof ELEMENT | typeof ATTRIBUTE, isWanted: (name: Name) => boolean): boolean {
    const { tape } = this;
    for (let record = this.record + WIDTH, end = tape.end(this.record); record < end; record += WIDTH)
      if (tape.kind(record) === kind && isWanted(tape.name(record))) return true;
    return false;
  }

  /** Has `visit` called for it and for each element in it, once it is built. */
  defer(visit: Visit): void {
    this.deferred = [...this.deferred, visit];
  }

  build(): this {
    const { addContent } = this;
    if (addContent === null) return this;
    this.addContent = null;
    addContent(this);
    for (const visit of this.deferred) forEachParent(this, visit);
    return this;
  }
}

export function isUnbuilt(node: TreeNode): node is LazyElement {
  return node instanceof LazyElement && !node.isBuilt;
}

/** As `forEachParent`, but it passes over the lazy elements that `enters` refuses. */
function walk(top: TreeNode, visit: Visit, enters: (element: LazyElement) => boolean): void {
  const pending = [top];
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node);
    const { children } = node;
    for (let i = children.length - 1; i >= 0; i--) {
      const child = children[i];
      if (isElement(child) && (!(child instanceof LazyElement) || enters(child))) pending.push(child);
    }
  }
}

/** As `forEachParent`, but it passes over lazy elements, built or not. */
export function forEachBuiltParent(top: TreeNode, visit: Visit): void {
  walk(top, visit, () => false);
}

/** As `forEachParent`, but it builds a lazy element only if the rule `affects` it, and otherwise passes over it. */
export function forEachAffectedParent(top: TreeNode, affects: (element: LazyElement) => boolean, visit: Visit): void {
  walk(top, visit, (element) => element.isBuilt || affects(element));
}

/**
 * As `forEachParent`, but a lazy element is visited only when something else builds it. The shortcut still takes such
 * an element for untouched, so this is only for the rules that its prover allows for.
 */
export function forEachParentOnceBuilt(top: TreeNode, visit: Visit): void {
  const defer = (element: LazyElement): false => (element.defer(visit), false);
  forEachAffectedParent(top, defer, visit);
}

/** The elements of a local name at or below `top`, in document order. It builds only what holds one. */
export function elementsNamed(top: TreeNode, local: string): TreeNode[] {
  const found: TreeNode[] = [];
  const isWanted = (name: Name): boolean => name.local === local;
  const pending = [top];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (isWanted(node.name)) found.push(node);
    if (isUnbuilt(node) && !node.holdsName(ELEMENT, isWanted)) continue;
    for (const child of node.children.toReversed()) if (isElement(child)) pending.push(child);
  }
  return found;
}
