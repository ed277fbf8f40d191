import type { Both } from '../../report/sides';
import { linkByKey } from './partners';
import type { GuidUse } from './survey';

/**
 * For each side, a label for each GUID that the writer made up. Two GUIDs that stand in the same place get the same label, and no label is
 * given twice on one side. `all` has what each pair of parts holds.
 */
export function guidLabels(all: readonly Both<readonly GuidUse[]>[]): Both<ReadonlyMap<string, string>> {
  const madeUp = [0, 1].map(
    (side) => new Set(all.flatMap((pair) => pair[side]).flatMap((use) => (use.isMadeUp ? [use.guid] : []))),
  );
  const uses = all.map((pair) => pair.map((list, side) => list.filter(({ guid }) => madeUp[side].has(guid))));
  const labels = [new Map<string, string>(), new Map<string, string>()] as const;
  let count = 0;
  const link = (control: GuidUse, test: GuidUse): void => {
    if (labels[0].has(control.guid) || labels[1].has(test.guid)) return;
    labels[0].set(control.guid, `[guid${++count}]`);
    labels[1].set(test.guid, `[guid${count}]`);
  };
  for (const key of ['surroundings', 'role'] as const) {
    for (const pair of uses) {
      const [controls, tests] = pair.map((list, side) => list.filter(({ guid }) => !labels[side].has(guid)));
      linkByKey([controls, tests], (use) => use[key], link);
    }
  }
  labels.forEach((own, side) => {
    for (const { guid } of uses.flatMap((pair) => pair[side])) if (!own.has(guid)) own.set(guid, `[guid${++count}]`);
  });
  return labels;
}
