import { marksOf } from '../../marks/marks';
import { cached } from '../../tree/maps';
import { DOCUMENT, ELEMENT, familyOf, INSTRUCTION, isElement, type TreeNode } from '../../tree/node';
import type { Pairing } from '../pairing';
import type { Trials } from '../trials';
import { overlap, profileOf, type Profile } from './profile';
import { contentHash, hashOf } from './subtree-hash';

/** A little more than one changed value, so that an element of the right name is preferred. */
const RENAME = 1.2;
/** Up to this many siblings, content that hashes differently is still tried as a rename. */
const FEW_SIBLINGS = 60;

function countNames(nodes: readonly TreeNode[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { name } of nodes) counts.set(name.local, (counts.get(name.local) ?? 0) + 1);
  return counts;
}

function countNamed(nodes: readonly TreeNode[], local: string): number {
  return nodes.reduce((count, { name }) => count + Number(name.local === local), 0);
}

function isRoot({ parent }: TreeNode): boolean {
  return (
    parent?.kind === DOCUMENT && parent.children.length < FEW_SIBLINGS && parent.children.filter(isElement).length === 1
  );
}

/** Estimates, for the children of one pair of parents, how many differences a pairing would report. */
export class Estimator {
  readonly trials: Trials;
  private readonly controls: readonly TreeNode[];
  private readonly tests: readonly TreeNode[];
  // Most estimators are for one changed child, and need none of these.
  private profiles: Map<TreeNode, Profile> | undefined;
  private contents: Map<TreeNode, number> | undefined;
  private names: Map<string, number>[] | undefined;

  constructor(controls: readonly TreeNode[], tests: readonly TreeNode[], trials: Trials) {
    this.controls = controls;
    this.tests = tests;
    this.trials = trials;
  }

  /** `Infinity` if the two are better reported as one missing and one extra. */
  differences(control: TreeNode, test: TreeNode): number {
    if (familyOf(control) !== familyOf(test)) return Infinity;
    if (control.kind !== ELEMENT) return this.leafDifferences(control, test);
    if (control.name.local !== test.name.local) {
      if (this.isRenamed(control, test)) return RENAME;
      return isRoot(control) && isRoot(test) ? 2 * RENAME : Infinity;
    }
    const namespace = control.name.uri === test.name.uri ? 0 : 0.5;
    if (hashOf(control, this.trials.rules) === hashOf(test, this.trials.rules)) return namespace;

    const [expected, actual] = [this.profile(control), this.profile(test)];
    const leaves = overlap(expected.leaves, actual.leaves);
    const kept = overlap(expected.values, actual.values);
    const changed = Math.max(0, leaves - kept - (expected.leaves.length - expected.values.length));
    const isAnotherRecord = changed >= 3 && changed > 2 * kept && !this.isOnlyOfItsName(control, test);
    if (isAnotherRecord) return Infinity;

    const shared = leaves + overlap(expected.elements, actual.elements);
    const missing = expected.elements.length + expected.leaves.length - shared;
    const extra =
      this.trials.rules.subset || expected.open ? 0 : actual.elements.length + actual.leaves.length - shared;
    // One missing subtree takes many features with it, so these count for less.
    const reshaped = missing + extra === 0 ? 0 : 1 + Math.log2(Math.max(missing, extra)) / 2;
    return namespace + changed + reshaped || (this.trials.same(control, test) ? 0 : 1);
  }

  /** Whether the two have so much in common that the test is the control, moved and perhaps changed. */
  resembles(control: TreeNode, test: TreeNode): boolean {
    if (this.differences(control, test) < 1) return true;
    if (control.kind !== ELEMENT || control.name.local !== test.name.local) return false;
    if (this.isOnlyOfItsName(control, test)) return true;
    const [expected, actual] = [this.profile(control).values, this.profile(test).values];
    const kept = overlap(expected, actual);
    return kept > 0 && 3 * kept >= 2 * Math.max(expected.length, this.trials.rules.subset ? 0 : actual.length);
  }

  isOnlyOfItsName(control: TreeNode, test: TreeNode): boolean {
    const { local } = control.name;
    if (local !== test.name.local) return false;
    if (this.controls.length + this.tests.length <= FEW_SIBLINGS)
      return countNamed(this.controls, local) === 1 && countNamed(this.tests, local) === 1;
    this.names ??= [countNames(this.controls), countNames(this.tests)];
    return this.names.every((counts) => counts.get(local) === 1);
  }

  /** Whether two lists pair without an estimate, which would walk both subtrees once more for each level above a difference. */
  isPlainPair(controls: readonly TreeNode[], tests: readonly TreeNode[]): boolean {
    if (controls.length !== 1 || tests.length !== 1) return false;
    return isElement(controls[0]) && isElement(tests[0]) && this.isOnlyOfItsName(controls[0], tests[0]);
  }

  /** What a pair costs: more than a move if it differs, and less than one node missing and one extra. */
  pairCost(control: TreeNode, test: TreeNode): number {
    const differences = this.differences(control, test);
    return differences <= 1 || differences === Infinity ? differences * 1.01 : 2 - 1 / differences;
  }

  get extraCost(): number {
    return this.trials.rules.subset ? 0 : 1;
  }

  get missingCost(): number {
    return 2 - this.extraCost;
  }

  cost(pairing: Pairing): number {
    const required = (nodes: readonly TreeNode[]): number => nodes.filter((each) => !marksOf(each).optional).length;
    let cost =
      pairing.moved.size + required(pairing.missing()) * this.missingCost + required(pairing.extra()) * this.extraCost;
    for (const [test, control] of pairing.links)
      if (!pairing.alike.has(test)) cost += Math.min(2, this.pairCost(control, test));
    return cost;
  }

  private profile(node: TreeNode): Profile {
    return cached((this.profiles ??= new Map<TreeNode, Profile>()), node, () => profileOf(node, this.trials.rules));
  }

  private leafDifferences(control: TreeNode, test: TreeNode): number {
    if (this.trials.same(control, test)) return 0;
    const unrelated =
      control.kind === INSTRUCTION && control.name.local !== test.name.local && control.value !== test.value;
    return unrelated ? Infinity : 1;
  }

  private isRenamed(control: TreeNode, test: TreeNode): boolean {
    const { trials } = this;
    // In a subset, an empty element agrees with every other.
    if (trials.rules.subset && control.children.length + control.attributes.length === 0) return false;
    const content = (node: TreeNode): number =>
      cached((this.contents ??= new Map<TreeNode, number>()), node, () => contentHash(node, trials.rules));
    if (content(control) === content(test)) return true;
    return this.controls.length + this.tests.length <= FEW_SIBLINGS && trials.sameContent(control, test);
  }
}
