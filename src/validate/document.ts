// The received document as the engines get it, and the way back from their answers to its nodes.
import { printXml } from '../report/print/xml';
import { escapeText } from '../tree/escape';
import { ATTRIBUTE, infoOf, isElement, type TreeNode } from '../tree/node';
import { positionOf } from '../tree/position';
import { visible } from '../tree/visible-text';
import { parentsIn } from '../tree/walk';
import type { PlaceOf } from './findings';

/** In document order. */
export function elementsOf(top: TreeNode): TreeNode[] {
  return parentsIn(top).filter(isElement);
}

/** The document with its entities and attribute defaults in place, and with no doctype and no CDATA sections. */
export function plainTextOf(document: TreeNode): string {
  const { doctype, declaration } = infoOf(document);
  const print = document.children.map((child) => (child === doctype ? '' : printXml(child, false))).join('');
  const text = print.replace(/<!--[^]*?-->|<\?[^]*?\?>|<!\[CDATA\[([^]*?)\]\]>/g, (found, data?: string) =>
    data === undefined ? found : escapeText(data),
  );
  return `<?xml version="${declaration.version}"?>${text}`;
}

/**
 * Finds where the nodes of `document` stand in `written`. The two are one tree, unless a DTD was applied to the first.
 * They then have the same elements in the same order. If the DTD's entities added elements, no place is known.
 */
export function placesIn(written: TreeNode, document: TreeNode): PlaceOf {
  const file = infoOf(written).source?.file ?? '';
  const start = /[./\\]/.test(file) ? `${visible(file)}:` : 'line ';
  const [own, others] = [document, written].map(elementsOf);
  const twinOf = (node: TreeNode): TreeNode | undefined => {
    if (own.length !== others.length) return undefined;
    if (node.kind !== ATTRIBUTE) return others[own.indexOf(node)];
    const element = twinOf(node.parent!);
    return element?.attributes.find(({ name }) => name.qname === node.name.qname) ?? element;
  };
  return (node) => {
    const twin = twinOf(node);
    const position = twin && positionOf(twin);
    return position ? `${start}${position.line}:${position.column}` : undefined;
  };
}

const STEP = /\/(@?)(?:Q\{([^}]*)\}|([^/[:]+):)?([^/[]+)((?:\[(?:'[^']*'|[^\]])*\])*)/gy;

/**
 * The element or attribute at a path that an engine wrote. Engines write a step in several ways: `cbc:ID[2]`,
 * `Q{urn:x}ID[2]`, `*:ID[namespace-uri()='urn:x'][2]`, `*[local-name()='ID'][2]` or `*[2]`. A path to a text or a
 * comment gives its element. `namespaces` has the prefixes of the schema; others are taken as the document writes them.
 */
export function nodeAt(
  path: string,
  document: TreeNode,
  namespaces?: ReadonlyMap<string, string>,
): TreeNode | undefined {
  let node: TreeNode | undefined = path.startsWith('/') ? document : undefined;
  for (const [, at, braced, prefix, name, predicates] of path.matchAll(STEP) as Iterable<(string | undefined)[]>) {
    if (!node || name!.includes('(')) break;
    const asked = (test: string): string | undefined =>
      new RegExp(`${test}\\(\\) ?= ?'([^']*)'`).exec(predicates!)?.[1];
    const local = name === '*' ? asked('local-name') : name;
    const uri = braced ?? asked('namespace-uri') ?? namespaces?.get(prefix ?? '');
    const anyPrefix = name === '*' || prefix === '*';
    const fitting: TreeNode[] = (at ? node.attributes : node.children.filter(isElement)).filter(
      ({ name: each }) =>
        (local ?? each.local) === each.local &&
        (uri === undefined ? anyPrefix || each.prefix === (prefix ?? '') : each.uri === uri),
    );
    node = fitting[Number(/\[(\d+)\]$/.exec(predicates!)?.[1] ?? 1) - 1];
  }
  return node;
}
