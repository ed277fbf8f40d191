import { mayBeIndented } from '../marks/indentation';
import { infoOf, isElement, isText, type TreeNode } from '../tree/node';
import { numberChildren } from '../tree/path';
import { forEachParent } from '../tree/walk';
import { hasLineBreak } from '../tree/whitespace';
import { hasWords } from '../tree/words';
import { joinText } from './join-text';
import type { Selected } from './path-rules';

/**
 * Puts the content of each wrapper in its place. The content keeps its parent, and so the path that it was written at.
 * With `dropsLayout`, line breaks between elements go first, or they would join the words that come out.
 */
export function unwrap(document: TreeNode, { wrappers, ignored }: Selected, dropsLayout: boolean): void {
  const { pathPrefixes } = infoOf(document);
  const isWrapper = (node: TreeNode): boolean => isElement(node) && wrappers.has(node) && !ignored.has(node);
  const contentOf = (parent: TreeNode, amongWords: boolean): TreeNode[] => {
    numberChildren(parent, pathPrefixes);
    const isMixed = amongWords || hasWords(parent);
    const hasLayout = dropsLayout && mayBeIndented(parent, isMixed);
    return parent.children.flatMap((child) => {
      if (isWrapper(child)) return contentOf(child, isMixed);
      return hasLayout && isText(child) && hasLineBreak(child.value) ? [] : child;
    });
  };
  forEachParent(document, (parent) => {
    if (parent.children.some(isWrapper)) parent.children = joinText(contentOf(parent, false), false);
  });
}
