import type { Mismatch } from '../../compare/recorder';
import { marksOf } from '../../marks/marks';
import { markMoves } from '../../pairing/best-match/moves';
import type { Pairing } from '../../pairing/pairing';
import { nodesOf } from '../../report/sides';
import { cached } from '../../tree/maps';
import { createName } from '../../tree/names';
import { CDATA, DOCTYPE, isElement, isText, type TreeNode } from '../../tree/node';
import { forEachParent } from '../../tree/walk';
import { isBlankText, isWords } from '../../tree/words';
import { createText } from '../nodes';
import { takeFromTest } from './bindings';
import { isTrimmed, type Draft } from './draft';
import { isSpace, type Layout } from './layout';
import { Rearrangement } from './rearrange';
import { valueFor } from './values';
import { rewrap } from './wrappers';

/** The compared children that must go, come or move. */
interface Changes {
  readonly going: ReadonlySet<TreeNode>;
  readonly coming: ReadonlySet<TreeNode>;
  /** Test nodes whose partners are in the wrong place. */
  readonly moving: ReadonlySet<TreeNode>;
}

/**
 * Works out the changes among the children. They include the texts that the comparer did not report because another
 * difference explains them.
 */
function changesOf({ differences }: Mismatch, pairing: Pairing): Changes {
  const lookups = differences.filter(({ comparison }) => comparison.type === 'CHILD_LOOKUP').flatMap(nodesOf);
  const unpaired = new Set([...lookups, ...pairing.excused]);
  const isUnpaired = (node: TreeNode): boolean => unpaired.has(node) && node.kind !== DOCTYPE;
  const orderCounts = differences.some(({ comparison }) => comparison.type === 'CHILD_NODELIST_SEQUENCE');
  // A node matcher only pairs, and does not tell which nodes moved.
  if (orderCounts && pairing.moved.size === 0) markMoves(pairing);
  return {
    going: new Set(pairing.controls.filter(isUnpaired)),
    coming: new Set(pairing.tests.filter(isUnpaired)),
    moving: new Set(orderCounts ? pairing.moved : []),
  };
}

/** Whether no text will be left, so that all whitespace between the children is layout. */
function leavesOnlyLayout({ controls }: Pairing, { going, coming }: Changes): boolean {
  const texts = controls.filter((node) => isWords(node) || (isText(node) && !marksOf(node).optional));
  const wasMixed = texts.length === 0 || texts.some(isWords);
  return wasMixed && texts.every((text) => going.has(text)) && ![...coming].some(isText);
}

/**
 * The control of `at` may leave out its namespace, and then matches any. New elements in the same namespace as their
 * parent leave it out too.
 */
function leaveOpen(node: TreeNode, { control, test }: Mismatch): void {
  if (!marksOf(control).openNamespace || control.name.prefix !== '') return;
  forEachParent(node, (element) => {
    if (element.name.uri === test.name.uri && !element.extras?.declarations?.has(''))
      element.name = createName(element.name.local);
  });
}

/** The written form of a test node that the control lacks. */
function newcomer(test: TreeNode, parent: TreeNode, draft: Draft): TreeNode {
  if (!isText(test)) return takeFromTest(draft.test.written(test)!, parent, draft);
  const text = createText(valueFor(test, null, parent, draft));
  return draft.test.piecesOf(test).every(({ kind }) => kind === CDATA) ? { ...text, kind: CDATA } : text;
}

/** Removes, adds and moves the children of an element. What lies inside those that stay is mended elsewhere. */
export function mendChildren(mismatch: Mismatch, pairing: Pairing, draft: Draft, layout: Layout): void {
  const changes = changesOf(mismatch, pairing);
  const { going, coming, moving } = changes;
  if (going.size + coming.size + moving.size + pairing.wrappers.length === 0) return;
  const { control, test } = draft;
  const parent = control.written(mismatch.control)!;
  const isLayout =
    layout.mayIndent(mismatch.control) && layout.isFree(mismatch.test) && leavesOnlyLayout(pairing, changes);
  const rearrangements = new Map<TreeNode, Rearrangement>();
  const within = (holder: TreeNode): Rearrangement => cached(rearrangements, holder, () => new Rearrangement(holder));
  const drop = (node: TreeNode): void => within(node.parent!).drop(node);

  for (const node of going) if (!(isLayout && isBlankText(node))) control.piecesOf(node).forEach(drop);
  // Once an element has text, the whitespace between its children counts. So its old indentation must go.
  const newcomers = pairing.wrappers.length > 0 ? pairing.tests : [...coming];
  const gainsText =
    newcomers.some(pairing.tests.every(isText) ? isText : isWords) && !isTrimmed(mismatch.control, draft);
  if (gainsText && !mismatch.control.children.some(isText)) parent.children.filter(isSpace).forEach(drop);

  const nextControl = new Map([mismatch.control, ...pairing.controls].map((node, i) => [node, pairing.controls[i]]));
  /** The written nodes that stand for each test node. */
  const placed = new Map<TreeNode, readonly TreeNode[]>();
  let previous = mismatch.control;
  for (const node of pairing.tests) {
    const partner = pairing.links.get(node);
    if (partner) placed.set(node, control.piecesOf(partner));
    if (partner && !moving.has(node)) previous = partner;
    if (!moving.has(node) && !coming.has(node)) continue;

    // A new node takes the place of one that goes.
    const next = nextControl.get(previous);
    if (next && going.has(next) && isText(next) === isText(node)) previous = next;
    const after = previous === mismatch.control ? parent : control.piecesOf(previous).at(-1)!;
    const holder = after === parent ? parent : after.parent!;
    if (!partner) placed.set(node, [newcomer(node, holder, draft)]);
    for (const piece of placed.get(node)!) {
      if (partner) drop(piece);
      else if (isElement(piece)) leaveOpen(piece, mismatch);
      draft.originals.delete(piece);
      within(holder).add(piece, after);
    }
  }

  const opens = test.written(mismatch.test)!.children.some(isSpace);
  for (const rearrangement of rearrangements.values()) rearrangement.carryOut(isLayout ? layout : null, opens);
  rewrap(pairing.wrappers, placed, draft, isLayout ? layout : null);
}
