import type { Attr } from '@xmldom/xmldom';
import { filterAnswerOf } from '../input/callbacks';
import { domOf } from '../query/view';
import { DOCTYPE, extrasOf, infoOf, type TreeNode } from '../tree/node';
import { forEachParent } from '../tree/walk';
import type { NormalizeRules } from './rules';

function keep(parent: TreeNode, children: readonly TreeNode[], attributes: readonly TreeNode[]): void {
  if (children.length === parent.children.length && attributes.length === parent.attributes.length) return;
  extrasOf(parent).unfiltered ??= { children: parent.children, attributes: parent.attributes };
  parent.children = children;
  parent.attributes = attributes;
}

/** Takes away what the users' filters refuse, and by default the doctype. */
export function applyFilters(
  document: TreeNode,
  { nodeFilters, attributeFilters, doctypeApart }: NormalizeRules,
): void {
  const passesNode = (node: TreeNode): boolean =>
    nodeFilters.every((filter) => filterAnswerOf(filter(domOf(node)), 'A node filter'));
  const passesAttribute = (node: TreeNode): boolean =>
    attributeFilters.every((filter) => filterAnswerOf(filter(domOf(node) as Attr), 'An attribute filter'));
  if (nodeFilters.length + attributeFilters.length > 0) {
    forEachParent(document, (parent) =>
      keep(parent, parent.children.filter(passesNode), parent.attributes.filter(passesAttribute)),
    );
  }

  const info = infoOf(document);
  if (!info.doctype) return;
  const passed = document.children.includes(info.doctype);
  const droppedByDefault = nodeFilters.length === 0 && !doctypeApart;
  if (!passed || droppedByDefault) info.doctype = null;
  if (droppedByDefault || doctypeApart)
    keep(
      document,
      document.children.filter(({ kind }) => kind !== DOCTYPE),
      document.attributes,
    );
}
