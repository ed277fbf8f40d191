import { cached } from '../../tree/maps';
import type { Name } from '../../tree/names';
import { ANY_CONTENT, forEachParent, infoOf, isElement, type TreeNode } from '../../tree/node';
import { numberChildren } from '../../tree/path';
import { withoutRepeats } from '../../tree/repeats';

/** Leaves only elements, their classes, and the attributes that `isCompared` names. */
export function keepStructure(document: TreeNode, isCompared: (name: Name) => boolean): void {
  forEachParent(document, (parent) => {
    parent.children = parent.children.filter(isElement);
    parent.attributes = parent.attributes.filter(({ name }) => name.qname === 'class' || isCompared(name));
  });
}

/** A template shows some number of sample rows. One of each is enough, since any number may match it. */
export function dropSampleRepeats(template: TreeNode): void {
  const { pathPrefixes } = infoOf(template);
  const letters = new Map<string, number>();
  const letterOf = (node: TreeNode): number => {
    const free = (node.flags & ANY_CONTENT) !== 0;
    const inner = node.children.map(letterOf);
    numberChildren(node, pathPrefixes);
    node.children = withoutRepeats(node.children, inner);
    const attributes = node.attributes
      .map(({ name, value, flags }) => [name.qname, flags & ANY_CONTENT ? null : value])
      .sort();
    const shape = JSON.stringify([node.name.expanded, attributes, free ? null : withoutRepeats(inner, inner)]);
    return cached(letters, shape, () => letters.size);
  };
  letterOf(template);
}
