import { forEachParentOnceBuilt } from '../../input/xml/lazy';
import { marksOf } from '../../marks/marks';
import { isSchemaType, NameTable, XSI_NAMESPACE } from '../../tree/names';
import type { TreeNode } from '../../tree/node';
import { forEachValue } from '../../tree/walk';
import { openQualifiedValue, outerPrefixes } from '../piece/open-names';
import type { PrepareRules } from '../rules';
import { noteBindings } from './bindings';
import { expandQNames } from './namespaces';

/** The value of `xsi:type` is always a qualified name. */
export function expandSchemaTypes(documents: readonly TreeNode[], rules: PrepareRules, names: NameTable): void {
  if (!names.has('type', XSI_NAMESPACE)) return;
  for (const document of documents) {
    forEachParentOnceBuilt(document, ({ attributes }) => {
      for (const attribute of attributes)
        if (isSchemaType(attribute.name)) expandQNames(attribute, rules.ignoreNamespaces, rules.typePrefixesCount);
    });
  }
}

/** Expands the values that are qualified names, and notes the prefixes that other values use. */
export function resolvePrefixes(
  documents: readonly TreeNode[],
  qnames: readonly TreeNode[],
  rules: PrepareRules,
  names: NameTable,
): void {
  const [control, test] = documents;
  const isQualified = (value: TreeNode): boolean => marksOf(value).qualified;
  if (rules.isPiece) control.extras!.declarations = outerPrefixes(test, rules.namespaces);
  for (const value of qnames) expandQNames(value, rules.ignoreNamespaces, false);
  expandSchemaTypes(documents, rules, names);
  if (rules.isPiece) {
    control.extras!.declarations = undefined;
    if (!rules.isStored) forEachValue(control, (value) => isQualified(value) && openQualifiedValue(value));
  }
  if (test && rules.bindingsCount) noteBindings(control, test);
}
