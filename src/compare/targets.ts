import { XmlUsageError } from '../errors';
import { documentOf, isElement, type TreeNode } from '../tree/node';
import { isSolid } from '../tree/words';
import type { Findings } from './findings';
import { PairComparer } from './pair-comparer';
import { windowOf } from './search/piece';

/** Compares one place after another, and gathers the pairs that differ. `first` stands in if none does. */
export function gathered<Place>(places: readonly Place[], first: Place, compare: (place: Place) => Findings): Findings {
  const all: Findings[] = [];
  for (const place of places.length > 0 ? places : [first]) if (all[all.push(compare(place)) - 1].stopped) break;
  const failed = all.filter(({ differences }) => differences.length > 0);
  const shown = failed.length > 0 ? failed : all.slice(0, 1);
  return {
    ...shown[0],
    differences: failed.flatMap(({ differences }) => differences),
    tops: shown.map(({ top }) => top),
    mayBeShuffled: failed.some(({ mayBeShuffled }) => mayBeShuffled),
    stopped: all.at(-1)!.stopped,
  };
}

/** Holds the control's element against each target. With `asRows`, a control of several elements has one for each target. */
export function compareTargets(
  control: TreeNode,
  targets: readonly TreeNode[],
  extent: 'at' | 'each',
  asRows: boolean,
  pairComparer: PairComparer,
): Findings {
  const roots = control.children.filter(isSolid);
  if (asRows && roots.length > 1) {
    control.children = roots;
    // A subset may have more in a row, but no further row: nothing would be known about that one.
    const comparer =
      targets.length > roots.length ? new PairComparer({ ...pairComparer.rules, subset: false }) : pairComparer;
    return comparer.compare(control, windowOf(documentOf(targets[0]), targets), 'children');
  }
  const [root] = roots;
  if (roots.length !== 1 || !isElement(root))
    throw new XmlUsageError(
      `With the option ${extent} the expected markup must be one element, and nothing beside it that counts.`,
      'control',
    );
  const { comparisonListeners, differenceListeners } = pairComparer.rules;
  const isHeard = comparisonListeners.length + differenceListeners.length > 0;
  const compared =
    isHeard || targets.length === 1 ? targets : targets.filter((target) => !pairComparer.agree(root, target, 'whole'));
  return { ...gathered(compared, targets[0], (target) => pairComparer.compare(root, target, 'whole')), extent };
}
