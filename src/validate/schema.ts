import { XmlUsageError } from '../errors';
import { attributeValue, isElement, type TreeNode } from '../tree/node';
import { visible } from '../tree/visible-text';

export const XSD_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';
export const RELAX_NG_NAMESPACE = 'http://relaxng.org/ns/structure/1.0';

/** One XSD or RELAX NG document, parsed from this very text. */
export interface Schema {
  readonly root: TreeNode;
  readonly text: string;
  readonly file: string | null;
}

/** Refuses a document that is no schema. */
export function schemaOf(document: TreeNode, text: string, file: string | null): Schema {
  const root = document.children.find(isElement)!;
  const { uri, local, qname } = root.name;
  if (uri === RELAX_NG_NAMESPACE || (uri === XSD_NAMESPACE && local === 'schema')) return { root, text, file };
  throw new XmlUsageError(
    `The schema${file ? ` ${visible(file)}` : ''} is no XSD and no RELAX NG. Its root must be <schema> in ${XSD_NAMESPACE} ` +
      `or an element in ${RELAX_NG_NAMESPACE}, but it is <${qname}> in ${uri ? visible(uri) : 'no namespace'}.`,
    'control',
  );
}

export function isXsd({ root }: Schema): boolean {
  return root.name.uri === XSD_NAMESPACE;
}

/** Empty for an XSD without one. */
export function targetNamespaceOf({ root }: Schema): string {
  return attributeValue(root, 'targetNamespace') ?? '';
}
