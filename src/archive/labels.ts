// Ids that a writer makes up, such as GUIDs, may differ if they are renamed one to one. Each is replaced by a label
// such as `[guid1]`, which its counterpart on the other side gets too.
import type { Both } from '../report/sides';
import { addTo } from '../tree/maps';

/** One place where a made-up id stands. */
export interface Use {
  readonly id: string;
  /** What kind of place it is, such as the name of the attribute. */
  readonly role: string;
  /** What tells this place from others of its kind. */
  readonly surroundings: string;
}

/** Links the items of two lists that have the same key: the first with the first, the second with the second. */
export function linkByKey<Item>(
  [controls, tests]: Both<readonly Item[]>,
  keyOf: (item: Item, side: number) => unknown,
  link: (control: Item, test: Item) => void,
): void {
  const waiting = new Map<unknown, Item[]>();
  for (const test of tests.toReversed()) addTo(waiting, keyOf(test, 1), test);
  for (const control of controls) {
    const test = waiting.get(keyOf(control, 0))?.pop();
    if (test !== undefined) link(control, test);
  }
}

/**
 * For each side, the label of each id. `uses` has those in each pair of parts. Two ids that stand in the same place get
 * the same label, and no label is given twice on one side.
 */
export function labelsOf(uses: readonly Both<readonly Use[]>[], noun: string): Both<ReadonlyMap<string, string>> {
  const labels = [new Map<string, string>(), new Map<string, string>()] as const;
  let count = 0;
  const link = (control: Use, test: Use): void => {
    if (labels[0].has(control.id) || labels[1].has(test.id)) return;
    labels[0].set(control.id, `[${noun}${++count}]`);
    labels[1].set(test.id, `[${noun}${count}]`);
  };
  for (const key of ['surroundings', 'role'] as const) {
    for (const pair of uses) {
      const [controls, tests] = pair.map((list, side) => list.filter(({ id }) => !labels[side].has(id)));
      linkByKey([controls, tests], (use) => use[key], link);
    }
  }
  labels.forEach((own, side) => {
    for (const { id } of uses.flatMap((pair) => pair[side])) if (!own.has(id)) own.set(id, `[${noun}${++count}]`);
  });
  return labels;
}
