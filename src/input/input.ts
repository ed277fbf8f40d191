import { classOf, isObject } from './describe-value';
import { isNode, isOfHtmlDom, nodeIn } from './dom/nodes';
import type { Origin } from './limits';

/** A node from xmldom, jsdom, happy-dom or a browser. It is recognised by its shape and never changed. */
export interface DomNodeLike {
  readonly nodeType: number;
  readonly nodeName: string;
}

/** What holds a DOM node: a wrapper of Vue Test Utils, a locator of Vitest, an Angular fixture or a jQuery object. */
export type NodeWrapper =
  | { readonly element: DomNodeLike | (() => DomNodeLike) }
  | { readonly nativeElement: DomNodeLike }
  | (ArrayLike<DomNodeLike> & { readonly jquery: string });

/** A `URL` whose protocol is `file:`. */
export interface FileUrl {
  readonly href: string;
  readonly protocol: string;
}

export type Bytes = ArrayBufferView | ArrayBufferLike;

// Registered symbols let the ESM and CommonJS builds recognise each other's objects.
export const CONTENT: unique symbol = Symbol.for('xmlalike.input');
export const TEMPLATE: unique symbol = Symbol.for('xmlalike.template');

/** A hole of a template while it is parsed: its number between two noncharacters. */
export const HOLE_MARKER = /([\uFDD0-\uFDEF])\d+\1/g;

/** What the `xml` and `html` tags return. */
export interface Template {
  readonly [TEMPLATE]: { readonly parts: readonly string[]; readonly holes: readonly unknown[] };
  /** The markup, with interpolated text escaped. */
  toString(): string;
}

/** What the methods of `Input` return. */
export interface NamedInput {
  readonly [CONTENT]: Content | LazyContent;
}

/** Anything that can be compared. A string is always markup, never a path. */
export type Markup = string | Bytes | FileUrl | DomNodeLike | NodeWrapper | Template | NamedInput;

export type Content =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'bytes'; readonly bytes: Bytes; readonly file: string | null }
  | {
      readonly kind: 'file';
      readonly path: string | FileUrl;
      readonly isFolder?: boolean;
      readonly followsLinks?: boolean;
    }
  | { readonly kind: 'node'; readonly node: DomNodeLike }
  | { readonly kind: 'template'; readonly template: Template };

/** Content that is made when it is compared, since only then are its side and its limits known. */
export interface LazyContent {
  readonly kind: 'lazy';
  readonly read: (origin: Origin) => Content;
}

export function isBytes(value: unknown): value is Bytes {
  return ArrayBuffer.isView(value) || classOf(value).endsWith('ArrayBuffer');
}

export function isDomNode(value: unknown): value is DomNodeLike {
  return isNode(value);
}

/** Whether a value is, or wraps, a node of a DOM that was made for HTML. */
export function isHtmlNode(value: unknown): boolean {
  const node = nodeIn(value);
  return node !== undefined && isOfHtmlDom(node);
}

export function isUrl(value: unknown): value is FileUrl {
  return isObject(value) && typeof value.href === 'string' && typeof value.protocol === 'string';
}

export function isTemplate(value: unknown): value is Template {
  return isObject(value) && TEMPLATE in value;
}

/** Tells the kinds of input apart; `undefined` if the value is none of them. */
export function contentOf(value: unknown): Content | LazyContent | undefined {
  if (typeof value === 'string') return { kind: 'text', text: value };
  if (isBytes(value)) return { kind: 'bytes', bytes: value, file: null };
  // A link element has `href` and `protocol` too, so nodes come before URLs.
  const node = nodeIn(value);
  if (node) return { kind: 'node', node };
  if (isUrl(value)) return { kind: 'file', path: value };
  if (isTemplate(value)) return { kind: 'template', template: value };
  return isObject(value) ? (value[CONTENT] as Content | LazyContent | undefined) : undefined;
}

/** The same as `contentOf`, for a value that is about to be read: lazy content is made now. */
export function contentToRead(value: unknown, origin: Origin): Content | undefined {
  const content = contentOf(value);
  return content?.kind === 'lazy' ? content.read(origin) : content;
}

export function inputOf(content: Content): NamedInput {
  return { [CONTENT]: content };
}

export const ACCEPTED_INPUTS = 'a string, bytes, a file: URL, a DOM node or an Input';
