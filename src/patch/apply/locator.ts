import { cached } from '../../tree/maps';
import { forEachParent, infoOf, isElement, TEXT, type TreeNode } from '../../tree/node';
import { grouped } from '../../tree/visible-text';
import { textNodes } from '../nodes';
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

/** Finds what selectors select in a document that is being edited. */
export class Locator {
  private readonly document: TreeNode;
  private readonly ids: ReadonlySet<string>;
  /** What each test finds under a parent. A patch of many rows would otherwise search their list once for each. */
  private readonly found = new Map<TreeNode, Map<string, readonly TreeNode[]>>();

  constructor(document: TreeNode) {
    this.document = document;
    this.ids = declaredIds(document);
  }

  /** The one node at the end of the steps. Of a text, that is its first piece. `has` stands for the last step, to a property. */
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

  /** Call this when the children of a parent change, or without one when names do. */
  forget(parent?: TreeNode): void {
    if (parent) this.found.delete(parent);
    else this.found.clear();
  }

  private children(parent: TreeNode, { kind, name, predicates }: Step): readonly TreeNode[] {
    const tests = cached(this.found, parent, () => new Map<string, readonly TreeNode[]>());
    const nodes = cached(tests, `${kind} ${name ?? '*'}`, () => {
      if (kind === TEXT) return parent.parent ? textNodes(parent.children) : [];
      return parent.children.filter((child) => child.kind === kind && (name === null || child.name.expanded === name));
    });
    return predicates.reduce((left, predicate) => predicate(left), nodes);
  }

  /** Without a declared id of that value, an attribute named `id` is taken for one. */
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
