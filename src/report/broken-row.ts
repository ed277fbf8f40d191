import { marksOf } from '../marks/marks';
import { htmlElements, isRowTag } from '../tree/html-elements';
import { attributeValue, isElement, type TreeNode } from '../tree/node';

const isCell = htmlElements('td th');

function hasTwin(element: TreeNode): boolean {
  const classes = attributeValue(element, 'class');
  return element.parent!.children.some(
    (sibling) => sibling !== element && sibling.name === element.name && attributeValue(sibling, 'class') === classes,
  );
}

/**
 * The row of a page that a node lies in: the nearest list item, table row, or element with a similar sibling, such as a
 * card. If there is none, it is the node's own element. The mark `excerpt` has its text. The result is `null` unless
 * `structure` is set.
 */
export function brokenRowOf(node: TreeNode): TreeNode | null {
  const elements: TreeNode[] = [];
  for (let at: TreeNode | null = node; at; at = at.parent)
    if (isElement(at) && marksOf(at).excerpt !== undefined) elements.push(at);
  const isCard = (each: TreeNode): boolean => each.children.length > 0 && !isCell(each) && hasTwin(each);
  const rows = elements.filter((each) => isRowTag(each) || isCard(each));
  return rows.find((each) => marksOf(each).excerpt !== '') ?? rows[0] ?? elements[0] ?? null;
}
