import type { Difference } from '../compare/comparison';
import type { Mismatch } from '../compare/recorder';
import { addTo } from '../tree/maps';
import type { TreeNode } from '../tree/node';
import { isBlankText, isWords } from '../tree/words';
import { nodesOf } from './sides';

/** 0 is the control and 1 the test. */
export type SideIndex = 0 | 1;

/** One place in the merged list of two parents' children. */
export type Entry =
  | { readonly kind: 'equal'; readonly node: TreeNode; readonly partner?: TreeNode }
  | { readonly kind: 'pair'; readonly mismatch: Mismatch }
  | {
      /** `whole`: a node that is only on this side, or only here. `start` and `end`: the tags of a wrapper. */
      readonly kind: 'whole' | 'start' | 'end';
      readonly side: SideIndex;
      readonly node: TreeNode;
      readonly differences: readonly Difference[];
      /** For a node that moved, what else differs in it. */
      readonly mismatch?: Mismatch;
    };

export function isAboutChild({ comparison: { type } }: Difference): boolean {
  return type === 'CHILD_LOOKUP' || type === 'CHILD_NODELIST_SEQUENCE';
}

/** Merges the children of a pair in the control's order. What only the test has follows the sibling before it. */
export function mergeChildren({ control, pairing, inner, differences }: Mismatch): Entry[] {
  if (!pairing) return control.children.map((node) => ({ kind: 'equal', node }));
  const failed = new Map<TreeNode | null, Difference>();
  for (const difference of differences.filter(isAboutChild))
    for (const node of nodesOf(difference)) failed.set(node, difference);
  const changed = new Map(inner.map((mismatch) => [mismatch.test, mismatch]));
  const partners = new Map<TreeNode, TreeNode>();
  const alone = (node: TreeNode, side: SideIndex, test: TreeNode | undefined): Entry[] => {
    const difference = failed.get(node);
    if (difference)
      return [{ kind: 'whole', side, node, differences: [difference], mismatch: test && changed.get(test) }];
    const wasJoined = pairing.excused.has(node) && isWords(node);
    return wasJoined ? [{ kind: 'whole', side, node, differences: [] }] : [];
  };

  // Each entry with the nodes that it stands for, which tell where a wrapper starts and ends.
  type Placed = readonly [entry: Entry, control: TreeNode | null, test: TreeNode | null];
  const after = new Map<TreeNode | null, Placed[]>();
  let anchor: TreeNode | null = null;
  for (const test of pairing.tests) {
    const partner = pairing.links.get(test);
    if (pairing.repeats.has(test)) {
      if (changed.has(test)) addTo(after, anchor, [{ kind: 'pair', mismatch: changed.get(test)! }, null, test]);
      continue;
    }
    if (partner) partners.set(partner, test);
    if (partner && !failed.has(test)) anchor = partner;
    else for (const entry of alone(test, 1, test)) addTo(after, anchor, [entry, null, test]);
  }

  const placed: Placed[] = [];
  let waiting = after.get(null) ?? [];
  for (const node of pairing.controls) {
    const test = partners.get(node);
    if (failed.has(node) || pairing.excused.has(node)) {
      for (const entry of alone(node, 0, test)) placed.push([entry, node, null]);
    } else if (test || !isBlankText(node)) {
      for (const each of waiting) placed.push(each);
      const mismatch = test && changed.get(test);
      placed.push([mismatch ? { kind: 'pair', mismatch } : { kind: 'equal', node, partner: test }, node, test ?? null]);
      waiting = after.get(node) ?? [];
    }
  }
  const all = placed.concat(waiting);

  const before = new Map<Placed | undefined, Entry[]>();
  const behind = new Map<Placed | undefined, Entry[]>();
  for (const side of pairing.wrappers.length > 0 ? ([0, 1] as const) : []) {
    const inside = new Map<TreeNode | null | undefined, Placed[]>();
    for (const each of all) addTo(inside, (each[side + 1] as TreeNode | null)?.parent, each);
    for (const wrapper of pairing.wrappers) {
      const node = side === 0 ? wrapper.control : wrapper.test;
      if (!node || !failed.has(node)) continue;
      const [chain, differences] = [[node, ...wrapper.nested], [failed.get(node)!]];
      const content = inside.get(chain.at(-1));
      for (const each of chain)
        addTo(before, content?.at(0), {
          kind: 'start',
          side,
          node: each,
          differences: each === node ? differences : [],
        });
      for (const each of chain.toReversed())
        addTo(behind, content?.at(-1), { kind: 'end', side, node: each, differences: [] });
    }
  }
  if (before.size === 0) return all.map(([entry]) => entry);
  return [...all, undefined].flatMap((each) => [
    ...(before.get(each) ?? []),
    ...(each ? [each[0]] : []),
    ...(behind.get(each) ?? []),
  ]);
}
