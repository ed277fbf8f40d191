import { marksOf } from '../../../marks/marks';
import { isText, type TreeNode } from '../../../tree/node';
import { forEachParent } from '../../../tree/walk';
import { browserBoxes } from './browser-boxes';
import { defaultBoxOf, type Box } from './default-boxes';
import { layOutLines, type LineRules } from './line';

/** The elements of the prints that follow inline styles too, and not only the default style sheet. */
const STYLED_PRINT = new WeakSet<TreeNode>();

/** The box by which a print breaks its lines. */
export function printedBoxOf(element: TreeNode): Box {
  if (!STYLED_PRINT.has(element)) return defaultBoxOf(element);
  const { display, fenced, spaces } = browserBoxes(true)(element);
  return { display: fenced ? 'inline' : display, spaces: spaces === 'collapse' ? undefined : spaces };
}

/** Lays out a copy of the document. For each text, returns what it shows with the whitespace that counts. */
function shownTexts(document: TreeNode, rules: LineRules): { shown: string; preformatted: boolean }[] {
  const texts: TreeNode[] = [];
  const copy = (node: TreeNode): TreeNode => {
    const twin = { ...node, children: node.children.map(copy) };
    if (isText(node)) texts.push(twin);
    return twin;
  };
  const gone = layOutLines(copy(document), rules);
  return texts.map((text) => {
    const { optional, preformatted } = marksOf(text);
    return { shown: optional || gone.has(text) ? '' : text.value, preformatted };
  });
}

/** Whether a print by the default style sheet has all the spaces that count in a browser. */
function printsFaithfully(document: TreeNode, usual: LineRules, browser: LineRules): boolean {
  const printed = shownTexts(document, usual);
  return shownTexts(document, browser).every(
    ({ shown }, i) => printed[i].preformatted || printed[i].shown.includes(shown),
  );
}

/**
 * Collapses whitespace as a browser does. A print must never change without need, so it follows only the default
 * style sheet, unless that would cost it a space that counts.
 */
export function collapseHtmlWhitespace(document: TreeNode, rules: LineRules): void {
  const usual = { ...rules, boxOf: defaultBoxOf };
  const isUsual = !rules.compares && printsFaithfully(document, usual, rules);
  const gone = layOutLines(document, isUsual ? usual : rules);
  forEachParent(document, (parent) => {
    if (!rules.compares && !isUsual) STYLED_PRINT.add(parent);
    if (parent.children.some((child) => gone.has(child)))
      parent.children = parent.children.filter((child) => !gone.has(child));
  });
}
