import { withIds } from '../marks/ids';
import { marksOf, type IdUses } from '../marks/marks';
import type { TreeNode } from '../tree/node';
import { quoted } from '../tree/visible-text';
import type { ComparisonType } from './comparison';
import { isContentFree } from './free-content';
import type { Renaming } from './ids/renaming';
import type { NamespaceComparer } from './namespaces';
import type { Recorder } from './recorder';
import { REMARKS } from './remarks';
import { leavesAgree } from './values';

function idRemarks(control: TreeNode, test: TreeNode, renaming: Renaming | undefined): string[] {
  const [expected, actual] = [marksOf(control).ids, marksOf(test).ids];
  if (!expected) return actual ? ['the expected value refers to no id'] : [];
  if ((actual?.names.length ?? 0) < expected.names.length)
    return [expected.defines ? 'the received value is no id' : 'the received value refers to no id'];
  return expected.names.flatMap((name, i) => {
    if (!renaming || renaming.allows(name, actual!.names[i])) return [];
    const partner = renaming.nameOf(name);
    return partner === undefined
      ? `${quoted(actual!.names[i])} stands for another id already`
      : `the id ${quoted(name)} is ${quoted(partner)} in the received document`;
  });
}

/** The test's value with the control's names for the ids that were only renamed. */
function unrenamed(expected: IdUses, actual: IdUses, renaming: Renaming | undefined): string | undefined {
  if (expected.names.length !== actual.names.length) return undefined;
  const nameAt = (name: string, i: number): string =>
    (renaming?.allows(expected.names[i], name) ?? true) ? expected.names[i] : name;
  return withIds(actual, actual.names.map(nameAt));
}

/** Compares the values of two attributes, texts, comments or instructions, and all that hangs on them. */
export function compareLeaves(
  type: ComparisonType,
  control: TreeNode,
  test: TreeNode,
  recorder: Recorder,
  namespaces: NamespaceComparer,
): void {
  const { rules } = recorder;
  const agree = leavesAgree(control, test, rules);
  if (agree || type !== 'ATTR_VALUE' || !namespaces.isKnownFault(control, test))
    recorder.check(type, control, control.value, test, test.value, agree);
  if (control.marks === null && test.marks === null) return;

  if (agree && marksOf(control).bindings) namespaces.compareBindings(control, test);
  if (recorder.onTrial) return;
  const [expected, actual] = [marksOf(control).ids, marksOf(test).ids];
  if (agree && rules.matches && expected && actual && !isContentFree(control, test, rules)) {
    for (const [i, name] of expected.names.entries())
      rules.matches.push({ expected: name, actual: actual.names[i], defines: expected.defines });
  }
  const reader = marksOf(control).reader ?? marksOf(test).reader;
  if (agree || !(reader || expected || actual)) return;
  REMARKS.set(test, {
    lines: () => [
      ...idRemarks(control, test, rules.renaming),
      ...(reader?.differences(control.value, test.value) ?? []),
    ],
    unrenamed: expected && actual && unrenamed(expected, actual, rules.renaming),
  });
}
