import { Estimator } from '../../pairing/best-match/estimator';
import { isElement, isText, type TreeNode } from '../../tree/node';
import { parentsIn } from '../../tree/walk';
import type { PairComparer } from '../pair-comparer';
import { neighboursFrom, windowOf, type Piece } from './piece';

/** This many of the likeliest candidates are compared in full to find the nearest. */
const FINALISTS = 20;

function likeliest(wanted: TreeNode, elements: readonly TreeNode[], { trials }: PairComparer): TreeNode[] {
  const estimator = new Estimator([wanted], elements, trials);
  const namesakes = elements.filter(({ name }) => name.local === wanted.name.local);
  // Under another name, only an element whose content agrees is a candidate.
  const ranked = (namesakes.length > 0 ? namesakes : elements)
    .map((element) => ({ element, distance: Math.min(estimator.differences(wanted, element), 1e9) }))
    .filter(({ distance }) => namesakes.length > 0 || distance < 2);
  return ranked
    .sort((a, b) => a.distance - b.distance)
    .slice(0, FINALISTS)
    .map(({ element }) => element);
}

/** The run of neighbours in which `element` stands where the piece's first element does. */
function runAround(element: TreeNode, parent: TreeNode, { roots }: Piece): TreeNode {
  const { children } = parent;
  const index = children.indexOf(element);
  const start = isText(roots[0]) && index > 0 && isText(children[index - 1]) ? index - 1 : index;
  const others = roots.filter((root) => !isText(root)).length;
  return windowOf(parent, neighboursFrom(children, start, others, isText(roots.at(-1)!)));
}

/** What comes nearest to a piece that is not there, in and below `top`. */
export function nearestCandidate(top: TreeNode, piece: Piece, pairComparer: PairComparer): TreeNode | undefined {
  const parents = parentsIn(top);
  const anchor = piece.roots.find(isElement);
  const likely = anchor ? likeliest(anchor, parents.filter(isElement), pairComparer) : [];
  const finalists =
    piece.scope === 'whole'
      ? likely
      : likely.flatMap((element) => {
          const parent = parents.find(({ children }) => children.includes(element));
          return parent ? [runAround(element, parent, piece)] : [];
        });
  const counts = finalists.map((finalist) => pairComparer.countDifferences(piece.top, finalist, piece.scope));
  return finalists.at(counts.indexOf(Math.min(...counts)));
}
