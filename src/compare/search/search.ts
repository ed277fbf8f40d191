import { SVG_NAMESPACE } from '../../tree/names';
import type { TreeNode } from '../../tree/node';
import { pathOf } from '../../tree/path';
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
  /** The first find, or else what comes nearest to the piece. */
  candidate(): TreeNode | undefined;
  /** Compares the piece with that candidate. */
  compare(): Findings;
  /** Where each near find starts. Without a count, ask only if there is no find. */
  nearFinds(): readonly TreeNode[];
}

/** Looks for the control in and below `scope`. */
export function search(control: TreeNode, scope: TreeNode, pairComparer: PairComparer, findsAll: boolean): Search {
  const piece = pieceOf(control);
  const finds = findsIn(scope, piece, pairComparer, findsAll ? Infinity : 1);
  const starts = finds.map(({ start }) => start);
  const candidateOf = (): TreeNode | undefined =>
    finds.at(0)?.candidate ?? nearestCandidate(scope, piece, pairComparer);
  let near: TreeNode[] | undefined;
  return {
    scope,
    finds: starts,
    candidate: candidateOf,
    compare() {
      const candidate = candidateOf();
      if (candidate) return { ...pairComparer.compare(piece.top, candidate, piece.scope), extent: 'search' };
      return {
        ...pairComparer.compare(control, windowOf(scope, []), 'children'),
        extent: scope.parent ? 'at' : 'document',
      };
    },
    nearFinds: () => (near ??= nearFindsIn(scope, piece, starts, pairComparer)),
  };
}

/** The two searches have a tree each, so a place that both have is known by its path. */
function withoutPlaces(nodes: readonly TreeNode[], known: readonly TreeNode[]): TreeNode[] {
  const paths = new Set(known.map(pathOf));
  return nodes.filter((node) => !paths.has(pathOf(node)));
}

/** Joins the searches for one piece that was read as HTML and as SVG. */
export function united(asHtml: Search, asSvg: Search): Search {
  const finds = [...asHtml.finds, ...withoutPlaces(asSvg.finds, asHtml.finds)];
  const better = (): Search => {
    if (finds.length > 0) return asHtml.finds.length > 0 ? asHtml : asSvg;
    return (asHtml.candidate()?.name.uri ?? SVG_NAMESPACE) === SVG_NAMESPACE ? asSvg : asHtml;
  };
  return {
    scope: asHtml.scope,
    finds,
    candidate: () => better().candidate(),
    compare: () => better().compare(),
    nearFinds: () =>
      withoutPlaces([...asHtml.nearFinds(), ...withoutPlaces(asSvg.nearFinds(), asHtml.nearFinds())], finds),
  };
}
