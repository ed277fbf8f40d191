import { HTML_NAMESPACE, type Name } from './names';
import { attributeValue, type TreeNode } from './node';

/** Makes a test for HTML elements by name, from a list with spaces between the names. */
export function htmlElements(names: string): (node: { readonly name: Pick<Name, 'local' | 'uri'> }) => boolean {
  const set = new Set(names.split(' '));
  return ({ name }) => (name.uri === HTML_NAMESPACE || name.uri === '') && set.has(name.local);
}

/** An element that has no content and no end tag. */
export const isVoid = htmlElements(
  'area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr',
);

export const isPreformatted = htmlElements('pre textarea listing plaintext xmp');

/** An element whose text is written without escapes. */
export const isRawText = htmlElements('script style xmp iframe noembed noframes plaintext');

export const isTemplate = htmlElements('template');

/** A template that stands for the open shadow root of its parent. */
export function isShadowRoot(node: TreeNode): boolean {
  return isTemplate(node) && attributeValue(node, 'shadowrootmode')?.toLowerCase() === 'open';
}

/** An element that is by its nature one of a list of like rows. */
export const isRowTag = htmlElements('li option tr');
