import type { TreeNode } from '../tree/node';
import { mark, type Marks, type Pattern } from './marks';

// The writers of the marks that several rules put on a value.

/** Gives a node another spelling of its value. Placeholders, callbacks and prints still get the one that was written. */
export function respell(node: TreeNode, value: string): void {
  mark(node, 'written', node.value);
  node.value = value;
}

/** Lets `pattern` decide which values a control's node accepts. */
export function setPattern(node: TreeNode, pattern: Pattern, withLabels?: Marks['withLabels']): void {
  mark(node, 'pattern', pattern);
  mark(node, 'withLabels', withLabels);
}
