// When a sibling comes or goes, a placeholder may fit the newcomer as well as the value that it stood for.
import { PairComparer } from '../../compare/pair-comparer';
import { unheard, type Mismatch } from '../../compare/recorder';
import { marksOf } from '../../marks/marks';
import { compareRules } from '../../options/rules';
import type { Pairing } from '../../pairing/pairing';
import type { Run } from '../../run/run';
import type { TreeNode } from '../../tree/node';

function holdsPlaceholder(node: TreeNode): boolean {
  return marksOf(node).pattern !== undefined || [...node.attributes, ...node.children].some(holdsPlaceholder);
}

/** The siblings on each side of an index, up to `reach` of them, and no further than the first anchor. */
function around(
  nodes: readonly TreeNode[],
  index: number,
  reach: number,
  isAnchor: (node: TreeNode) => boolean,
): TreeNode[] {
  return [nodes.slice(Math.max(0, index - reach), index).reverse(), nodes.slice(index + 1, index + 1 + reach)].flatMap(
    (side) => {
      const end = side.findIndex(isAnchor);
      return end < 0 ? side : side.slice(0, end);
    },
  );
}

/** The children of the control that hold a placeholder, and that another pairing would serve as well. */
function doubtfulIn(pairing: Pairing, comparer: PairComparer): TreeNode[] {
  const { controls, tests, links, alike } = pairing;
  const [missing, extra] = [pairing.missing(), pairing.extra()];
  // An anchor is a sibling that is as it was, and so fixes the places on both sides of it.
  const anchors = new Set([...links].filter(([test, control]) => alike.has(test) && !holdsPlaceholder(control)).flat());
  const isAnchor = (node: TreeNode): boolean => anchors.has(node);
  const indexes = new Map([controls, tests].flatMap((nodes) => nodes.map((node, i) => [node, i] as const)));

  return [...links].flatMap(([test, control]) => {
    if (!holdsPlaceholder(control)) return [];
    const own = alike.has(test) ? 0 : comparer.countDifferences(control, test, 'whole');
    const isAsNear = (one: TreeNode, other: TreeNode): boolean =>
      one.name === other.name &&
      (own === 0 ? comparer.agree(one, other, 'whole') : comparer.countDifferences(one, other, 'whole') <= own);
    const isAnyOrder = comparer.rules.unordered || [control, test].some(({ parent }) => marksOf(parent!).unordered);
    const otherTests = isAnyOrder ? extra : around(tests, indexes.get(test)!, extra.length, isAnchor);
    const otherControls = isAnyOrder ? missing : around(controls, indexes.get(control)!, missing.length || 1, isAnchor);
    const hasCome = extra.some(({ name }) => name === test.name);
    const hasGone = missing.some(({ name }) => name === control.name);
    // The value may be that of a neighbour which has moved up. Or the placeholder's own element has gone, and a neighbour has changed.
    const isRival = (other: TreeNode): boolean =>
      holdsPlaceholder(other)
        ? hasGone && isAsNear(other, test)
        : isAsNear(other, test) || (hasGone && isAsNear(control, other));
    const hasRival = (hasCome && otherTests.some((other) => isAsNear(control, other))) || otherControls.some(isRival);
    return hasRival ? [control] : [];
  });
}

/** The nodes of the control for which a failed run does not show for certain what has become of them. */
export function doubtfulNodes({ tops, settings }: Run): Set<TreeNode> {
  const comparer = new PairComparer(compareRules(unheard(settings)));
  const inAndBelow = ({ pairing, inner }: Mismatch): TreeNode[] => [
    ...(pairing ? doubtfulIn(pairing, comparer) : []),
    ...inner.flatMap(inAndBelow),
  ];
  return new Set(tops.flatMap(inAndBelow));
}
