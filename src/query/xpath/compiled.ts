import type { TreeNode } from '../../tree/node';
import type { PathContext } from '../name-test';
import type { Memory } from './memory';
import type { Expression } from './syntax';
import { asBoolean, asNumber, asString, type PathResult } from './values';

export interface Types {
  nodes: TreeNode[];
  string: string;
  number: number;
  boolean: boolean;
}

/** Evaluates an expression for a node, which is at `position` in a list of `size` nodes. */
export type Run<Result = PathResult> = (node: TreeNode, position: number, size: number) => Result;

/** The expression depends on which node of the document it is run for. */
export const READS_NODE = 1;
/** It calls `position()` or `last()`. */
export const READS_POSITION = 2;

/** Without variables, the type of each expression is known before it runs. So a wrong type is an error at once. */
export interface Compiled {
  readonly type: keyof Types;
  readonly reads: number;
  readonly run: Run;
  /** For nodes: a quicker way to tell whether there are any. */
  readonly exists?: Run<boolean>;
}

/** What the parts of one path share while they are compiled. */
export interface Compiler {
  readonly context: PathContext;
  readonly memory: Memory;
  compile(expression: Expression): Compiled;
}

const CONVERSIONS = { string: asString, number: asNumber, boolean: asBoolean };

export function runAs<Type extends keyof typeof CONVERSIONS>(type: Type, compiled: Compiled): Run<Types[Type]> {
  const { run, exists } = compiled;
  if (compiled.type === type) return run as Run<Types[Type]>;
  if (type === 'boolean' && exists) return exists as Run<Types[Type]>;
  const convert = CONVERSIONS[type];
  return (node, position, size) => convert(run(node, position, size)) as Types[Type];
}

/** Nothing converts to nodes. `user` names what needs them, for the error. */
export function runAsNodes({ type, run }: Compiled, user: string): Run<TreeNode[]> {
  if (type !== 'nodes') throw new Error(`${user} needs nodes, but gets a ${type}`);
  return run as Run<TreeNode[]>;
}

export function readsOf(parts: readonly Compiled[]): number {
  return parts.reduce((reads, part) => reads | part.reads, 0);
}
