import { haveSameMarks, marksOf } from '../../marks/marks';
import { cached } from '../../tree/maps';
import type { TreeNode } from '../../tree/node';
import type { Pairing } from '../pairing';
import { addToPool, indexesOf, Pool } from '../pool';
import type { Trials } from '../trials';
import { Candidates } from './candidates';
import { hashWithoutWildcards } from './profile';
import { hashOf } from './subtree-hash';

/** Up to this many pairs, trying each is cheaper than building an index. */
const FEW_PAIRS = 64;
/** What one comparison costs, in steps of the quick filter. */
const PROBE_COST = 20;

/** Whether nothing that a comparison reads tells two controls apart. */
function areTwins(a: TreeNode, b: TreeNode): boolean {
  const allTwins = (left: readonly TreeNode[], right: readonly TreeNode[]): boolean =>
    left.length === right.length && left.every((node, i) => areTwins(node, right[i]));
  return (
    a.kind === b.kind &&
    a.name === b.name &&
    a.value === b.value &&
    a.flags === b.flags &&
    haveSameMarks(a, b) &&
    allTwins(a.attributes, b.attributes) &&
    allTwins(a.children, b.children)
  );
}

/** Quick hashes pay no heed to the order of children, so they are used only where that is free. */
function hasQuickHashes(controls: readonly TreeNode[], trials: Trials): boolean {
  if (controls.length ** 2 <= FEW_PAIRS) return false;
  const isFree = trials.rules.unordered || marksOf(controls[0].parent!).unordered;
  return isFree && controls.some((node) => trials.quickHash?.(node) !== undefined);
}

/** Whether they group the nodes as full hashes do: every node has one, and order is free at every depth. */
function areQuickHashesExact(controls: readonly TreeNode[], tests: readonly TreeNode[], trials: Trials): boolean {
  return (
    trials.rules.unordered &&
    [controls, tests].every((nodes) => nodes.every((node) => trials.quickHash!(node) !== undefined))
  );
}

/**
 * A maximum matching between the control and test nodes that are the same. Wildcards, tolerance and subsets make
 * sameness non-transitive, so a control that finds no free partner may make others give theirs up.
 */
class EqualMatching {
  readonly partnerOf: Int32Array;
  private readonly takenBy: Int32Array;
  private readonly controls: readonly TreeNode[];
  private readonly tests: readonly TreeNode[];
  private readonly trials: Trials;
  private readonly everyone: Pool;
  /** Made once hashes have left a control without a partner. */
  index: Candidates | undefined;
  private steps = 0;
  /** Tests that a search has reached. After a search that failed they stay out, as no later one can use them. */
  private readonly reachedFrom = new Map<number, number>();
  /** By hash, the controls that have been tried in vain since the last success. */
  private readonly tried = new Map<number, TreeNode>();
  private readonly unreached = new Map<Pool, Pool>();

  constructor(controls: readonly TreeNode[], tests: readonly TreeNode[], trials: Trials) {
    this.controls = controls;
    this.tests = tests;
    this.trials = trials;
    this.partnerOf = new Int32Array(controls.length).fill(-1);
    this.takenBy = new Int32Array(tests.length).fill(-1);
    this.everyone = new Pool(indexesOf(tests));
  }

  /**
   * Returns whether every control has a partner. One search that fails settles that. So further searches only
   * improve the report, and they stop once those that failed have used up `budget`.
   */
  run(budget: number): boolean {
    const { controls, tests, trials } = this;
    const few = controls.length * tests.length <= FEW_PAIRS;
    const lonely = (): TreeNode[] => controls.filter((_, control) => this.partnerOf[control] < 0);
    if (few) {
      this.takeInPlace(() => true);
    } else {
      // Where the first record has a wildcard, most have, and plain hashes would find nothing.
      if (!hashWithoutWildcards(controls.slice(0, 1))) this.takeByHash((node) => hashOf(node, trials.rules));
      const hash = hashWithoutWildcards(lonely());
      if (hash) this.takeByHash(hash);
    }
    if (!this.partnerOf.includes(-1)) return true;
    if (!few) {
      this.index = new Candidates(controls, tests, trials.rules);
      if (!trials.rules.predictable) this.takeLikely(this.index);
    }

    let wasted = 0;
    let complete = true;
    for (let control = 0; control < controls.length && (complete || wasted < budget); control++) {
      const before = this.steps;
      if (this.partnerOf[control] >= 0 || this.search(control)) continue;
      complete = false;
      wasted += this.steps - before;
    }
    return complete;
  }

  /**
   * Tries to pair all the nodes, looking only into those that quick hashes leave over. Those hashes must not decide which
   * of two equal nodes a failure reports. So their pairs are kept for `run` only where it would find the same.
   */
  runQuickly(): boolean {
    const { controls, tests, trials } = this;
    if (controls.length !== tests.length || !hasQuickHashes(controls, trials)) return false;
    this.takeByHash((node) => trials.quickHash!(node) ?? 0);
    const lonely = indexesOf(controls).filter((control) => this.partnerOf[control] < 0);
    const free = indexesOf(tests).filter((test) => !this.isTaken(test));
    const rest = new EqualMatching(
      lonely.map((control) => controls[control]),
      free.map((test) => tests[test]),
      trials,
    );
    const complete = rest.run(0);
    if (complete) rest.partnerOf.forEach((test, i) => this.take(lonely[i], free[test]));
    else if (!areQuickHashesExact(controls, tests, trials))
      for (const links of [this.partnerOf, this.takenBy]) links.fill(-1);
    return complete;
  }

