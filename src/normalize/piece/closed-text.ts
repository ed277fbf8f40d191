import { mark, marksOf } from '../../marks/marks';
import { isElement, isText, type TreeNode } from '../../tree/node';
import { forEachParent } from '../../tree/walk';
import { isWords } from '../../tree/words';
import { displayOfTag } from '../html/layout/default-boxes';

function isRequiredWords(node: TreeNode): boolean {
  return isWords(node) && !marksOf(node).optional;
}

/**
 * For a subset: where the control has text beside elements, marks the places at which no further words may come.
 * None may come between the roots of what a search looks for either.
 */
export function closeMixedContent(control: TreeNode, html: boolean, isPiece: boolean): void {
  forEachParent(control, (parent) => {
    const { children } = parent;
    const hasWords = children.some(isRequiredWords);
    // The words of an inline element continue those around it. The rows of a list in a text are still a list.
    const isInline =
      isElement(parent) &&
      (html ? displayOfTag(parent) === 'inline' : hasWords || children.filter(isElement).length === 1);
    const closedBefore = isInline && marksOf(parent).closedBefore;
    const closedAfter = isInline && marksOf(parent).closedAfter;
    if (!hasWords && !closedBefore && !closedAfter && !(isPiece && parent === control)) return;
    const isPart = (node: TreeNode): boolean => !isText(node) || isRequiredWords(node);
    const [first, last] = [children.findIndex(isPart), children.findLastIndex(isPart)];
    if (first < 0) return;
    children.forEach((child, i) => {
      if (closedBefore || (i > first && i <= last)) mark(child, 'closedBefore', true);
      if (closedAfter || (i >= first && i < last)) mark(child, 'closedAfter', true);
    });
  });
}
