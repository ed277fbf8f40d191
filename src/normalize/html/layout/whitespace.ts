import { TEXT_NAME } from '../../../tree/names';
import {
  createNode,
  forEachParent,
  IGNORED,
  isElement,
  isText,
  OPTIONAL,
  PRESERVES_SPACE,
  TEXT,
  type TreeNode,
} from '../../../tree/node';
import { browserBoxes } from './browser-boxes';
import { defaultBoxOf, type Box } from './default-boxes';
import { layOutLines, type LineRules } from './line';

/** An element of a print that is laid out as in a browser. It goes on from the flags in tree/repeats.ts. */
const STYLED_PRINT = 1 << 25;

/** The box by which a print breaks its lines. */
export function printedBoxOf(element: TreeNode): Box {
  if (!(element.flags & STYLED_PRINT)) return defaultBoxOf(element);
  const { display, fenced, spaces } = browserBoxes(true)(element);
  return { display: fenced ? 'inline' : display, spaces: spaces === 'collapse' ? undefined : spaces };
}

function breaksLine(node: TreeNode): boolean {
  return isElement(node) && node.name.local !== 'br' && defaultBoxOf(node).display === 'block';
}

/** Lays out a copy. Returns the copy of each text, and with `addsBreaks` the line breaks that a print would add. */
function trial(document: TreeNode, rules: LineRules, addsBreaks: boolean): { texts: TreeNode[]; breaks: TreeNode[] } {
  const texts: TreeNode[] = [];
  const breaks: TreeNode[] = [];
  const copy = (node: TreeNode, isIndented: boolean): TreeNode => {
    const twin = { ...node, extras: null };
    if (isText(node)) texts.push(twin);
    const indents = isIndented && !(isElement(node) && defaultBoxOf(node).spaces);
    const children = node.children.map((child) => copy(child, indents));
    if (!indents || !children.some(breaksLine)) return Object.assign(twin, { children });
    const lineBreak = (): TreeNode => breaks[breaks.push(createNode(TEXT, TEXT_NAME, '\n', node)) - 1];
    const edge = (): TreeNode[] => (isElement(node) && defaultBoxOf(node).display !== 'inline' ? [lineBreak()] : []);
    const lines = children.flatMap((child, i) => {
      if (!breaksLine(child)) return [child];
      const [isFirst, isLast] = [i === 0, i === children.length - 1].map((atEdge) => atEdge && !isElement(node));
      return [...(isFirst ? [] : [lineBreak()]), child, ...(isLast ? [] : [lineBreak()])];
    });
    return Object.assign(twin, { children: [...edge(), ...lines, ...edge()] });
  };
  layOutLines(copy(document, addsBreaks && !(document.flags & PRESERVES_SPACE)), rules);
  return { texts, breaks };
}

/** A text with the whitespace that counts in it. */
function counting({ value, flags }: TreeNode): string {
  return flags & (IGNORED | OPTIONAL) ? '' : value;
}

/** Whether a print by the default style sheet has all the spaces that count in a browser, and no more. */
function printsFaithfully(document: TreeNode, usual: LineRules, browser: LineRules): boolean {
  const printed = trial(document, usual, false).texts;
  const { texts, breaks } = trial(document, browser, true);
  const isKept = (text: TreeNode, i: number): boolean =>
    (printed[i].flags & PRESERVES_SPACE) !== 0 || counting(printed[i]).includes(counting(text));
  return texts.every(isKept) && breaks.every((each) => counting(each) === '');
}

/**
 * Collapses whitespace as a browser does. A print must never change without need, so it follows only the default
 * style sheet, unless that would cost it a space that counts.
 */
export function collapseHtmlWhitespace(document: TreeNode, rules: LineRules): void {
  const usual = { ...rules, boxOf: defaultBoxOf };
  const isUsual = !rules.compares && printsFaithfully(document, usual, rules);
  layOutLines(document, isUsual ? usual : rules);
  forEachParent(document, (parent) => {
    if (!rules.compares && !isUsual) parent.flags |= STYLED_PRINT;
    if (parent.children.some(({ flags }) => flags & IGNORED))
      parent.children = parent.children.filter(({ flags }) => !(flags & IGNORED));
  });
}
