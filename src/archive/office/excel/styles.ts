// A cell names its style by an index into a list, and the style names its font, fill and border in the same way. One new
// style renumbers the others, so each index is replaced by words for what it stands for.
import { attributeValue, infoOf, isElement, type TreeNode } from '../../../tree/node';
import { numberChildren } from '../../../tree/path';
import { forEachParent, forEachValue } from '../../../tree/walk';
import { byName } from '../../archive';
import type { Name } from '../../../tree/names';
import { dropAttributes, dropChildren } from '../../edits';
import { isInSheet, isSpreadsheet } from '../vocabulary';
import { DATE_FORMATS } from './dates';
import { contentWords, nameWords, valueWords } from './style-words';

/** The lists of the styles part, each with the name of its entries. */
const ENTRIES = {
  numFmts: 'numFmt',
  fonts: 'font',
  fills: 'fill',
  borders: 'border',
  cellStyleXfs: 'xf',
  cellXfs: 'xf',
  dxfs: 'dxf',
} as const;

export type StyleList = keyof typeof ENTRIES;

const LISTS = Object.keys(ENTRIES) as StyleList[];

/** What a style is made of: our word for it, the attribute with its index, and the one that says whether it applies. */
const PIECES = [
  { word: 'number format', list: 'numFmts', index: 'numFmtId', flag: 'applyNumberFormat' },
  { word: 'font', list: 'fonts', index: 'fontId', flag: 'applyFont' },
  { word: 'fill', list: 'fills', index: 'fillId', flag: 'applyFill' },
  { word: 'border', list: 'borders', index: 'borderId', flag: 'applyBorder' },
  { word: 'named style', list: 'cellStyleXfs', index: 'xfId', flag: '' },
] as const;

const FLAGS = new Map<string, string>([
  ...PIECES.map(({ flag, word }) => [flag, word] as const),
  ['applyAlignment', 'alignment'],
  ['applyProtection', 'protection'],
]);

/** The words for the first style, which a cell has unless it names another, and for its font, fill and border. */
export const DEFAULT = 'default';

export interface StyleTable {
  /** For each list, the words for its entries by their index. */
  readonly words: Readonly<Record<StyleList, ReadonlyMap<string, string>>>;
  /** The number format of each style, by its words. */
  readonly formats: ReadonlyMap<string, string>;
}

/** The list that an attribute holds an index into, if it does. */
export function styleListOf(owner: Name, { qname }: Name): StyleList | undefined {
  if (qname === 's') return isInSheet(owner, 'c') || isInSheet(owner, 'row') ? 'cellXfs' : undefined;
  if (qname === 'style') return isInSheet(owner, 'col') ? 'cellXfs' : undefined;
  if (!qname.endsWith('Id') || !isSpreadsheet(owner) || owner.local === 'numFmt') return undefined;
  return /[dD]xfId$/.test(qname) ? 'dxfs' : PIECES.find(({ index }) => index === qname)?.list;
}

export function styleWords({ words }: Pick<StyleTable, 'words'>, list: StyleList, index: string): string {
  return words[list].get(index) ?? (list === 'numFmts' ? builtInWords(index) : `${index} (no such style)`);
}

function builtInWords(index: string): string {
  const format = DATE_FORMATS[index];
  return `built-in ${valueWords(index)}${format ? ` (${format})` : ''}`;
}

/** Such as `0.000 (F3)`, as Excel's `CELL` names three decimals. Without that, a tolerance would take 0.000 for 0.0. */
function withDecimals(code: string): string {
  return code + [...code.matchAll(/\d\.(0+)/g)].map(([, zeros]) => ` (F${zeros.length})`).join('');
}

/** For a styles part that is otherwise compared as it is written. */
export function noteDecimals(document: TreeNode): void {
  forEachValue(document, (node) => node.name.qname === 'formatCode' && (node.value = withDecimals(node.value)));
}

function listIn(root: TreeNode, list: string): TreeNode | undefined {
  return root.children.find(({ name }) => isInSheet(name, list));
}

function entriesIn(root: TreeNode, list: string): TreeNode[] {
  return listIn(root, list)?.children.filter(isElement) ?? [];
}

/** Nearly always the position of the entry, but a number format says its own. */
function indexOf(entry: TreeNode, position: number, list: StyleList): string {
  return list === 'numFmts' ? (attributeValue(entry, 'numFmtId') ?? '') : String(position);
}

/** The index of the entry of a list that the default style is, or uses. */
function defaultIndex(root: TreeNode, list: StyleList): string | undefined {
  if (list === 'cellXfs') return '0';
  const first = entriesIn(root, 'cellXfs').at(0);
  const piece = ['fonts', 'fills', 'borders'].includes(list) && PIECES.find((each) => each.list === list);
  return first && piece ? attributeValue(first, piece.index) : undefined;
}

/** What a style says, by topic. `wordsAt` puts an index into words. */
function topicsOf(style: TreeNode, wordsAt: (list: StyleList, index: string) => string): Map<string, string> {
  const topics = new Map<string, string>();
  if (!isInSheet(style.name, 'xf')) topics.set('element name', style.name.expanded);
  for (const { name, value } of style.attributes) {
    const piece = PIECES.find(({ index }) => index === name.qname);
    topics.set(piece?.word ?? name.expanded, piece ? wordsAt(piece.list, value) : valueWords(value));
  }
  for (const child of style.children.filter(isElement)) {
    const topic = nameWords(child.name, style);
    topics.set(topic, `${topics.has(topic) ? `${topics.get(topic)} and ` : ''}${contentWords(child)}`);
  }
  return topics;
}

