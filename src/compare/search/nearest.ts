import { Estimator } from '../../pairing/best-match/estimator';
import { isElement, isText, type TreeNode } from '../../tree/node';
import type { Referee } from '../pair-comparer';
import { parentsIn } from './finds';
import { neighboursFrom, windowOf, type Needle } from './piece';

/** This many of the likeliest candidates are compared in full to find the nearest. */
const FINALISTS = 20;

function likeliest(wanted: TreeNode, elements: readonly TreeNode[], { judge }: Referee): TreeNode[] {
  const estimator = new Estimator([wanted], elements, judge);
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

/** The run of neighbours in which `element` stands where the needle's first element does. */
function runAround(element: TreeNode, parent: TreeNode, { roots }: Needle): TreeNode {
  const { children } = parent;
  const index = children.indexOf(element);
  const start = isText(roots[0]) && index > 0 && isText(children[index - 1]) ? index - 1 : index;
  const others = roots.filter((root) => !isText(root)).length;
  return windowOf(parent, neighboursFrom(children, start, others, isText(roots.at(-1)!)));
}

/** What comes nearest to a needle that is not there, in and below `top`. */
export function nearestCandidate(top: TreeNode, needle: Needle, referee: Referee): TreeNode | undefined {
  const parents = parentsIn(top);
  const anchor = needle.roots.find(isElement);
  const likely = anchor ? likeliest(anchor, parents.filter(isElement), referee) : [];
  const finalists =
    needle.scope === 'whole'
      ? likely
      : likely.flatMap((element) => {
          const parent = parents.find(({ children }) => children.includes(element));
          return parent ? [runAround(element, parent, needle)] : [];
        });
  const counts = finalists.map((finalist) => referee.countDifferences(needle.top, finalist, needle.scope));
  return finalists.at(counts.indexOf(Math.min(...counts)));
}
