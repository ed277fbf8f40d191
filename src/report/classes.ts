import { ATTRIBUTE, type TreeNode } from '../tree/node';
import { splitAtSpace } from '../tree/whitespace';

function classesOf(node: TreeNode | null): string[] {
  return node?.kind === ATTRIBUTE ? splitAtSpace(node.value) : [];
}

/** The classes that one `class` attribute has and another lacks. A node that is no attribute has no classes. */
export function classesOnlyIn(own: TreeNode | null, other: TreeNode | null): string[] {
  const others = new Set(classesOf(other));
  return classesOf(own).filter((each) => !others.has(each));
}
