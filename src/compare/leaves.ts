import { withIds, writtenId } from '../marks/ids';
import { marksOf } from '../marks/marks';
import type { TreeNode } from '../tree/node';
import { quoted } from '../tree/visible-text';
import type { ComparisonType } from './comparison';
import { isContentFree } from './free-content';
import type { Renaming } from './ids/renaming';
import type { NamespaceComparer } from './namespaces';
import type { Recorder } from './recorder';
import { REMARKS } from './remarks';
import { leavesAgree } from './values';

function shown(name: string): string {
  const written = writtenId(name);
  return quoted(written) + name.slice(written.length).replace('\0', ' ');
}

function idRemarks(control: TreeNode, test: TreeNode, renaming: Renaming | undefined): string[] {
  const [expected, actual] = [marksOf(control).ids, marksOf(test).ids];
  if (!expected) return actual ? ['the expected value refers to no id'] : [];
  if ((actual?.names.length ?? 0) < expected.names.length)
    return [expected.defines ? 'the received value is no id' : 'the received value refers to no id'];
  if (expected.role === 'linked' && actual!.role === 'repeated')
    return ['an earlier element has this id too, so a link leads there'];
  return expected.names.flatMap((name, i) => {
    const received = renaming?.namesIn(test)[i];
    if (!renaming?.contradicts(name, received!)) return [];
    if (received !== actual!.names[i]) return `the link leads to ${shown(received!)}`;
    const partner = renaming.nameOf(name);
    return partner === undefined
      ? `${shown(actual!.names[i])} stands for another id already`
      : `the id ${shown(name)} is ${shown(partner)} in the received document`;
  });
}

/** The test's value with the control's names for the ids that were only renamed. */
function unrenamed(control: TreeNode, test: TreeNode, renaming: Renaming | undefined): string | undefined {
  const [expected, actual] = [marksOf(control).ids, marksOf(test).ids];
  if (!expected || !actual) return undefined;
  const nameAt = (name: string, i: number): string =>
    i >= expected.names.length || renaming?.contradicts(expected.names[i], renaming.namesIn(test)[i])
      ? name
      : expected.names[i];
  const value = withIds(actual, actual.names.map(nameAt).map(writtenId));
  // The two values failed, so they must not be shown as equal.
  return value === control.value ? undefined : value;
}

/**
 * Compares the values of two attributes, texts, comments or instructions. If they agree, it also checks the prefixes
 * and collects the ids in them. If they differ, it leaves remarks for the report.
 */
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
    const names = rules.renaming!.namesIn(test);
    for (const [index, name] of expected.names.entries()) {
      // Among further words, an id need not stand at the same index.
      const isFree = (each: string): boolean => rules.renaming!.allows(name, each);
      const partner = rules.allowsFurtherWords ? [...names.slice(index), ...names].find(isFree) : undefined;
      rules.matches.push({
        expected: name,
        actual: partner ?? names[index],
        defines: expected.defines,
        control,
        test,
        index,
      });
    }
  }
  const reader = marksOf(control).reader ?? marksOf(test).reader;
  if (agree || !(reader || expected || actual)) return;
  REMARKS.set(test, {
    lines: () => [
      ...idRemarks(control, test, rules.renaming),
      ...(reader?.differences(control.value, test.value) ?? []),
    ],
    unrenamed: unrenamed(control, test, rules.renaming),
  });
}
