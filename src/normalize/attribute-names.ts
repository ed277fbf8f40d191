import { forEachAffectedParent, type LazyElement } from '../input/xml/lazy';
import type { Name } from '../tree/names';
import { ATTRIBUTE, type TreeNode } from '../tree/node';

/**
 * The test for a list of attribute names. A string names an attribute as it is written, by its local name, or
 * with a prefix from `namespaces`. A regular expression searches the name as written.
 */
export function attributeNameTest(
  names: readonly (string | RegExp)[],
  namespaces: ReadonlyMap<string, string>,
  html: boolean,
): (name: Name) => boolean {
  const tests = names.map((wanted): ((name: Name) => boolean) => {
    if (typeof wanted !== 'string') return ({ qname }) => qname.search(wanted) >= 0;
    if (html) return ({ qname }) => qname.toLowerCase() === wanted.toLowerCase();
    const [local, prefix] = wanted.split(':').reverse();
    const uri = namespaces.get(prefix);
    return (name) => name.qname === wanted || (name.local === local && (prefix === undefined || name.uri === uri));
  });
  return (name) => tests.some((test) => test(name));
}

export function dropAttributes(document: TreeNode, isDropped: (name: Name) => boolean): void {
  const holdsOne = (element: LazyElement): boolean => element.holdsName(ATTRIBUTE, isDropped);
  forEachAffectedParent(document, holdsOne, (element) => {
    if (element.attributes.some(({ name }) => isDropped(name))) {
      element.attributes = element.attributes.filter(({ name }) => !isDropped(name));
    }
  });
}
