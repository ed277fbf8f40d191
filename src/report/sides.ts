import { NodeDetail, type ComparisonType, type Difference } from '../compare/comparison';
import type { TreeNode } from '../tree/node';

/** One thing for the control and one for the test. */
export type Both<Value> = readonly [control: Value, test: Value];

/** What the report calls the control and the test. */
export const SIDES = ['expected', 'received'] as const;

export function nodesOf({ comparison }: Difference): Both<TreeNode | null> {
  return [NodeDetail.nodeOf(comparison.controlDetails), NodeDetail.nodeOf(comparison.testDetails)];
}

export function hasType(differences: readonly Difference[], type: ComparisonType): boolean {
  return differences.some(({ comparison }) => comparison.type === type);
}
