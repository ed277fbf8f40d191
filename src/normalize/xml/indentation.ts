import { makeOptional } from '../../marks/content';
import type { Edge } from '../../marks/edges';
import { keepsSpace, roleOfBlanks } from '../../marks/indentation';
import { mark } from '../../marks/marks';
import { isInline, isRunningText, noteWords, partsWords } from '../../marks/running-text';
import { HTML_NAMESPACE } from '../../tree/names';
import { isElement, isText, NO_NODES, type TreeNode } from '../../tree/node';
import { hasLineBreak, isBlank } from '../../tree/whitespace';
import { isWords } from '../../tree/words';

/**
 * What is known of the content around a parent, and what becomes of the gaps between its elements.
 *
 * - `known`: the elements around it are tidied already.
 * - `print`: the same, and an optional gap is left out.
 * - `unknown`: the document is a piece that may be held against any content.
 * - `ignored`: no gap counts, as in the prints of the first release.
 */
export type Surroundings = 'known' | 'print' | 'unknown' | 'ignored';

/** Whether the text that `element` lies in goes on beyond its start (0) or its end (-1). */
function continuesBeyond(element: TreeNode, edge: Edge): boolean {
  const { parent } = element;
  const isBlock = element.name.uri === HTML_NAMESPACE && !isInline(element);
  if (!parent || isBlock) return false;
  const isOpen = isRunningText(parent);
  if (!isOpen && parent.name.uri !== HTML_NAMESPACE) return false;
  const { children } = parent;
  if (children.at(edge) === element) return continuesBeyond(parent, edge);
  return isOpen || children.some((sibling) => sibling !== element && isInline(sibling));
}

function counts(parent: TreeNode, before: TreeNode | undefined, after: TreeNode | undefined): boolean {
  if (before && after) return partsWords(parent, before, after);
  return (before !== undefined || continuesBeyond(parent, 0)) && (after !== undefined || continuesBeyond(parent, -1));
}

/** The children with each gap that may count as one space, which is optional where a line break stood. */
function withGaps(parent: TreeNode, surroundings: Surroundings): TreeNode[] {
  const { children } = parent;
  return children.filter((child, i) => {
    if (!isText(child)) return true;
    const isSoft = hasLineBreak(child.value);
    const [before, after] = [children[i - 1], children.at(i + 1)];
    if (counts(parent, before, after)) {
      if (isSoft && surroundings === 'print') return false;
      if (isSoft) makeOptional(child);
    } else if (surroundings === 'unknown' && children.length > 1) {
      makeOptional(child);
      if (!isSoft) mark(child, 'tentative', true);
    } else {
      return false;
    }
    child.value = ' ';
    return true;
  });
}

/** In mixed content all stays as it is written, but a line break between two elements matches a space or nothing. */
function softenBreaks({ children }: TreeNode): void {
  for (let i = 1; i < children.length - 1; i++) {
    const { value } = children[i];
    const isBetween = isText(children[i]) && isElement(children[i - 1]) && isElement(children[i + 1]);
    if (isBetween && isBlank(value) && hasLineBreak(value)) makeOptional(children[i]);
  }
}

function withoutTexts(children: readonly TreeNode[], texts: number): readonly TreeNode[] {
  if (texts === children.length) return NO_NODES;
  // An array of the exact size: `filter` would leave spare room in each of very many.
  const kept = new Array<TreeNode>(children.length - texts);
  let length = 0;
  for (const child of children) if (!isText(child)) kept[length++] = child;
  return kept;
}

/** Drops the blank texts of a parent that are indentation. `hadMarkup` also counts the children that were dropped. */
export function dropIndentation(parent: TreeNode, hadMarkup: boolean, surroundings: Surroundings): void {
  const { children } = parent;
  let blanks = 0;
  let hasWords = false;
  for (const child of children) {
    if (isWords(child)) hasWords = true;
    else if (isText(child)) blanks++;
  }
  if (hasWords) noteWords(parent);
  if (blanks === 0) return;

  const role = roleOfBlanks({
    keepsSpace: keepsSpace(parent),
    hasWords,
    hasMarkup: hadMarkup,
    hasLineBreak: children.some((child) => isText(child) && hasLineBreak(child.value)),
    mayBeText:
      surroundings === 'unknown' ||
      (surroundings !== 'ignored' && (parent.name.uri === HTML_NAMESPACE || isRunningText(parent))),
  });
  if (role === 'indentation') parent.children = withoutTexts(children, blanks);
  else if (role === 'gaps') parent.children = withGaps(parent, surroundings);
  else if (role === 'mixed' && surroundings !== 'print') softenBreaks(parent);
}
