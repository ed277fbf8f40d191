import type { Name } from './names';
import type { Source } from './source';

// The kinds have the DOM's numbers.
export const ELEMENT = 1;
export const ATTRIBUTE = 2;
export const TEXT = 3;
export const CDATA = 4;
export const INSTRUCTION = 7;
export const COMMENT = 8;
export const DOCUMENT = 9;
export const DOCTYPE = 10;
export type Kind = 1 | 2 | 3 | 4 | 7 | 8 | 9 | 10;

export type Language = 'xml' | 'html';
/** Namespace URIs by prefix; the default namespace has the empty prefix. */
export type Declarations = ReadonlyMap<string, string>;

export interface XmlDeclaration {
  /** The document has one. Otherwise the other fields say what holds without it. */
  readonly isWritten: boolean;
  readonly version: string;
  readonly encoding: string | null;
  /** `null` where it is not given, which means the same as `false`. */
  readonly standalone: boolean | null;
}

export const NO_DECLARATION: XmlDeclaration = { isWritten: false, version: '1.0', encoding: null, standalone: null };

export interface DocumentInfo {
  readonly language: Language;
  /** `null` for a document that came as a DOM node. */
  readonly source: Source | null;
  declaration: XmlDeclaration;
  doctype: TreeNode | null;
  /** The first binding of each prefix anywhere in the document. */
  readonly prefixes: Map<string, string>;
  /** The document binds some prefix to two different namespaces. */
  rebinds?: boolean;
  /** The prefix that paths use for a namespace URI. */
  pathPrefixes: ReadonlyMap<string, string>;
}

/** What a reader finds on few nodes. It is kept apart so that all other nodes stay small. */
export interface Extras {
  document?: DocumentInfo;
  declarations?: Declarations;
  publicId?: string | null;
  systemId?: string | null;
  /** What a doctype has between its square brackets, as it was written. */
  internalSubset?: string | null;
  /** The children and attributes before filters took some away. Selectors and callbacks still see them. */
  unfiltered?: { readonly children: readonly TreeNode[]; readonly attributes: readonly TreeNode[] };
}

export const NO_NODES: readonly TreeNode[] = [];

/** One shape serves every kind of node, which keeps the hot loops fast. */
export interface TreeNode {
  kind: Kind;
  name: Name;
  value: string;
  /** For an attribute, its element. */
  parent: TreeNode | null;
  /** Where it starts in the source, or -1. An attribute's is looked up on demand. */
  readonly offset: number;
  children: readonly TreeNode[];
  attributes: readonly TreeNode[];
  /** The bits of `flags.ts`. */
  flags: number;
  /** The index in its step of a path, as the 2 of `line[2]`. It is 0 until it is needed. */
  position: number;
  /** A hash of its subtree; 0 until it is needed. */
  hash: number;
  extras: Extras | null;
  /** What the rules leave for the comparer. Only `src/marks` knows its type. */
  marks: unknown;
}

/**
 * Nodes come from an object literal and not from a class, for speed. V8 notices that the objects of this literal live
 * long, and then makes them where its garbage collector need not copy them.
 */
export function createNode(kind: Kind, name: Name, value: string, parent: TreeNode | null, offset = -1): TreeNode {
  return {
    kind,
    name,
    value,
    parent,
    offset,
    children: NO_NODES,
    attributes: NO_NODES,
    flags: 0,
    position: 0,
    hash: 0,
    extras: null,
    marks: null,
  };
}

export function isText(node: TreeNode): boolean {
  return node.kind === TEXT || node.kind === CDATA;
}

export function isElement(node: TreeNode): boolean {
  return node.kind === ELEMENT;
}

/** The kind for pairing, where text and CDATA are alike. */
export function familyOf(node: TreeNode): Kind {
  return node.kind === CDATA ? TEXT : node.kind;
}

export function extrasOf(node: TreeNode): Extras {
  return (node.extras ??= {});
}

export function allChildren(node: TreeNode): readonly TreeNode[] {
  return node.extras?.unfiltered?.children ?? node.children;
}

export function allAttributes(node: TreeNode): readonly TreeNode[] {
  return node.extras?.unfiltered?.attributes ?? node.attributes;
}

export function attributeValue(element: TreeNode, qname: string): string | undefined {
  return element.attributes.find((attribute) => attribute.name.qname === qname)?.value;
}

export function documentOf(node: TreeNode): TreeNode {
  let top = node;
  while (top.parent) top = top.parent;
  return top;
}

export function infoOf(node: TreeNode): DocumentInfo {
  return documentOf(node).extras!.document!;
}

/** The element whose declaration binds `prefix` at `node`. */
export function declarerOf(node: TreeNode, prefix: string): TreeNode | null {
  let at: TreeNode | null = node;
  while (at && !at.extras?.declarations?.has(prefix)) at = at.parent;
  return at;
}

/** The URI that `prefix` stands for at `node`. */
export function boundUri(node: TreeNode, prefix: string): string | undefined {
  return declarerOf(node, prefix)?.extras!.declarations!.get(prefix);
}
