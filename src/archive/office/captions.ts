// Names a place in an Office file as the program shows it: a cell, a sheet, a slide or a paragraph.
import type { Caption, Captioner } from '../../report/captions';
import type { Both } from '../../report/sides';
import { attributeValue, isElement, isText, type TreeNode } from '../../tree/node';
import { cut, quoted } from '../../tree/visible-text';
import { textOf } from '../../tree/walk';
import type { Pair } from '../format';
import { cellPlace, columnName, enclosing, firstWords, paragraphPlace, rowPlace, sheetPlace } from '../places';
import { dateOf } from './excel/dates';
import type { ShiftEdit } from './excel/shift-edit';
import { DEFAULT } from './excel/styles';
import type { Page } from './outline';
import { textsIn } from './page-partners';
import type { Resolver } from './resolver';
import { isCell, isInSheet, isInText, isSpreadsheet } from './vocabulary';

/** The page that a pair of parts belongs to. Where the two files number or name it differently, the test's holds. */
function pageOf({ packages }: Resolver, pair: Pair): Page | undefined {
  const side = pair[1] ? 1 : 0;
  return packages[side].outline.owners.get(pair[side]!.name);
}

/** Such as `sheet "Sales"`, `slide 3` or `notes of slide 3`. */
function pagePlace(resolver: Resolver, pair: Pair): string | undefined {
  const page = pageOf(resolver, pair);
  if (page?.sheet !== undefined) return sheetPlace(page.sheet);
  return page && `${/notesSlide/.test((pair[1] ?? pair[0])!.name) ? 'notes of ' : ''}slide ${page.number}`;
}

/** A missing or extra page is also told by its first words. Any other part goes by the page that it belongs to. */
export function captionOfWhole(resolver: Resolver, pair: Pair): Caption {
  const side = pair[1] ? 1 : 0;
  const { name } = pair[side]!;
  const texts = pageOf(resolver, pair)?.part === name ? textsIn(resolver.packages[side], name) : [];
  const notes = texts.length > 0 ? [`it starts with ${firstWords(texts.slice(0, 40).join(' '))}`] : [];
  return { place: pagePlace(resolver, pair), notes };
}

/** The cells that an element is about, as a merged range, a link or a comment is. */
function cellsOf(element: TreeNode): string | undefined {
  if (!isElement(element) || !isSpreadsheet(element.name) || ['f', 'dimension', 'table'].includes(element.name.local))
    return undefined;
  return isCell(element)
    ? attributeValue(element, 'r')
    : (attributeValue(element, 'ref') ?? attributeValue(element, 'sqref'));
}

function placeInSheet(node: TreeNode, sheet: string): string | undefined {
  const holder = enclosing(node, (each) => cellsOf(each) !== undefined);
  if (holder) return cellPlace(sheet, cut(cellsOf(holder)!, 0, 40));
  const row = enclosing(node, ({ name }) => isInSheet(name, 'row'));
  const number = row && attributeValue(row, 'r');
  if (number) return rowPlace(sheet, number);
  const columns = enclosing(node, ({ name }) => isInSheet(name, 'col'));
  const [first, last] = ['min', 'max'].map((name) => columnName(Number(columns && attributeValue(columns, name))));
  return first && last ? cellPlace(sheet, `${first}:${last}`) : undefined;
}

/** For an entry in the list of sheets. */
function listedSheet(node: TreeNode): string | undefined {
  const entry = enclosing(node, ({ name }) => isInSheet(name, 'sheet'));
  return entry && sheetPlace(attributeValue(entry, 'name') ?? '');
}

/** What a reader sees of a paragraph. The codes of fields and the positions of drawings are texts too. */
function wordsIn(node: TreeNode): string {
  if (isInText(node.name, 't')) return textOf(node);
  return isInText(node.name, 'tab') || isInText(node.name, 'br') ? ' ' : node.children.map(wordsIn).join('');
}

function paragraphOf(node: TreeNode): string | undefined {
  const isParagraph = ({ name }: TreeNode): boolean => isInText(name, 'p');
  const firstIn = (top: TreeNode): TreeNode | undefined =>
    isParagraph(top)
      ? top
      : top.children.reduce<TreeNode | undefined>((found, each) => found ?? firstIn(each), undefined);
  // A table, or a row or cell of one, goes by its first paragraph.
  const block = enclosing(node, (each) => ['p', 'tc', 'tr', 'tbl'].some((local) => isInText(each.name, local)));
  const paragraph = block && firstIn(block);
  return paragraph && paragraphPlace(wordsIn(paragraph));
}

/** The date that a cell shows, if `node` is its value or holds that. */
function dateIn(resolver: Resolver, side: number, node: TreeNode | null): string | undefined {
  const cell = node && enclosing(node, isCell);
  const value = cell?.children.find(({ name }) => isInSheet(name, 'v'));
  if (!node || !cell || !value || ![cell, value].includes(isText(node) ? node.parent! : node)) return undefined;
  if ((attributeValue(cell, 't') ?? 'n') !== 'n') return undefined;
  const format = resolver.styles?.[side].formats.get(attributeValue(cell, 's') ?? DEFAULT);
  return format && dateOf(textOf(value), format, resolver.packages[side].outline.startsIn1904);
}

/** A formula of the control is shown as it reads once its rows have moved, which the file does not show. */
function notesOn(control: TreeNode | null, shift: ShiftEdit | undefined): string[] {
  const written = control && control.name.qname !== 'r' && shift?.written.get(control.value);
  return written ? [`the expected file has ${quoted(written, 100)}, which moves with its rows`] : [];
}

export function captionerOf(resolver: Resolver, pair: Pair, shift: ShiftEdit | undefined): Captioner {
  return (nodes) => {
    const sheet = pageOf(resolver, pair)?.sheet;
    const [control, test] = nodes;
    const notes = notesOn(control, shift);
    const node = (control ?? test)!;
    if (sheet === undefined)
      return { place: pagePlace(resolver, pair) ?? listedSheet(node) ?? paragraphOf(node), notes };
    const meanings: Both<string | undefined> = [dateIn(resolver, 0, control), dateIn(resolver, 1, test)];
    return { place: placeInSheet(node, sheet) ?? sheetPlace(sheet), meanings, notes };
  };
}
