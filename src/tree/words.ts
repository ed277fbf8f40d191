import { ELEMENT, infoOf, isText, type TreeNode } from './node';
import { isBlank } from './whitespace';

// Words are any text that is not all whitespace. Every stage asks this file, and so does the scanner for its tape.

export function holdsWords(text: string): boolean {
  return !isBlank(text);
}

/** Whether a node is a text with words. */
export function isWords(node: TreeNode): boolean {
  return isText(node) && holdsWords(node.value);
}

export function isBlankText(node: TreeNode): boolean {
  return isText(node) && !holdsWords(node.value);
}

/** Whether a node is anything but a blank text. */
export function isSolid(node: TreeNode): boolean {
  return !isBlankText(node);
}

/** Whether a parent has words directly in it. Those inside its elements do not count. */
export function hasWords(parent: TreeNode): boolean {
  return parent.children.some(isWords);
}

/** Whether a reader sees words in or below a node. The title of an icon and a script are none. */
export function showsWords(node: TreeNode): boolean {
  if (node.kind !== ELEMENT) return isWords(node);
  const isUnseen = /^(svg|script|style|template)$/.test(node.name.local) && infoOf(node).language === 'html';
  return !isUnseen && node.children.some(showsWords);
}
