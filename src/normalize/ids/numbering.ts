import { withIds } from '../../marks/ids';
import { marksOf, replaceValue } from '../../marks/marks';
import { cached } from '../../tree/maps';
import type { TreeNode } from '../../tree/node';
import { literalNumbers } from './uses';

/** For a print: writes each id as `[id1]`, `[id2]`, in the order of first use. */
export function numberIds(roots: readonly TreeNode[], document: TreeNode): void {
  if (!marksOf(document).holdsIds) return;
  const literals = literalNumbers(document);
  const labels = new Map<string, string>();
  let last = 0;
  const next = (): string => (literals.has(`[id${++last}]`) ? next() : `[id${last}]`);
  const labelOf = (name: string): string => cached(labels, name, next);
  const visit = (node: TreeNode): void => {
    if (!marksOf(node).holdsIds) return;
    const { ids } = marksOf(node);
    if (ids) replaceValue(node, withIds(ids, ids.names.map(labelOf)));
    // The order in which a print has the attributes.
    node.attributes.toSorted((a, b) => (a.name.qname < b.name.qname ? -1 : 1)).forEach(visit);
    node.children.forEach(visit);
  };
  roots.forEach(visit);
}
