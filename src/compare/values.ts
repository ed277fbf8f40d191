import { withIds, writtenId } from '../marks/ids';
import { marksOf } from '../marks/marks';
import { respell } from '../marks/values';
import { ATTRIBUTE, isText, type TreeNode } from '../tree/node';
import { withinTolerance } from '../tree/numbers';
import { isBlankText } from '../tree/words';
import { isContentFree, type FreeContentRules } from './free-content';
import type { Renaming } from './ids/renaming';
import { occurrences } from './occurrences';
import { isAmongWords } from './word-lists';

/** An HTML test text, with the spaces at its edges as the control has them wherever either side leaves that open. */
export function withControlEdges(control: TreeNode, test: TreeNode): string {
  let { value } = test;
  if (marksOf(control).softStart) value = value.startsWith(' ') ? value.slice(1) : value;
  else if (marksOf(test).softStart && control.value.startsWith(' ')) value = ` ${value}`;
  if (marksOf(control).softEnd) value = value.endsWith(' ') ? value.slice(0, -1) : value;
  else if (marksOf(test).softEnd && control.value.endsWith(' ')) value = `${value} `;
  return value;
}

function isExact(value: TreeNode): boolean {
  return marksOf(isText(value) ? value.parent! : value).exact;
}

/** Whether the values of two attributes, texts, comments or instructions agree. */
export function valuesAgree(control: TreeNode, test: TreeNode, tolerance: number | null): boolean {
  const own = marksOf(control);
  const other = marksOf(test);
  const isOptional = (own.optional || other.optional) && !own.preformatted && !other.preformatted;
  if (isOptional && isBlankText(control) && isBlankText(test)) return true;
  const value = other.preformatted ? test.value : withControlEdges(control, test);
  if (own.pattern) return own.pattern(value, other.written ?? value);
  // A control that is only a piece of a page does not know that its partner lies in a pre.
  const expected = (other.preformatted && !own.preformatted && own.uncollapsed) || control.value;
  const { open } = own;
  const reader = own.reader ?? other.reader;
  const byKind = reader?.agree(expected, value);
  if (byKind || (byKind === false && !open)) return byKind;
  if (expected === value) return true;
  if (open) return occurrences(expected, value, open, tolerance) > 0;
  const holdsNumbers = (control.kind === ATTRIBUTE || isText(control)) && !own.qualified && !other.qualified;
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
  const [expected, actual] = [marksOf(control).ids, marksOf(test).ids];
  // A whole control that spells the test's id without having it holds a broken link.
  if (!expected) return (isPartial || marksOf(control).pattern !== undefined) && valuesAgree(control, test, tolerance);
  if (actual?.names.length !== expected.names.length) return false;
  if (expected.role === 'linked' && actual.role === 'repeated') return false;
  if (renaming && !expected.names.every((name, i) => renaming.allows(name, renaming.namesIn(test)[i]))) return false;
  const value = withIds(actual, expected.names.map(writtenId));
  if (value === control.value) return true;
  // Patterns read a value as it was written, so that must have the control's names too.
  const renamed = { ...test, value };
  if (marksOf(test).written !== undefined) respell(renamed, value);
  return valuesAgree(control, renamed, tolerance);
}

/** The same, with what the options say of the two nodes where they stand. */
export function leavesAgree(control: TreeNode, test: TreeNode, rules: LeafRules): boolean {
  if (isContentFree(control, test, rules)) return true;
  if (rules.allowsFurtherWords && isAmongWords(control, test, rules.renaming)) return true;
  return marksOf(control).holdsIds || marksOf(test).holdsIds
    ? agreeWithIds(control, test, rules)
    : valuesAgree(control, test, rules.tolerance);
}