/** Such as `font: bold; alignment: wrapText=1`. It leaves out what is as in the default style. */
function departures(own: ReadonlyMap<string, string>, usual: ReadonlyMap<string, string>): string {
  const differs = (topic: string): boolean => own.get(topic) !== usual.get(topic);
  // That a font of its own applies goes without saying.
  const isSaid = (topic: string): boolean =>
    FLAGS.has(topic) && differs(FLAGS.get(topic)!) ? !/^(1|true)$/.test(own.get(topic) ?? '') : differs(topic);
  const said = [...new Set([...own.keys(), ...usual.keys()])].filter(isSaid);
  const inOrder = [
    ...said.filter((topic) => !FLAGS.has(topic)).sort(),
    ...said.filter((topic) => FLAGS.has(topic)).sort(),
  ];
  return (
    inOrder.map((topic) => (own.has(topic) ? `${topic}: ${own.get(topic) || 'plain'}` : `no ${topic}`)).join('; ') ||
    DEFAULT
  );
}

export function styleTableOf(root: TreeNode): StyleTable {
  const words = Object.fromEntries(LISTS.map((list) => [list, new Map()])) as Record<StyleList, Map<string, string>>;
  const fill = (list: StyleList, wordsOf: (entry: TreeNode) => string): void =>
    entriesIn(root, list).forEach((entry, i) => words[list].set(indexOf(entry, i, list), wordsOf(entry)));

  for (const list of ['numFmts', 'fonts', 'fills', 'borders', 'dxfs'] as const) {
    fill(list, (entry) => {
      const content =
        (list === 'numFmts' ? withDecimals(contentWords(entry).replace(/^formatCode=/, '')) : contentWords(entry)) ||
        'plain';
      return isInSheet(entry.name, ENTRIES[list]) ? content : `${entry.name.expanded}(${content})`;
    });
    const usual = words[list].get(defaultIndex(root, list) ?? '');
    for (const [index, own] of words[list]) if (own === usual) words[list].set(index, DEFAULT);
  }

  const names = new Map(
    entriesIn(root, 'cellStyles').map((each) => [attributeValue(each, 'xfId'), attributeValue(each, 'name')]),
  );
  const topics = (style: TreeNode | undefined, isNamed: boolean): Map<string, string> => {
    const wordsAt = (list: StyleList, index: string): string => {
      const name = list === 'cellStyleXfs' && names.get(index);
      return name ? valueWords(name) : styleWords({ words }, list, index);
    };
    const all = style ? topicsOf(style, wordsAt) : new Map<string, string>();
    if (isNamed) all.delete('named style');
    return all;
  };
  const styles = entriesIn(root, 'cellXfs');
  for (const list of ['cellStyleXfs', 'cellXfs'] as const) {
    const usual = topics(styles.at(0), list === 'cellStyleXfs');
    fill(list, (entry) => departures(topics(entry, list === 'cellStyleXfs'), usual));
  }

  const codes = new Map(
    entriesIn(root, 'numFmts').map((each) => [attributeValue(each, 'numFmtId'), attributeValue(each, 'formatCode')]),
  );
  const formats = styles.map((style, i) => {
    const index = attributeValue(style, 'numFmtId') ?? '';
    return [words.cellXfs.get(String(i))!, codes.get(index) ?? DATE_FORMATS[index] ?? ''] as const;
  });
  return { words, formats: new Map(formats) };
}

/**
 * Leaves in each list of the styles part only the default, and after it the entries that `isSpare` picks, sorted. All
 * others are compared where they are used.
 */
export function keepSpareStyles(
  root: TreeNode,
  table: StyleTable,
  isSpare: (list: StyleList, words: string) => boolean,
): void {
  const defaults = LISTS.map((list) => defaultIndex(root, list));
  LISTS.forEach((list, turn) => {
    const parent = listIn(root, list);
    if (!parent) return;
    const keys = new Map<TreeNode, string>();
    entriesIn(root, list).forEach((entry, i) => {
      const index = indexOf(entry, i, list);
      const words = styleWords(table, list, index);
      if (index === defaults[turn]) keys.set(entry, '');
      else if (words !== DEFAULT && isSpare(list, words)) keys.set(entry, words);
    });
    dropChildren(parent, (child) => (isElement(child) ? !keys.has(child) : child.value.trim() === ''));
    numberChildren(parent, infoOf(parent).pathPrefixes);
    parent.children = parent.children.toSorted((a, b) => byName(keys.get(a) ?? '', keys.get(b) ?? ''));
    dropAttributes(parent, ({ name, value }) => name.qname === 'count' && /^\d+$/.test(value));
    if (parent.children.length + parent.attributes.length === 0) dropChildren(root, (child) => child === parent);
  });
  forEachParent(root, (element) => {
    if (isInSheet(element.name, 'numFmt')) dropAttributes(element, ({ name }) => name.qname === 'numFmtId');
  });
}
