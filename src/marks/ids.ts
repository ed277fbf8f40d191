import type { TreeNode } from '../tree/node';
import { marksOf, type IdUses } from './marks';

/** A value with other names in the places of its ids. */
export function withIds({ frame }: IdUses, names: readonly string[]): string {
  return frame.reduce((text, piece, i) => text + names[i - 1] + piece);
}

/** The name of an id that is not the only one to be written so. */
export function qualifiedId(written: string, qualifier: string): string {
  return `${written}\0(${qualifier})`;
}

export function writtenId(name: string): string {
  return name.includes('\0') ? name.slice(0, name.indexOf('\0')) : name;
}

/** What stands for an id in a key. The name is empty while the id may still be renamed to any other. */
export function idKey(name: string): string {
  return `\uFFFC${name}\uFFFC`;
}

/** Gives a value with ids its key. `label` gives the name that both documents' keys use for an id, if it has one yet. */
export function setIdKey(
  node: TreeNode,
  label: (name: string) => string | undefined,
  aliases?: readonly string[],
): void {
  const { ids } = marksOf(node);
  const keyOf = (name: string): string => idKey(label(name) ?? '');
  if (ids) ids.key = withIds(ids, (aliases ?? ids.names).map(keyOf));
}
