import type { TreeNode } from '../tree/node';
import { mark, marksOf, type Marks } from './marks';

// The writers of the marks by which several rules loosen the comparison of a node.

export function makeOptional(node: TreeNode): void {
  mark(node, 'optional', true);
}

export function allowAnyOrder(parent: TreeNode): void {
  mark(parent, 'unordered', true);
}

/** Takes the value or the children of a node out of the comparison. A placeholder does so without `freedBy`. */
export function freeContent(node: TreeNode, freedBy?: Marks['freedBy']): void {
  mark(node, 'anyContent', true);
  mark(node, 'freedBy', freedBy);
}

/** Lets the content of a node count again. */
export function restoreContent(node: TreeNode): void {
  mark(node, 'anyContent', false);
}

/** Notes that a node of a print holds the mask of what `ignoreContent` selected. */
export function noteMask(node: TreeNode): void {
  mark(node, 'freedBy', marksOf(node).freedBy ?? 'mask');
}

function fixedStretches(text: TreeNode): readonly string[] {
  const { fixed, anyContent } = marksOf(text);
  return fixed ?? (anyContent ? ['', ''] : [text.value]);
}

/**
 * Call it before `second` is appended to `first`. If only one of the texts is free, the other must still be there:
 * a free text joined with `total 5` gives the stretches `['', 'total 5']`, with anything between them.
 */
export function joinFreeContent(first: TreeNode, second: TreeNode): void {
  if (!marksOf(first).anyContent && !marksOf(second).anyContent) return;
  const [before, after] = [fixedStretches(first), fixedStretches(second)];
  const fixed = [...before.slice(0, -1), before.at(-1)! + after[0], ...after.slice(1)];
  mark(first, 'fixed', fixed.join('') === '' ? undefined : fixed);
  freeContent(first, marksOf(first).freedBy ?? marksOf(second).freedBy);
}
