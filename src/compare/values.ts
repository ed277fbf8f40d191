import { isBlankText } from '../pairing/judge';
import { EXACT, HOLDS_IDS, OPTIONAL, PRESERVES_SPACE, QUALIFIED, SOFT_END, SOFT_START } from '../tree/flags';
import { withIds } from '../marks/ids';
import { ATTRIBUTE, isText, type TreeNode } from '../tree/node';
import { withinTolerance } from '../tree/numbers';
import { isContentFree, type FreeContentRules } from './free-content';
import { Renaming } from './ids/renaming';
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

function isExact(value: TreeNode): boolean {
  return ((isText(value) ? value.parent! : value).flags & EXACT) !== 0;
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
  const open = control.extras?.open;
  const reader = control.extras?.reader ?? test.extras?.reader;
  const byKind = reader?.agree(expected, value);
  if (byKind || (byKind === false && !open)) return byKind;
  if (expected === value) return true;
  if (open) return occurrences(expected, value, open, tolerance) > 0;
  const holdsNumbers = (control.kind === ATTRIBUTE || isText(control)) && !(flags & QUALIFIED);
  if (tolerance === null || !holdsNumbers || isExact(control) || isExact(test)) return false;
  return withinTolerance(control.value, value, Math.min(tolerance, reader?.tolerance ?? tolerance));
}

export interface LeafRules extends FreeContentRules {
  /** The control need not hold all of the test. */
  readonly isPartial: boolean;
  /** Without one, any id agrees with any other. */
  readonly renaming?: Renaming;
}

/** The ids must be each other's, and the rest of the two values must agree. */
function agreeWithIds(control: TreeNode, test: TreeNode, { isPartial, renaming, tolerance }: LeafRules): boolean {
  const [expected, actual] = [control.extras?.ids, test.extras?.ids];
  // A whole control that spells the test's id without having it holds a broken link.
  if (!expected) return (isPartial || control.extras?.pattern !== undefined) && valuesAgree(control, test, tolerance);
  if (actual?.names.length !== expected.names.length) return false;
  if (renaming && !expected.names.every((name, i) => renaming.allows(name, actual.names[i]))) return false;
  const value = withIds(actual, expected.names);
  return (
    value === control.value ||
    valuesAgree(control, { ...test, value, extras: { reader: test.extras!.reader } }, tolerance)
  );
}

/** The same, with what the options say of the two nodes where they stand. */
export function leavesAgree(control: TreeNode, test: TreeNode, rules: LeafRules): boolean {
  if (isContentFree(control, test, rules)) return true;
  return (control.flags | test.flags) & HOLDS_IDS
    ? agreeWithIds(control, test, rules)
    : valuesAgree(control, test, rules.tolerance);
}
