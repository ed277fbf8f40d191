import { DEFAULTED } from '../../tree/flags';
import { createName, declarationName, XML_NAMESPACE, XMLNS_NAMESPACE, type Name } from '../../tree/names';
import { ATTRIBUTE, createNode, isElement, isText, type TreeNode } from '../../tree/node';
import { quoted } from '../../tree/visible-text';
import { joinedValue } from '../nodes';
import { declarationsOn, declare, scopeAt, settleName, usersOf } from '../scope';
import type { Fail } from './fault';
import type { Operation } from './operation';
import type { Property } from './selector';
import type { WrittenDocument } from './written-document';

// The operations on attributes and on namespace declarations.

function attributeOf(element: TreeNode, { expanded }: Name): TreeNode | undefined {
  return element.attributes.find(({ name }) => name.expanded === expanded);
}

export function hasProperty(node: TreeNode, property: Property): boolean {
  if ('attribute' in property) return attributeOf(node, property.attribute) !== undefined;
  return isElement(node) && Boolean(scopeAt(node).get(property.prefix));
}

function addAttribute(document: WrittenDocument, element: TreeNode, name: Name, fail: Fail): TreeNode {
  if (name.qname === 'xmlns')
    fail('invalid-attribute-value', 'xmlns is no attribute, and only comes with a new element');
  const attribute = createNode(ATTRIBUTE, name, '', element);
  element.attributes = [...element.attributes, attribute];
  const scope = scopeAt(element);
  if (name.uri !== '' && settleName(attribute, scope) !== scope)
    document.rewrite(element, declarationName(attribute.name.prefix), name.uri);
  return attribute;
}

function changeAttribute(document: WrittenDocument, element: TreeNode, name: Name, operation: Operation): void {
  const { fail } = operation;
  const existing = attributeOf(element, name);
  const isWritten = existing !== undefined && !(existing.flags & DEFAULTED);
  if (operation.name === 'add' && isWritten)
    fail('invalid-attribute-value', `the element has the attribute ${quoted(existing.name.qname)} already`);
  if (operation.name === 'remove' && !isWritten)
    fail('invalid-xml-prolog-operation', 'the attribute is a default from the doctype, which no patch can change');

  const attribute = existing ?? addAttribute(document, element, name, fail);
  attribute.flags &= ~DEFAULTED;
  attribute.value = joinedValue(operation.content);
  if (operation.name === 'remove') element.attributes = element.attributes.filter((each) => each !== attribute);
  document.rewrite(element, attribute.name.qname, operation.name === 'remove' ? null : attribute.value);
}

/** Every name that takes `prefix` from the element follows the new binding, as it will when the result is parsed. */
function rebind(element: TreeNode, prefix: string, fail: Fail): void {
  const uri = scopeAt(element).get(prefix);
  for (const user of usersOf(element, prefix)) {
    if (!uri) fail('invalid-namespace-prefix', `${quoted(user.name.qname)} still uses the prefix`);
    const name = createName(user.name.local, prefix, uri);
    if (user.kind === ATTRIBUTE && (attributeOf(user.parent!, name) ?? user) !== user)
      fail('invalid-namespace-uri', `${quoted(name.qname)} would get the name of another attribute of its element`);
    user.name = name;
  }
}

function changeDeclaration(document: WrittenDocument, element: TreeNode, prefix: string, operation: Operation): void {
  const { name, fail } = operation;
  const uri = name === 'remove' ? null : joinedValue(operation.content);
  if (prefix === 'xml' || prefix === 'xmlns') fail('invalid-namespace-prefix', `the prefix ${prefix} is reserved`);
  if (name === 'add' && declarationsOn(element).has(prefix))
    fail('invalid-namespace-prefix', `the element declares the prefix ${quoted(prefix)} already`);
  if (name !== 'add' && !declarationsOn(element).has(prefix))
    fail('invalid-namespace-uri', `the prefix ${quoted(prefix)} is declared further out, not on this element`);
  if (uri === '' || uri === XML_NAMESPACE || uri === XMLNS_NAMESPACE)
    fail('invalid-namespace-uri', `a prefix cannot be bound to ${quoted(uri)}`);
  declare(element, prefix, uri);
  rebind(element, prefix, fail);
  document.rewrite(element, declarationName(prefix), uri);
}

/** Adds, replaces or removes an attribute or a declaration. */
export function changeProperty(
  document: WrittenDocument,
  element: TreeNode,
  property: Property,
  operation: Operation,
): void {
  const { name, content, ws, fail } = operation;
  if (!isElement(element)) fail('invalid-node-types', 'only an element has attributes and declarations');
  if (name !== 'remove' && !content.every(isText)) fail('invalid-node-types', 'a value must be text');
  if (ws) fail('invalid-whitespace-directive', 'ws is for an element, a comment or an instruction');
  if ('attribute' in property) changeAttribute(document, element, property.attribute, operation);
  else changeDeclaration(document, element, property.prefix, operation);
}
