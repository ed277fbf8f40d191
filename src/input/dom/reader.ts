import { XmlUsageError } from '../../errors';
import { DEFAULTED, PRESERVES_SPACE } from '../../tree/flags';
import { declaredPrefix, HTML_NAMESPACE, XML_NAMESPACE, type Name } from '../../tree/names';
import {
  CDATA,
  COMMENT,
  DOCTYPE,
  DOCUMENT,
  ELEMENT,
  INSTRUCTION,
  TEXT,
  type Language,
  type TreeNode,
} from '../../tree/node';
import { visible } from '../../tree/visible-text';
import { isBlank } from '../../tree/whitespace';
import { appendHtml } from '../html/reader';
import type { DomNodeLike } from '../input';
import { subject } from '../limits';
import { parseError, type Fault } from '../parse-error';
import { TreeBuilder, type Reading } from '../tree-builder';
import { forbiddenCharacter } from '../xml/faults';
import { formStateOf, type LiveState } from './live-state';
import {
  attributesOf,
  childrenOf,
  FRAGMENT,
  isOfLinkedomXml,
  parentOf,
  qnameOf,
  unmasked,
  type DomNode,
} from './nodes';

const FORBIDDEN = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;
const MATHML_NAMESPACE = 'http://www.w3.org/1998/Math/MathML';
const PARSER_ERROR_NAMESPACE = 'http://www.mozilla.org/newlayout/xml/parsererror.xml';

/** The namespace declarations on `element`, or with `inherited` all that are in scope there. */
function declarationsOf(element: DomNode, inherited: boolean): Map<string, string> {
  const declarations = new Map<string, string>();
  for (let at: DomNode | null = element; at; at = inherited ? parentOf(at) : null) {
    for (const { name, value } of attributesOf(at)) {
      const prefix = declaredPrefix(name);
      if (prefix !== undefined && !declarations.has(prefix)) declarations.set(prefix, value);
    }
  }
  return declarations;
}

