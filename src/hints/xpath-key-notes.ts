import { idleKeysOf } from '../pairing/selectors/idle-keys';
import type { Run } from '../run/run';
import { infoOf, isElement, type TreeNode } from '../tree/node';
import { pathOf } from '../tree/path';
import { visible } from '../tree/visible-text';

function adviceFor(path: string, element: TreeNode): string {
  const inNamespace = element.children.find((child) => isElement(child) && child.name.uri !== '');
  if (!inNamespace || path.includes(':') || infoOf(element).language === 'html') return '';
  return ` In byXPath a name without a prefix is in no namespace, so give it a prefix for ${visible(inNamespace.name.uri)}.`;
}

/** A note for each `byXPath` key that selected nothing in any control element that it was tried on. */
export function xpathKeyNotes({ top }: Run): string[] {
  return idleKeysOf(top.control).map(
    ({ path, element }) =>
      `Note: the byXPath key ${visible(path)} selected nothing in any expected element that it was tried on, such as ${visible(pathOf(element))}.${adviceFor(path, element)}`,
  );
}
