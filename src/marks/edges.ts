import { isElement, isText, type TreeNode } from '../tree/node';
import { isBlank } from '../tree/whitespace';
import { isWords } from '../tree/words';

// What stands on either side of an element's edge. In `3<b>items</b>`, two words touch at the start of the `b`.

/** The start or the end, as an index for `at`. */
export type Edge = 0 | -1;

/** How a line of text meets an element: it runs through it, passes over it, or stops at it. */
export type Flow = (element: TreeNode) => 'through' | 'over' | 'stop';

/** The texts among and inside `nodes`, from one end on. `null` where the line stops, as it does at an empty element. */
function* textsAmong(nodes: readonly TreeNode[], from: Edge, flow: Flow): Generator<TreeNode | null> {
  for (const node of from === 0 ? nodes : nodes.toReversed()) {
    if (isText(node)) yield node;
    else if (!isElement(node) || flow(node) === 'over') continue;
    else if (flow(node) === 'stop' || node.children.length === 0) yield null;
    else yield* textsAmong(node.children, from, flow);
  }
}

/** The texts inside an edge, up to and including the first with words. */
export function textsInside(element: TreeNode, edge: Edge, flow: Flow): TreeNode[] {
  const texts: TreeNode[] = [];
  for (const text of textsAmong([element], edge, flow)) {
    if (text) texts.push(text);
    if (!text || isWords(text)) break;
  }
  return texts;
}

function textOutside(element: TreeNode, edge: Edge, flow: Flow): TreeNode | null {
  for (let at = element; isElement(at) && flow(at) === 'through'; at = at.parent!) {
    const { children } = at.parent!;
    const index = children.indexOf(at);
    const beyond = edge === 0 ? children.slice(0, index) : children.slice(index + 1);
    for (const text of textsAmong(beyond, edge === 0 ? -1 : 0, flow)) return text;
  }
  return null;
}

/** Whether a word inside an edge touches a word outside it. */
export function joinsWords(element: TreeNode, edge: Edge, flow: Flow): boolean {
  const endsInWord = (text: TreeNode | null | undefined, end: Edge): boolean => !isBlank(text?.value.at(end) ?? '');
  return (
    endsInWord(textsInside(element, edge, flow).at(0), edge) &&
    endsInWord(textOutside(element, edge, flow), edge === 0 ? -1 : 0)
  );
}
