import { marksOf } from '../../marks/marks';
import { hashText, mix } from '../../tree/hash';
import { isSchemaLocation } from '../../tree/names';
import { ELEMENT, familyOf, isText, type TreeNode } from '../../tree/node';
import { contentEnd, contentStart } from '../../tree/whitespace';
import { isBlankText } from '../../tree/words';
import { allowsAnyOrder, type MatchRules } from '../trials';

// Hashes only propose partners, which the comparer then confirms. So they leave out namespaces and outer
// whitespace: a node that differs in those alone should still be proposed.

export function hashTrimmed(value: string): number {
  return hashText(value, contentStart(value), contentEnd(value));
}

export function keyOf(node: TreeNode): string {
  const { ids, key } = marksOf(node);
  return ids?.key ?? key ?? node.value;
}

/** Of a node's kind and name. */
export function labelHash(node: TreeNode): number {
  return isText(node) ? familyOf(node) : (node.name.hash + node.kind) | 0;
}

export function attributesHash(element: TreeNode, rules: MatchRules): number {
  let sum = 0;
  for (const attribute of element.attributes)
    if (!isSchemaLocation(attribute.name)) sum = (sum + hashOf(attribute, rules)) | 0;
  return sum;
}

/** Of all but the name. */
export function contentHash(node: TreeNode, rules: MatchRules): number {
  if (node.kind !== ELEMENT) return marksOf(node).anyContent ? 0 : hashTrimmed(keyOf(node));
  let hash = attributesHash(node, rules);
  if (marksOf(node).anyContent) return hash;
  const anyOrder = allowsAnyOrder(node, node, rules);
  for (const child of node.children) {
    if (!isBlankText(child)) hash = anyOrder ? (hash + hashOf(child, rules)) | 0 : mix(hash, hashOf(child, rules));
  }
  return hash;
}

export function hashOf(node: TreeNode, rules: MatchRules): number {
  return (node.hash ||= mix(labelHash(node), contentHash(node, rules)) || 1);
}
