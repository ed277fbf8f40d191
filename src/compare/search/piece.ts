import { restoreContent } from '../../marks/content';
import { createNode, ELEMENT, infoOf, isText, type TreeNode } from '../../tree/node';
import { numberChildren } from '../../tree/path';
import { isSolid } from '../../tree/words';
import type { Scope } from '../comparer';

/** What a search looks for. */
export interface Piece {
  /** What is compared with a candidate: the only element, or else the document with its several nodes. */
  readonly top: TreeNode;
  readonly scope: Scope;
  /** The nodes at its top level, without the whitespace between them. */
  readonly roots: readonly TreeNode[];
}

export function pieceOf(control: TreeNode): Piece {
  const roots = control.children.filter(isSolid);
  const isSingle = roots.length === 1 && roots[0].kind === ELEMENT;
  return { top: isSingle ? roots[0] : control, scope: isSingle ? 'whole' : 'children', roots };
}

/** A stand-in for `parent` that holds only some nodes. They keep their real parent, and so their paths. */
export function windowOf(parent: TreeNode, children: readonly TreeNode[]): TreeNode {
  if (parent.parent && parent.position === 0) numberChildren(parent.parent, infoOf(parent).pathPrefixes);
  const { kind, name, offset, position, flags, extras, marks } = parent;
  const window = createNode(kind, name, '', parent.parent, offset);
  restoreContent(Object.assign(window, { children, position, flags, extras, marks }));
  return window;
}

/** The neighbours from the child at `start` on, with as many texts as it takes to hold `others` nodes that are none. */
export function neighboursFrom(
  children: readonly TreeNode[],
  start: number,
  others: number,
  endsInText: boolean,
): TreeNode[] {
  let end = start;
  for (let left = others; end < children.length && left > 0; end++) if (!isText(children[end])) left--;
  while (endsInText && end < children.length && isText(children[end])) end++;
  return children.slice(start, end);
}
