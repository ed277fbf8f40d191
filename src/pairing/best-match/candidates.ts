import type { TreeNode } from '../../tree/node';
import { addToPool, Pool } from '../pool';
import type { MatchRules } from '../trials';
import { keysOf } from './profile';

const NOBODY = new Pool();

/** A set of keys folded into two words, for a quick test that one set cannot hold another. */
function sign(keys: readonly number[], signatures: Int32Array, index: number): void {
  for (const key of keys) signatures[2 * index + ((key >> 5) & 1)] |= 1 << key;
}

/** Narrows down, by an index over their features, which test nodes a control node can be the same as. */
export class Candidates {
  private readonly pools = new Map<number, Pool>();
  private readonly freeSlots = new Set<number>();
  private readonly possibles: Pool[] = [];
  private readonly controlKeys: number[][] = [];
  private readonly controlSignatures: Int32Array;
  private readonly testSignatures: Int32Array;
  private readonly controls: readonly TreeNode[];
  private readonly rules: MatchRules;

  constructor(controls: readonly TreeNode[], tests: readonly TreeNode[], rules: MatchRules) {
    this.controls = controls;
    this.rules = rules;
    this.controlSignatures = new Int32Array(2 * controls.length);
    this.testSignatures = new Int32Array(2 * tests.length);
    tests.forEach((test, index) => {
      const keys = keysOf(test, 'test', rules, this.freeSlots);
      sign(keys, this.testSignatures, index);
      for (const key of keys) addToPool(this.pools, key, index);
    });
  }

  /** The tests that have the control's rarest key. No other test can be the same as it. */
  possible(control: number): Pool {
    if (this.possibles[control]) return this.possibles[control];
    const keys = this.keysOf(control);
    sign(keys, this.controlSignatures, control);
    let rarest = this.pools.get(keys[0]) ?? NOBODY;
    for (const key of keys) {
      const pool = this.pools.get(key) ?? NOBODY;
      if (pool.items.length < rarest.items.length) rarest = pool;
    }
    return (this.possibles[control] = rarest);
  }

  /** A cheap second filter, valid once `possible` has been asked about the control. */
  rulesOut(control: number, test: number): boolean {
    const [wanted, had] = [this.controlSignatures, this.testSignatures];
    return ((wanted[2 * control] & ~had[2 * test]) | (wanted[2 * control + 1] & ~had[2 * test + 1])) !== 0;
  }

  /** Up to `most` tests that share the control's rarest keys, and so are likely to be a changed form of it. */
  likely(control: number, most: number): number[] {
    const pools: Pool[] = [];
    for (const key of this.keysOf(control)) {
      const pool = this.pools.get(key);
      if (pool && pool.items.length <= most) pools.push(pool);
    }
    const found: number[] = [];
    for (const { items } of pools.sort((a, b) => a.items.length - b.items.length)) {
      if (found.length + items.length > most) break;
      for (const item of items) if (!found.includes(item)) found.push(item);
    }
    return found;
  }

  private keysOf(control: number): readonly number[] {
    return (this.controlKeys[control] ??= keysOf(this.controls[control], 'control', this.rules, this.freeSlots));
  }
}
