import { marksOf } from '../../marks/marks';
import { hashText, mix } from '../../tree/hash';
import { isSchemaLocation } from '../../tree/names';
import { ATTRIBUTE, ELEMENT, isText, type TreeNode } from '../../tree/node';
import { splitAtNumbers } from '../../tree/numbers';
import { trimSpace } from '../../tree/whitespace';
import { isBlankText } from '../../tree/words';
import type { MatchRules } from '../trials';
import { hashTrimmed, keyOf, labelHash } from './subtree-hash';

/** Hears the features of a subtree. A slot is the hash of a node's path from the top of the subtree. */
interface FeatureVisitor {
  /** Returns whether to go into its children. */
  element(node: TreeNode, slot: number): boolean;
  leaf(node: TreeNode, slot: number): void;
}

function visitFeatures(node: TreeNode, parentSlot: number, visitor: FeatureVisitor): void {
  const slot = mix(parentSlot, labelHash(node));
  if (node.kind !== ELEMENT) return visitor.leaf(node, slot);
  const { attributes, children } = node;
  for (let i = 0; i < attributes.length; i++)
    if (!isSchemaLocation(attributes[i].name)) visitor.leaf(attributes[i], mix(slot, labelHash(attributes[i])));
  if (!visitor.element(node, slot)) return;
  for (let i = 0; i < children.length; i++) if (!isBlankText(children[i])) visitFeatures(children[i], slot, visitor);
}

function isWildcard(node: TreeNode): boolean {
  const { anyContent, pattern, open, isIrregular, reader, ids } = marksOf(node);
  // A value with both a kind and generated ids has no one key.
  const hasNoKey = isIrregular || (reader !== undefined && ids !== undefined);
  return anyContent || pattern !== undefined || open !== undefined || hasNoKey;
}

/** Numbers are compared by the cell of this width that they fall in. It is wider than the tolerance. */
function cellWidth(tolerance: number): number {
  return Math.max(4 * tolerance, 1e-3);
}

/** By how much the numbers in a leaf may differ from those of its partner. */
function toleranceOf(node: TreeNode, general: number | null): number | null {
  const own = marksOf(node).reader?.tolerance;
  if (own !== undefined) return Math.max(own, general ?? 0);
  return node.kind === ATTRIBUTE || isText(node) ? general : null;
}

/** A leaf's value, with each number rounded to its cell. */
function roughValue(node: TreeNode, general: number | null): string {
  const tolerance = toleranceOf(node, general);
  if (tolerance === null) return keyOf(node);
  return splitAtNumbers(keyOf(node))
    .map((part, i) => (i % 2 ? Math.round(Number(part) / cellWidth(tolerance)) : part))
    .join();
}

type Bag = ArrayLike<number>;

/** A typed array sorts faster, but it is dear to make for each of many small records. Those are sorted in place. */
function sorted(bag: number[]): Bag {
  if (bag.length > 32) return new Int32Array(bag).sort();
  for (let i = 1; i < bag.length; i++) {
    const hash = bag[i];
    let place = i;
    for (; place > 0 && bag[place - 1] > hash; place--) bag[place] = bag[place - 1];
    bag[place] = hash;
  }
  return bag;
}

/** A subtree as sorted bags of hashes, from which the number of differences can be estimated without comparing. */
export interface Profile {
  readonly elements: Bag;
  /** The slots of attributes, texts and other leaves. */
  readonly leaves: Bag;
  /** Each leaf's slot mixed with its value, but for wildcards. */
  readonly values: Bag;
  /** Some element in it may have any children. */
  readonly open: boolean;
}

export function profileOf(top: TreeNode, { tolerance, structure }: MatchRules): Profile {
  const bags: [number[], number[], number[]] = [[], [], []];
  let open = false;
  visitFeatures(top, 0, {
    element(node, slot) {
      bags[0].push(slot);
      open ||= isWildcard(node);
      return !isWildcard(node);
    },
    leaf(node, slot) {
      bags[1].push(slot);
      if (isWildcard(node)) return;
      bags[2].push(mix(slot, hashTrimmed(roughValue(node, tolerance))));
    },
  });
  // In a structure, how often a row occurs makes no difference.
  const [elements, leaves, values] = bags.map((bag) => sorted(structure ? [...new Set(bag)] : bag));
  return { elements, leaves, values, open };
}

