import type { Difference } from '../../compare/comparison';
import { hashOf } from '../../pairing/best-match/subtree-hash';
import type { Trials } from '../../pairing/trials';
import { addTo } from '../../tree/maps';
import type { TreeNode } from '../../tree/node';
import { MOST_TRIED, subjectOf, verbOf } from './cause';

/** Among differences about elements, pairs each missing one with an extra one that is the same. */
export function findMoves(lookups: readonly Difference[], trials: Trials): Map<Difference, Difference> {
  const moves = new Map<Difference, Difference>();
  const missing = lookups.filter((each) => verbOf(each) === 'missing');
  if (missing.length === 0) return moves;
  const taken = new Set<Difference>();
  // A placeholder or a tolerance changes the hash, so elements with the same name are tried too.
  for (const keyOf of [(node: TreeNode) => hashOf(node, trials.rules), (node: TreeNode) => node.name.hash]) {
    const extras = new Map<number, Difference[]>();
    for (const each of lookups.toReversed())
      if (verbOf(each) === 'extra' && !taken.has(each)) addTo(extras, keyOf(subjectOf(each)), each);
    for (const difference of missing.filter((each) => !moves.has(each))) {
      const control = subjectOf(difference);
      const candidates = extras.get(keyOf(control)) ?? [];
      const partner = candidates.slice(-MOST_TRIED).findLast((each) => trials.same(control, subjectOf(each)));
      if (!partner) continue;
      candidates.splice(candidates.lastIndexOf(partner), 1);
      moves.set(difference, partner);
      taken.add(partner);
    }
  }
  return moves;
}
