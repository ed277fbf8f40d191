import { marksOf } from '../../marks/marks';
import { isRunningText } from '../../marks/running-text';
import { displayOfTag } from '../../normalize/html/layout/default-boxes';
import { escapeRegExp } from '../../placeholders/syntax';
import { withoutLayout } from '../../tree/layout';
import { infoOf, isElement, isText, type TreeNode } from '../../tree/node';
import { parentsIn } from '../../tree/walk';
import { collapseSpace, contentEnd, contentStart, splitAtSpace } from '../../tree/whitespace';
import { PairComparer } from '../pair-comparer';
import { findsIn } from './finds';
import type { Piece } from './piece';

// A near find is a place where the piece does not stand as it was written, but where a reader would say that it does.
// Either its words have tags or other spacing in them, or a list such as `class` has further words.

/** Stands at each edge of a block, where a reader does not read on. */
const BARRIER = '\0';

/** A stretch of what a reader reads, and the node that it comes from. */
interface Stretch {
  readonly text: string;
  readonly node: TreeNode;
}

function shownText(text: TreeNode): string {
  const { preformatted, optional, breakBefore, breakAfter } = marksOf(text);
  // In preformatted text a reader sees each space, so none may be taken for another.
  if (preformatted) return text.value.replace(/[ \t\n]/g, '\u0001');
  return optional ? ' ' : `${breakBefore ? ' ' : ''}${text.value}${breakAfter ? ' ' : ''}`;
}

/** The content of a parent as a reader follows it. */
function stretchesIn(parent: TreeNode, html: boolean, stretches: Stretch[] = []): Stretch[] {
  for (const node of parent.children) {
    if (isText(node)) {
      stretches.push({ text: shownText(node), node });
    } else if (html && node.name.local === 'br') {
      stretches.push({ text: ' ', node });
    } else if (isElement(node)) {
      const edge = { text: (html ? displayOfTag(node) === 'inline' : isRunningText(parent)) ? '' : BARRIER, node };
      stretches.push(edge);
      stretchesIn(node, html, stretches).push(edge);
    }
  }
  return stretches;
}

function joined(stretches: readonly Stretch[]): string {
  return stretches.map(({ text }) => text).join('');
}

/** All the words of an element. In HTML a block within it is only a wrapper, but in XML a child is a value of its own. */
function wordsOf(element: TreeNode, html: boolean): string {
  const words = joined(stretchesIn(element, html));
  return html ? collapseSpace(words.replaceAll(BARRIER, ' ')) : withoutLayout(words);
}

/** Finds a text with any spacing between its words. A no-break space is spacing too, unless the text asks for one. */
function withAnySpacing(text: string): RegExp {
  const space = ' \\t\\r\\n\\u00a0';
  const start = contentStart(text) > 0 ? `(?<![^${space}${BARRIER}])` : '';
  const end = contentEnd(text) < text.length ? `(?![^${space}${BARRIER}])` : '';
  return new RegExp(start + splitAtSpace(text).map(escapeRegExp).join(`[${space}]+`) + end, 'g');
}

/** The texts in which a reader starts to read `wanted`, once for each time that is not among the finds. */
function textsReading(wanted: TreeNode, scope: TreeNode, finds: readonly TreeNode[], html: boolean): TreeNode[] {
  const stretches = stretchesIn(scope, html);
  const found = new Map<TreeNode, number>();
  for (const text of finds) found.set(text, (found.get(text) ?? 0) + 1);
  const near: TreeNode[] = [];
  let [next, end] = [0, 0];
  for (const { index } of joined(stretches).matchAll(withAnySpacing(wanted.value))) {
    while (end <= index) end += stretches[next++].text.length;
    const { node } = stretches[next - 1];
    if (found.get(node)) found.set(node, found.get(node)! - 1);
    else near.push(node);
  }
  return near;
}

/** The elements with the name, the attributes and the words of `wanted`. The words of a find count only once. */
function elementsReading(
  wanted: TreeNode,
  scope: TreeNode,
  finds: readonly TreeNode[],
  pairComparer: PairComparer,
  html: boolean,
): TreeNode[] {
  const [words, tags] = [wordsOf(wanted, html), { ...wanted, children: [] }];
  if (words === '') return [];
  const taken = new Set<TreeNode>();
  const take = (element: TreeNode): void => {
    for (let at: TreeNode | null = element; at && !taken.has(at); at = at.parent) taken.add(at);
  };
  finds.forEach(take);
  const isSpelling = (text: string): boolean => text === words || text.replaceAll('\u00a0', ' ') === words;
  const near: TreeNode[] = [];
  for (const element of parentsIn(scope).filter(isElement).reverse()) {
    if (taken.has(element) || !pairComparer.agree(tags, element, 'whole') || !isSpelling(wordsOf(element, html)))
      continue;
    take(element);
    near.push(element);
  }
  return near.reverse();
}

/** Where each near find in and below `scope` starts. `finds` is where all the real ones do. */
export function nearFindsIn(
  scope: TreeNode,
  piece: Piece,
  finds: readonly TreeNode[],
  { trials: { rules } }: PairComparer,
): TreeNode[] {
  const lenient = new PairComparer({ ...rules, allowsFurtherWords: rules.subset });
  const found = new Set(finds);
  const amongWords = findsIn(scope, piece, lenient, Infinity).flatMap(({ start }) => (found.has(start) ? [] : [start]));
  const [root, ...others] = piece.roots;
  const isOnlyWords = others.length === 0 && (isText(root) || (isElement(root) && root.children.every(isText)));
  if (!isOnlyWords) return amongWords;
  const html = infoOf(scope).language === 'html';
  const known = [...finds, ...amongWords];
  return amongWords.concat(
    isText(root) ? textsReading(root, scope, known, html) : elementsReading(root, scope, known, lenient, html),
  );
}
