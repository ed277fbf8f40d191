import type { Attr, CharacterData, Document, DocumentType, Element, Node, ProcessingInstruction } from '@xmldom/xmldom';
import type { Comparison, ComparisonFormatter, ComparisonType, Detail, DetailValue } from '../compare/comparison';
import { adopt } from '../pairing/selectors/selector-rule';
import {
  allChildren,
  ATTRIBUTE,
  CDATA,
  COMMENT,
  DOCTYPE,
  DOCUMENT,
  documentOf,
  ELEMENT,
  infoOf,
  INSTRUCTION,
  isElement,
  isText,
  TEXT,
} from '../tree/node';
import { visible } from '../tree/visible-text';
import { briefStartTag, doctypeMarkup, telling } from './markup';
import { printHtml } from './print/html';
import { printMarkup, printXml } from './print/xml';

const NULL = '<NULL>';

const NODE_TYPES: Readonly<Record<number, string>> = {
  [ELEMENT]: 'Element',
  [ATTRIBUTE]: 'Attribute',
  [TEXT]: 'Text',
  [CDATA]: 'CDATA Section',
  [INSTRUCTION]: 'Processing Instruction',
  [COMMENT]: 'Comment',
  [DOCUMENT]: 'Document',
  [DOCTYPE]: 'Document Type',
};

function wordsFor(type: ComparisonType): string {
  if (type === 'ELEMENT_NUM_ATTRIBUTES') return 'number of attributes';
  if (type === 'CHILD_LOOKUP') return 'child';
  return type.toLowerCase().replace('attr_', 'attribute_').replaceAll('_', ' ');
}

/**
 * Describes comparisons in XMLUnit's words. Each part is a method that a subclass can override.
 *
 * @example
 * class Terse extends DefaultComparisonFormatter {
 *   override getShortElement(element) { return element.nodeName; }
 * }
 */
export class DefaultComparisonFormatter implements ComparisonFormatter {
  getDescription({ type, controlDetails: control, testDetails: test }: Comparison): string {
    const nodes = `comparing ${this.getShortString(control.target, control.xpath, type)} to ${this.getShortString(test.target, test.xpath, type)}`;
    const subject =
      type === 'ATTR_NAME_LOOKUP'
        ? `attribute name '${control.xpath}'`
        : `${wordsFor(type)} '${this.getValue(control.value, type)}' but was '${this.getValue(test.value, type)}'`;
    return `Expected ${subject} - ${nodes}`.replace(/(?![\t\n])\p{Cc}/gu, visible);
  }

  /** The node as XML: the owner for an attribute, the parent for text or a position, prolog and root tag for a document. */
  getDetails({ target }: Detail, type: ComparisonType, formatXml: boolean): string {
    if (!target) return NULL;
    let node = adopt(target);
    if (node.kind === ATTRIBUTE || isText(node) || type === 'CHILD_NODELIST_SEQUENCE') node = node.parent!;
    const info = infoOf(node);
    if (node.kind === DOCUMENT || node.kind === DOCTYPE) {
      const children = allChildren(documentOf(node));
      const doctypes = children.filter(({ kind }) => kind === DOCTYPE).map(printMarkup);
      const roots = children
        .filter(isElement)
        .map((root) => `${briefStartTag(root, false)}\n  ...\n</${root.name.qname}>`);
      return [telling(info.declaration), ...doctypes, ...roots].filter((line) => line !== '').join('\n');
    }
    return info.language === 'html' ? printHtml(node, formatXml) : printXml(node, formatXml);
  }

  /** A compared value as the description shows it. */
  getValue(value: DetailValue, type: ComparisonType): string {
    return (type === 'NODE_TYPE' && NODE_TYPES[Number(value)]) || String(value);
  }

  /** The short form of any node, followed by its path. */
  getShortString(node: Node | null, xpath: string | null, type: ComparisonType): string {
    return (node ? this.shortForm(node, type) : NULL) + (xpath ? this.getXPath(xpath) : '');
  }

  getXPath(xpath: string): string {
    return ` at ${xpath}`;
  }

  getShortDocument(document: Document, type: ComparisonType): string {
    if (type === 'HAS_DOCTYPE_DECLARATION' && document.doctype) return this.getShortDoctype(document.doctype);
    const declaration = type === 'HAS_DOCTYPE_DECLARATION' ? '' : telling(infoOf(adopt(document)).declaration);
    return declaration + this.shortRoot(document);
  }

  getShortDoctype(doctype: DocumentType): string {
    return doctypeMarkup(doctype.name, doctype.publicId, doctype.systemId) + this.shortRoot(doctype.ownerDocument);
  }

  getShortElement(element: Element): string {
    return `<${element.nodeName}...>`;
  }

  getShortAttribute({ ownerElement, name, value }: Attr): string {
    return `<${ownerElement?.nodeName} ${name}="${value}"...>`;
  }

  /** For text and CDATA. */
  getShortText({ nodeType, data, parentNode }: CharacterData): string {
    const text = nodeType === CDATA ? `<![CDATA[${data}]]>` : data;
    return parentNode?.nodeType === ELEMENT ? `<${parentNode.nodeName} ...>${text}</${parentNode.nodeName}>` : text;
  }

  getShortComment({ data }: CharacterData): string {
    return `<!--${data}-->`;
  }

  getShortProcessingInstruction({ target, data }: ProcessingInstruction): string {
    return `<?${target} ${data}?>`;
  }

  private shortRoot(document: Document | null): string {
    return document?.documentElement ? this.getShortElement(document.documentElement) : '';
  }

  private shortForm(node: Node, type: ComparisonType): string {
    switch (node.nodeType) {
      case DOCUMENT:
        return this.getShortDocument(node as Document, type);
      case DOCTYPE:
        return this.getShortDoctype(node as DocumentType);
      case ELEMENT:
        return this.getShortElement(node as Element);
      case ATTRIBUTE:
        return this.getShortAttribute(node as Attr);
      case COMMENT:
        return this.getShortComment(node as CharacterData);
      case INSTRUCTION:
        return this.getShortProcessingInstruction(node as ProcessingInstruction);
      default:
        return this.getShortText(node as CharacterData);
    }
  }
}
