import { ELEMENT } from '../../tree/node';
import type { DomNodeLike } from '../input';
import { attributesOf, childrenOf, parentOf, unmasked, type DomNode } from './nodes';

/** The ids in the rest of the document, or of the shadow root, that a live element lies in. */
export interface OuterIds {
  readonly all: ReadonlySet<string>;
  /** Those that come before the element. */
  readonly earlier: ReadonlySet<string>;
}

export const NO_OUTER_IDS: OuterIds = { all: new Set(), earlier: new Set() };

/** The ids of a node and of all below it. The content of a `template` is no part of the document. */
function idsIn(node: DomNode, descends = true): string[] {
  if (node.nodeType !== ELEMENT) return [];
  const own = attributesOf(node).flatMap(({ name, value }) => (name === 'id' || name === 'xml:id' ? value : []));
  return descends && node.localName !== 'template' ? own.concat(childrenOf(node).flatMap((each) => idsIn(each))) : own;
}

export function outerIdsOf(element: DomNodeLike): OuterIds {
  const [earlier, later]: string[][][] = [[], []];
  type Linked = DomNode & { readonly previousSibling?: Linked | null; readonly nextSibling?: Linked | null };
  for (let at: Linked | null = unmasked(element); at; at = parentOf(at)) {
    for (let node = at.previousSibling; node; node = unmasked(node).previousSibling)
      earlier.push(idsIn(unmasked(node)));
    for (let node = at.nextSibling; node; node = unmasked(node).nextSibling) later.push(idsIn(unmasked(node)));
    const parent = parentOf(at);
    if (parent) earlier.push(idsIn(parent, false));
  }
  return { all: new Set([...earlier, ...later].flat()), earlier: new Set(earlier.flat()) };
}
