import type { Attr, Document, Element, Node } from '@xmldom/xmldom';
import { marksOf } from '../marks/marks';
import { xmldom } from '../platform/libraries';
import { DEFAULTED } from '../tree/flags';
import { declarationName, XMLNS_NAMESPACE, type Name } from '../tree/names';
import {
  allAttributes,
  allChildren,
  CDATA,
  COMMENT,
  DOCTYPE,
  DOCUMENT,
  documentOf,
  ELEMENT,
  infoOf,
  INSTRUCTION,
  type TreeNode,
} from '../tree/node';

const PLACE = Symbol('place');

/** Ties a node of the view to its tree node, and tells its rank in document order and that of its last descendant. */
interface Place {
  readonly node: TreeNode | null;
  readonly first: number;
  last: number;
}
type Placed = Node & { [PLACE]?: Place };

const [PRECEDING, FOLLOWING, CONTAINS, CONTAINED] = [2, 4, 8, 16];

// The method of xmldom searches the siblings, which makes sorting a node set quadratic.
function compareDocumentPosition(this: Placed, other: Placed): number {
  const [own, theirs] = [this[PLACE]!, other[PLACE]];
  if (!theirs || other.ownerDocument !== this.ownerDocument) {
    return (Object.getPrototypeOf(this) as Node).compareDocumentPosition.call(this, other);
  }
  if (own.first === theirs.first) return 0;
  if (own.first < theirs.first) return theirs.first <= own.last ? FOLLOWING | CONTAINED : FOLLOWING;
  return own.first <= theirs.last ? PRECEDING | CONTAINS : PRECEDING;
}

function naming({ qname, prefix, local, uri }: Name): object {
  return { nodeName: qname, prefix: prefix || null, localName: local, namespaceURI: uri || null };
}

/**
 * A copy of a tree in `@xmldom/xmldom` nodes. Nodes are made under a harmless name and then renamed,
 * because xmldom refuses the names that HTML allows, such as `@click`.
 */
class View {
  readonly nodes = new Map<TreeNode, Node>();
  private readonly document: Document;
  private rank = 0;

  constructor(root: TreeNode) {
    this.document = new (xmldom().DOMImplementation)().createDocument(null, '');
    const { version, encoding, standalone } = infoOf(root).declaration;
    Object.assign(this.document, { xmlVersion: version, xmlEncoding: encoding, xmlStandalone: standalone === true });
    this.copy(root);
  }

  private place(copy: Placed, node: TreeNode | null): Place {
    if (node) this.nodes.set(node, copy);
    copy.compareDocumentPosition = compareDocumentPosition;
    return (copy[PLACE] = { node, first: this.rank, last: this.rank++ });
  }

  private copy(node: TreeNode): Node {
    const copy = this.create(node);
    const place = this.place(copy, node);
    if (node.kind === ELEMENT) this.copyAttributes(node, copy as Element);
    for (const child of allChildren(node)) {
      if (node.kind === DOCUMENT) this.appendToDocument(this.copy(child));
      else copy.appendChild(this.copy(child));
    }
    place.last = this.rank - 1;
    return copy;
  }

  private create(node: TreeNode): Node {
    const { document } = this;
    const { name, value } = node;
    switch (node.kind) {
      case DOCUMENT:
        return document;
      case ELEMENT:
        return Object.assign(document.createElement('e'), naming(name), { tagName: name.qname });
      case DOCTYPE: {
        const doctype = document.implementation.createDocumentType(
          'd',
          node.extras!.publicId ?? '',
          node.extras!.systemId ?? '',
        );
        return Object.assign(doctype, { name: name.qname, nodeName: name.qname, ownerDocument: document });
      }
      case INSTRUCTION:
        return document.createProcessingInstruction(name.qname, value);
      case COMMENT:
        return document.createComment(value);
      case CDATA: {
        const cdata = document.createCDATASection('');
        cdata.appendData(value);
        return cdata;
      }
      default:
        return document.createTextNode(marksOf(node).written ?? value);
    }
  }

  private copyAttributes(node: TreeNode, element: Element): void {
    const add = (attribute: Attr, value: string, original: TreeNode | null): void => {
      element.setAttributeNodeNS(Object.assign(attribute, { value, nodeValue: value }));
      this.place(attribute, original);
    };
    for (const [prefix, uri] of node.extras?.declarations ?? []) {
      add(this.document.createAttributeNS(XMLNS_NAMESPACE, declarationName(prefix)), uri, null);
    }
    for (const attribute of allAttributes(node)) {
      const facts = { name: attribute.name.qname, specified: !(attribute.flags & DEFAULTED) };
      const copy = Object.assign(this.document.createAttribute('a'), naming(attribute.name), facts);
      add(copy, marksOf(attribute).written ?? attribute.value, attribute);
    }
  }

  /** `appendChild` would refuse the second root and the top-level text of a fragment. */
  private appendToDocument(child: Node): void {
    const { document } = this;
    const { childNodes, lastChild } = document;
    Object.assign(child, { parentNode: document, previousSibling: lastChild });
    if (lastChild) Object.assign(lastChild, { nextSibling: child });
    Object.assign(childNodes, { [childNodes.length]: child, length: childNodes.length + 1 });
    Object.assign(document, { firstChild: document.firstChild ?? child, lastChild: child });
    if (child.nodeType === ELEMENT && !document.documentElement) Object.assign(document, { documentElement: child });
    if (child.nodeType === DOCTYPE) Object.assign(document, { doctype: child });
  }
}

const views = new WeakMap<TreeNode, View>();

/** The xmldom node for a tree node. The first call for a document builds its whole view. */
export function domOf(node: TreeNode): Node {
  const root = documentOf(node);
  let view = views.get(root);
  if (!view) views.set(root, (view = new View(root)));
  return view.nodes.get(node)!;
}

/** The tree node behind a node of some view. */
export function treeNodeOf(node: Node): TreeNode | undefined {
  return (node as Placed)[PLACE]?.node ?? undefined;
}
