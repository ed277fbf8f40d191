import type { Difference } from '../../compare/comparison';
import type { Mismatch } from '../../compare/recorder';
import { valuesAgree } from '../../compare/values';
import type { TreeNode } from '../../tree/node';
import { isBlankText } from '../../tree/words';
import { MOST_TRIED, subjectOf, verbOf, type Joined } from './cause';

function haveSameTag(control: TreeNode, test: TreeNode, tolerance: number | null): boolean {
  const hasPartner = (expected: TreeNode): boolean =>
    test.attributes.some(
      (each) => each.name.expanded === expected.name.expanded && valuesAgree(expected, each, tolerance),
    );
  return (
    control.name.expanded === test.name.expanded &&
    control.attributes.length === test.attributes.length &&
    control.attributes.every(hasPartner)
  );
}

/**
 * Finds the moves of an only child. From `<a><b/></a>` to `<a/><b/>`, the comparer reports a missing wrapper `a` and an
 * extra empty `a`. The one cause is that `b` moved out. A child that moves in gives the reverse.
 */
export function findEmptied({ pairing, differences }: Mismatch, tolerance: number | null): Joined[] {
  if (!pairing || pairing.wrappers.length === 0) return [];
  const contentOf = (node: TreeNode): TreeNode[] => node.children.filter((child) => !isBlankText(child));
  const lookups = differences.filter(({ comparison }) => comparison.type === 'CHILD_LOOKUP');
  const empties = new Set(lookups.filter((each) => contentOf(subjectOf(each)).length === 0));
  if (empties.size === 0) return [];
  const byNode = new Map(lookups.map((each) => [subjectOf(each), each]));
  const partners = new Map(
    [...pairing.links].flatMap(([test, control]) => [[test, control] as const, [control, test]]),
  );

  return pairing.wrappers.flatMap(({ control, test }): Joined[] => {
    const wrapper = byNode.get((control ?? test)!);
    const [child, ...others] = contentOf((control ?? test)!);
    const partner = partners.get(child);
    if (!wrapper || !partner || others.length > 0) return [];
    const inOrder = <Value>(own: Value, other: Value): [Value, Value] => (control ? [own, other] : [other, own]);
    const isTwin = (each: Difference): boolean =>
      verbOf(each) !== verbOf(wrapper) && haveSameTag(...inOrder(subjectOf(wrapper), subjectOf(each)), tolerance);
    let tried = 0;
    for (const twin of empties) {
      if (++tried > MOST_TRIED) break;
      if (!isTwin(twin)) continue;
      empties.delete(twin);
      return [{ verb: 'moved', differences: inOrder(wrapper, twin), nodes: inOrder(child, partner), isWrapper: true }];
    }
    return [];
  });
}
