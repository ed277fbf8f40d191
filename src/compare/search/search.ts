import type { TreeNode } from '../../tree/node';
import type { Findings } from '../findings';
import type { PairComparer } from '../pair-comparer';
import { findsIn } from './finds';
import { nearFindsIn } from './near-finds';
import { nearestCandidate } from './nearest';
import { pieceOf, windowOf } from './piece';

/** How a search in one document, or in one part of it, came out. */
export interface Search {
  readonly scope: TreeNode;
  /** Where each find starts. Without a count, the search ends at the first. */
  readonly finds: readonly TreeNode[];
  /** Compares the control with the first find, or else with the nearest candidate. */
  compare(): Findings;
  /** Where each near find starts. Without a count, ask only if there is no find. */
  nearFinds(): readonly TreeNode[];
}

/** Looks for the control in and below `scope`. */
export function search(control: TreeNode, scope: TreeNode, pairComparer: PairComparer, findsAll: boolean): Search {
  const piece = pieceOf(control);
  const finds = findsIn(scope, piece, pairComparer, findsAll ? Infinity : 1);
  const starts = finds.map(({ start }) => start);
  let near: TreeNode[] | undefined;
  return {
    scope,
    finds: starts,
    compare() {
      const candidate = finds.at(0)?.candidate ?? nearestCandidate(scope, piece, pairComparer);
      if (candidate) return { ...pairComparer.compare(piece.top, candidate, piece.scope), extent: 'search' };
      return {
        ...pairComparer.compare(control, windowOf(scope, []), 'children'),
        extent: scope.parent ? 'at' : 'document',
      };
    },
    nearFinds: () => (near ??= nearFindsIn(scope, piece, starts, pairComparer)),
  };
}
