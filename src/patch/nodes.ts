import { TEXT_NAME } from '../tree/names';
import { createNode, isText, TEXT, type TreeNode } from '../tree/node';

// To a patch, as to XPath, a run of texts and CDATA sections is one text node, and an empty run is none.

export const PATCH_NAMESPACE = 'urn:ietf:rfc:7351';

export function createText(value: string, parent: TreeNode | null = null): TreeNode {
  return createNode(TEXT, TEXT_NAME, value, parent);
}

export function joinedValue(texts: readonly TreeNode[]): string {
  return texts.map(({ value }) => value).join('');
}

/** Where the run of texts ends that starts at `index`. */
export function runEnd(siblings: readonly TreeNode[], index: number): number {
  let end = index;
  while (end < siblings.length && isText(siblings[end])) end++;
  return end;
}

/** Where the run of texts starts that ends before `index`. */
export function runStart(siblings: readonly TreeNode[], index: number): number {
  let start = index;
  while (start > 0 && isText(siblings[start - 1])) start--;
  return start;
}

/** Whether the sibling at `index` is the first piece of a text node. */
export function startsText(siblings: readonly TreeNode[], index: number): boolean {
  const startsRun = isText(siblings[index]) && (index === 0 || !isText(siblings[index - 1]));
  return startsRun && siblings.slice(index, runEnd(siblings, index)).some(({ value }) => value !== '');
}

/** Makes `children` the children of `parent`. */
export function adopt(parent: TreeNode, children: readonly TreeNode[]): void {
  parent.children = children;
  for (const child of children) child.parent = parent;
}
