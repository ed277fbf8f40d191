import { marksOf } from '../../marks/marks';
import type { TreeNode } from '../../tree/node';

/** Up to this many estimated differences, a node is taken for a faulty copy of a sample with its name. */
export const SLIGHT = 1.5;

/** A place among a template's children: one sample, or the variants of one. */
export interface Slot {
  readonly samples: readonly TreeNode[];
  readonly repeats: boolean;
  readonly optional: boolean;
}

/** Whether each of the samples must occur once, in its place. */
export function isRigid(samples: readonly TreeNode[]): boolean {
  return samples.map(marksOf).every(({ once, mayLack, variant }) => once && !mayLack && !variant);
}

/** Whether more is to be said of the samples than that each, and each group, may repeat. */
export function hasOwnRules(samples: readonly TreeNode[]): boolean {
  return samples.map(marksOf).some(({ repeats, once, mayLack, variant }) => repeats || once || mayLack || variant);
}

export function slotsOf(samples: readonly TreeNode[]): Slot[] {
  const runs: TreeNode[][] = [];
  for (const sample of samples) {
    if (marksOf(sample).variant && runs.length > 0) runs.at(-1)!.push(sample);
    else runs.push([sample]);
  }
  return runs.map((run) => ({
    samples: run,
    repeats: run.some((each) => !marksOf(each).once),
    optional: run.every((each) => marksOf(each).mayLack),
  }));
}

/** A little more than an extra row, which is the better report since it has a place in the page. */
const SKIP_COST = 1.01;

export interface Walk {
  /** The index of each row's slot, or -1. */
  readonly places: readonly number[];
  /** The slots that were passed over although they are needed. */
  readonly skipped: ReadonlySet<Slot>;
}

/**
 * For each slot, and for the end, the cheapest way to arrive there, and the state that it starts from. A state is the
 * index after the slot that was filled last. From there a walk goes on, or back over slots that may come again.
 */
function arrivals(slots: readonly Slot[], states: readonly number[]): { costs: number[]; from: number[] } {
  const costs = [...states];
  const from = states.map((_, state) => state);
  slots.forEach(({ optional }, i) => {
    const cost = costs[i] + (optional ? 0 : SKIP_COST);
    if (cost < costs[i + 1]) [costs[i + 1], from[i + 1]] = [cost, from[i]];
  });
  let back = -1;
  for (let i = slots.length - 1; i >= 0; i--) {
    const { repeats, optional, samples } = slots[i];
    const nearest = back >= 0 && states[back] < states[i + 1] ? back : i + 1;
    const start = repeats ? nearest : samples.length > 1 ? i + 1 : optional ? back : -1;
    if (start >= 0 && states[start] < costs[i]) [costs[i], from[i]] = [states[start], start];
    back = repeats || optional ? nearest : -1;
  }
  return { costs, from };
}

/** The cheapest way to take `count` rows through the slots in their order. `costOf` prices a row in a slot. */
export function walkSlots(
  slots: readonly Slot[],
  count: number,
  extraCost: number,
  costOf: (row: number, slot: Slot) => number,
): Walk {
  let states: number[] = [0, ...slots.map(() => Infinity)];
  /** For each row and each state after it: the state before it, or -1 if the row is extra. */
  const trail: number[][] = [];
  for (let row = 0; row < count; row++) {
    const { costs, from } = arrivals(slots, states);
    const steps = states.map(() => -1);
    states = states.map((before, state) => {
      const isReachable = state > 0 && costs[state - 1] <= before + extraCost;
      const placed = isReachable ? costs[state - 1] + costOf(row, slots[state - 1]) : Infinity;
      if (placed >= before + extraCost) return before + extraCost;
      steps[state] = from[state - 1];
      return placed;
    });
    trail.push(steps);
  }

  const places = trail.map(() => -1);
  const skipped = new Set<Slot>();
  const skip = (start: number, end: number): void =>
    slots.slice(start, end).forEach((slot) => slot.optional || skipped.add(slot));
  let state = arrivals(slots, states).from[slots.length];
  skip(state, slots.length);
  for (let row = count - 1; row >= 0; row--) {
    const before = trail[row][state];
    if (before < 0) continue;
    places[row] = state - 1;
    skip(before, state - 1);
    state = before;
  }
  return { places, skipped };
}
