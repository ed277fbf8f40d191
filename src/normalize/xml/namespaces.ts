import { mark, marksOf } from '../../marks/marks';
import { respell } from '../../marks/values';
import { expandedName, isSchemaLocation, NC_NAME, type NameTable } from '../../tree/names';
import { boundUri, type TreeNode } from '../../tree/node';
import { forEachParent } from '../../tree/walk';
import { splitAtSpace } from '../../tree/whitespace';

const QNAME = new RegExp(`^(?:(${NC_NAME}):)?(${NC_NAME})$`, 'u');

/** Rewrites each qualified name in a value as `{uri}local`. One whose prefix is not declared stays as it is. */
export function expandQNames(node: TreeNode, ignoreNamespaces: boolean, keepPrefixes: boolean): void {
  if (marksOf(node).pattern || marksOf(node).written !== undefined) return;
  const expand = (token: string): string => {
    const [, prefix = '', local] = QNAME.exec(token) ?? [];
    // Text that only looks like an expanded name must not equal one.
    if (local === undefined) return token.startsWith('{') ? `'${token}'` : token;
    const uri = ignoreNamespaces ? '' : boundUri(node, prefix);
    return uri === undefined ? token : expandedName(uri, keepPrefixes ? token : local);
  };
  mark(node, 'qualified', true);
  respell(node, splitAtSpace(node.value).map(expand).join(' '));
}

/** Takes every element and attribute out of its namespace. Schema locations stay, so that they are still forgiven. */
export function dropNamespaces(document: TreeNode, names: NameTable): void {
  const drop = (node: TreeNode): void => {
    if (node.name.uri !== '' && !isSchemaLocation(node.name)) node.name = names.get(node.name.local, node.name.prefix);
  };
  forEachParent(document, (parent) => {
    drop(parent);
    parent.attributes.forEach(drop);
  });
}
