import { mark, marksOf } from '../../marks/marks';
import type { Name } from '../../tree/names';
import { DOCTYPE, isElement, isText, type TreeNode } from '../../tree/node';
import { forEachParent, forEachValue } from '../../tree/walk';
import { collapseSpace } from '../../tree/whitespace';
import { definesId } from '../ids/references';
import { isElementMask } from '../masks';
import { isCode } from './code';

/** More than a report shows of a row. */
const EXCERPT_LENGTH = 80;

/** Keeps the start of each element's text, by which a report tells the rows of a page apart. Returns that of `parent`. */
export function keepExcerpts(parent: TreeNode): string {
  let text = '';
  for (const child of parent.children) {
    const part = isText(child) ? child.value : isElement(child) && !isCode(child) ? keepExcerpts(child) : '';
    if (text.length < EXCERPT_LENGTH) text = collapseSpace(`${text} ${part}`).slice(0, EXCERPT_LENGTH);
  }
  mark(parent, 'excerpt', text);
  return text;
}

/** Leaves only elements, their classes, the attributes that `isCompared` names, and the generated ids that those link to. */
export function keepStructure(document: TreeNode, isCompared: (name: Name) => boolean, isPrint: boolean): void {
  // A doctype changes how the rest of a print is parsed.
  const staysInPrint = (node: TreeNode): boolean => node.kind === DOCTYPE || (isElement(node) && !isElementMask(node));
  const counts = ({ name }: TreeNode): boolean => name.qname === 'class' || isCompared(name);
  const linked = new Set<string>();
  if (marksOf(document).holdsIds)
    forEachValue(document, (node) => counts(node) && marksOf(node).ids?.names.forEach((name) => linked.add(name)));
  const isLinked = (node: TreeNode): boolean => definesId(node) && linked.has(marksOf(node).ids?.names[0] ?? '');
  forEachParent(document, (parent) => {
    parent.children = parent.children.filter(isPrint ? staysInPrint : isElement);
    parent.attributes = parent.attributes.filter((each) => counts(each) || isLinked(each));
  });
}
