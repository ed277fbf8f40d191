import { infoOf, type TreeNode } from '../../tree/node';
import { codePointOf } from '../../tree/visible-text';
import { changeChildren } from './children';
import { Locator } from './locator';
import { readOperations, type Operation } from './operation';
import { changeProperty, hasProperty } from './properties';
import { WrittenDocument } from './written-document';

/**
 * Captures a reference to a character that only XML 1.1 allows. CDATA sections, comments and instructions are matched
 * only to skip them, since a reference is plain text there.
 */
const CONTROL_REFERENCE = /<!\[CDATA\[[^]*?\]\]>|<!--[^]*?-->|<\?[^]*?\?>|&#x([1-8BCEF]|1[0-9A-F]);/g;

/** Names, comments and instructions cannot hold references, so the encoding must have their characters. */
function checkCharacters(
  document: WrittenDocument,
  operation: Operation,
  canEncode?: (character: string) => boolean,
): void {
  const { content, type, fail } = operation;
  const added = !type ? '' : 'attribute' in type ? type.attribute.qname : type.prefix;
  const markup = document.writer.nodes(content);
  const lacking = canEncode && (added + markup).match(/\P{ASCII}/gu)?.find((character) => !canEncode(character));
  if (lacking)
    fail(
      'invalid-character-set',
      `the document's encoding lacks ${codePointOf(lacking)}, which stands where no reference can`,
    );
  const control = [...markup.matchAll(CONTROL_REFERENCE)].find((found) => found.at(1));
  if (control && infoOf(document.tree).declaration.version !== '1.1')
    fail('invalid-character-set', `the document is XML 1.0, which forbids ${control[0]}`);
}

/**
 * Applies an RFC 5261 patch and returns the document's new text. Both trees must be freshly parsed from text, and are
 * changed. `canEncode` tells which characters the document's encoding has.
 */
export function applyPatch(tree: TreeNode, patch: TreeNode, canEncode?: (character: string) => boolean): string {
  const locator = new Locator(tree);
  const document = new WrittenDocument(tree, (parent, index) => locator.forgetFrom(parent, index), canEncode);
  for (const operation of readOperations(patch)) {
    const { name, selector, type, fail } = operation;
    const { property: selected } = selector;
    if (name === 'add' && selected)
      fail(
        'invalid-attribute-value',
        'add cannot select an attribute or a declaration. Select the element, and give a type',
      );
    const target = locator.locate(selector, fail, selected && ((node) => hasProperty(node, selected)));
    if (name !== 'remove') checkCharacters(document, operation, canEncode);
    const property = type ?? selected;
    if (property) changeProperty(document, target, property, operation);
    else changeChildren(document, target, operation);
    if (property && 'prefix' in property) locator.forgetAll();
  }
  return document.toString();
}
