import { cached } from '../../tree/maps';
import { allAttributes, allChildren, ATTRIBUTE, type TreeNode } from '../../tree/node';
import { isNamespaceNode } from './namespace-nodes';

// A list of children is replaced and never changed, so its index stays true for as long as it lives.
const indexes = new WeakMap<readonly TreeNode[], Map<TreeNode, number>>();

function indexOfAll(nodes: readonly TreeNode[]): Map<TreeNode, number> {
  const index = new Map<TreeNode, number>();
  nodes.forEach((node, i) => index.set(node, i));
  return index;
}

export function indexIn(nodes: readonly TreeNode[], node: TreeNode): number {
  return nodes.length <= 32 ? nodes.indexOf(node) : (cached(indexes, nodes, indexOfAll).get(node) ?? -1);
}

/** The rank under its parent: namespace nodes come first, then attributes, then children. */
function rankOf(node: TreeNode): number {
  if (node.kind !== ATTRIBUTE) return indexIn(allChildren(node.parent!), node);
  const attributes = allAttributes(node.parent!);
  return (isNamespaceNode(node) ? -1 / node.position : indexIn(attributes, node)) - attributes.length;
}

function depthOf(node: TreeNode): number {
  let depth = 0;
  for (let at = node.parent; at; at = at.parent) depth++;
  return depth;
}

function compareOrder(left: TreeNode, right: TreeNode): number {
  const deeper = left.parent === right.parent ? 0 : depthOf(left) - depthOf(right);
  let a = left;
  let b = right;
  for (let i = deeper; i > 0; i--) a = a.parent!;
  for (let i = deeper; i < 0; i++) b = b.parent!;
  if (a === b) return deeper;
  while (a.parent !== b.parent) {
    a = a.parent!;
    b = b.parent!;
  }
  return rankOf(a) - rankOf(b);
}

/** Each node once, in document order. Runs that are in order already are only merged. */
export function inDocumentOrder(nodes: Iterable<TreeNode>): TreeNode[] {
  return [...new Set(nodes)].sort(compareOrder);
}

export function isInside(node: TreeNode, ancestor: TreeNode): boolean {
  let at = node.parent;
  while (at && at !== ancestor && at !== ancestor.parent) at = at.parent;
  return at === ancestor;
}

/** Whether one of these nodes, which are in document order, lies inside another. */
export function areNested(nodes: readonly TreeNode[]): boolean {
  return nodes.some((node, i) => i > 0 && isInside(node, nodes[i - 1]));
}
