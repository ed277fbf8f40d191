import { REMARKS } from '../compare/remarks';
import { withControlEdges } from '../compare/values';
import { marksOf } from '../marks/marks';
import type { TreeNode } from '../tree/node';
import type { Both } from './sides';

// Two values may differ in many ways that were forgiven, and in one that was not. An excerpt must show that one.

/** The test's value, with its renamed ids, its edges and what placeholders accepted written as the control has them. */
export function withForgiven(control: TreeNode, test: TreeNode): string {
  const actual = REMARKS.get(test)?.unrenamed ?? withControlEdges(control, test);
  return marksOf(control).withLabels?.(actual) ?? actual;
}

/**
 * Both values as `compareAs` read them, if they are longer than `room`. As written, two JSON texts may first differ in
 * their layout, far from the fault. A kind that lists its own differences needs no such help.
 */
export function asRead(control: TreeNode, test: TreeNode, room: number): Both<string> | undefined {
  const [expected, actual] = [marksOf(control).key, marksOf(test).key];
  if (expected === undefined || actual === undefined || !isLong(control, test, room)) return undefined;
  return expected === actual || REMARKS.get(test)?.lines().length ? undefined : [expected, actual];
}

export function isLong(control: TreeNode, test: TreeNode, room: number): boolean {
  return Math.max(control.value.length, test.value.length) > room;
}
