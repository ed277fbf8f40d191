import { isText, NO_NODES, PRESERVES_SPACE, type TreeNode } from '../tree/node';
import { collapseSpace, hasLineBreak, isBlank, trimSpace } from '../tree/whitespace';

/**
 * Indentation is whitespace-only text in an element that has other children and no other text, or a childless
 * element's whitespace if it holds a line break. `hadOthers` also counts the children that were dropped.
 */
export function dropIndentation(parent: TreeNode, hadOthers: boolean): void {
  const { children } = parent;
  if (parent.flags & PRESERVES_SPACE) return;
  let texts = 0;
  for (const child of children) {
    if (!isText(child)) continue;
    if (!isBlank(child.value)) return;
    texts++;
  }
  if (texts === 0 || (!hadOthers && !children.some((child) => hasLineBreak(child.value)))) return;
  // An array of the exact size: `filter` would leave spare room in each of very many.
  const kept = new Array<TreeNode>(children.length - texts);
  let length = 0;
  for (const child of children) if (!isText(child)) kept[length++] = child;
  parent.children = length === 0 ? NO_NODES : kept;
}

export function dropBlankText(parent: TreeNode): void {
  const isBlankText = (child: TreeNode): boolean => isText(child) && isBlank(child.value);
  if (parent.children.some(isBlankText)) parent.children = parent.children.filter((child) => !isBlankText(child));
}

/** Trims the values of a parent's attributes and children, and with `collapse` also their inner runs. */
export function trimValues(parent: TreeNode, collapse: boolean): void {
  const rewrite = collapse ? collapseSpace : trimSpace;
  for (const attribute of parent.attributes) attribute.value = rewrite(attribute.value);
  for (const child of parent.children) child.value = rewrite(child.value);
  dropBlankText(parent);
}
