import { ATTRIBUTE, infoOf, type TreeNode } from './node';
import type { Position } from './source';

/** Where a node stands in its document's text; `null` if it came from a DOM or was implied. */
export function positionOf(node: TreeNode): Position | null {
  const { source, language } = infoOf(node);
  const { offset } = node.kind === ATTRIBUTE ? node.parent! : node;
  if (!source || offset < 0) return null;
  if (node.kind !== ATTRIBUTE) return source.positionAt(offset);
  return source.positionAt(source.attributeOffset(offset, node.name.qname, language === 'html'));
}
