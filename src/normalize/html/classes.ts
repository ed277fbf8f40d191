import type { TreeNode } from '../../tree/node';
import { forEachParent } from '../../tree/walk';
import { splitAtSpace } from '../../tree/whitespace';

/** Takes classes out of every `class`, and drops the attribute where they were all that it had. */
export function dropClasses(
  document: TreeNode,
  names: readonly (string | RegExp)[],
  isMarked: (value: string) => boolean,
): void {
  const isDropped = (each: string): boolean =>
    !isMarked(each) && names.some((name) => (typeof name === 'string' ? name === each : each.search(name) >= 0));
  forEachParent(document, (element) => {
    const attribute = element.attributes.find(({ name }) => name.qname === 'class');
    const classes = splitAtSpace(attribute?.value ?? '');
    const kept = classes.filter((each) => !isDropped(each));
    if (!attribute || kept.length === classes.length) return;
    attribute.value = kept.join(' ');
    if (kept.length === 0) element.attributes = element.attributes.filter((each) => each !== attribute);
  });
}
