import { marksOf } from '../../marks/marks';
import { printedBoxOf } from '../../normalize/html/layout/whitespace';
import { characterReference, escapeAttribute, escapeText } from '../../tree/escape';
import { PRESERVES_SPACE } from '../../tree/flags';
import { htmlElements, isRawText, isVoid } from '../../tree/html-elements';
import { DOCTYPE, DOCUMENT, ELEMENT, isText, type TreeNode } from '../../tree/node';
import { byName, printMarkup, protect } from './xml';

const dropsFirstLineBreak = htmlElements('pre textarea listing');

// HTML reads the references from 128 to 159 as windows-1252, so those characters stay as they are.
function protectHtml(markup: string): string {
  return protect(markup, (character) =>
    character >= '\x80' && character <= '\x9F' ? character : characterReference(character),
  );
}

function printText(text: TreeNode, indent: string | null): string {
  if (isRawText(text.parent!)) return text.value;
  const { breakBefore, breakAfter, optional } = marksOf(text);
  const lineBreak = `\n${indent ?? ''}`;
  return (
    (breakBefore ? lineBreak : '') +
    (optional ? '' : protectHtml(escapeText(text.value))) +
    (breakAfter ? lineBreak : '')
  );
}

function isBlock(node: TreeNode): boolean {
  return (
    node.kind === DOCTYPE ||
    (node.kind === ELEMENT && node.name.local !== 'br' && printedBoxOf(node).display === 'block')
  );
}

function takesNoRoom(node: TreeNode): boolean {
  return node.kind === ELEMENT ? printedBoxOf(node).display === 'hidden' : !isText(node);
}

/** Splits children into lines, but only where a browser shows nothing for the break. */
function linesOf(children: readonly TreeNode[], isOwnContext: boolean): TreeNode[][] {
  const runs: TreeNode[][] = [];
  children.forEach((child, i) =>
    i === 0 || isBlock(child) || isBlock(children[i - 1]) ? runs.push([child]) : runs.at(-1)!.push(child),
  );
  return runs.flatMap((run) => (isOwnContext && run.every(takesNoRoom) ? run.map((node) => [node]) : [run]));
}

/** `indent` is `null` where no whitespace may be added. */
function printContent(parent: TreeNode, indent: string | null): string {
  const { children } = parent;
  const isDocument = parent.kind === DOCUMENT;
  const isOwnContext = isDocument || printedBoxOf(parent).display !== 'inline';
  const lines = indent === null ? [] : linesOf(children, isOwnContext);
  const inner = indent === null || isDocument ? indent : `${indent}  `;
  const printLine = (nodes: readonly TreeNode[]): string => nodes.map((node) => print(node, inner)).join('');
  if (lines.length <= 1 && !(indent !== null && children.some(isBlock))) return printLine(children);

  const content = lines.map(printLine).join(`\n${inner}`);
  const edge = (node: TreeNode, after: string | null): string =>
    !isDocument && (isOwnContext || isBlock(node)) ? `\n${after}` : '';
  return edge(children[0], inner) + content + edge(children.at(-1)!, indent);
}

function print(node: TreeNode, indent: string | null): string {
  if (isText(node)) return printText(node, indent);
  if (node.kind !== ELEMENT) return printMarkup(node);
  const attributes = node.attributes.map(({ name, value }) => [name.qname, value] as const).sort(byName);
  const start = `<${node.name.qname}${attributes.map(([name, value]) => (value === '' ? ` ${name}` : ` ${name}="${protectHtml(escapeAttribute(value))}"`)).join('')}>`;
  if (isVoid(node)) return start;
  const content = printContent(node, printedBoxOf(node).spaces ? null : indent);
  return `${start}${dropsFirstLineBreak(node) && content.startsWith('\n') ? '\n' : ''}${content}</${node.name.qname}>`;
}

/** Prints a normalized node so that it parses back to the same. With `indented`, each block has its own lines. */
export function printHtml(node: TreeNode, indented: boolean): string {
  return (node.kind === DOCUMENT ? printContent : print)(node, indented && !(node.flags & PRESERVES_SPACE) ? '' : null);
}
