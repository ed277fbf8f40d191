import { makeOptional, restoreContent } from '../../marks/content';
import { marksOf } from '../../marks/marks';
import type { Name } from '../../tree/names';
import type { TreeNode } from '../../tree/node';
import { forEachValue } from '../../tree/walk';
import { liesIn } from '../piece/targets';
import type { DocumentIds } from './uses';

interface Keeping {
  /** A control offers all its ids, so that a link to another element is one difference and not two. */
  readonly isControl: boolean;
  /** The test may have an id where the control has none, so the control must ask for those that it links to. */
  readonly subset: boolean;
}

/**
 * Only its id ties a link to an element. So an id that another option ignores still counts if a link in `tops` leads to it.
 * Returns the attributes that must stay although `isDropped` names them.
 */
export function keepLinkedIds(
  ids: DocumentIds,
  tops: readonly TreeNode[],
  isDropped: (name: Name) => boolean,
  ignored: Set<TreeNode>,
  { isControl, subset }: Keeping,
): TreeNode[] {
  const isMuted = (node: TreeNode): boolean => ignored.has(node) || marksOf(node).anyContent;
  const counts = (node: TreeNode): boolean => !isDropped(node.name) && !isMuted(node);
  const muted = [...ids.definers.values()].flat().filter((definer) => !counts(definer));
  if (muted.length === 0) return [];

  const targets = new Set<string>();
  for (const top of tops) {
    forEachValue(top, (node) => {
      if (!counts(node) || liesIn(node.parent!, (above) => ignored.has(above))) return;
      for (const name of ids.linksIn(node)) targets.add(name);
    });
  }
  const linked = new Set([...targets].flatMap((name) => ids.definers.get(name) ?? []));
  const hasLinks = muted.some((definer) => linked.has(definer));
  return muted.filter((definer) => {
    const mayLack = ignored.has(definer) || isDropped(definer.name);
    const stays = linked.has(definer) || (hasLinks && (isControl || !mayLack));
    const isOptional = isControl && mayLack && !(subset && linked.has(definer));
    if (stays) {
      ignored.delete(definer);
      restoreContent(definer);
      if (isOptional) makeOptional(definer);
    } else {
      ids.ignored.add(definer);
    }
    return stays;
  });
}
