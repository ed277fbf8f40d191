import type { Difference } from '../../compare/comparison';
import { valuesAgree } from '../../compare/values';
import type { TreeNode } from '../../tree/node';
import { subjectOf, verbOf } from './cause';

/** If a tag has more pairs of a missing and an extra attribute than this, no renames are looked for. */
const MOST_PAIRS = 10_000;

function differOnlyInCase(control: TreeNode, test: TreeNode): boolean {
  return control.name.local.toLowerCase() === test.name.local.toLowerCase();
}

/** Among the differences of one tag, pairs each missing attribute with an extra one that has its value. */
export function findRenames(differences: readonly Difference[], tolerance: number | null): Map<Difference, Difference> {
  const renames = new Map<Difference, Difference>();
  const [missing, extra] = ['missing', 'extra'].map((verb) =>
    differences.filter((each) => each.comparison.type === 'ATTR_NAME_LOOKUP' && verbOf(each) === verb),
  );
  if (missing.length * extra.length > MOST_PAIRS) return renames;
  for (const namesFit of [differOnlyInCase, () => true]) {
    for (const difference of missing.filter((each) => !renames.has(each))) {
      const control = subjectOf(difference);
      const index = extra
        .map(subjectOf)
        .findIndex((test) => namesFit(control, test) && valuesAgree(control, test, tolerance));
      if (index >= 0) renames.set(difference, extra.splice(index, 1)[0]);
    }
  }
  return renames;
}
