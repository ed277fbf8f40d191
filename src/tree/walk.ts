import { DOCUMENT, ELEMENT, isElement, isText, type TreeNode } from './node';

/** Visits `top` and the elements below it in document order. `visit` may change a node's children. */
export function forEachParent(top: TreeNode, visit: (parent: TreeNode) => void): void {
  const pending = [top];
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node);
    for (let i = node.children.length - 1; i >= 0; i--) {
      if (node.children[i].kind === ELEMENT) pending.push(node.children[i]);
    }
  }
}

/** `top` and the elements below it, in document order. */
export function parentsIn(top: TreeNode): TreeNode[] {
  const parents: TreeNode[] = [];
  forEachParent(top, (parent) => parents.push(parent));
  return parents;
}

/** Makes the function that visits a parent's own attributes and texts. */
export function onValues(visit: (value: TreeNode) => void): (parent: TreeNode) => void {
  return ({ attributes, children }) => {
    for (const attribute of attributes) visit(attribute);
    for (const child of children) if (isText(child)) visit(child);
  };
}

/** Visits the attributes and texts in and below `top`, each parent's before those of its elements. */
export function forEachValue(top: TreeNode, visit: (value: TreeNode) => void): void {
  forEachParent(top, onValues(visit));
}

/** All the text below a node, as XPath's `string()` gives it. */
export function textOf(node: TreeNode): string {
  if (node.kind !== ELEMENT && node.kind !== DOCUMENT) return node.value;
  let text = '';
  for (const child of node.children) if (isText(child) || isElement(child)) text += textOf(child);
  return text;
}
