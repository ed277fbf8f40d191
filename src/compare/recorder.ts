import { answerOf } from '../input/callbacks';
import { marksOf } from '../marks/marks';
import type { Pairing } from '../pairing/pairing';
import type { NodeMatcher } from '../pairing/selectors/node-matcher';
import type { TreeNode } from '../tree/node';
import {
  NodeComparison,
  NodeDetail,
  NodeDifference,
  type ComparisonContext,
  type ComparisonController,
  type ComparisonListener,
  type ComparisonType,
  type Detail,
  type DetailValue,
  type Difference,
  type DifferenceEvaluator,
} from './comparison';
import type { Match } from './ids/renaming';
import type { Shortcut } from './shortcut/shortcut';
import type { LeafRules } from './values';

export interface CompareRules extends LeafRules, ComparisonContext {
  /** `null` for best match. */
  readonly matcher: NodeMatcher | null;
  /** Whether `SIMILAR` is a difference. */
  readonly identical: boolean;
  readonly evaluator: DifferenceEvaluator;
  /** The evaluator is a user's, which must see the equal comparisons too. */
  readonly evaluatesAll: boolean;
  /** `ignored`: prefixes are equal. `forgiven`: they cannot fail the comparison. */
  readonly prefixes: 'ignored' | 'forgiven' | 'compared';
  /** All that the XML declaration and the doctype say is compared. */
  readonly strictDeclarations: boolean;
  /** A wrong namespace or prefix is a difference at every node that has it, and not only where it starts. */
  readonly listsFollowOns?: boolean;
  /** Gathers the generated ids that stand side by side. */
  readonly matches?: Match[];
  readonly controller: ComparisonController | null;
  readonly comparisonListeners: readonly ComparisonListener[];
  readonly differenceListeners: readonly ComparisonListener[];
  /** Knows of some pairs that they are the same, so that they need not be walked. */
  readonly shortcut?: Shortcut;
}

/** The same rules or settings for a run that nobody is to hear of. */
export function unheard<Rules extends Pick<CompareRules, 'controller' | 'comparisonListeners' | 'differenceListeners'>>(
  rules: Rules,
): Rules {
  return { ...rules, controller: null, comparisonListeners: [], differenceListeners: [] };
}

/** A pair of nodes with differences at or below it. The report is printed from these. */
export interface Mismatch {
  readonly control: TreeNode;
  readonly test: TreeNode;
  /** About the two nodes, their attributes, and which children they have where. */
  readonly differences: Difference[];
  pairing: Pairing | null;
  readonly inner: Mismatch[];
}

/** Takes each comparison through the evaluator, the listeners and the controller, and keeps the differences. */
export class Recorder {
  readonly rules: CompareRules;
  readonly differences: Difference[] = [];
  /** The pair in hand. */
  mismatch: Mismatch | null = null;
  /** A trial only asks whether there is a difference. It stops at the first, and nobody hears of it. */
  onTrial = false;
  /** Nothing more is to be compared. */
  halted = false;
  /** Someone wants the equal comparisons. Otherwise they are never even made into objects. */
  wantsAll: boolean;
  /** Someone hears more than the differences, so pairs that are known to be alike must be walked too. */
  readonly isHeard: boolean;
  private stopRequested = false;

  constructor(rules: CompareRules) {
    this.rules = rules;
    this.wantsAll = rules.evaluatesAll || rules.comparisonListeners.length > 0;
    this.isHeard = rules.comparisonListeners.length + rules.differenceListeners.length > 0 || rules.controller !== null;
  }

  /** Whether a control node must be walked even if it is known to be the same as its partner. */
  walks(control: TreeNode): boolean {
    return this.isHeard || (this.rules.matches !== undefined && marksOf(control).holdsIds);
  }

  /** Compares one value of two nodes. Returns whether that is a difference. */
  check(
    type: ComparisonType,
    control: TreeNode,
    expected: DetailValue,
    test: TreeNode,
    actual: DetailValue,
    equal = expected === actual,
  ): boolean {
    if (equal && !this.wantsAll) return false;
    return this.checkDetails(type, new NodeDetail(expected, control), new NodeDetail(actual, test), equal);
  }

  checkDetails(type: ComparisonType, control: Detail, test: Detail, equal: boolean): boolean {
    if (this.halted || (equal && !this.wantsAll)) return false;
    const { rules } = this;
    const comparison = new NodeComparison(type, control, test, rules);
    const result = rules.evaluator(comparison, equal ? 'EQUAL' : 'DIFFERENT');
    const counts = result === 'DIFFERENT' || (result === 'SIMILAR' && rules.identical);
    if (this.onTrial) return (this.halted = counts);

    for (const listener of rules.comparisonListeners) listener(comparison, result);
    if (result === 'EQUAL') return false;
    for (const listener of rules.differenceListeners) listener(comparison, result);
    const difference = new NodeDifference(result, comparison);
    if (counts) {
      this.differences.push(difference);
      this.mismatch!.differences.push(difference);
    }
    this.stopRequested ||=
      rules.controller !== null && answerOf(rules.controller(difference), 'A comparison controller');
    // Stopping before any difference counts would pass whatever comes later.
    this.halted = this.stopRequested && this.differences.length > 0;
    return counts;
  }
}
