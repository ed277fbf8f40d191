import { allowAnyOrder } from '../../../marks/content';
import { PRESERVES_SPACE } from '../../../tree/flags';
import { createNode, isElement, isText, NO_NODES, type TreeNode } from '../../../tree/node';
import { textOf } from '../../../tree/walk';
import { dropAttributes, dropChildren, holdsPlaceholder, setValue } from '../../edits';

/** The texts that the cells of a workbook refer to by index. */
export interface StringTable {
  /** For each entry, a text that is the same exactly if the entries are. A plain entry has its own text. */
  readonly keys: readonly string[];
  /** The entries with runs of formatting, by index. */
  readonly rich: ReadonlyMap<number, TreeNode>;
  /** The name of its root, if that holds nothing but entries and their counts. */
  readonly bareRoot: string | null;
}

export const NO_STRINGS: StringTable = { keys: [], rich: new Map(), bareRoot: null };

function isEntry(node: TreeNode): boolean {
  return isElement(node) && node.name.local === 'si' && node.name.uri === node.parent!.name.uri;
}

function isCount({ name, value }: TreeNode): boolean {
  return (name.qname === 'count' || name.qname === 'uniqueCount') && /^\d+$/.test(value);
}

function contentOf({ children }: TreeNode): TreeNode[] {
  return children.filter((child) => isElement(child) || child.value.trim() !== '');
}

/** Whether an entry has what none should have: an attribute, or a text outside its elements. */
function isIrregular(entry: TreeNode): boolean {
  return entry.attributes.length > 0 || contentOf(entry).some(isText);
}

function plainText(entry: TreeNode): string | undefined {
  const [only, ...others] = contentOf(entry);
  if (only?.name.local !== 't' || only.name.uri !== entry.name.uri || isIrregular(entry)) return undefined;
  if (others.length > 0 || only.children.some(isElement)) return undefined;
  const text = textOf(only);
  // Excel drops the spaces at the ends of a text that does not ask to keep them.
  const isAsWritten = only.flags & PRESERVES_SPACE || !/^[ \t\r\n]|[ \t\r\n]$/.test(text);
  return isAsWritten && only.attributes.every(({ name }) => name.qname === 'xml:space') ? text : undefined;
}

function shapeOf(node: TreeNode): unknown {
  return [node.name.expanded, node.value, node.attributes.map(shapeOf), node.children.map(shapeOf)];
}

export function stringTableOf(root: TreeNode): StringTable {
  const rich = new Map<number, TreeNode>();
  const keys = root.children.filter(isEntry).map((entry, index) => {
    const text = plainText(entry);
    if (text === undefined) rich.set(index, entry);
    // No text can hold the character that sets these apart.
    return text ?? `\0${JSON.stringify(shapeOf(entry))}`;
  });
  const isBare = root.attributes.every(isCount) && contentOf(root).length === keys.length;
  return { keys, rich, bareRoot: isBare ? root.name.expanded : null };
}

function indexOf(written: string): number {
  return /^\s*\d+\s*$/.test(written) ? Number(written) : NaN;
}

/** The key of the entry that a cell refers to, if there is one. */
export function keyAt({ keys }: StringTable, written: string): string | undefined {
  return keys[indexOf(written)];
}

/** The same, if that entry is a plain text. */
export function plainTextAt(table: StringTable, written: string): string | undefined {
  return table.rich.has(indexOf(written)) ? undefined : keyAt(table, written);
}

/** A copy below `parent`, whose position it takes. */
function copyOf(node: TreeNode, parent: TreeNode, borrow: (value: string) => string): TreeNode {
  const copy = createNode(node.kind, node.name, borrow(node.value), parent, parent.offset);
  copy.flags = node.flags;
  const copies = (nodes: readonly TreeNode[]): readonly TreeNode[] =>
    nodes.length === 0 ? NO_NODES : nodes.map((each) => copyOf(each, copy, borrow));
  copy.attributes = copies(node.attributes);
  copy.children = copies(node.children);
  return copy;
}

/** Puts the entry in place of its index in the `v` element of a cell. */
export function resolveString(element: TreeNode, table: StringTable, borrow: (value: string) => string): void {
  const written = textOf(element);
  const entry = table.rich.get(indexOf(written));
  const key = keyAt(table, written);
  if (entry)
    element.children = (isIrregular(entry) ? [entry] : contentOf(entry)).map((child) => copyOf(child, element, borrow));
  else if (key !== undefined) setValue(element, borrow(key));
  else if (!holdsPlaceholder(written)) setValue(element, `${written} (no such shared string)`);
}

/** Leaves in the table only the entries that `isSpare` picks, in any order. */
export function keepSpareStrings(root: TreeNode, isSpare: (index: number) => boolean): void {
  let index = 0;
  dropChildren(root, (child) => isEntry(child) && !isSpare(index++));
  dropAttributes(root, isCount);
  allowAnyOrder(root);
}
