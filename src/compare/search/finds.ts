import { marksOf } from '../../marks/marks';
import { cached } from '../../tree/maps';
import { isElement, isText, type TreeNode } from '../../tree/node';
import { parentsIn } from '../../tree/walk';
import { isSolid } from '../../tree/words';
import { NodeDetail } from '../comparison';
import { occurrences } from '../occurrences';
import type { PairComparer } from '../pair-comparer';
import { neighboursFrom, windowOf, type Piece } from './piece';

/** One place where the piece stands. */
export interface Find {
  /** What the piece's top agrees with. */
  readonly candidate: TreeNode;
  /** The first node of the test that it covers. */
  readonly start: TreeNode;
}

/** The test's nodes that the piece's are paired with. */
function coveredBy({ top, scope }: Piece, candidate: TreeNode, pairComparer: PairComparer): Set<TreeNode | null> {
  const covered = new Set<TreeNode | null>();
  pairComparer.listen(top, candidate, scope, ({ type, testDetails }) => {
    if (type === 'NODE_TYPE') covered.add(NodeDetail.nodeOf(testDetails));
  });
  return covered;
}

/** The finds that share no node with an earlier one. Only a find within another can. */
function* apart(finds: Iterable<Find>, piece: Piece, pairComparer: PairComparer): Generator<Find> {
  const around = new Map<TreeNode, Find>();
  const covers = new Map<Find, Set<TreeNode | null>>();
  const coverOf = (find: Find): Set<TreeNode | null> =>
    cached(covers, find, () => coveredBy(piece, find.candidate, pairComparer));
  for (const find of finds) {
    let overlaps = false;
    for (let above = find.start.parent; above && !overlaps; above = above.parent) {
      const outer = around.get(above);
      overlaps = outer !== undefined && [...coverOf(find)].some((node) => coverOf(outer).has(node));
    }
    if (overlaps) continue;
    for (const node of piece.scope === 'whole' ? [find.candidate] : find.candidate.children) around.set(node, find);
    yield find;
  }
}

function* elementFinds(parents: readonly TreeNode[], { top }: Piece, pairComparer: PairComparer): Generator<Find> {
  for (const candidate of parents)
    if (isElement(candidate) && pairComparer.agree(top, candidate, 'whole')) yield { candidate, start: candidate };
}

/** Each run of neighbours that agrees with the piece's roots. Two runs share a text only if it has room for both. */
function* runFinds(parents: readonly TreeNode[], { top, roots }: Piece, pairComparer: PairComparer): Generator<Find> {
  const [first, last] = [roots[0], roots.at(-1)!];
  const others = roots.filter((root) => !isText(root)).length;
  const { open } = marksOf(first);
  for (const parent of parents) {
    const { children } = parent;
    let used = 0;
    for (let i = 0; i < children.length; i++) {
      const start = children[i];
      const hasRoom = used === 0 || (isText(first) && used + first.value.length <= start.value.length);
      used = 0;
      // A placeholder for a text may stand for none, so the run may start after it.
      const mayStart = isSolid(start) && hasRoom && (isText(start) ? isText(first) : others > 0);
      if (!mayStart) continue;
      const candidate = windowOf(parent, neighboursFrom(children, i, others, isText(last)));
      if (!pairComparer.agree(top, candidate, 'children')) continue;
      const times =
        others === 0 && open ? occurrences(first.value, start.value, open, pairComparer.rules.tolerance) : 1;
      for (let time = 0; time < Math.max(times, 1); time++) yield { candidate, start };
      const endsInText = others > 0 && isText(candidate.children.at(-1)!);
      i += candidate.children.length - (endsInText ? 2 : 1);
      if (endsInText) used = last.value.length;
    }
  }
}

/** The first `most` places in and below `top` where the piece stands. They do not overlap. */
export function findsIn(top: TreeNode, piece: Piece, pairComparer: PairComparer, most: number): Find[] {
  const all = (piece.scope === 'whole' ? elementFinds : runFinds)(parentsIn(top), piece, pairComparer);
  const finds: Find[] = [];
  for (const find of apart(all, piece, pairComparer)) if (finds.push(find) >= most) break;
  return finds;
}
