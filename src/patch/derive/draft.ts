import type { Findings } from '../../compare/findings';
import { marksOf } from '../../marks/marks';
import type { NormalizeRules } from '../../normalize/rules';
import type { TreeNode } from '../../tree/node';
import { idTranslator } from './ids';
import { Side } from './side';

/** What the patch must know of the options. */
export interface PatchRules {
  readonly whitespace: NormalizeRules['whitespace'];
  readonly prefixesCount: boolean;
  readonly unwraps: boolean;
  /** A value of the test, written so that no part of it is read as a placeholder. */
  readonly literal: (value: string) => string;
}

/**
 * Mending changes the draft to remove the differences that a comparison found. These are the settings for one round of
 * it.
 */
export interface Manner {
  readonly rules: PatchRules;
  /**
   * Keep the control's layout, and the placeholders inside a changed value. If false, the test's layout and values are
   * copied.
   */
  readonly isGentle: boolean;
  /** Whether the partner of this compared test node is to be replaced whole, since mending it has failed. */
  readonly isGivenUp: (test: TreeNode) => boolean;
}

/** A copy of the control that is being changed until it fits the test. Nodes move into it from a copy of the test. */
export interface Draft extends Manner {
  readonly control: Side;
  readonly test: Side;
  /**
   * For each node of the copy, the node of the control that it was copied from. A node loses its entry when it is moved
   * or replaced.
   */
  readonly originals: Map<TreeNode, TreeNode>;
  /** The value of a compared test node with its generated ids as the control calls them, if that changes it. */
  readonly withControlIds: (test: TreeNode) => string | undefined;
}

function copyOf(node: TreeNode, parent: TreeNode | null, originals?: Map<TreeNode, TreeNode>): TreeNode {
  const copy = { ...node, parent, extras: node.extras && { ...node.extras } };
  copy.attributes = node.attributes.map((attribute) => ({ ...attribute, parent: copy }));
  copy.children = node.children.map((child) => copyOf(child, copy, originals));
  originals?.set(copy, node);
  return copy;
}

/** `control` and `test` are the documents as they were written, and `findings` what comparing them found. */
export function draftOf(control: TreeNode, test: TreeNode, findings: Findings, manner: Manner): Draft {
  const { top } = findings;
  const originals = new Map<TreeNode, TreeNode>();
  return {
    control: new Side(copyOf(control, null, originals), top.control, manner.rules.unwraps),
    test: new Side(copyOf(test, null), top.test, manner.rules.unwraps),
    withControlIds: idTranslator(findings),
    originals,
    ...manner,
  };
}

/** Whether the space around the texts of this compared element is forgiven. */
export function isTrimmed(parent: TreeNode, { rules: { whitespace } }: Draft): boolean {
  return (whitespace === 'trim' || whitespace === 'normalize') && !marksOf(parent).exact;
}
