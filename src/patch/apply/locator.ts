import { cached } from '../../tree/maps';
import { infoOf, isElement, TEXT, type TreeNode } from '../../tree/node';
import { grouped } from '../../tree/visible-text';
import { forEachParent } from '../../tree/walk';
import { runStart, startsText } from '../nodes';
import type { Fail } from './fault';
import type { Selector, Step } from './selector';

/** `element attribute` for each attribute that the doctype declares as an `ID`. */
function declaredIds(document: TreeNode): Set<string> {
  const { source, doctype } = infoOf(document);
  const root = document.children.find(isElement)!;
  const subset = doctype ? source!.text.slice(doctype.offset, root.offset) : '';
  const lists = subset.replace(/<!--[^]*?-->|"[^"]*"|'[^']*'/g, ' ').matchAll(/<!ATTLIST\s+(\S+)([^>]*)/g);
  return new Set(
    [...lists].flatMap(([, element, list]) =>
      [...list.matchAll(/\s(\S+)\s+ID\s/g)].map(([, attribute]) => `${element} ${attribute}`),
    ),
  );
}

/** The indexes of the children that pass one test, among the first `searched`. */
interface Found {
  readonly indexes: number[];
  searched: number;
}

/** Finds what selectors select in a document that is being edited. */
export class Locator {
  private readonly document: TreeNode;
  private readonly ids: ReadonlySet<string>;
  /** What each test finds under a parent. A patch of many rows would otherwise search their list once for each. */
  private readonly found = new Map<TreeNode, Map<string, Found>>();

  constructor(document: TreeNode) {
    this.document = document;
    this.ids = declaredIds(document);
  }

  /**
   * The one node that a selector selects. For a run of texts it is the first. If the selector ends in an attribute or a
   * declaration, `has` tells which elements have that.
   */
  locate({ id, steps }: Selector, fail: Fail, has: (node: TreeNode) => boolean = () => true): TreeNode {
    let nodes: readonly TreeNode[] = id === undefined ? [this.document] : this.withId(id);
    for (const step of steps) nodes = nodes.flatMap((parent) => this.children(parent, step));
    nodes = nodes.filter(has);
    if (nodes.length === 1) return nodes[0];
    return fail(
      'unlocated-node',
      `it selects ${nodes.length === 0 ? 'no node' : `${grouped(nodes.length)} nodes, not one`}`,
    );
  }

  /** Call this when the children of a parent have changed from `index` on. */
  forgetFrom(parent: TreeNode, index: number): void {
    const start = runStart(parent.children, index);
    for (const found of this.found.get(parent)?.values() ?? []) {
      found.indexes.length = found.indexes.findLastIndex((each) => each < start) + 1;
      found.searched = Math.min(found.searched, start);
    }
  }

  /** Call this when names have changed. */
  forgetAll(): void {
    this.found.clear();
  }

  private children(parent: TreeNode, { kind, name, position, predicates }: Step): readonly TreeNode[] {
    const { children } = parent;
    const passes = (index: number): boolean =>
      kind === TEXT
        ? parent.parent !== null && startsText(children, index)
        : children[index].kind === kind && (name === null || children[index].name.expanded === name);
    const tests = cached(this.found, parent, () => new Map<string, Found>());
    const found = cached(tests, `${kind} ${name ?? '*'}`, (): Found => ({ indexes: [], searched: 0 }));
    const { indexes } = found;
    for (; found.searched < children.length && indexes.length < (position ?? Infinity); found.searched++)
      if (passes(found.searched)) indexes.push(found.searched);
    const chosen = position === null ? indexes : indexes.slice(position - 1, position);
    return predicates.reduce<readonly TreeNode[]>(
      (left, predicate) => predicate(left),
      chosen.map((index) => children[index]),
    );
  }

  /**
   * The elements with this id. If the doctype declares no `ID` attribute with that value, any attribute named `id`
   * counts.
   */
  private withId(id: string): TreeNode[] {
    const holders: TreeNode[] = [];
    forEachParent(this.document, ({ attributes }) => holders.push(...attributes.filter(({ value }) => value === id)));
    const declared = holders.filter(
      ({ name, parent }) => name.qname === 'xml:id' || this.ids.has(`${parent!.name.qname} ${name.qname}`),
    );
    const attributes = declared.length > 0 ? declared : holders.filter(({ name }) => name.qname === 'id');
    return [...new Set(attributes.map(({ parent }) => parent!))];
  }
}
