import { messageOf, XmlUsageError } from '../../errors';
import type { Language } from '../../tree/node';
import { classOf, isObject } from '../describe-value';

/** The parts of a DOM that xmldom, jsdom, happy-dom and browsers share. */
export interface DomNode {
  readonly nodeType: number;
  readonly nodeName: string;
  readonly localName?: string | null;
  readonly prefix?: string | null;
  readonly namespaceURI?: string | null;
  readonly parentNode?: DomNode | null;
  readonly ownerDocument?: DomNode | null;
  readonly contentType?: string;
  readonly childNodes?: ArrayLike<DomNode>;
  readonly attributes?: ArrayLike<DomAttribute>;
  readonly content?: DomNode;
  readonly shadowRoot?: DomNode | null;
  readonly innerHTML?: string;
  readonly data?: string;
  readonly target?: string;
  readonly name?: string;
  readonly publicId?: string;
  readonly systemId?: string;
  readonly internalSubset?: string | null;
}

export interface DomAttribute {
  readonly name: string;
  readonly value: string;
  readonly namespaceURI?: string | null;
  readonly specified?: boolean;
}

export const FRAGMENT = 11;

const HAS_NAMED_PARTS = /^(HTMLFormElement|(HTML|XML)?Document)$/;

/**
 * A view of a node with the properties that its class gives it. In a browser, a field named `attributes` takes the
 * place of that property on its form, and a named image or form does the same on the document.
 */
export function unmasked<Node extends object>(node: Node): Node {
  if (!HAS_NAMED_PARTS.test(classOf(node))) return node;
  const prototype = Object.getPrototypeOf(node) as object;
  const get = (_: object, key: PropertyKey): unknown => {
    const value: unknown = Reflect.get(node, key);
    return isObject(value) && key in prototype ? Reflect.get(prototype, key, node) : value;
  };
  return new Proxy({}, { get }) as Node;
}

export function parentOf({ parentNode }: DomNode): DomNode | null {
  return parentNode ? unmasked(parentNode) : null;
}

export function attributesOf(element: DomNode): DomAttribute[] {
  return Array.from(element.attributes ?? []);
}

export function childrenOf(node: DomNode): DomNode[] {
  const isTemplate = node.localName === 'template' && node.content?.nodeType === FRAGMENT;
  return Array.from((isTemplate ? node.content : node).childNodes ?? [], unmasked);
}

export function qnameOf({ prefix, localName, nodeName }: DomNode): string {
  return prefix && localName ? `${prefix}:${localName}` : (localName ?? nodeName);
}

export function isNode(value: unknown): value is DomNode {
  if (!isObject(value)) return false;
  const { nodeType, nodeName } = unmasked(value);
  return typeof nodeType === 'number' && typeof nodeName === 'string';
}

/** What a wrapper holds: the one item of a jQuery object, Angular's `nativeElement`, or a property or method `element`. */
function wrappedIn(wrapper: Readonly<Record<PropertyKey, unknown>>): unknown {
  if (typeof wrapper.jquery === 'string') return wrapper.length === 1 ? wrapper[0] : undefined;
  const element = wrapper.element ?? wrapper.nativeElement;
  return typeof element === 'function' ? element.call(wrapper) : element;
}

/** The node that a value is, or that it wraps. */
export function nodeIn(value: unknown): DomNode | undefined {
  if (isNode(value)) return value;
  if (!isObject(value)) return undefined;
  let element: unknown;
  try {
    element = wrappedIn(value);
  } catch (error) {
    throw new XmlUsageError(`The wrapper or locator has no element to read: ${messageOf(error)}`);
  }
  return isNode(element) ? element : undefined;
}

function documentOf(node: DomNode): DomNode {
  return unmasked(unmasked(node).ownerDocument ?? node);
}

/** No other DOM gives its document a local name. linkedom sets no `contentType`, but only its HTML documents have a head. */
function linkedomLanguage(document: DomNode): Language | undefined {
  if (document.localName !== '#document') return undefined;
  return 'head' in document ? 'html' : 'xml';
}

export function isOfHtmlDom(node: DomNode): boolean {
  const document = documentOf(node);
  return document.contentType === 'text/html' || linkedomLanguage(document) === 'html';
}

export function isOfLinkedomXml(node: DomNode): boolean {
  return linkedomLanguage(documentOf(node)) === 'xml';
}
