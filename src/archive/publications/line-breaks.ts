// Elsewhere, a line break between two elements of a sentence may be the indentation of a typed document, and so
// matches a space or nothing. No one types these files. A line break in their running text is the space that readers see.
import type { TreeEdit } from '../../normalize/rules';
import type { Both } from '../../report/sides';
import { PRESERVES_SPACE } from '../../tree/flags';
import { htmlElements } from '../../tree/html-elements';
import { HTML_NAMESPACE } from '../../tree/names';
import { attributeValue, isElement, isText, type TreeNode } from '../../tree/node';
import { isInline, isTextElement } from '../../marks/running-text';
import { forEachParent } from '../../tree/walk';
import { hasLineBreak, isBlank } from '../../tree/whitespace';
import type { Part } from '../archive';
import { textOfPart } from '../markup';

const isPre = htmlElements('pre');

/** XHTML whose line breaks show, or belong to another language. */
function keepsLines(element: TreeNode): boolean {
  if (element.name.uri !== HTML_NAMESPACE) return false;
  const style = attributeValue(element, 'style') ?? '';
  return ['pre', 'textarea', 'script', 'style'].includes(element.name.local) || style.includes('white-space');
}

/** Whether a blank child stands between words. Beside a block, or at the edge of one, it is indentation. */
function isInLine(parent: TreeNode, index: number): boolean {
  const isHtml = parent.name.uri === HTML_NAMESPACE;
  const goesOn = (neighbour: TreeNode | undefined): boolean => {
    if (!neighbour) return isHtml ? isInline(parent) : !['p', 'h'].includes(parent.name.local);
    return !isHtml || !isElement(neighbour) || isInline(neighbour);
  };
  return goesOn(parent.children[index - 1]) && goesOn(parent.children[index + 1]);
}

function breaksToSpaces(parent: TreeNode): void {
  if (isPre(parent)) forEachParent(parent, (each) => (each.flags |= PRESERVES_SPACE));
  if (parent.flags & PRESERVES_SPACE || keepsLines(parent)) return;
  const holdsRunningText = isTextElement(parent.name);
  parent.children.forEach((child, i) => {
    if (isElement(child)) breaksToSpaces(child);
    else if (holdsRunningText && isText(child) && (!isBlank(child.value) || isInLine(parent, i)))
      child.value = child.value.replace(/[ \t\r\n]+/g, (space) => (hasLineBreak(space) ? ' ' : space));
  });
}

/** Nothing for two parts that are written on one line, as LibreOffice writes them, and have no `pre`. They compare faster without an edit. */
export function lineBreakEdit(pair: Both<Part>): TreeEdit | undefined {
  const needsEdit = (text: string): boolean =>
    hasLineBreak(text.replace(/^<\?xml[^>]*>/, '').trim()) || /[<:]pre[\s>]/.test(text);
  return pair.some((part) => needsEdit(textOfPart(part, 'xml'))) ? breaksToSpaces : undefined;
}
