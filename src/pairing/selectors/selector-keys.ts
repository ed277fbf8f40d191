import { allAttributes, allChildren, ELEMENT, isText, type TreeNode } from '../../tree/node';
import { isBlankText } from '../../tree/words';

// Each part of a key starts with its length, so that no two elements can spell the same key by accident.
function part(text: string | undefined): string {
  return text === undefined ? '-' : `${text.length}:${text}`;
}

export function nameKey(element: TreeNode): string {
  return part(element.name.expanded);
}

export function nameAndTextKey(element: TreeNode): string {
  const texts = allChildren(element).filter(isText);
  return nameKey(element) + part(texts.map(({ value }) => value).join(''));
}

export function recursiveKey(element: TreeNode): string {
  let key = `${nameAndTextKey(element)}(`;
  for (const child of allChildren(element)) {
    if (!isText(child)) key += child.kind === ELEMENT ? recursiveKey(child) : `#${child.kind}#`;
  }
  return `${key})`;
}

/** Follows the first children down. `null` if that trail ends above the last level. */
export function multiLevelKey(top: TreeNode, levels: number, ignoreEmptyTexts: boolean): string | null {
  let key = '';
  let element = top;
  for (let level = 1; level < levels; level++) {
    const first = allChildren(element).find((child) => !(ignoreEmptyTexts && isBlankText(child)));
    if (first?.kind !== ELEMENT) return null;
    key += nameKey(element);
    element = first;
  }
  return key + nameAndTextKey(element);
}

function valueOf(element: TreeNode, expanded: string): string | undefined {
  return allAttributes(element).find(({ name }) => name.expanded === expanded)?.value;
}

/** `names` are expanded names. An attribute that both elements lack is equal. */
export function attributesKey(element: TreeNode, names: readonly string[]): string {
  return nameKey(element) + names.map((name) => part(valueOf(element, name))).join('');
}

/** Whether that key is the same for two elements, without making it. */
export function agreeInAttributes(control: TreeNode, test: TreeNode, names: readonly string[]): boolean {
  return (
    control.name.expanded === test.name.expanded &&
    names.every((name) => valueOf(control, name) === valueOf(test, name))
  );
}

export function allAttributesKey(element: TreeNode, counts: (attribute: TreeNode) => boolean): string {
  const parts = allAttributes(element)
    .filter(counts)
    .map(({ name, value }) => part(name.expanded) + part(value));
  return nameKey(element) + parts.sort().join('');
}
