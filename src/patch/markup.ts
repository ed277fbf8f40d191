import { printMarkup } from '../report/print/xml';
import { characterReference, escapeAttribute, escapeText } from '../tree/escape';
import { DEFAULTED } from '../tree/flags';
import { declarationName } from '../tree/names';
import { CDATA, isElement, TEXT, type TreeNode } from '../tree/node';
import { declarationsOn } from './scope';

/** What a parser would change or refuse if it stood there raw, in XML 1.0 or 1.1. */
// eslint-disable-next-line no-control-regex -- these are the very characters to find
const FRAGILE = /[\x01-\x08\x0B-\x1F\x7F-\x9F\u2028]/g;

/**
 * Writes nodes just as they are, with attributes in their order and no whitespace added. It uses the document's line
 * ends.
 */
export class Writer {
  private readonly lineEnd: string;
  private readonly canEncode: ((character: string) => boolean) | undefined;

  /** A character that fails `canEncode` is written as a reference, where XML allows one. */
  constructor(lineEnd = '\n', canEncode?: (character: string) => boolean) {
    this.lineEnd = lineEnd;
    this.canEncode = canEncode;
  }

  nodes(nodes: readonly TreeNode[]): string {
    let markup = '';
    for (const node of nodes) markup += this.node(node);
    return markup;
  }

  node(node: TreeNode): string {
    if (isElement(node)) return this.element(node, this.nodes(node.children));
    const markup =
      node.kind === TEXT
        ? this.withReferences(escapeText(node.value), characterReference)
        : node.kind === CDATA
          ? this.cdata(node.value)
          : printMarkup(node);
    return markup.replaceAll('\n', this.lineEnd);
  }

  /** An element around `content`. Attributes that the DTD supplied are not written. */
  element(element: TreeNode, content: string): string {
    let tag = element.name.qname;
    for (const [prefix, uri] of declarationsOn(element)) tag += ` ${declarationName(prefix)}=${this.quoted(uri)}`;
    for (const { name, value, flags } of element.attributes)
      if (!(flags & DEFAULTED)) tag += ` ${name.qname}=${this.quoted(value)}`;
    return content === '' ? `<${tag}/>` : `<${tag}>${content}</${element.name.qname}>`;
  }

  /** The value of an attribute. */
  quoted(value: string, quote = '"'): string {
    const escaped = this.withReferences(escapeAttribute(value), characterReference);
    return quote + (quote === '"' ? escaped : escaped.replaceAll('&quot;', '"').replaceAll("'", '&apos;')) + quote;
  }

  private cdata(value: string): string {
    const between = (character: string): string => `]]>${characterReference(character)}<![CDATA[`;
    return `<![CDATA[${this.withReferences(value.replaceAll(']]>', ']]]]><![CDATA[>'), between)}]]>`;
  }

  private withReferences(text: string, reference: (character: string) => string): string {
    const { canEncode } = this;
    const safe = text.replace(FRAGILE, reference);
    return canEncode ? safe.replace(/\P{ASCII}/gu, (each) => (canEncode(each) ? each : reference(each))) : safe;
  }
}
