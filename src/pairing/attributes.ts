import { marksOf } from '../marks/marks';
import { addTo } from '../tree/maps';
import type { TreeNode } from '../tree/node';

type Same = (control: TreeNode, test: TreeNode) => boolean;
/** The test partner of each control attribute, in the controls' order. */
type Partners = (TreeNode | undefined)[];

function isOpen(node: TreeNode): boolean {
  return marksOf(node).openNamespace && node.name.prefix === '';
}

/** `undefined` if a name may come twice. */
function pairUniqueNames(controls: readonly TreeNode[], tests: readonly TreeNode[]): Partners | undefined {
  const byName = new Map<string, TreeNode>();
  for (const test of tests) byName.set(test.name.expanded, test);
  const areUnique = byName.size === tests.length && controls.every(({ name }) => name.prefix === '' || name.uri !== '');
  return areUnique ? controls.map(({ name }) => byName.get(name.expanded)) : undefined;
}

/**
 * Pairs attributes by name. With `acrossNamespaces`, those left pair by local name, so that a wrong namespace is one
 * difference. Names repeat only where namespaces are ignored; then `same` picks.
 */
export function pairAttributes(
  controls: readonly TreeNode[],
  tests: readonly TreeNode[],
  acrossNamespaces: boolean,
  same: Same,
): Partners {
  const hasOpenNames = acrossNamespaces && controls.some(isOpen);
  const unique = hasOpenNames ? undefined : pairUniqueNames(controls, tests);
  const partners = unique ?? controls.map((): TreeNode | undefined => undefined);
  const pairBy = (key: 'expanded' | 'local', accepts: Same): void => {
    if (!partners.includes(undefined)) return;
    const taken = new Set(partners);
    const waiting = new Map<string, TreeNode[]>();
    for (const test of tests) if (!taken.has(test)) addTo(waiting, test.name[key], test);
    controls.forEach((control, i) => {
      const candidates = (!partners[i] && waiting.get(control.name[key])) || [];
      const index = candidates.findIndex((test) => accepts(control, test));
      if (index >= 0) [partners[i]] = candidates.splice(index, 1);
    });
  };
  if (!unique) {
    pairBy('expanded', same);
    // A name without a namespace takes a namesake that agrees in any, once the names with one have theirs.
    if (hasOpenNames) pairBy('local', (control, test) => isOpen(control) && same(control, test));
    pairBy('expanded', () => true);
  }
  if (acrossNamespaces) pairBy('local', (control) => !marksOf(control).optional || isOpen(control));
  return partners;
}
