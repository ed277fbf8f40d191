import { marksOf } from '../../marks/marks';
import type { TreeNode } from '../../tree/node';
import { collapseSpace, trimSpace } from '../../tree/whitespace';
import { isBlankText, isSolid } from '../../tree/words';

export function dropBlankText(parent: TreeNode): void {
  if (!marksOf(parent).exact && parent.children.some(isBlankText)) parent.children = parent.children.filter(isSolid);
}

/** Trims the values of a parent's attributes and children, and with `collapse` also their inner runs. */
export function trimValues(parent: TreeNode, collapse: boolean): void {
  const rewrite = collapse ? collapseSpace : trimSpace;
  for (const attribute of parent.attributes) if (!marksOf(attribute).exact) attribute.value = rewrite(attribute.value);
  if (marksOf(parent).exact) return;
  for (const child of parent.children) child.value = rewrite(child.value);
  dropBlankText(parent);
}
