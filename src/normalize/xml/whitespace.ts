import { marksOf } from '../../marks/marks';
import { isText, type TreeNode } from '../../tree/node';
import { collapseSpace, isBlank, trimSpace } from '../../tree/whitespace';

export function dropBlankText(parent: TreeNode): void {
  const isBlankText = (child: TreeNode): boolean => isText(child) && isBlank(child.value);
  if (!marksOf(parent).exact && parent.children.some(isBlankText))
    parent.children = parent.children.filter((child) => !isBlankText(child));
}

/** Trims the values of a parent's attributes and children, and with `collapse` also their inner runs. */
export function trimValues(parent: TreeNode, collapse: boolean): void {
  const rewrite = collapse ? collapseSpace : trimSpace;
  for (const attribute of parent.attributes) if (!marksOf(attribute).exact) attribute.value = rewrite(attribute.value);
  if (marksOf(parent).exact) return;
  for (const child of parent.children) child.value = rewrite(child.value);
  dropBlankText(parent);
}
