import { createName, XML_NAMESPACE, XMLNS_NAMESPACE } from '../../tree/names';
import { ATTRIBUTE, createNode, type TreeNode } from '../../tree/node';

// The tree holds no namespace nodes, so they are made on demand. As in the DOM, each is an attribute in the `xmlns`
// namespace. Its name is the prefix, and its value the URI.

export function isNamespaceNode({ kind, name }: TreeNode): boolean {
  return kind === ATTRIBUTE && name.uri === XMLNS_NAMESPACE;
}

/** A new node for each prefix that is in scope at an element. Its `position` is its rank among them. */
export function namespaceNodesOf(element: TreeNode): TreeNode[] {
  const scope = new Map([['xml', XML_NAMESPACE]]);
  for (let at: TreeNode | null = element; at; at = at.parent) {
    for (const [prefix, uri] of at.extras?.declarations ?? []) if (!scope.has(prefix)) scope.set(prefix, uri);
  }
  return [...scope]
    .filter(([, uri]) => uri !== '')
    .map(([prefix, uri], index) => {
      const node = createNode(ATTRIBUTE, createName(prefix, '', XMLNS_NAMESPACE), uri, element);
      node.position = index + 1;
      return node;
    });
}
