import type { Pairing } from '../pairing';

/** The indexes of a longest increasing subsequence. */
export function longestIncreasing(values: readonly number[]): Set<number> {
  const ends: number[] = [];
  const previous = values.map((value, index) => {
    let low = 0;
    for (let high = ends.length; low < high;) {
      const middle = (low + high) >> 1;
      if (values[ends[middle]] < value) low = middle + 1;
      else high = middle;
    }
    ends[low] = index;
    return low > 0 ? ends[low - 1] : -1;
  });
  const kept = new Set<number>();
  for (let index = ends.at(-1) ?? -1; index >= 0; index = previous[index]) kept.add(index);
  return kept;
}

/** Marks as moved the fewest pairs that leave all others in order. */
export function markMoves(pairing: Pairing): void {
  if (pairing.links.size < 2) return;
  const placeOf = new Map(pairing.controls.map((control, index) => [control, index]));
  const linked = pairing.tests.filter((test) => pairing.links.has(test));
  const inOrder = longestIncreasing(linked.map((test) => placeOf.get(pairing.links.get(test)!)!));
  linked.forEach((test, index) => inOrder.has(index) || pairing.moved.add(test));
}
