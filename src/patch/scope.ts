import { createName, XML_NAMESPACE } from '../tree/names';
import { ATTRIBUTE, extrasOf, isElement, type Declarations, type TreeNode } from '../tree/node';

/** What is bound before any declaration. */
export const OUTERMOST: Declarations = new Map([
  ['', ''],
  ['xml', XML_NAMESPACE],
]);

const NONE: Declarations = new Map();

export function declarationsOn(node: TreeNode): Declarations {
  return node.extras?.declarations ?? NONE;
}

/** The bindings inside `node`, given those around it. */
export function scopeInside(node: TreeNode, outer: Declarations): Declarations {
  const own = declarationsOn(node);
  return own.size === 0 ? outer : new Map([...outer, ...own]);
}

/** Every binding in force at `node`. */
export function scopeAt(node: TreeNode | null): Declarations {
  return node ? scopeInside(node, scopeAt(node.parent)) : OUTERMOST;
}

/** Binds a prefix on an element, or with `null` drops its declaration. The former map is left as it was. */
export function declare(element: TreeNode, prefix: string, uri: string | null): void {
  const declarations = new Map(declarationsOn(element));
  if (uri === null) declarations.delete(prefix);
  else declarations.set(prefix, uri);
  extrasOf(element).declarations = declarations;
}

/** An element and those of its attributes whose names depend on a binding. */
export function namedAt(element: TreeNode): TreeNode[] {
  return [element, ...element.attributes.filter(({ name }) => name.uri !== '')];
}

/** The elements and attributes that take the meaning of `prefix` from `element`. */
export function usersOf(element: TreeNode, prefix: string): TreeNode[] {
  const heirs = element.children.filter((child) => isElement(child) && !declarationsOn(child).has(prefix));
  return [
    ...namedAt(element).filter(({ name }) => name.prefix === prefix),
    ...heirs.flatMap((heir) => usersOf(heir, prefix)),
  ];
}

/** `wanted` if it is free, else the first free one that adds a number to it. */
export function freePrefix(wanted: string, isTaken: (prefix: string) => boolean): string {
  let prefix = wanted;
  for (let number = 2; isTaken(prefix); number++) prefix = `${wanted}${number}`;
  return prefix;
}

/**
 * The prefix in `scope` that RFC 5261 picks for the name of a new node: its own, else its parent's, else the one
 * that comes before its own in the alphabet, else the first.
 */
function prefixFor({ name, kind, parent }: TreeNode, scope: Declarations): string | undefined {
  const fits = (prefix: string): boolean => scope.get(prefix) === name.uri && (prefix !== '' || kind !== ATTRIBUTE);
  if (fits(name.prefix)) return name.prefix;
  if (fits(parent!.name.prefix)) return parent!.name.prefix;
  const choices = [...scope.keys()].filter(fits).sort();
  return choices.findLast((prefix) => prefix < name.prefix) ?? choices.at(0);
}

/**
 * Gives the name of an element or attribute a prefix that is bound to its namespace, and declares one if there is
 * none. With `keepsPrefix`, it declares the name's own rather than take another. Returns the scope as it is then.
 */
export function settleName(node: TreeNode, scope: Declarations, keepsPrefix = false): Declarations {
  const { local, uri, prefix: own } = node.name;
  const element = node.kind === ATTRIBUTE ? node.parent! : node;
  if (scope.get(own) === uri && (own !== '' || node === element)) return scope;
  const known = keepsPrefix ? undefined : prefixFor(node, scope);
  const isTaken = (prefix: string): boolean => {
    if (node === element) return !keepsPrefix && prefix !== '' && declarationsOn(element).has(prefix);
    // An attribute must not change what a prefix means for the other names.
    const isUsed = namedAt(element).some(({ name }) => name.prefix === prefix && name.uri !== uri);
    return keepsPrefix ? isUsed : scope.has(prefix);
  };
  const prefix = known ?? freePrefix(own === '' && node !== element ? 'n' : own, isTaken);
  node.name = createName(local, prefix, uri);
  if (known !== undefined) return scope;
  declare(element, prefix, uri);
  return new Map(scope).set(prefix, uri);
}

/** Settles every name in a subtree that has come to lie in the scope `outer`. */
export function settleNames(element: TreeNode, outer: Declarations, keepsPrefixes = false): void {
  let scope = scopeInside(element, outer);
  for (const node of namedAt(element)) scope = settleName(node, scope, keepsPrefixes);
  for (const child of element.children) if (isElement(child)) settleNames(child, scope, keepsPrefixes);
}
