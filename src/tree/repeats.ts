/** The longest group of siblings that is recognised as repeating. */
const LONGEST_GROUP = 200;

/**
 * Drops each item or group of items that repeats the one just before it: `a b b a b c` gives `a b c`.
 * `letters` has a number for each item, and items with the same number are alike. An item with a negative number
 * always stays, and is passed over when repetitions are looked for.
 */
export function withoutRepeats<Item>(items: readonly Item[], letters: readonly number[]): Item[] {
  const kept: number[] = [];
  const repeatsAt = (period: number): boolean => {
    for (let i = kept.length - 1; i >= kept.length - period; i--)
      if (letters[kept[i]] !== letters[kept[i - period]]) return false;
    return true;
  };
  letters.forEach((letter, index) => {
    if (letter < 0) return;
    kept.push(index);
    for (let period = 1; period <= Math.min(kept.length / 2, LONGEST_GROUP); period++) {
      if (!repeatsAt(period)) continue;
      kept.length -= period;
      break;
    }
  });
  const keeps = new Set(kept);
  return items.filter((_, index) => letters[index] < 0 || keeps.has(index));
}
