import { marksOf } from '../../marks/marks';
import { bindingsUsedBy } from '../../normalize/xml/bindings';
import { isSchemaType, NC_NAME } from '../../tree/names';
import { boundUri, isElement, isText, type Declarations, type TreeNode } from '../../tree/node';
import { forEachValue } from '../../tree/walk';
import { declare, freePrefix, scopeAt } from '../scope';
import type { Draft } from './draft';

// A value such as "tns:Order" takes its meaning from the declarations around it, so they must come along when it moves.

const WHOLE_QNAME = new RegExp(`(?<![^ \\t\\r\\n])(?:(${NC_NAME}):)?(${NC_NAME})(?![^ \\t\\r\\n])`, 'gu');

/**
 * The namespaces of the prefixes in a value. `isQualified` says that `qnameValues` or the like compares it as names, so
 * other prefixes would do too.
 */
export interface Meaning {
  readonly bindings: Declarations;
  readonly isQualified: boolean;
}

/** Like `boundUri`, but gives `''` where no default namespace is declared. */
export function uriAt(node: TreeNode, prefix: string): string | undefined {
  return boundUri(node, prefix) ?? (prefix === '' ? '' : undefined);
}

/** The meaning of a written attribute or text, where it stands now. */
export function meaningOf(node: TreeNode, { control, test }: Draft, value = node.value): Meaning {
  const { qualified } = marksOf(test.compared(node) ?? control.compared(node) ?? node);
  const isQualified = qualified || isSchemaType(node.name);
  if (!isQualified) return { bindings: bindingsUsedBy({ ...node, value }) ?? new Map(), isQualified };
  const bindings = new Map<string, string>();
  for (const [, prefix = ''] of value.matchAll(WHOLE_QNAME)) {
    const uri = uriAt(node, prefix);
    if (uri !== undefined) bindings.set(prefix, uri);
  }
  return { bindings, isQualified };
}

/** Makes `value` mean the same on `element`: by the prefixes that are there if it can, else by declaring its own. */
export function withMeaning(
  value: string,
  { bindings, isQualified }: Meaning,
  element: TreeNode,
  { rules }: Draft,
): string {
  const renamed = new Map<string, string>();
  for (const [prefix, uri] of bindings) {
    if (uriAt(element, prefix) === uri) continue;
    const scope = scopeAt(element);
    const mayRename = isQualified && !rules.prefixesCount && uri !== '';
    const known = mayRename ? [...scope.keys()].find((each) => scope.get(each) === uri) : undefined;
    const chosen = known ?? (mayRename ? freePrefix(prefix || 'n', (each) => scope.has(each)) : prefix);
    if (known === undefined) declare(element, chosen, uri);
    if (chosen !== prefix) renamed.set(prefix, chosen);
  }
  if (renamed.size === 0) return value;
  return value.replace(WHOLE_QNAME, (name, prefix: string | undefined, local: string) => {
    const chosen = renamed.get(prefix ?? '');
    return chosen === undefined ? name : chosen === '' ? local : `${chosen}:${local}`;
  });
}

/** The attributes and texts at and below a node. */
function valuesIn(node: TreeNode): TreeNode[] {
  const values = isText(node) ? [node] : [];
  forEachValue(node, (each) => values.push(each));
  return values;
}

/** Gives a node another parent, and lets its values keep their meaning. It is not yet among that parent's children. */
export function carry(node: TreeNode, parent: TreeNode, draft: Draft): void {
  const meanings = valuesIn(node).map((each) => [each, meaningOf(each, draft)] as const);
  node.parent = parent;
  for (const [each, meaning] of meanings)
    if (isElement(each.parent!)) each.value = withMeaning(each.value, meaning, each.parent!, draft);
}

/**
 * Like `carry`, for a node of the test. Its values are escaped so that none is read as a placeholder, and attributes
 * that its DTD supplied are written out.
 */
export function takeFromTest(node: TreeNode, parent: TreeNode, draft: Draft): TreeNode {
  carry(node, parent, draft);
  for (const each of valuesIn(node)) {
    const compared = draft.test.compared(each);
    const value = (compared?.value === each.value ? draft.withControlIds(compared) : undefined) ?? each.value;
    Object.assign(each, { value: draft.rules.literal(value), flags: 0 });
  }
  return node;
}
