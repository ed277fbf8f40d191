import { isDeclaration, type Name } from './names';
import { allChildren, ATTRIBUTE, COMMENT, DOCTYPE, ELEMENT, infoOf, INSTRUCTION, type TreeNode } from './node';

type Prefixes = ReadonlyMap<string, string>;

function stepName({ uri, local }: Name, prefixes: Prefixes): string {
  const prefix = prefixes.get(uri);
  return prefix ? `${prefix}:${local}` : local;
}

function nodeTest(node: TreeNode, prefixes: Prefixes): string {
  if (node.kind === ELEMENT) return stepName(node.name, prefixes);
  if (node.kind === COMMENT) return 'comment()';
  return node.kind === INSTRUCTION ? 'processing-instruction()' : 'text()';
}

/** Fixes the index in each child's path step. Call it before dropping a child that paths should still count. */
export function numberChildren(parent: TreeNode, prefixes: Prefixes): void {
  const counts = new Map<string, number>();
  for (const child of allChildren(parent)) {
    if (child.kind === DOCTYPE) continue;
    const test = nodeTest(child, prefixes);
    const count = (counts.get(test) ?? 0) + 1;
    counts.set(test, count);
    if (child.position === 0) child.position = count;
  }
}

/** The XPath of a node, such as `/order[1]/line[2]/@qty`. A doctype has its document's. */
export function pathOf(node: TreeNode): string {
  const prefixes = infoOf(node).pathPrefixes;
  let path = '';
  for (let at = node; at.parent; at = at.parent) {
    if (at.kind === ATTRIBUTE) {
      path = `/@${isDeclaration(at.name) ? at.name.qname : stepName(at.name, prefixes)}`;
    } else if (at.kind !== DOCTYPE) {
      if (at.position === 0) numberChildren(at.parent, prefixes);
      path = `/${nodeTest(at, prefixes)}[${at.position}]${path}`;
    }
  }
  return path || '/';
}
