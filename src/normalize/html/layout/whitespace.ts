import { IGNORED, OPTIONAL, PRESERVES_SPACE, STYLED_PRINT } from '../../../tree/flags';
import { isText, type TreeNode } from '../../../tree/node';
import { forEachParent } from '../../../tree/walk';
import { browserBoxes } from './browser-boxes';
import { defaultBoxOf, type Box } from './default-boxes';
import { layOutLines, type LineRules } from './line';

/** The box by which a print breaks its lines. */
export function printedBoxOf(element: TreeNode): Box {
  if (!(element.flags & STYLED_PRINT)) return defaultBoxOf(element);
  const { display, fenced, spaces } = browserBoxes(true)(element);
  return { display: fenced ? 'inline' : display, spaces: spaces === 'collapse' ? undefined : spaces };
}

/** Lays out a copy. Returns the copy of each text. */
function trial(document: TreeNode, rules: LineRules): TreeNode[] {
  const texts: TreeNode[] = [];
  const copy = (node: TreeNode): TreeNode => {
    const twin = { ...node, extras: null, children: node.children.map(copy) };
    if (isText(node)) texts.push(twin);
    return twin;
  };
  layOutLines(copy(document), rules);
  return texts;
}

/** A text with the whitespace that counts in it. */
function counting({ value, flags }: TreeNode): string {
  return flags & (IGNORED | OPTIONAL) ? '' : value;
}

/** Whether a print by the default style sheet has all the spaces that count in a browser. */
function printsFaithfully(document: TreeNode, usual: LineRules, browser: LineRules): boolean {
  const printed = trial(document, usual);
  const isKept = (text: TreeNode, i: number): boolean =>
    (printed[i].flags & PRESERVES_SPACE) !== 0 || counting(printed[i]).includes(counting(text));
  return trial(document, browser).every(isKept);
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
