import { joinsWords } from '../marks/edges';
import { marksOf } from '../marks/marks';
import { flowOfXml, partsWords } from '../marks/running-text';
import { ELEMENT, isText, type TreeNode } from '../tree/node';
import { hasWords } from '../tree/words';

export interface MatchRules {
  readonly subset: boolean;
  readonly tolerance: number | null;
  /** The children of every parent may come in any order. */
  readonly unordered: boolean;
  readonly structure: boolean;
  /** For near finds: a list of words in the test, such as `class`, may have further words. */
  readonly allowsFurtherWords?: boolean;
  /**
   * No evaluator can forgive more than the options do. Then a value that differs rules a partner out, and a
   * node without a partner decides the verdict.
   */
  readonly predictable: boolean;
}

/** What pairing asks of the comparer. */
export interface Trials {
  readonly rules: MatchRules;
  /** Whether comparing the two would find no difference. */
  same(control: TreeNode, test: TreeNode): boolean;
  /** The same for two elements, apart from their names. */
  sameContent(control: TreeNode, test: TreeNode): boolean;
  /** A hash that proposes partners without looking into a node, where one is to be had. */
  quickHash?(node: TreeNode): number | undefined;
}

/** Whether the controls are parts of a text, between which a subset allows no further words. */
export function hasClosedGaps(controls: readonly TreeNode[]): boolean {
  return controls.some((each) => marksOf(each).closedBefore || marksOf(each).closedAfter);
}

/** Mixed content keeps its order, whatever the options say. */
export function allowsAnyOrder(parent: TreeNode, partner: TreeNode, rules: MatchRules): boolean {
  if (!rules.unordered && !marksOf(parent).unordered && !marksOf(partner).unordered) return false;
  const isInText = parent.kind === ELEMENT && hasClosedGaps(parent.children);
  return !isInText && !hasWords(parent) && !hasWords(partner);
}

/** Whether a space in a piece of XML would part two words among `tests`, or at the edge of their parent. */
function needsSpace(space: TreeNode, tests: readonly TreeNode[]): boolean {
  if (tests.length === 0) return false;
  const parent = tests[0].parent!;
  const edge = ([0, -1] as const).find((each) => space.parent!.children.at(each) === space);
  if (edge !== undefined) return joinsWords(parent, edge, flowOfXml);
  return tests.length > 1 && partsWords(parent, tests[0], tests.at(-1)!);
}

/** Whether a control node needs no partner among `tests`. An element without text has the empty text. */
export function mayBeAbsent(control: TreeNode, tests: readonly TreeNode[], { subset }: MatchRules): boolean {
  if (marksOf(control).tentative) return !needsSpace(control, tests);
  if (marksOf(control).optional) return true;
  const pattern = isText(control) ? marksOf(control).pattern : undefined;
  return pattern !== undefined && !(subset && tests.some(isText)) && pattern('', '');
}

/** Whether a test node needs no partner. */
export function mayBeExtra(test: TreeNode, { subset }: MatchRules): boolean {
  return subset || marksOf(test).optional;
}
