import { OPEN_NAMESPACE, OPTIONAL } from '../tree/flags';
import { addTo } from '../tree/maps';
import type { TreeNode } from '../tree/node';

type Same = (control: TreeNode, test: TreeNode) => boolean;

/**
 * The test partner of each control attribute, by name. With `acrossNamespaces`, those left pair by local name, so that
 * a wrong namespace is one difference. Names repeat only where namespaces are ignored; then `same` picks.
 */
export function pairAttributes(
  controls: readonly TreeNode[],
  tests: readonly TreeNode[],
  acrossNamespaces: boolean,
  same: Same,
): Map<TreeNode, TreeNode> {
  const partners = new Map<TreeNode, TreeNode>();
  const pairBy = (
    key: 'expanded' | 'local',
    lonely: readonly TreeNode[],
    accepts: (control: TreeNode, test: TreeNode) => boolean,
  ): void => {
    if (lonely.length === 0) return;
    const taken = new Set(partners.values());
    const waiting = new Map<string, TreeNode[]>();
    for (const test of tests) if (!taken.has(test)) addTo(waiting, test.name[key], test);
    for (const control of lonely) {
      const candidates = waiting.get(control.name[key]) ?? [];
      const index = candidates.findIndex((test) => accepts(control, test));
      if (index >= 0) partners.set(control, candidates.splice(index, 1)[0]);
    }
  };
  const unpaired = (): TreeNode[] => controls.filter((control) => !partners.has(control));
  const byName = new Map<string, TreeNode>();
  for (const test of tests) byName.set(test.name.expanded, test);
  const isOpen = ({ flags, name }: TreeNode): boolean => (flags & OPEN_NAMESPACE) !== 0 && name.prefix === '';
  // A name without a namespace takes a namesake that agrees in any, once the names with one have theirs.
  if (acrossNamespaces && controls.some(isOpen)) {
    pairBy('expanded', controls, same);
    pairBy('local', unpaired().filter(isOpen), same);
    pairBy('expanded', unpaired(), () => true);
  } else if (byName.size === tests.length && controls.every(({ name }) => name.prefix === '' || name.uri !== '')) {
    for (const control of controls) {
      const test = byName.get(control.name.expanded);
      if (test) partners.set(control, test);
    }
  } else {
    pairBy('expanded', controls, same);
    pairBy('expanded', unpaired(), () => true);
  }
  if (acrossNamespaces)
    pairBy(
      'local',
      unpaired().filter((each) => !(each.flags & OPTIONAL) || isOpen(each)),
      () => true,
    );
  return partners;
}
