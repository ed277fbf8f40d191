import type { Options } from 'css-select';
import { cssSelect } from '../platform/libraries';
import { isElement, type TreeNode } from '../tree/node';
import { forEachParent, textOf } from '../tree/walk';

type Adapter = NonNullable<Options<TreeNode, TreeNode>['adapter']>;

// css-select lowers the names in a selector, and SVG has names such as linearGradient and viewBox.
function attribute(element: TreeNode, name: string): string | undefined {
  return element.attributes.find((each) => each.name.qname.toLowerCase() === name)?.value;
}

function findAll(test: (element: TreeNode) => boolean, nodes: readonly TreeNode[]): TreeNode[] {
  const found: TreeNode[] = [];
  for (const top of nodes.filter(isElement)) forEachParent(top, (element) => test(element) && found.push(element));
  return found;
}

const adapter: Adapter = {
  isTag: (node): node is TreeNode => isElement(node),
  getName: (element) => element.name.qname.toLowerCase(),
  getAttributeValue: attribute,
  hasAttrib: (element, name) => attribute(element, name) !== undefined,
  getChildren: (node) => node.children as TreeNode[],
  getParent: (node) => node.parent,
  getSiblings: (node) => (node.parent?.children ?? [node]) as TreeNode[],
  getText: textOf,
  removeSubsets: (nodes) => nodes,
  findAll,
  findOne: (test, nodes) => findAll(test, nodes)[0] ?? null,
  existsOne: (test, nodes) => findAll(test, nodes).length > 0,
};

/** Compiles a CSS selector. It gives the matching elements below a node, in document order. */
export function compileCss(selector: string): (from: TreeNode) => TreeNode[] {
  const matches = cssSelect().compile<TreeNode, TreeNode>(selector, { adapter });
  return (from) => findAll(matches, from.children);
}
