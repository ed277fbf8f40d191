// Rewrites the parsed parts of an Office file, so that what may differ reads the same on both sides.
import { forEachBuiltParent } from '../../input/xml/lazy';
import { allowAnyOrder } from '../../marks/content';
import { PRESERVES_SPACE } from '../../tree/flags';
import { cached } from '../../tree/maps';
import { attributeValue, isElement, type TreeNode } from '../../tree/node';
import { textOf } from '../../tree/walk';
import { dropAttributes, dropChildren, holdsPlaceholder, maskDate, maskNumber, setValue } from '../edits';
import { withoutRoot } from '../selection';
import { asciiLowerCase } from '../spellings';
import { endingOf, isId, isRelationship, sourceName } from './relationships';
import type { Page } from './outline';
import { editPages } from './pages';
import type { Resolver } from './resolver';
import { editCells, type CellEdit } from './excel/cell-edit';
import { keepSpareStyles } from './excel/styles';
import { keepSpareStrings, resolveString } from './excel/shared-strings';
import {
  CONTENT_TYPES,
  guidIn,
  holdsText,
  isAxisId,
  isDateOfWriting,
  isDrawingName,
  isModificationId,
  isReference,
  isSessionMark,
  isStringIndex,
} from './vocabulary';

const ANY_ID = '[id]';

/** One part on one side, as it is being edited. */
export interface Editing {
  readonly resolver: Resolver;
  readonly side: number;
  readonly name: string;
  readonly cells: CellEdit;
  /** The pages that only this side has; `undefined` if neither side has one. */
  readonly lonePages: ReadonlySet<Page> | undefined;
  readonly borrow: (value: string) => string;
}

function setAttribute(element: TreeNode, qname: string, value: string): void {
  const attribute = element.attributes.find(({ name }) => name.qname === qname);
  if (attribute && !holdsPlaceholder(attribute.value)) attribute.value = value;
}

function editContentTypes(root: TreeNode, { resolver, side, lonePages }: Editing): void {
  const names = resolver.packages.flatMap(({ parts }) => [...parts.keys()]);
  // The type for an ending comes and goes with the parts that have that ending.
  const loneEndings = new Set(names.map(endingOf));
  resolver.packages.forEach(({ parts }, at) => {
    for (const name of parts.keys()) if (!resolver.isLone(at, name)) loneEndings.delete(endingOf(name));
  });
  allowAnyOrder(root);
  dropChildren(root, (child) => {
    const ending = attributeValue(child, 'Extension');
    if (ending !== undefined) {
      setAttribute(child, 'Extension', asciiLowerCase(ending));
      return loneEndings.has(endingOf(`.${ending}`));
    }
    const written = attributeValue(child, 'PartName');
    if (!written?.startsWith('/')) return false;
    const name = resolver.packages[side].spell(withoutRoot(written));
    setAttribute(child, 'PartName', `/${resolver.label(side, name)}`);
    // pptxgenjs lists a slide master for each slide, although it writes only one.
    if (lonePages && resolver.packages.every(({ parts }) => !parts.has(name))) return true;
    return resolver.isLone(side, name);
  });
}

function editRelationships(root: TreeNode, source: string, { resolver, side }: Editing): void {
  const own = resolver.packages[side];
  const written = own.relationships.get(source)!;
  const isAccountedFor = resolver.accountedFor(side, source);
  const fixed = resolver.fixedIds(side, source);
  let index = 0;
  allowAnyOrder(root);
  dropChildren(root, (child) => {
    if (!isRelationship(child)) return false;
    const relationship = written[index++];
    if (!relationship.isExternal) setAttribute(child, 'Target', `/${resolver.label(side, relationship.target)}`);
    if (isId(relationship.id) && !fixed.has(relationship.id)) setAttribute(child, 'Id', ANY_ID);
    dropAttributes(child, ({ name, value }) => name.qname === 'TargetMode' && value === 'Internal');
    return isAccountedFor(relationship);
  });
}

function editContent(root: TreeNode, { resolver, side, name, cells, borrow }: Editing): void {
  const meanings = resolver.meaningsIn(side, name);
  const images = resolver.imageNamesIn(side, name);
  const axes = new Map<string, string>();
  const meaningOf = (id: string): string => {
    const meaning = meanings.get(id) ?? `${id} (no such relationship)`;
    // A link to a cell of the workbook moves with its row.
    return meaning.replace(/(?<=^hyperlink (?:to|in) .*#).+/, (cell) => cells.shift?.formula(side, cell) ?? cell);
  };
  const editValue = (node: TreeNode): void => {
    const label = resolver.guids[side].get(guidIn(node) ?? '');
    if (label) setValue(node, textOf(node).startsWith('{') ? label : `${label} without braces`);
    else if (isDateOfWriting(node)) maskDate(node);
    else if (isAxisId(node)) node.value = cached(axes, node.value, () => `[axis${axes.size + 1}]`);
    else if (isModificationId(node)) maskNumber(node);
    else if (isDrawingName(node)) node.value = images.get(node.value) ?? node.value;
  };

  forEachBuiltParent(root, (element) => {
    dropAttributes(element, (attribute) => isSessionMark(attribute.name));
    for (const attribute of element.attributes) {
      const { value } = attribute;
      if (!isReference(attribute)) editValue(attribute);
      else if (!holdsPlaceholder(value)) attribute.value = borrow(meaningOf(value));
    }
    editCells(element, cells);
    if (isStringIndex(element)) resolveString(element, cells.strings, borrow);
    else editValue(element);
    if (holdsText(element) && !element.children.some(isElement)) element.flags |= PRESERVES_SPACE;
    if (element.children.some((child) => isSessionMark(child.name)))
      dropChildren(element, (child) => isSessionMark(child.name));
  });
}

/** Rewrites a parsed part, so that it says what its ids, names and indexes stand for, and not when it was written. */
export function editPart(document: TreeNode, editing: Editing): void {
  const { resolver, side, name, lonePages } = editing;
  const { stringsPart, strings, stylesPart } = resolver.packages[side];
  const root = document.children.find(isElement)!;
  const source = sourceName(name);
  if (source !== undefined) return editRelationships(root, source, editing);
  if (name === CONTENT_TYPES) return editContentTypes(root, editing);
  if (name === stringsPart?.name) keepSpareStrings(root, (index) => resolver.isSpare(strings.keys[index]));
  const { styles, shift } = editing.cells;
  shift?.editTree(side, root);
  if (lonePages) editPages(root, { resolver, side, name, lone: lonePages });
  if (styles && name === stylesPart?.name)
    keepSpareStyles(root, styles, (list, words) => resolver.isSpareStyle(list, words));
  editContent(root, editing);
}
