import { marksOf } from '../../marks/marks';
import { isRunningText } from '../../marks/running-text';
import { displayOfTag } from '../../normalize/html/layout/default-boxes';
import { withoutLayout } from '../../tree/layout';
import { infoOf, isElement, isText, type TreeNode } from '../../tree/node';
import { collapseSpace } from '../../tree/whitespace';
import type { Findings } from '../findings';
import type { PairComparer } from '../pair-comparer';
import { findsIn, parentsIn } from './finds';
import { nearestCandidate } from './nearest';
import { pieceOf, windowOf } from './piece';

/** How a search in one document, or in one part of it, came out. */
export interface Search {
  readonly piece: TreeNode;
  readonly scope: TreeNode;
  /** Where each find starts. Without a count, the search ends at the first. */
  readonly finds: readonly TreeNode[];
  /** Compares the control with the first find, or else with the nearest candidate. */
  compare(): Findings;
  /** Whether the control is words, or one element around words, that a reader sees in spite of tags or line breaks. */
  readsAcrossTags(): boolean;
}

/** The text of a node as a reader follows it, with a barrier at each edge of a block. */
function reading(node: TreeNode, html: boolean): string {
  // In preformatted text a reader sees each space, so none may be taken for another.
  if (html && isText(node) && marksOf(node).preformatted) return node.value.replace(/[ \t\n]/g, '\u0001');
  if (isText(node))
    return marksOf(node).optional
      ? ' '
      : `${marksOf(node).breakBefore ? ' ' : ''}${node.value}${marksOf(node).breakAfter ? ' ' : ''}`;
  if (html && node.name.local === 'br') return ' ';
  const content = node.children.map((child) => reading(child, html)).join('');
  const runsOn = !isElement(node) || (html ? displayOfTag(node) === 'inline' : isRunningText(node.parent!));
  return runsOn ? content : `\0${content}\0`;
}

/** All the words of an element. In HTML a block within it is only a wrapper, but in XML a child is a value of its own. */
function wordsOf(element: TreeNode, html: boolean): string {
  const words = element.children.map((child) => reading(child, html)).join('');
  return html ? collapseSpace(words.replaceAll('\0', ' ')) : withoutLayout(words);
}

/** A reader takes a no-break space for a space. One who looks for a no-break space means just that. */
function spellingsOf(text: string): string[] {
  return [text, text.replaceAll('\u00a0', ' ')];
}

/** Whether some element has the name, the attributes and the words of `wanted`, which holds only text. */
function hasElementReading(wanted: TreeNode, scope: TreeNode, pairComparer: PairComparer, html: boolean): boolean {
  if (!isElement(wanted) || !wanted.children.every(isText)) return false;
  const [words, tags] = [wordsOf(wanted, html), { ...wanted, children: [] }];
  const readsAlike = (element: TreeNode): boolean =>
    isElement(element) &&
    pairComparer.agree(tags, element, 'whole') &&
    spellingsOf(wordsOf(element, html)).includes(words);
  return words !== '' && parentsIn(scope).some(readsAlike);
}

/** Looks for the control in and below `scope`. */
export function search(control: TreeNode, scope: TreeNode, pairComparer: PairComparer, findsAll: boolean): Search {
  const piece = pieceOf(control);
  const finds = findsIn(scope, piece, pairComparer, findsAll ? Infinity : 1);
  return {
    piece: control,
    scope,
    finds: finds.map(({ start }) => start),
    compare() {
      const candidate = finds.at(0)?.candidate ?? nearestCandidate(scope, piece, pairComparer);
      if (candidate) return { ...pairComparer.compare(piece.top, candidate, piece.scope), extent: 'search' };
      return {
        ...pairComparer.compare(control, windowOf(scope, []), 'children'),
        extent: scope.parent ? 'at' : 'document',
      };
    },
    readsAcrossTags() {
      const [words, ...others] = piece.roots;
      const html = infoOf(scope).language === 'html';
      if (others.length > 0) return false;
      if (!isText(words)) return hasElementReading(words, scope, pairComparer, html);
      return spellingsOf(collapseSpace(reading(scope, html))).some((text) => text.includes(collapseSpace(words.value)));
    },
  };
}
