// The words for places in spreadsheets and text documents, which all formats share. They are safe to print.
import type { TreeNode } from '../tree/node';
import { quoted, visible } from '../tree/visible-text';
import { collapseSpace } from '../tree/whitespace';

const FIRST_WORDS = 40;

/** The nearest node that passes the test, among a node and those around it. */
export function enclosing(node: TreeNode, test: (node: TreeNode) => boolean): TreeNode | undefined {
  for (let at: TreeNode | null = node; at?.parent; at = at.parent) if (test(at)) return at;
  return undefined;
}

/** 1 is A, and 27 is AA. */
export function columnName(number: number): string {
  if (!(number > 0 && number < Infinity)) return '';
  return columnName(Math.floor((number - 1) / 26)) + String.fromCharCode(65 + ((number - 1) % 26));
}

export function sheetPlace(sheet: string): string {
  return `sheet ${quoted(sheet)}`;
}

/** As a formula names a cell, so that it can be pasted into the program's name box: `Sales!F10` or `'Q1 sales'!F10`. */
export function cellPlace(sheet: string, cell: string): string {
  return visible(`${/^[\p{L}_][\p{L}\p{N}_.]*$/u.test(sheet) ? sheet : `'${sheet.replaceAll("'", "''")}'`}!${cell}`);
}

export function rowPlace(sheet: string, first: number | string, last = first): string {
  return `${cellPlace(sheet, `${first}:${last}`)} (${first === last ? `row ${visible(String(first))}` : `rows ${first} to ${last}`})`;
}

/** The start of a text in quotes, cut after a word. */
export function firstWords(text: string): string {
  const words = collapseSpace(text);
  const end = words.lastIndexOf(' ', FIRST_WORDS);
  return quoted(words, words.length > FIRST_WORDS && end > 0 ? end : FIRST_WORDS);
}

export function paragraphPlace(text: string): string {
  return text.trim() === '' ? 'a paragraph without text' : `paragraph ${firstWords(text)}`;
}
