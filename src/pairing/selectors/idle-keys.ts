import { cached } from '../../tree/maps';
import { documentOf, type TreeNode } from '../../tree/node';
import type { XPathKey } from './xpath-arguments';

/** A `byXPath` key that selected nothing in any control element, and so let any two elements pair. */
export interface IdleKey {
  readonly path: string;
  /** The first element that it was tried on. */
  readonly element: TreeNode;
}

// A selector may serve many comparisons, but each comparison has a control tree of its own.
const records = new WeakMap<TreeNode, Map<XPathKey, IdleKey | null>>();

export function recordTry(key: XPathKey, element: TreeNode, hasSelected: boolean): void {
  const record = cached(records, documentOf(element), () => new Map<XPathKey, IdleKey | null>());
  if (hasSelected) record.set(key, null);
  else if (!record.has(key)) record.set(key, { path: key.path, element });
}

/** The idle keys of the comparison that this control node took part in. */
export function idleKeysOf(control: TreeNode): IdleKey[] {
  return [...(records.get(documentOf(control))?.values() ?? [])].filter((key) => key !== null);
}
