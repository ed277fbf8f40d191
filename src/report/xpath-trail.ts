import { XmlUsageError } from '../errors';
import type { PathContext } from '../query/name-test';
import { compileXPath } from '../query/select';
import { isNamespaceNode } from '../query/xpath/namespace-nodes';
import { DOCUMENT, isElement, type TreeNode } from '../tree/node';
import { pathOf } from '../tree/path';
import { counted, visible } from '../tree/visible-text';
import { summary } from './markup';

/** The shorter paths that `path` starts with, longest first: it is cut before each step and each predicate. */
function prefixesOf(path: string): string[] {
  const prefixes: string[] = [];
  let depth = 0;
  for (const { 0: token, index } of path.matchAll(/"[^"]*"|'[^']*'|\/+|[[\]()]/g)) {
    if (depth === 0 && index > 0 && (token === '[' || token.startsWith('/'))) prefixes.unshift(path.slice(0, index));
    if (token === '[' || token === '(') depth++;
    if (token === ']' || token === ')') depth--;
  }
  return prefixes;
}

function selectedBy(path: string, document: TreeNode, context: PathContext): TreeNode[] {
  try {
    const result = compileXPath(path, context)(document);
    return Array.isArray(result) ? result : [];
  } catch (error) {
    if (error instanceof XmlUsageError) return [];
    throw error;
  }
}

/** Lines that list the first few of some things, and count the rest. */
export function listed<Item>(items: readonly Item[], most: number, print: (item: Item) => string): string[] {
  const lines = items.slice(0, most).map((item) => `  ${print(item)}`);
  return items.length > most ? [...lines, `  … and ${counted(items.length - most, 'more node')}`] : lines;
}

/** The path of a node, which may be a namespace node. */
export function placeOf(node: TreeNode): string {
  if (!isNamespaceNode(node)) return visible(pathOf(node));
  return visible(`${pathOf(node.parent!)}/namespace::${node.name.local || '*[not(name())]'}`);
}

function nodeLine(node: TreeNode, html: boolean): string {
  return `${placeOf(node)}  ${summary(node, html)}`;
}

/** For a path that selects nothing: the longest part of it that still selects something, and what is there. */
export function trailOf(path: string, document: TreeNode, context: PathContext): string[] {
  const html = context.names === 'html';
  for (const prefix of prefixesOf(path)) {
    const nodes = selectedBy(prefix, document, context).filter(({ kind }) => kind !== DOCUMENT);
    if (nodes.length === 0) continue;
    const inside = nodes
      .slice(0, 100)
      .flatMap(({ attributes, children }) => [
        ...attributes.slice(0, 20).map(({ name }) => `@${name.qname}`),
        ...children.filter(isElement).map(({ name }) => name.qname),
      ]);
    const names = [...new Set(inside)].slice(0, 20);
    return [
      `The longest part that selects something is ${visible(prefix)}, with ${counted(nodes.length, 'node')}:`,
      ...listed(nodes, 3, (node) => nodeLine(node, html)),
      ...(names.length > 0 ? [`Inside are: ${visible(names.join(', '))}`] : []),
    ];
  }
  return [
    'No part of it selects anything. The document starts with:',
    ...listed(document.children.filter(isElement), 3, (node) => nodeLine(node, html)),
  ];
}
