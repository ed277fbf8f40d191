// Lines up two lists, such as the lines of two texts, in about linear time.
import { longestIncreasing } from '../pairing/best-match/moves';
import type { Both } from '../report/sides';

/** An index in the control's list, and that of its partner in the test's. */
export type Link = Both<number>;

/** Each round looks into the gaps that the round before left. A limit keeps the time linear. */
const MOST_ROUNDS = 8;

/** The most links that keep the order on both sides. They must come in the order of the control. */
export function inOrder(links: readonly Link[]): Link[] {
  const kept = longestIncreasing(links.map(([, test]) => test));
  return links.filter((_, i) => kept.has(i));
}

/** Notes where a key stands, or -1 once it has stood in two places. */
export function noteUnique<Key>(places: Map<Key, number>, key: Key, index: number): void {
  places.set(key, places.has(key) ? -1 : index);
}

/** Links equal items in order: first those at both ends, then those that each list has once, then so on between them. */
export function alignEqual<Item>([controls, tests]: Both<readonly Item[]>): Link[] {
  const links: Link[] = [];
  const align = ([from, testFrom]: Link, [to, testTo]: Link, round: number): void => {
    while (from < to && testFrom < testTo && controls[from] === tests[testFrom]) links.push([from++, testFrom++]);
    const end = to;
    while (from < to && testFrom < testTo && controls[to - 1] === tests[testTo - 1])
      [to, testTo] = [to - 1, testTo - 1];

    const [left, right] = [new Map<Item, number>(), new Map<Item, number>()];
    if (round < MOST_ROUNDS) {
      for (let i = from; i < to; i++) noteUnique(left, controls[i], i);
      for (let i = testFrom; i < testTo; i++) noteUnique(right, tests[i], i);
    }
    const unique = [...left].map(([item, i]): Link => [i, right.get(item) ?? -1]).filter(([a, b]) => a >= 0 && b >= 0);
    let start: Link = [from, testFrom];
    for (const anchor of inOrder(unique)) {
      align(start, anchor, round + 1);
      links.push(anchor);
      start = [anchor[0] + 1, anchor[1] + 1];
    }
    if (unique.length > 0) align(start, [to, testTo], round + 1);
    while (to < end) links.push([to++, testTo++]);
  };
  align([0, 0], [controls.length, tests.length], 0);
  return links;
}
