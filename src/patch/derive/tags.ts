import type { ComparisonType } from '../../compare/comparison';
import type { Mismatch } from '../../compare/recorder';
import { nodesOf } from '../../report/sides';
import { DEFAULTED } from '../../tree/flags';
import { createName, declaredPrefix, isDeclaration, isSchemaLocation } from '../../tree/names';
import { ATTRIBUTE, type TreeNode } from '../../tree/node';
import { declare } from '../scope';
import type { Draft } from './draft';
import { valueFor } from './values';

const LOCATIONS: Partial<Record<ComparisonType, string>> = {
  SCHEMA_LOCATION: 'schemaLocation',
  NO_NAMESPACE_SCHEMA_LOCATION: 'noNamespaceSchemaLocation',
};

/** Copies the part of the test's name that differs. A new prefix gets its declaration later. */
function rename(node: TreeNode, { name: wanted }: TreeNode, type: ComparisonType, { rules }: Draft): void {
  const { local, prefix, uri } = node.name;
  const staysPlain = prefix === '' && node.kind !== ATTRIBUTE && !rules.prefixesCount;
  if (type === 'ELEMENT_TAG_NAME') node.name = createName(wanted.local, prefix, uri);
  if (type === 'NAMESPACE_PREFIX') node.name = createName(local, wanted.prefix, wanted.uri);
  if (type === 'NAMESPACE_URI') node.name = createName(local, staysPlain ? '' : wanted.prefix, wanted.uri);
}

/** The compared attributes that a difference of two elements is about; `null` where a side has none. */
function attributesOf(difference: Mismatch['differences'][number], { control, test }: Mismatch): (TreeNode | null)[] {
  const local = LOCATIONS[difference.comparison.type];
  if (local === undefined) return nodesOf(difference).map((node) => (node?.kind === ATTRIBUTE ? node : null));
  return [control, test].map(
    ({ attributes }) => attributes.find(({ name }) => isSchemaLocation(name) && name.local === local) ?? null,
  );
}

/** Mends the name and the attributes of an element. */
export function mendTag(mismatch: Mismatch, draft: Draft): void {
  const element = draft.control.written(mismatch.control)!;
  // Attributes are found by their names, so all are looked up before any is renamed.
  const faults = mismatch.differences.map((difference) => {
    const [control, test] = attributesOf(difference, mismatch);
    return { type: difference.comparison.type, control, test, attribute: control && draft.control.written(control) };
  });
  for (const { type, control, test, attribute } of faults) {
    const wanted = test && draft.test.written(test);
    if ([control, test].some((node) => node && isDeclaration(node.name))) {
      if (control) declare(element, declaredPrefix(control.name.qname)!, null);
      if (test) declare(element, declaredPrefix(test.name.qname)!, test.value);
    } else if (!attribute && !wanted) {
      if (!control && !test) rename(element, draft.test.written(mismatch.test)!, type, draft);
    } else if (!wanted) {
      element.attributes = element.attributes.filter((each) => each !== attribute);
    } else if (!attribute) {
      const value = valueFor(test, null, element, draft);
      const others = element.attributes.filter(({ name }) => name.expanded !== wanted.name.expanded);
      element.attributes = [...others, { ...wanted, parent: element, value, flags: 0 }];
    } else if (type === 'ATTR_VALUE_EXPLICITLY_SPECIFIED') {
      attribute.flags = wanted.flags & DEFAULTED;
    } else if (type === 'NAMESPACE_PREFIX' || (type === 'NAMESPACE_URI' && attribute.name.uri !== wanted.name.uri)) {
      rename(attribute, wanted, type, draft);
    } else {
      Object.assign(attribute, { value: valueFor(test, control, element, draft), flags: 0 });
    }
  }
}