// xmldom leaves the quotes on a doctype's identifiers.
function identifier(id: string | undefined): string | null {
  return id ? id.replace(/^(["'])(.*)\1$/s, '$2') : null;
}

/** happy-dom knows no MathML, and leaves the content of a foreignObject in SVG. Neither is the user's doing. */
function htmlNamespaceOf(element: DomNode, { name: parent }: TreeNode): string {
  const uri = element.namespaceURI || HTML_NAMESPACE;
  const isInMath = parent.uri === MATHML_NAMESPACE && !/^(m[ions]|mtext|annotation-xml)$/.test(parent.local);
  if (uri === HTML_NAMESPACE) return element.localName === 'math' || isInMath ? MATHML_NAMESPACE : uri;
  const isInHtml = parent.uri === HTML_NAMESPACE || parent.local === 'foreignObject';
  return isInHtml && uri.endsWith('/svg') && element.localName !== 'svg' ? HTML_NAMESPACE : uri;
}

function liesInPre(node: DomNode): boolean {
  let above = parentOf(node);
  while (above && above.localName !== 'pre') above = parentOf(above);
  return above !== null;
}

/** Copies a user's DOM into a tree. It only reads. */
class DomReader {
  readonly tree: TreeBuilder;
  private readonly reading: Reading;
  private readonly html: boolean;
  private readonly live: LiveState | undefined;

  constructor(reading: Reading, language: Language, live: LiveState | undefined) {
    this.live = live;
    this.reading = reading;
    this.html = language === 'html';
    this.tree = new TreeBuilder(reading, language, null);
  }

  /** `plainDefault` is the default namespace of a DOM that was built with `createElement` and `setAttribute`. */
  append(node: DomNode, plainDefault = ''): void {
    const { tree } = this;
    const data = typeof node.data === 'string' ? this.checked(node.data) : '';
    if (node.nodeType === ELEMENT) {
      if (this.html) this.appendHtmlElement(node);
      else this.appendXmlElement(node, plainDefault);
    } else if (node.nodeType === TEXT) {
      if (tree.depth > 0 || !isBlank(data) || parentOf(node)?.nodeType !== DOCUMENT) tree.text(data, -1);
    } else if (node.nodeType === CDATA) {
      tree.cdata(data, -1);
    } else if (node.nodeType === COMMENT) {
      tree.comment(data, -1);
    } else if (node.nodeType === INSTRUCTION) {
      this.appendInstruction(node.target ?? node.nodeName, data);
    } else if (node.nodeType === DOCTYPE) {
      tree.doctype(
        node.name ?? node.nodeName,
        identifier(node.publicId),
        identifier(node.systemId),
        -1,
        node.internalSubset,
      );
    } else {
      for (const child of childrenOf(node)) this.append(child, plainDefault);
    }
  }

  private refuse(fault: Fault): never {
    throw parseError(this.reading.origin, fault, null);
  }

  private checked(text: string): string {
    const forbidden = this.html ? null : FORBIDDEN.exec(text);
    return forbidden ? this.refuse(forbiddenCharacter(forbidden[0])) : text;
  }

  private appendInstruction(target: string, data: string): void {
    if (target !== 'xml') return this.tree.instruction(target, data, -1);
    // xmldom keeps the declaration as an instruction.
    const field = (name: string): string | undefined => new RegExp(`${name}\\s*=\\s*["']([^"']*)`).exec(data)?.[1];
    const standalone = field('standalone');
    this.tree.info.declaration = {
      isWritten: true,
      version: field('version') ?? '1.0',
      encoding: field('encoding') ?? null,
      standalone: standalone ? standalone === 'yes' : null,
    };
  }

  private xmlName(qname: string, uri: string, element: DomNode): Name {
    const colon = qname.indexOf(':');
    if (colon < 0) return this.reading.names.get(qname, '', uri);
    const prefix = qname.slice(0, colon);
    const bound =
      uri ||
      (prefix === 'xml' ? XML_NAMESPACE : declarationsOf(element, true).get(prefix)) ||
      this.reading.around?.get(prefix) ||
      this.refuse({ reason: `the prefix of ${qname} is not declared`, fix: 'Create the node with its namespace.' });
    return this.reading.names.get(qname.slice(colon + 1), prefix, bound);
  }

  private appendXmlElement(element: DomNode, inheritedDefault: string): void {
    const { tree } = this;
    if (
      element.namespaceURI === PARSER_ERROR_NAMESPACE ||
      (element.localName === 'parsererror' && element.namespaceURI === HTML_NAMESPACE)
    ) {
      this.refuse({
        reason: 'it is the error document of a DOMParser',
        fix: 'Pass the text instead, to see what is wrong with it.',
      });
    }
    const qname = qnameOf(element);
    const declarations = declarationsOf(element, tree.depth === 0);
    const plainDefault = element.namespaceURI ? '' : (declarationsOf(element, false).get('') ?? inheritedDefault);
    tree.open(this.xmlName(qname, element.namespaceURI || (qname.includes(':') ? '' : plainDefault), element), -1);
    if (declarations.size > 0) tree.declare(declarations);
    for (const { name, value, namespaceURI, specified } of attributesOf(element)) {
      if (declaredPrefix(name) !== undefined) continue;
      tree.attribute(
        this.xmlName(name, namespaceURI ?? '', element),
        this.checked(value),
        specified === false ? DEFAULTED : 0,
      );
    }
    tree.endAttributes();
    for (const child of childrenOf(element)) this.append(child, plainDefault);
    tree.close();
  }

  private appendHtmlElement(element: DomNode): void {
    const { tree, reading } = this;
    const uri = htmlNamespaceOf(element, tree.current);
    const cased = (name: string): string => (uri === HTML_NAMESPACE ? name.toLowerCase() : name);
    const tag = cased(qnameOf(element));
    tree.open(reading.names.get(tag, '', uri), -1);
    const state = this.live?.formState && uri === HTML_NAMESPACE ? formStateOf(element, tag) : undefined;
    for (const { name, value } of state?.attributes ?? attributesOf(element)) {
      if (declaredPrefix(name) === undefined) tree.attribute(reading.names.get(cased(name)), value);
    }
    tree.endAttributes();
    if (this.live?.shadowDom && element.shadowRoot) this.appendShadowRoot(element.shadowRoot);

    const children = childrenOf(element);
    if (state?.text !== undefined) {
      tree.text(state.text, -1);
    } else if (
      tag === 'noscript' &&
      children.length === 1 &&
      children[0].nodeType === TEXT &&
      children[0].data === element.innerHTML
    ) {
      // With scripting on, a DOM holds the content of noscript as unparsed text.
      appendHtml(element.innerHTML!, tree, reading);
    } else if (tag === 'table') {
      this.appendTableContent(children);
    } else {
      for (const child of children) this.append(child);
    }
    tree.close();
  }

  private appendShadowRoot(root: DomNode): void {
    const { tree, reading } = this;
    tree.open(reading.names.get('template', '', HTML_NAMESPACE), -1);
    tree.attribute(reading.names.get('shadowrootmode'), 'open');
    tree.endAttributes();
    this.append(root);
    tree.close();
  }

  /** A script can put rows straight into a table, where markup always implies a tbody. */
  private appendTableContent(children: readonly DomNode[]): void {
    let implied = false;
    for (const child of children) {
      if (child.nodeType === ELEMENT && implied !== (qnameOf(child).toLowerCase() === 'tr')) {
        implied = !implied;
        if (implied) this.tree.open(this.reading.names.get('tbody', '', HTML_NAMESPACE), -1);
        else this.tree.close();
      }
      this.append(child);
    }
    if (implied) this.tree.close();
  }
}

/** Copies any node, as the only content of a new document. */
export function copyDom(node: DomNodeLike, reading: Reading, language: Language, live?: LiveState): TreeNode {
  const reader = new DomReader(reading, language, live);
  const top = unmasked(node);
  if (language === 'html' && liesInPre(top)) reader.tree.current.flags |= PRESERVES_SPACE;
  reader.append(top);
  return reader.tree.finish();
}

/** Reads a document, an element or a fragment that a user handed in. */
export function readDom(node: DomNodeLike, reading: Reading, language: Language, live?: LiveState): TreeNode {
  const misuse = (problem: string): XmlUsageError =>
    new XmlUsageError(`${subject(reading.origin)} ${problem}.`, reading.origin.side);
  const top: DomNode = unmasked(node);
  if (isOfLinkedomXml(top))
    throw misuse(
      'is XML from linkedom, which loses namespaces and instructions. Pass the text that was parsed, or `node.toString()`',
    );
  if (top.nodeType !== ELEMENT) {
    if (top.nodeType !== DOCUMENT && top.nodeType !== FRAGMENT) {
      throw misuse(`must be a document, an element or a fragment, but it is the node ${visible(top.nodeName)}`);
    }
    const children = childrenOf(top);
    // An HTML fragment may be empty, as what a component renders may be.
    const hasContent =
      top.nodeType === FRAGMENT
        ? language === 'html' || children.length > 0
        : children.some(({ nodeType }) => nodeType === ELEMENT);
    if (!hasContent) throw misuse('is empty');
  }
  return copyDom(node, reading, language, live);
}
