import { COMMENT_NAME, createName, TEXT_NAME } from '../tree/names';
import {
  ANY_CONTENT,
  ATTRIBUTE,
  COMMENT,
  createNode,
  ELEMENT,
  forEachParent,
  IGNORED,
  isText,
  NO_NODES,
  TEXT,
  type TreeNode,
} from '../tree/node';

// What a print shows in place of a volatile value. Users' snapshots hold these, so they must never change.
const IGNORED_VALUE = '[ignored]';
const ANY_VALUE = '[any]';
const MASK_ATTRIBUTE = createName('xmlalike');

/** The paths that find the masks of ignored nodes in a print. The user's own may test a value that is now masked. */
export function maskPaths(print: string): string[] {
  if (!print.includes(IGNORED_VALUE)) return [];
  return [
    `//*[@${MASK_ATTRIBUTE.qname}="${IGNORED_VALUE}"] | //@*[.="${IGNORED_VALUE}"] | //text()[.="${IGNORED_VALUE}"]`,
  ];
}

/** Turns what `ignore` selected into masks. Each keeps its place, so that paths by position still lead to the same nodes. */
export function maskIgnored(document: TreeNode): void {
  forEachParent(document, ({ attributes, children }) => {
    for (const node of [...attributes, ...children]) {
      if (!(node.flags & IGNORED) || !(node.kind === ELEMENT || node.kind === ATTRIBUTE || isText(node))) continue;
      node.flags &= ~(IGNORED | ANY_CONTENT);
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
      if (!(node.flags & ANY_CONTENT)) continue;
      if (node.kind !== ELEMENT) Object.assign(node, { value: ANY_VALUE, extras: null });
      else
        node.children = [
          html ? createNode(COMMENT, COMMENT_NAME, ANY_VALUE, node) : createNode(TEXT, TEXT_NAME, ANY_VALUE, node),
        ];
    }
  });
}