/** How many hashes two sorted bags share. */
export function overlap(left: Bag, right: Bag): number {
  let shared = 0;
  for (let i = 0, j = 0; i < left.length && j < right.length;) {
    const difference = left[i] - right[j];
    if (difference <= 0) i++;
    if (difference >= 0) j++;
    if (difference === 0) shared++;
  }
  return shared;
}

/**
 * A hash that leaves out every slot where one of `controls` has a wildcard, so that a record with a placeholder
 * hashes as its partner does. `null` if they have none.
 */
export function hashWithoutWildcards(controls: readonly TreeNode[]): ((node: TreeNode) => number) | null {
  const wild = new Set<number>();
  const note = (node: TreeNode, slot: number): boolean => !(isWildcard(node) && wild.add(slot));
  for (const control of controls) visitFeatures(control, 0, { element: note, leaf: note });
  if (wild.size === 0) return null;

  let sum = 0;
  const adder: FeatureVisitor = {
    element(_, slot) {
      sum = (sum + slot) | 0;
      return !wild.has(slot);
    },
    leaf(node, slot) {
      if (!wild.has(slot)) sum = (sum + mix(slot, hashTrimmed(keyOf(node)))) | 0;
    },
  };
  return (node) => {
    sum = 0;
    visitFeatures(node, 0, adder);
    return sum;
  };
}

const NUMBERS_AS_KEYS = 4;
/** Beyond this many cells from zero, doubles cannot tell neighbouring cells apart. */
const FARTHEST_CELL = 2 ** 44;

/** A test's number gets a key for each cell within its reach, a control's only for its own cell. */
function addNumberKeys(value: string, slot: number, tolerance: number, reach: number, keys: number[]): void {
  const parts = splitAtNumbers(trimSpace(value));
  const frame = mix(slot, hashText(parts.filter((_, i) => i % 2 === 0).join('#')));
  keys.push(frame);
  for (let i = 1; i < Math.min(parts.length, 2 * NUMBERS_AS_KEYS); i += 2) {
    const place = Number(parts[i]) / cellWidth(tolerance);
    if (!(Math.abs(place) < FARTHEST_CELL * (1 + reach))) continue;
    for (let cell = Math.floor(place - reach); cell <= place + reach; cell++)
      keys.push(mix(frame + i, hashText(String(cell))));
  }
}

/**
 * The keys under which a subtree is indexed. A test node can be the same as a control node only if it has every key
 * of that node. `freeSlots` keeps this true where `ignoreContent` selected only a test node: the test side fills
 * it, and the control side leaves those slots out.
 */
export function keysOf(
  top: TreeNode,
  side: 'control' | 'test',
  { tolerance, allowsFurtherWords }: MatchRules,
  freeSlots: Set<number>,
): number[] {
  const keys: number[] = [];
  const addKeys = (value: string, slot: number, allowed: number | null): void => {
    if (allowed === null) keys.push(mix(slot, hashTrimmed(value)));
    else addNumberKeys(value, slot, allowed, side === 'test' ? 0.3 : 0, keys);
  };
  const isFree = (node: TreeNode, slot: number): boolean => {
    if (side === 'control') return isWildcard(node) || (freeSlots.size > 0 && freeSlots.has(slot));
    if (isWildcard(node)) freeSlots.add(slot);
    return isWildcard(node);
  };
  visitFeatures(top, 0, {
    element(node, slot) {
      keys.push(slot);
      return !isFree(node, slot);
    },
    leaf(node, slot) {
      if (node === top) keys.push(slot);
      if (isFree(node, slot) || allowsFurtherWords) return;
      const allowed = toleranceOf(node, tolerance);
      addKeys(keyOf(node), slot, allowed);
      // A control that knows nothing of an id spells it out.
      if (side === 'test' && marksOf(node).ids) addKeys(node.value, slot, allowed);
    },
  });
  return keys;
}
