import { PRESERVES_SPACE } from '../tree/flags';
import {
  CDATA_NAME,
  COMMENT_NAME,
  DOCUMENT_NAME,
  TEXT_NAME,
  XML_NAMESPACE,
  type Name,
  type NameTable,
} from '../tree/names';
import {
  ATTRIBUTE,
  CDATA,
  COMMENT,
  createNode,
  DOCTYPE,
  DOCUMENT,
  ELEMENT,
  extrasOf,
  INSTRUCTION,
  NO_DECLARATION,
  TEXT,
  type Declarations,
  type DocumentInfo,
  type Language,
  type TreeNode,
} from '../tree/node';
import type { Source } from '../tree/source';
import { checkLimit, type Origin } from './limits';
import type { Allowed } from './reading-options';

/** What a reader needs besides the document. */
export interface Reading extends Allowed {
  readonly origin: Origin;
  readonly names: NameTable;
  /** A fragment of HTML is read as the content of an `svg` element. */
  readonly isSvg?: boolean;
  /** Rewrites each string as it is read. `isValue` says that it is a text or an attribute value. */
  readonly fill: ((text: string, isValue: boolean) => string) | null;
  /** The namespace of a prefix that an XML document uses and does not declare. */
  readonly outerPrefix?: (prefix: string) => string | undefined;
  /** Is called with each parent once its children are complete. It may drop them, to read a large document in little memory. */
  readonly onClose?: ((parent: TreeNode) => void) | null;
  /** XML's indentation is going to be dropped unseen, so where that is plain to see, it needs no nodes. */
  readonly skipsIndentation?: boolean;
}

/** Builds a tree from the events of any reader. */
export class TreeBuilder {
  readonly info: DocumentInfo;
  /** The innermost open element, or the document. */
  current: TreeNode;
  private readonly reading: Reading;
  // The children of all open elements lie on one stack, from which each gets an array of the exact size.
  private readonly stack: TreeNode[] = [];
  private top = 0;
  private readonly starts: number[] = [];

  constructor(reading: Reading, language: Language, source: Source | null) {
    this.reading = reading;
    this.info = {
      language,
      source,
      declaration: NO_DECLARATION,
      doctype: null,
      prefixes: new Map(),
      pathPrefixes: new Map(),
    };
    this.current = createNode(DOCUMENT, DOCUMENT_NAME, '', null, 0);
    this.current.extras = { document: this.info };
    if (reading.around && language === 'xml') this.declare(reading.around);
  }

  get depth(): number {
    return this.starts.length;
  }

  open(name: Name, offset: number): void {
    const element = createNode(ELEMENT, name, '', this.current, offset);
    element.flags = this.current.flags & PRESERVES_SPACE;
    this.stack[this.top++] = element;
    this.current = element;
    checkLimit(this.reading.origin, 'depth', this.starts.push(this.top));
  }

  /** Adds an element whose content is left for `complete`. */
  add(element: TreeNode): void {
    this.stack[this.top++] = element;
  }

  /** Gives an element from `add` its content, at any later time. */
  complete(element: TreeNode, addContent: () => void): void {
    const { current } = this;
    this.add((this.current = element));
    this.starts.push(this.top);
    addContent();
    this.close();
    this.top--;
    this.current = current;
  }

  declare(declarations: Declarations): void {
    extrasOf(this.current).declarations = declarations;
    this.notePrefixes(declarations);
  }

  notePrefixes(declarations: Declarations): void {
    for (const [prefix, uri] of declarations) {
      if (prefix === '') continue;
      if (!this.info.prefixes.has(prefix)) this.info.prefixes.set(prefix, uri);
      else if (this.info.prefixes.get(prefix) !== uri) this.info.rebinds = true;
    }
  }

  /** Adds an attribute to the element that was just opened. `endAttributes` must follow the last. */
  attribute(name: Name, value: string, flags = 0): void {
    const attribute = createNode(ATTRIBUTE, name, this.filled(value, true), this.current);
    attribute.flags = flags;
    this.stack[this.top++] = attribute;
    if (name.uri === XML_NAMESPACE && name.local === 'space') {
      if (attribute.value === 'preserve') this.current.flags |= PRESERVES_SPACE;
      else if (attribute.value === 'default') this.current.flags &= ~PRESERVES_SPACE;
    }
  }

  endAttributes(): void {
    const start = this.starts[this.starts.length - 1];
    if (this.top > start) this.current.attributes = this.take(start);
  }

  close(): void {
    const element = this.current;
    const start = this.starts.pop()!;
    if (this.top > start) element.children = this.take(start);
    this.reading.onClose?.(element);
    this.current = element.parent!;
  }

  text(written: string, offset: number): void {
    if (written === '') return;
    const value = this.filled(written, true);
    const last = this.top > 0 ? this.stack[this.top - 1] : this.current;
    if (last.kind === TEXT) last.value += value;
    else this.stack[this.top++] = createNode(TEXT, TEXT_NAME, value, this.current, offset);
  }

  cdata(value: string, offset: number): void {
    this.stack[this.top++] = createNode(CDATA, CDATA_NAME, this.filled(value, true), this.current, offset);
  }

  comment(value: string, offset: number): void {
    this.stack[this.top++] = createNode(COMMENT, COMMENT_NAME, this.filled(value, false), this.current, offset);
  }

  instruction(target: string, data: string, offset: number): void {
    const name = this.reading.names.get(target);
    this.stack[this.top++] = createNode(INSTRUCTION, name, this.filled(data, false), this.current, offset);
  }

  doctype(
    name: string,
    publicId: string | null,
    systemId: string | null,
    offset: number,
    internalSubset?: string | null,
  ): void {
    const doctype = createNode(DOCTYPE, this.reading.names.get(name), '', this.current, offset);
    doctype.extras = { publicId, systemId, internalSubset };
    this.stack[this.top++] = this.info.doctype = doctype;
  }

  /** Ends the document and returns it. */
  finish(): TreeNode {
    this.current.children = this.take(0);
    this.reading.onClose?.(this.current);
    return this.current;
  }

  filled(text: string, isValue: boolean): string {
    return this.reading.fill ? this.reading.fill(text, isValue) : text;
  }

  private take(start: number): TreeNode[] {
    const { stack, top } = this;
    // Literals for the commonest sizes, for the reason given at `createNode`.
    const nodes =
      top === start + 1
        ? [stack[start]]
        : top === start + 2
          ? [stack[start], stack[start + 1]]
          : stack.slice(start, top);
    this.top = start;
    return nodes;
  }
}
