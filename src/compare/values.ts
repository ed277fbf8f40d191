import { isBlankText } from '../pairing/judge';
import {
  ATTRIBUTE,
  isText,
  OPTIONAL,
  PRESERVES_SPACE,
  QUALIFIED,
  SOFT_END,
  SOFT_START,
  type TreeNode,
} from '../tree/node';
import { withinTolerance } from '../tree/numbers';
import { isContentFree, type FreeContentRules } from './free-content';
import { occurrences } from './occurrences';

/** An HTML test text, with the spaces at its edges as the control has them wherever either side leaves that open. */
export function withControlEdges(control: TreeNode, test: TreeNode): string {
  let { value } = test;
  if (control.flags & SOFT_START) value = value.startsWith(' ') ? value.slice(1) : value;
  else if (test.flags & SOFT_START && control.value.startsWith(' ')) value = ` ${value}`;
  if (control.flags & SOFT_END) value = value.endsWith(' ') ? value.slice(0, -1) : value;
  else if (test.flags & SOFT_END && control.value.endsWith(' ')) value = `${value} `;
  return value;
}

/** Whether the values of two attributes, texts, comments or instructions agree. */
export function valuesAgree(control: TreeNode, test: TreeNode, tolerance: number | null): boolean {
  const flags = control.flags | test.flags;
  if (flags & OPTIONAL && !(flags & PRESERVES_SPACE) && isBlankText(control) && isBlankText(test)) return true;
  const value =
    flags & (SOFT_START | SOFT_END) && !(test.flags & PRESERVES_SPACE) ? withControlEdges(control, test) : test.value;
  const pattern = control.extras?.pattern;
  if (pattern) return pattern(value, test.extras?.written ?? value);
  // A control that is only a piece of a page does not know that its partner lies in a pre.
  const isInPre = test.flags & PRESERVES_SPACE && !(control.flags & PRESERVES_SPACE);
  const expected = (isInPre && control.extras?.uncollapsed) || control.value;
  if (expected === value) return true;
  if (control.extras?.open) return occurrences(expected, value, control.extras.open, tolerance) > 0;
  const holdsNumbers = (control.kind === ATTRIBUTE || isText(control)) && !(flags & QUALIFIED);
  return tolerance !== null && holdsNumbers && withinTolerance(control.value, value, tolerance);
}

/** The same, with what the options say of the two nodes where they stand. */
export function leavesAgree(control: TreeNode, test: TreeNode, rules: FreeContentRules): boolean {
  return isContentFree(control, test, rules) || valuesAgree(control, test, rules.tolerance);
}
