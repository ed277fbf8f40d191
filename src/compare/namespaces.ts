import { marksOf } from '../marks/marks';
import { cached } from '../tree/maps';
import { ATTRIBUTE, boundUri, declarerOf, type TreeNode } from '../tree/node';
import { isContentFree } from './free-content';
import type { Recorder } from './recorder';

type NameType = 'NAMESPACE_URI' | 'NAMESPACE_PREFIX';

/** Where one wrong namespace or prefix has been reported. */
interface Reported {
  readonly elements: Set<TreeNode>;
  /** The test's declarations that are at fault, each with the control's. */
  readonly declarers: Map<TreeNode | null, TreeNode | null>;
}

function declarerOfName(node: TreeNode): TreeNode | null {
  return node.kind === ATTRIBUTE && node.name.prefix === '' ? null : declarerOf(node, node.name.prefix);
}

/** Compares namespaces and prefixes. Under best match a wrong one is reported where it starts, and not again. */
export class NamespaceComparer {
  private readonly reported = new Map<string, Reported>();
  private readonly reportedInValues = new Set<string>();
  private readonly recorder: Recorder;

  constructor(recorder: Recorder) {
    this.recorder = recorder;
  }

  compare(control: TreeNode, test: TreeNode): void {
    const { recorder } = this;
    const { matcher, prefixes } = recorder.rules;
    const [expected, actual] = [control.name, test.name];
    const isOpen =
      marksOf(control).openNamespace && (expected.prefix === '' || boundUri(test, expected.prefix) === actual.uri);
    const wrongNamespace = this.check('NAMESPACE_URI', control, isOpen ? actual.uri : expected.uri, test, actual.uri);
    if (wrongNamespace && !matcher) return;
    if (prefixes === 'ignored')
      recorder.check('NAMESPACE_PREFIX', control, expected.prefix || null, test, actual.prefix || null, true);
    else if (prefixes === 'compared' || (recorder.isHeard && !recorder.onTrial))
      this.check('NAMESPACE_PREFIX', control, expected.prefix, test, actual.prefix);
  }

  /** For two values that agree: each prefix in them must stand for the same namespace. */
  compareBindings(control: TreeNode, test: TreeNode): void {
    if (isContentFree(control, test, this.recorder.rules)) return;
    for (const [prefix, uri] of marksOf(control).bindings!)
      if (test.value.includes(prefix))
        this.check('NAMESPACE_URI', control, uri, test, boundUri(test, prefix) ?? '', prefix);
  }

  /** Whether two qualified names differ only by a wrong namespace that has been reported. If not, it has been now. */
  isKnownFault(control: TreeNode, test: TreeNode): boolean {
    const { onTrial, rules } = this.recorder;
    if (
      !(marksOf(control).qualified && marksOf(test).qualified) ||
      onTrial ||
      !rules.predictable ||
      rules.listsFollowOns
    )
      return false;
    const [expected, actual] = [control, test].map(({ value }) => /^(?:\{(.*)\})?([^]*)$/.exec(value)!);
    if (expected[2] !== actual[2]) return false;
    const uris = `${expected[1] ?? ''} ${actual[1] ?? ''}`;
    const isKnown = this.reported.has(`NAMESPACE_URI ${uris}`) || this.reportedInValues.has(uris);
    this.reportedInValues.add(uris);
    return isKnown;
  }

  /** For a wrong declaration on the element `test`. It and the names that it makes wrong are one difference. */
  reportOnce(type: NameType, expected: string, actual: string, test: TreeNode, report: () => boolean): void {
    const { onTrial, rules } = this.recorder;
    if (onTrial || rules.matcher || rules.listsFollowOns) return void report();
    const { elements } = this.reportsOf(type, expected, actual);
    if (!elements.has(test) && report()) elements.add(test);
  }

  private reportsOf(type: NameType, expected: string, actual: string): Reported {
    return cached(this.reported, `${type} ${expected} ${actual}`, () => ({
      elements: new Set(),
      declarers: new Map(),
    }));
  }

  /** `prefix` is given if it is one in the values that is compared, and not the nodes' names. */
  private check(
    type: NameType,
    control: TreeNode,
    expected: string,
    test: TreeNode,
    actual: string,
    prefix?: string,
  ): boolean {
    const { recorder } = this;
    if (expected === actual || recorder.onTrial || recorder.rules.matcher || recorder.rules.listsFollowOns)
      return recorder.check(type, control, expected || null, test, actual || null);

    const { elements, declarers } = this.reportsOf(type, expected, actual);
    const [wanted, found] = [control, test].map((node) =>
      prefix === undefined ? declarerOfName(node) : declarerOf(node, prefix),
    );
    // Where the test binds a prefix nowhere, the control's declaration stands for the one that is missing.
    const declarer = found ?? (prefix === undefined ? null : wanted);
    if (declarer && declarers.has(declarer) && declarers.get(declarer) === wanted) return true;
    for (let above = test.parent; above; above = above.parent) if (elements.has(above)) return true;
    if (!recorder.check(type, control, expected || null, test, actual || null)) return false;
    elements.add(test);
    declarers.set(declarer, wanted);
    return true;
  }
}
