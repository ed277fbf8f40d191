import { PRESERVES_SPACE } from '../tree/flags';
import type { TreeNode } from '../tree/node';
import { hasLineBreak } from '../tree/whitespace';
import { isBlankText } from '../tree/words';
import { marksOf } from './marks';

// The one answer to "is this whitespace of XML indentation?". Trees and tapes each gather the facts and ask here, so
// the shortcut cannot forgive a blank that the comparer would count.

/** The facts about a parent on which the role of its blank texts depends. */
export interface ParentFacts {
  /** It is under `xml:space="preserve"`, or an option makes it exact. */
  readonly keepsSpace: boolean;
  /** It has words directly in it. */
  readonly hasWords: boolean;
  /** It has a child that is no text: an element, a comment or an instruction. */
  readonly hasMarkup: boolean;
  /** One of its texts holds a line break. */
  readonly hasLineBreak: boolean;
  /** Its children may be running text, in which a blank parts two words. */
  readonly mayBeText: boolean;
}

/**
 * - `kept`: they count as they are written, as in `<sep> </sep>`.
 * - `mixed`: they stand among words, as in `<p>Dear <b>Ann</b> <i>Lee</i></p>`, and count.
 * - `gaps`: each counts as one space if it parts two words, as between two `tspan` elements.
 * - `indentation`: they mean nothing.
 */
export function roleOfBlanks(parent: ParentFacts): 'kept' | 'mixed' | 'gaps' | 'indentation' {
  if (parent.keepsSpace) return 'kept';
  if (parent.hasWords) return 'mixed';
  if (!parent.hasMarkup && !parent.hasLineBreak) return 'kept';
  return parent.mayBeText ? 'gaps' : 'indentation';
}

export function keepsSpace(parent: TreeNode): boolean {
  return (parent.flags & PRESERVES_SPACE) !== 0 || marksOf(parent).exact;
}

/** Whether line breaks between the children of a parent would be layout, so that one may be added or taken away. */
export function mayBeIndented(parent: TreeNode, hasWords: boolean): boolean {
  const facts = { keepsSpace: keepsSpace(parent), hasWords, hasMarkup: true, hasLineBreak: true, mayBeText: false };
  return roleOfBlanks(facts) === 'indentation';
}

/** Whether a text that is left in a compared tree only lays it out. A diff leaves it out where it agrees. */
export function isLayout(node: TreeNode): boolean {
  return isBlankText(node) && (hasLineBreak(node.value) || marksOf(node).optional);
}
