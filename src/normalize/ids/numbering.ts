import { HOLDS_IDS } from '../../tree/flags';
import { withIds } from '../../marks/ids';
import { cached } from '../../tree/maps';
import type { TreeNode } from '../../tree/node';
import { literalNumbers } from './uses';

/** For a print: writes each id as `[id1]`, `[id2]`, in the order of first use. */
export function numberIds(roots: readonly TreeNode[], document: TreeNode): void {
  if (!(document.flags & HOLDS_IDS)) return;
  const literals = literalNumbers(document);
  const labels = new Map<string, string>();
  let last = 0;
  const next = (): string => (literals.has(`[id${++last}]`) ? next() : `[id${last}]`);
  const visit = (node: TreeNode): void => {
    if (!(node.flags & HOLDS_IDS)) return;
    const { ids } = node.extras ?? {};
    if (ids)
      Object.assign(node, {
        value: withIds(
          ids,
          ids.names.map((name) => cached(labels, name, next)),
        ),
        extras: null,
      });
    // The order in which a print has the attributes.
    node.attributes.toSorted((a, b) => (a.name.qname < b.name.qname ? -1 : 1)).forEach(visit);
    node.children.forEach(visit);
  };
  roots.forEach(visit);
}
