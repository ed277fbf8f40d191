import { HOLE_MARKER } from '../input/input';
import type { TreeEdit } from '../normalize/rules';
import { TEXT_NAME } from '../tree/names';
import { createNode, infoOf, isElement, NO_NODES, TEXT, type TreeNode } from '../tree/node';
import { numberChildren } from '../tree/path';
import { textOf } from '../tree/walk';

// The small changes to a parsed part that the formats share. Each leaves positions and paths as they were written.

const ANY_DATE = '[date]';
const DATE =
  /^\s*\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])(T([01]\d|2[0-4]):[0-5]\d(:[0-5]\d(\.\d+)?)?)?(Z|[+-]\d\d:?\d\d)?\s*$/;

export function holdsPlaceholder(value: string): boolean {
  return value.search(HOLE_MARKER) >= 0;
}

/** Sets the value of an attribute, or the whole text of an element. */
export function setValue(node: TreeNode, value: string): void {
  if (!isElement(node)) node.value = value;
  else if (value === '') node.children = NO_NODES;
  else node.children = [createNode(TEXT, TEXT_NAME, value, node, (node.children.at(0) ?? node).offset)];
}

/** Replaces a date by `[date]`. A value that is no date stays, and so still differs. */
export function maskDate(node: TreeNode): void {
  const value = textOf(node);
  if ((DATE.test(value) || holdsPlaceholder(value)) && !node.children.some(isElement)) setValue(node, ANY_DATE);
}

/** The same for a random whole number. */
export function maskNumber(node: TreeNode): void {
  const value = textOf(node);
  if ((/^-?\d+$/.test(value) || holdsPlaceholder(value)) && !node.children.some(isElement)) setValue(node, '[number]');
}

/** One edit that makes those that are given, in their order. */
export function inTurn(edits: readonly (TreeEdit | undefined)[]): TreeEdit | undefined {
  const given = edits.filter((edit) => edit !== undefined);
  return given.length > 1 ? (...args) => given.forEach((edit) => edit(...args)) : given.at(0);
}

export function dropChildren(parent: TreeNode, isDropped: (child: TreeNode) => boolean): void {
  const kept = parent.children.filter((child) => !isDropped(child));
  if (kept.length === parent.children.length) return;
  numberChildren(parent, infoOf(parent).pathPrefixes);
  // Indentation that is left alone would be taken for text.
  parent.children = kept.some(isElement) ? kept : kept.filter((child) => textOf(child).trim() !== '');
}

export function dropAttributes(element: TreeNode, isDropped: (attribute: TreeNode) => boolean): void {
  if (element.attributes.some(isDropped)) element.attributes = element.attributes.filter((each) => !isDropped(each));
}

/** Drops entries from a list, with its count of them. A list that is left empty goes too. */
export function dropEntries(list: TreeNode, isDropped: (child: TreeNode) => boolean): void {
  const before = list.children.length;
  dropChildren(list, isDropped);
  dropAttributes(list, ({ name }) => name.qname === 'count');
  if (list.children.length < before && list.children.length === 0)
    dropChildren(list.parent!, (child) => child === list);
}
