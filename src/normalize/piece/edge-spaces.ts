import { makeOptional } from '../../marks/content';
import { joinsWords, textsInside, type Edge, type Flow } from '../../marks/edges';
import { marksOf } from '../../marks/marks';
import { isElement, type TreeNode } from '../../tree/node';
import { contentEnd, contentStart, hasLineBreak } from '../../tree/whitespace';
import { isBlankText, isWords } from '../../tree/words';
import { browserBoxes, isItem } from '../html/layout/browser-boxes';
import { setEdgeSoft } from '../html/layout/line';

// The control of `at` or `each` is laid out alone, so it loses the spaces at its edges. But a target may stand in the
// middle of a line: `<span> items</span>` must not match the span in `3<span>items</span>`.

const EDGES: readonly Edge[] = [0, -1];

function flowOfHtml(): Flow {
  const boxOf = browserBoxes(true);
  return (element) => {
    const [box, parent] = [boxOf(element), element.parent!];
    if (box.display === 'hidden') return 'over';
    const isBlockified = isElement(parent) && boxOf(parent).container === 'items' && isItem(element, box);
    return box.display === 'inline' && !isBlockified ? 'through' : 'stop';
  };
}

/** The text with the first words inside an edge, if a space without a line break lies between them and the edge. */
function wordsAfterSpace(root: TreeNode, edge: Edge, flow: Flow): TreeNode | undefined {
  const texts = textsInside(root, edge, flow);
  const value = (edge === 0 ? texts : texts.toReversed()).map((text) => text.value).join('');
  const space = edge === 0 ? value.slice(0, contentStart(value)) : value.slice(contentEnd(value));
  return space === '' || hasLineBreak(space) ? undefined : texts.find(isWords);
}

function hasSpaceAt({ value }: TreeNode, edge: Edge): boolean {
  return value.at(edge) === ' ';
}

/**
 * Runs `layOut`, which collapses the whitespace of both documents. If words join at an edge of some target, it then
 * gives the control back the plain space that it had there. A space that only a target has at an edge is forgiven.
 */
export function keepingEdgeSpaces(control: TreeNode, targets: readonly TreeNode[], layOut: () => void): void {
  const flow = flowOfHtml();
  const edges = EDGES.map((edge) => {
    const spaced = control.children.filter(isElement).flatMap((root) => wordsAfterSpace(root, edge, flow) ?? []);
    const inside = targets.flatMap((target) => textsInside(target, edge, flow));
    const apart = spaced.length === 0 ? [] : targets.filter((target) => !joinsWords(target, edge, flow));
    if (apart.length === targets.length) return { edge, spaced: [], inside, mayLack: [] };
    return {
      edge,
      spaced,
      inside,
      mayLack: apart.flatMap((target) => textsInside(target, edge, flow).filter(isWords)),
    };
  });
  layOut();
  const collapses = (text: TreeNode): boolean => !marksOf(text).preformatted;
  for (const { edge, spaced, inside, mayLack } of edges) {
    inside.filter(isBlankText).filter(collapses).forEach(makeOptional);
    for (const text of mayLack) if (collapses(text) && !hasSpaceAt(text, edge)) setEdgeSoft(text, edge, true);
    for (const text of spaced.filter(collapses)) {
      if (!hasSpaceAt(text, edge)) text.value = edge === 0 ? ` ${text.value}` : `${text.value} `;
      setEdgeSoft(text, edge, false);
    }
  }
}
