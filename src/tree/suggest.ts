function editDistance(left: string, right: string): number {
  let above = Array.from({ length: right.length + 1 }, (_, column) => column);
  for (let row = 1; row <= left.length; row++) {
    const costs = [row];
    for (let column = 1; column <= right.length; column++) {
      costs[column] = Math.min(
        above[column] + 1,
        costs[column - 1] + 1,
        above[column - 1] + Number(left[row - 1] !== right[column - 1]),
      );
    }
    above = costs;
  }
  return above[right.length];
}

/** The choice that `word` is probably a misspelling or a part of. */
export function nearestWord(word: string, choices: readonly string[]): string | undefined {
  const typed = word.slice(0, 60).toLowerCase();
  const distances = choices.map((choice) => editDistance(typed, choice.toLowerCase()));
  const least = Math.min(...distances);
  if (least <= Math.max(2, typed.length / 4)) return choices[distances.indexOf(least)];
  return typed.length < 4 ? undefined : choices.find((choice) => choice.toLowerCase().includes(typed));
}
