// Names a place in an OpenDocument file as the program shows it: a cell, a slide or a paragraph.
import type { Captioner } from '../../report/captions';
import type { TreeNode } from '../../tree/node';
import { textOf } from '../../tree/walk';
import { cellPlace, columnName, enclosing, paragraphPlace, rowPlace, sheetPlace } from '../places';
import { ODF, odfAttribute } from './opendocument';

function isNamed(vocabulary: string, ...locals: string[]): (node: TreeNode) => boolean {
  return ({ name }) => name.uri === `${ODF}:${vocabulary}:1.0` && locals.includes(name.local);
}

const isRow = isNamed('table', 'table-row');
const isCell = isNamed('table', 'table-cell', 'covered-table-cell');
const isSlide = isNamed('drawing', 'page');

function isSheet(node: TreeNode): boolean {
  return isNamed('table', 'table')(node) && isNamed('office', 'spreadsheet')(node.parent!);
}

/** The number of a row or a cell in `top`, from 1. One element may stand for several, and rows may lie in groups. */
function numberOf(node: TreeNode, top: TreeNode, isCounted: typeof isRow, repeats: string): number {
  const countIn = (each: TreeNode): number =>
    isCounted(each)
      ? Number(odfAttribute(each, 'table', repeats) ?? 1)
      : each.children.reduce((sum, child) => sum + countIn(child), 0);
  let number = 1;
  for (let at = node; at !== top; at = at.parent!) {
    const siblings = at.parent!.children;
    for (const sibling of siblings.slice(0, siblings.indexOf(at))) number += countIn(sibling);
  }
  return number;
}

function placeInSheet(node: TreeNode, sheet: TreeNode): string {
  const name = odfAttribute(sheet, 'table', 'name') ?? '';
  const [row, cell] = [enclosing(node, isRow), enclosing(node, isCell)];
  if (!row) return sheetPlace(name);
  const number = numberOf(row, sheet, isRow, 'number-rows-repeated');
  return cell?.parent === row
    ? cellPlace(name, columnName(numberOf(cell, row, isCell, 'number-columns-repeated')) + number)
    : rowPlace(name, number);
}

export const captionInDocument: Captioner = (nodes) => {
  const node = (nodes[0] ?? nodes[1])!;
  const [sheet, slide, paragraph] = [isSheet, isSlide, isNamed('text', 'p', 'h')].map((test) => enclosing(node, test));
  if (sheet) return { place: placeInSheet(node, sheet) };
  if (slide) return { place: `slide ${slide.parent!.children.filter(isSlide).indexOf(slide) + 1}` };
  return { place: paragraph && paragraphPlace(textOf(paragraph)) };
};