  /** The index, if it may rule partners out. */
  private get candidates(): Candidates | undefined {
    return this.trials.rules.predictable ? this.index : undefined;
  }

  private readonly isTaken = (test: number): boolean => this.takenBy[test] >= 0;

  private fits(control: number, test: number): boolean {
    this.steps++;
    if (this.candidates?.rulesOut(control, test)) return false;
    this.steps += PROBE_COST;
    return this.trials.same(this.controls[control], this.tests[test]);
  }

  private take(control: number, test: number): void {
    this.partnerOf[control] = test;
    this.takenBy[test] = control;
  }

  /** Ties go to position, so nodes that agree where they stand come first. */
  private takeInPlace(isWorthTrying: (index: number) => boolean): void {
    for (let i = 0; i < Math.min(this.controls.length, this.tests.length); i++) {
      if (this.partnerOf[i] < 0 && !this.isTaken(i) && isWorthTrying(i) && this.fits(i, i)) this.take(i, i);
    }
  }

  private takeByHash(hash: (node: TreeNode) => number): void {
    const wanted = this.controls.map((node, control) => (this.partnerOf[control] < 0 ? hash(node) : 0));
    const offered = this.tests.map((node, test) => (this.isTaken(test) ? 0 : hash(node)));
    this.takeInPlace((i) => wanted[i] === offered[i]);
    const byHash = new Map<number, Pool>();
    offered.forEach((each, test) => addToPool(byHash, each, test));
    wanted.forEach((each, control) => {
      const pool = this.partnerOf[control] < 0 ? byHash.get(each) : undefined;
      const test = pool?.items[pool.next(0, this.isTaken)];
      if (test !== undefined && this.fits(control, test)) this.take(control, test);
    });
  }

  /** An evaluator may forgive anything, so the index cannot rule a partner out. It can still find most of them. */
  private takeLikely(candidates: Candidates): void {
    this.partnerOf.forEach((partner, control) => {
      if (partner >= 0) return;
      const test = candidates.likely(control, 8).find((each) => !this.isTaken(each) && this.fits(control, each));
      if (test !== undefined) this.take(control, test);
    });
  }

  private freePartner(control: number, pool: Pool): number {
    const fits = (test: number): boolean => this.fits(control, test);
    // Going on from the last success keeps the tests that fit nobody from being tried by everybody.
    let place = pool.find(this.isTaken, fits, pool.cursor);
    if (place < 0) place = pool.find(this.isTaken, fits, 0, pool.cursor);
    return place < 0 ? -1 : pool.items[(pool.cursor = place)];
  }

  /** Looks, breadth first, for a chain of controls that can each move to another partner, the last to a free one. */
  private search(start: number): boolean {
    const { reachedFrom, unreached } = this;
    const isReached = (test: number): boolean => reachedFrom.has(test);
    const queue = [start];
    for (const control of queue) {
      if (this.isTwinOfTried(control)) continue;
      const pool = this.candidates?.possible(control) ?? this.everyone;
      const free = this.freePartner(control, pool);
      if (free >= 0) {
        this.shift(control, free);
        return true;
      }
      if (!unreached.has(pool)) unreached.set(pool, new Pool(pool.items));
      unreached.get(pool)!.find(isReached, (test) => {
        if (this.isTaken(test) && this.fits(control, test)) {
          reachedFrom.set(test, control);
          queue.push(this.takenBy[test]);
        }
        return false;
      });
    }
    return false;
  }

  /** A control fits what its twin does, so trying both would only make a list of like records quadratic. */
  private isTwinOfTried(control: number): boolean {
    if (!this.candidates) return false;
    const node = this.controls[control];
    const tried = cached(this.tried, hashOf(node, this.trials.rules), () => node);
    return tried !== node && areTwins(tried, node);
  }

  private shift(last: number, free: number): void {
    let moves = 0;
    for (let control = last, test = free; test >= 0; moves++) {
      const released = this.partnerOf[control];
      this.take(control, test);
      [control, test] = [this.reachedFrom.get(released) ?? -1, released];
    }
    // A twin of the control that just found a free partner may find one too.
    this.tried.clear();
    if (moves === 1) return;
    this.reachedFrom.clear();
    this.unreached.clear();
  }
}

/** Whether each control has a test of its own that is the same as it. */
export function canMatchAll(controls: readonly TreeNode[], tests: readonly TreeNode[], trials: Trials): boolean {
  if (controls.length > tests.length) return false;
  const matching = new EqualMatching(controls, tests, trials);
  return matching.runQuickly() || matching.run(0);
}

/** Links as many as possible of the given nodes that are the same. Returns their index, if it took one. */
export function linkEqual(
  controls: readonly TreeNode[],
  tests: readonly TreeNode[],
  trials: Trials,
  into: Pairing,
): Candidates | undefined {
  if (controls.length === 0 || tests.length === 0) return undefined;
  const matching = new EqualMatching(controls, tests, trials);
  if (!matching.runQuickly()) matching.run(PROBE_COST * (10 * (controls.length + tests.length) + 10_000));
  matching.partnerOf.forEach((test, control) => test >= 0 && into.link(controls[control], tests[test], true));
  return matching.index;
}
