import type { TreeNode } from '../../tree/node';
import { READS_POSITION, runAs, type Compiler, type Run } from './compiled';
import type { Expression } from './syntax';

export interface Predicate {
  readonly holds: Run<boolean>;
  /** It looks at where a node stands in its list, and not only at the node. */
  readonly isPositional: boolean;
  /** It holds for no node after this position. */
  readonly bound: number;
}

/** Knows `[2]`, `[position() = 2]` and `[position() < 3]`. */
function boundOf(expression: Expression): number {
  if (expression.kind === 'constant' && typeof expression.value === 'number') return expression.value;
  if (expression.kind !== 'operation' || !['=', '<', '<='].includes(expression.operator)) return Infinity;
  const { left, right } = expression;
  return left.kind === 'call' && left.name === 'position' && right.kind === 'constant' ? boundOf(right) : Infinity;
}

export function compilePredicate(expression: Expression, compiler: Compiler): Predicate {
  const compiled = compiler.compile(expression);
  const isNumber = compiled.type === 'number';
  return {
    holds: isNumber
      ? (node, position, size) => compiled.run(node, position, size) === position
      : runAs('boolean', compiled),
    isPositional: isNumber || (compiled.reads & READS_POSITION) !== 0,
    bound: boundOf(expression),
  };
}

export function filtered(nodes: TreeNode[], predicates: readonly Predicate[]): TreeNode[] {
  return predicates.reduce((left, { holds }) => left.filter((node, i) => holds(node, i + 1, left.length)), nodes);
}
