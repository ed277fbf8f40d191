// Finds the rows of a sheet, or the slides of a presentation, that only one side has. Both are called entries here.
import type { Both } from '../../report/sides';
import { mix } from '../../tree/hash';
import { alignEqual, type Link } from '../alignment';

/** For each entry, a hash of each cell or text in it. The index is its number, from 1. A sheet may skip numbers. */
export type Contents = readonly (readonly number[] | undefined)[];

/** Neighbouring entries that only one side has. */
export interface Block {
  readonly side: number;
  /** The number of its first entry, and the number of the entry that the other side has in that place. */
  readonly starts: Both<number>;
  readonly size: number;
}

/** How many cells or texts differ between two entries. */
function distance(left: Contents[number], right: Contents[number]): number {
  if (!left || !right) return left === right ? 0 : Math.max(1, (left ?? right)!.length);
  if (left.length === right.length && left.every((hash, i) => hash === right[i])) return 0;
  const known = new Set(left);
  return Math.max(left.length, right.length) - right.filter((hash) => known.has(hash)).length;
}

function numbersIn(contents: Contents): number[] {
  const numbers: number[] = [];
  contents.forEach((entry, number) => entry && numbers.push(number));
  return numbers;
}

/** The block between two links, if one side has more entries there. It lies where it leaves the rest most alike. */
function blockBetween(contents: Both<Contents>, before: Link, after: Link): Block | undefined {
  const surplus = after[1] - before[1] - (after[0] - before[0]);
  if (surplus === 0) return undefined;
  const [side, size] = [surplus > 0 ? 1 : 0, Math.abs(surplus)];
  const [longer, shorter] = [contents[side], contents[1 - side]];
  let [best, lowest, cost] = [1, 0, 0];
  // Each step moves the block down by one, and so gives one entry of the shorter side another partner.
  for (let step = 1; before[1 - side] + step < after[1 - side]; step++) {
    const [entry, above] = [shorter[before[1 - side] + step], before[side] + step];
    cost += distance(entry, longer[above]) - distance(entry, longer[above + size]);
    if (cost <= lowest) [best, lowest] = [step + 1, cost];
  }
  // Empty rows between the end of a sheet and what was added below it are no change.
  const isAtEnd = before[1 - side] + best >= shorter.length;
  let empty = 0;
  while (isAtEnd && empty < size - 1 && !longer[before[side] + best + empty]) empty++;
  return { side, starts: [before[0] + best + empty, before[1] + best + empty], size: size - empty };
}

/** The blocks that line two lists up, in order. */
export function blocksBetween(contents: Both<Contents>): Block[] {
  const numbers = contents.map(numbersIn);
  const [controls, tests] = numbers.map((own, side) => own.map((number) => contents[side][number]!.reduce(mix, 0)));
  const links: Link[] = [
    [0, 0],
    ...alignEqual([controls, tests]).map(([control, test]): Link => [numbers[0][control], numbers[1][test]]),
    [(numbers[0].at(-1) ?? 0) + 1, (numbers[1].at(-1) ?? 0) + 1],
  ];
  return links.flatMap((link, i) => (i > 0 && blockBetween(contents, links[i - 1], link)) || []);
}

/** The last block that starts at or before a number. */
export function blockBefore(blocks: readonly Block[], side: number, number: number): Block | undefined {
  let [low, high] = [0, blocks.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (blocks[middle].starts[side] <= number) low = middle + 1;
    else high = middle;
  }
  return low > 0 ? blocks[low - 1] : undefined;
}

/** The number that an entry has on the other side; `undefined` if it is in a block. */
export function partnerOf(blocks: readonly Block[], side: number, number: number): number | undefined {
  const block = blockBefore(blocks, side, number);
  if (!block) return number;
  const offset = number - block.starts[side] + (block.side === side ? -block.size : block.size);
  return offset < 0 ? undefined : block.starts[1 - side] + offset;
}

/** An entry without a partner is one item, however much it holds. It weighs as much as a changed text. */
const LONE = 2;

/** Whether the blocks explain two lists better than pairing their entries by number does. */
export function isBetterThanByNumber(blocks: readonly Block[], contents: Both<Contents>): boolean {
  if (blocks.length === 0) return false;
  const numbers = contents.map(numbersIn);
  const costWith = (own: readonly Block[]): number => {
    let cost = LONE * own.length;
    for (const side of [0, 1]) {
      for (const number of numbers[side]) {
        const partner = partnerOf(own, side, number);
        // The first entry of a block is counted with the block, and a pair is counted from the control.
        if (partner === undefined && number === blockBefore(own, side, number)!.starts[side]) continue;
        const other = partner === undefined ? undefined : contents[1 - side][partner];
        if (!other) cost += LONE;
        else if (side === 0) cost += distance(contents[0][number], other);
      }
    }
    return cost;
  };
  return costWith(blocks) < costWith([]) + Number(numbers[0].length !== numbers[1].length);
}
