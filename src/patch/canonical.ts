import type { Inherited } from '../input/dom/inherited';
import { printMarkup } from '../report/print/xml';
import { characterReference, escapeAttribute } from '../tree/escape';
import { createName, declarationName, XML_NAMESPACE } from '../tree/names';
import {
  ATTRIBUTE,
  COMMENT,
  createNode,
  DOCTYPE,
  extrasOf,
  isElement,
  isText,
  type Declarations,
  type TreeNode,
} from '../tree/node';
import { declarationsOn, namedAt, OUTERMOST, scopeAt, settleNames } from './scope';

export interface CanonicalForm {
  /** An element declares only the namespaces that its own names use. */
  readonly exclusive: boolean;
  /** The prefixes that the exclusive form treats as the inclusive form does. */
  readonly inclusivePrefixes: readonly string[];
  readonly comments: boolean;
}

/** The specification sorts by code point. `<` compares UTF-16 units, which puts an emoji before U+FFFD. */
function byCodePoint(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}

function byName({ name: a }: TreeNode, { name: b }: TreeNode): number {
  return byCodePoint(a.uri, b.uri) || byCodePoint(a.local, b.local);
}

function bindingsFor(element: TreeNode, { exclusive, inclusivePrefixes }: CanonicalForm): Declarations {
  if (!exclusive) return declarationsOn(element);
  const listed = [...declarationsOn(element)].filter(([prefix]) => inclusivePrefixes.includes(prefix));
  return new Map([...listed, ...namedAt(element).map(({ name }) => [name.prefix, name.uri] as const)]);
}

/** `printed` holds the bindings that the print has made around the node. */
function print(node: TreeNode, printed: Declarations, form: CanonicalForm): string {
  if (isText(node)) return node.value.replace(/[&<>\r]/g, characterReference);
  if (node.kind === DOCTYPE || (node.kind === COMMENT && !form.comments)) return '';
  if (!isElement(node)) return printMarkup(node);

  const declared = [...bindingsFor(node, form)]
    .filter(([prefix, uri]) => (printed.get(prefix) ?? '') !== uri)
    .sort(([a], [b]) => byCodePoint(a, b));
  const inside = declared.length === 0 ? printed : new Map([...printed, ...declared]);
  let markup = `<${node.name.qname}`;
  for (const [prefix, uri] of declared) markup += ` ${declarationName(prefix)}="${escapeAttribute(uri)}"`;
  for (const { name, value } of node.attributes.toSorted(byName))
    markup += ` ${name.qname}="${escapeAttribute(value)}"`;
  markup += '>';
  for (const child of node.children) markup += print(child, inside, form);
  return `${markup}</${node.name.qname}>`;
}

/**
 * Puts on an element what it takes from the elements around it when it is printed alone: their namespaces, and in the
 * inclusive form their `xml:` attributes.
 */
export function inherit(element: TreeNode, { namespaces, xmlAttributes }: Inherited, form: CanonicalForm): void {
  extrasOf(element).declarations = new Map([...namespaces, ...declarationsOn(element)]);
  // In a DOM, an element in no namespace may lie in one that has a default namespace.
  settleNames(element, OUTERMOST, true);
  if (form.exclusive) return;
  const own = new Map(xmlAttributesOf(element));
  const added = [...xmlAttributes]
    .filter(([local]) => !own.has(local))
    .map(([local, value]) => createNode(ATTRIBUTE, createName(local, 'xml', XML_NAMESPACE), value, element));
  element.attributes = [...element.attributes, ...added];
}

function xmlAttributesOf({ attributes }: TreeNode): [local: string, value: string][] {
  return attributes.filter(({ name }) => name.uri === XML_NAMESPACE).map(({ name, value }) => [name.local, value]);
}

/** Canonical XML 1.0, or Exclusive XML Canonicalization 1.0, of a document or an element as it was parsed. */
export function canonicalForm(top: TreeNode, form: CanonicalForm): string {
  if (isElement(top)) {
    const outermostFirst: TreeNode[] = [];
    for (let at = top.parent; at; at = at.parent) outermostFirst.unshift(at);
    const xmlAttributes = new Map(outermostFirst.flatMap(xmlAttributesOf));
    inherit(top, { namespaces: scopeAt(top.parent), xmlAttributes }, form);
  }
  return (isElement(top) ? [top] : top.children)
    .map((child) => print(child, OUTERMOST, form))
    .filter((markup) => markup !== '')
    .join('\n');
}
