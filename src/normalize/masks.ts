import { forEachAffectedParent, type LazyElement } from '../input/xml/lazy';
import { noteMask, restoreContent } from '../marks/content';
import { marksOf, replaceValue } from '../marks/marks';
import { COMMENT_NAME, createName, TEXT_NAME } from '../tree/names';
import { ATTRIBUTE, COMMENT, createNode, ELEMENT, isText, NO_NODES, TEXT, type TreeNode } from '../tree/node';
import { forEachParent } from '../tree/walk';

// What a print shows in place of a volatile value. Users' snapshots hold these, so they must never change.
const IGNORED_VALUE = '[ignored]';
const ANY_VALUE = '[any]';
const MASK_ATTRIBUTE = createName('xmlalike');

/** The paths that find the masks of ignored nodes in a print. The user's `ignore` paths may miss them, if they test a value that is now masked. */
export function maskPaths(print: string): string[] {
  if (!print.includes(IGNORED_VALUE)) return [];
  return [
    `//*[@${MASK_ATTRIBUTE.qname}="${IGNORED_VALUE}"] | //@*[.="${IGNORED_VALUE}"] | //text()[.="${IGNORED_VALUE}"]`,
  ];
}

/** Notes where a print holds the mask of what `ignoreContent` selected, since the path may test what is masked. */
export function noteContentMasks(print: TreeNode): void {
  const holdsMask = ({ tape, record }: LazyElement): boolean => tape.holdsValue(record, (value) => value === ANY_VALUE);
  forEachAffectedParent(print, holdsMask, (parent) => {
    const { attributes, children } = parent;
    const masks = [...attributes, ...children].filter(({ value }) => value === ANY_VALUE);
    if (children.length === 1 && masks.includes(children[0])) masks.push(parent);
    for (const mask of masks) noteMask(mask);
  });
}

/** Whether an element of a print stands for one that was ignored. */
export function isElementMask({ attributes }: TreeNode): boolean {
  return attributes[0]?.name === MASK_ATTRIBUTE;
}

/**
 * Turns what `ignore` selected into masks, and takes it out of `ignored`. Each keeps its place, so that paths by position
 * still lead to the same nodes.
 */
export function maskIgnored(document: TreeNode, ignored: Set<TreeNode>): void {
  forEachParent(document, ({ attributes, children }) => {
    for (const node of [...attributes, ...children]) {
      if (!ignored.has(node) || !(node.kind === ELEMENT || node.kind === ATTRIBUTE || isText(node))) continue;
      ignored.delete(node);
      restoreContent(node);
      if (node.kind !== ELEMENT) node.value = IGNORED_VALUE;
      else
        Object.assign(node, {
          children: NO_NODES,
          attributes: [createNode(ATTRIBUTE, MASK_ATTRIBUTE, IGNORED_VALUE, node)],
        });
    }
  });
}

/** Masks what `ignoreContent` selected. In HTML an element gets a comment, since a table cannot hold text. */
export function maskContent(document: TreeNode, html: boolean): void {
  forEachParent(document, ({ attributes, children }) => {
    for (const node of [...attributes, ...children]) {
      if (!marksOf(node).anyContent) continue;
      if (node.kind !== ELEMENT) replaceValue(node, ANY_VALUE);
      else
        node.children = [
          html ? createNode(COMMENT, COMMENT_NAME, ANY_VALUE, node) : createNode(TEXT, TEXT_NAME, ANY_VALUE, node),
        ];
    }
  });
}
