import type { Difference } from '../compare/comparison';
import type { Mismatch } from '../compare/recorder';
import { isText, type TreeNode } from '../tree/node';
import { mismatchesIn } from './causes/cause';
import type { Entry } from './merged-children';

// What the two texts leave out of a large document.

/** A control of up to this many nodes is shown whole. */
const SMALL_DOCUMENT = 24;
/** A deep difference shows at most this many of its equal ancestors. The upper ones are left out. */
const MOST_LEVELS = 6;

function sizeUpTo(node: TreeNode, most: number): number {
  let size = 1;
  for (let i = 0; i < node.children.length && size <= most; i++) {
    if (!isText(node.children[i]) || node.children.length > 1) size += sizeUpTo(node.children[i], most - size);
  }
  return size;
}

export function isLarge(control: TreeNode): boolean {
  return sizeUpTo(control, SMALL_DOCUMENT) > SMALL_DOCUMENT;
}

/** Where to go on printing below `mismatch`, and how many levels that leaves out. */
export function skipEqualLevels(mismatch: Mismatch): [next: Mismatch, skipped: number] {
  const chain = [mismatch];
  for (let at = mismatch; at.differences.length === 0 && at.inner.length === 1;) chain.push((at = at.inner[0]));
  const skipped = chain.length - MOST_LEVELS;
  return skipped > 1 ? [chain[skipped], skipped] : [mismatch, 0];
}

/**
 * Returns a function that tells whether an entry below `top` has only echoes, and so can be folded. An echo is a
 * difference that repeats one that is already shown.
 */
export function echoTest(top: Mismatch, echoes: ReadonlySet<Difference>): (entry: Entry) => boolean {
  if (echoes.size === 0) return () => false;
  const areEchoes = (differences: readonly Difference[]): boolean => differences.every((each) => echoes.has(each));
  const loud = new Set<Mismatch>();
  const isLoud = (mismatch: Mismatch): boolean => loud.has(mismatch);
  for (const mismatch of mismatchesIn([top]).reverse())
    if (!areEchoes(mismatch.differences) || mismatch.inner.some(isLoud)) loud.add(mismatch);
  return (entry) => {
    if (entry.kind === 'equal' || (entry.mismatch && isLoud(entry.mismatch))) return false;
    return (
      entry.kind === 'pair' || (entry.kind === 'whole' && entry.differences.length > 0 && areEchoes(entry.differences))
    );
  };
}
