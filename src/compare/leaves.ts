import { HOLDS_IDS } from '../tree/flags';
import { withIds } from '../marks/ids';
import { extrasOf, type TreeNode } from '../tree/node';
import { quoted } from '../tree/visible-text';
import type { ComparisonType } from './comparison';
import { isContentFree } from './free-content';
import type { Renaming } from './ids/renaming';
import type { NamespaceComparer } from './namespaces';
import type { Recorder } from './recorder';
import { leavesAgree } from './values';

function idRemarks(control: TreeNode, test: TreeNode, renaming: Renaming | undefined): string[] {
  const [expected, actual] = [control.extras?.ids, test.extras?.ids];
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
  if (control.extras === null && test.extras === null) return;

  if (agree && control.extras?.bindings) namespaces.compareBindings(control, test);
  if (recorder.onTrial) return;
  const [expected, actual] = [control.extras?.ids, test.extras?.ids];
  if (agree && rules.matches && expected && actual && !isContentFree(control, test, rules)) {
    for (const [i, name] of expected.names.entries())
      rules.matches.push({ expected: name, actual: actual.names[i], defines: expected.defines });
  }
  if (!agree && actual && expected?.names.length === actual.names.length) {
    const isRenamed = (i: number): boolean => rules.renaming?.allows(expected.names[i], actual.names[i]) ?? true;
    const names = actual.names.map((name, i) => (isRenamed(i) ? expected.names[i] : name));
    extrasOf(test).unrenamed = withIds(actual, names);
  }
  const reader = control.extras?.reader ?? test.extras?.reader;
  if (!agree && (reader || (control.flags | test.flags) & HOLDS_IDS))
    extrasOf(test).remarks = () => [
      ...idRemarks(control, test, rules.renaming),
      ...(reader?.differences(control.value, test.value) ?? []),
    ];
}
