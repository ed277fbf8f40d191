import type { Difference } from '../../compare/comparison';
import type { Row } from '../rows';
import { SIDES } from '../sides';

/** For each difference, the index of the row that shows it in each document. */
export type Targets = ReadonlyMap<Difference, readonly number[]>;

/** Where a side has no node, its target is the row of the gap. */
export function targetsOf(rows: readonly Row[]): Targets {
  const targets = new Map<Difference, number[]>();
  rows.forEach(({ sides, differences }, index) => {
    for (const difference of differences) {
      const known = targets.get(difference) ?? [index, index];
      targets.set(
        difference,
        known.map((earlier, side) => (sides[side] === null ? earlier : index)),
      );
    }
  });
  return targets;
}

export function cellId(side: number, index: number): string {
  return `${SIDES[side]}-${index}`;
}

/** The address of the cell that shows a difference on one side, if a row shows it. */
export function linkTo(targets: Targets, difference: Difference, side: number): string | undefined {
  const index = targets.get(difference)?.[side];
  return index === undefined ? undefined : `#${cellId(side, index)}`;
}
