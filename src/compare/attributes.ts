import { marksOf } from '../marks/marks';
import { pairAttributes } from '../pairing/attributes';
import { DEFAULTED } from '../tree/flags';
import { isSchemaLocation, isSchemaType, XSI_NAMESPACE } from '../tree/names';
import { ATTRIBUTE, type TreeNode } from '../tree/node';
import { NodeDetail, type ComparisonType } from './comparison';
import { compareLeaves } from './leaves';
import type { NamespaceComparer } from './namespaces';
import type { Recorder } from './recorder';
import { leavesAgree } from './values';

/** Up to this many attributes, searching the list beats building a map. */
const FEW = 24;

function schemaAttribute(element: TreeNode, local: string): TreeNode | undefined {
  return element.attributes.find(({ name }) => name.uri === XSI_NAMESPACE && name.local === local);
}

/** Compares the attributes of two elements, in XMLUnit's order. */
export class AttributeComparer {
  private readonly recorder: Recorder;
  private readonly namespaces: NamespaceComparer;

  constructor(recorder: Recorder, namespaces: NamespaceComparer) {
    this.recorder = recorder;
    this.namespaces = namespaces;
  }

  compare(control: TreeNode, test: TreeNode): void {
    const { recorder } = this;
    if (!recorder.wantsAll && this.settlesQuickly(control.attributes, test.attributes)) return;

    const { matcher, subset } = recorder.rules;
    const isOrdinary = ({ name }: TreeNode): boolean =>
      isSchemaLocation(name) ? this.isLookedFor(name.local, control) : !(matcher && isSchemaType(name));
    const [controls, tests] = [control.attributes.filter(isOrdinary), test.attributes.filter(isOrdinary)];
    const partners = pairAttributes(controls, tests, !matcher, (expected, actual) =>
      leavesAgree(expected, actual, recorder.rules),
    );
    if (matcher) {
      const required = controls.filter((each, i) => partners[i] || !marksOf(each).optional).length;
      const equal = controls.length === tests.length || (subset ? required <= tests.length : required === tests.length);
      recorder.check('ELEMENT_NUM_ATTRIBUTES', control, controls.length, test, tests.length, equal);
      this.compareSchemaType(control, test);
    }
    this.compareLocation('SCHEMA_LOCATION', 'schemaLocation', control, test);
    this.compareLocation('NO_NAMESPACE_SCHEMA_LOCATION', 'noNamespaceSchemaLocation', control, test);

    let paired = 0;
    for (let i = 0; i < controls.length; i++) {
      const [expected, actual] = [controls[i], partners[i]];
      this.lookUp(control, expected, test, actual);
      if (!actual) continue;
      paired++;
      recorder.check('NODE_TYPE', expected, ATTRIBUTE, actual, ATTRIBUTE);
      this.namespaces.compare(expected, actual);
      this.compareValues(expected, actual);
    }
    if (paired === tests.length) return;
    const taken = new Set(partners);
    for (const actual of tests) if (!taken.has(actual)) this.lookUp(control, undefined, test, actual);
  }

  /** The common cases, without allocating: the same names with values that agree, or on trial a value that does not. */
  private settlesQuickly(controls: readonly TreeNode[], tests: readonly TreeNode[]): boolean {
    const { recorder } = this;
    if (tests.length > FEW || (controls.length !== tests.length && !recorder.rules.subset)) return false;
    for (let i = 0; i < controls.length; i++) {
      const expected = controls[i];
      let j = 0;
      while (j < tests.length && tests[j].name !== expected.name) j++;
      if (j === tests.length || (expected.flags ^ tests[j].flags) & DEFAULTED || marksOf(expected).bindings)
        return false;
      if (marksOf(expected).holdsIds && recorder.rules.matches && !recorder.onTrial) return false;
      if (leavesAgree(expected, tests[j], recorder.rules)) continue;
      const decides =
        recorder.onTrial &&
        expected.name.prefix === '' &&
        !marksOf(expected).openNamespace &&
        recorder.rules.prefixes !== 'ignored';
      if (decides) recorder.halted = true;
      return decides;
    }
    return true;
  }

  private lookUp(
    control: TreeNode,
    expected: TreeNode | undefined,
    test: TreeNode,
    actual: TreeNode | undefined,
    onAttributes = false,
  ): void {
    const { recorder } = this;
    const equal = expected ? actual !== undefined || marksOf(expected).optional : recorder.rules.subset;
    if (equal && !recorder.wantsAll) return;
    const detail = (element: TreeNode, attribute: TreeNode | undefined): NodeDetail =>
      new NodeDetail(
        attribute?.name.expanded ?? null,
        onAttributes ? (attribute ?? null) : element,
        attribute ?? element,
      );
    recorder.checkDetails('ATTR_NAME_LOOKUP', detail(control, expected), detail(test, actual), equal);
  }

  private compareValues(expected: TreeNode, actual: TreeNode): void {
    const { recorder } = this;
    recorder.check(
      'ATTR_VALUE_EXPLICITLY_SPECIFIED',
      expected,
      !(expected.flags & DEFAULTED),
      actual,
      !(actual.flags & DEFAULTED),
    );
    if (recorder.halted) return;
    compareLeaves('ATTR_VALUE', expected, actual, recorder, this.namespaces);
  }

  private compareSchemaType(control: TreeNode, test: TreeNode): void {
    const [expected, actual] = [schemaAttribute(control, 'type'), schemaAttribute(test, 'type')];
    if (expected || actual) this.lookUp(control, expected, test, actual, true);
    if (expected && actual) this.compareValues(expected, actual);
  }

  /** A schema location that a piece writes is an attribute like any other. */
  private isLookedFor(local: string, control: TreeNode): boolean {
    return this.recorder.rules.within && control.attributes.some(({ name }) => name.local === local);
  }

  private compareLocation(type: ComparisonType, local: string, control: TreeNode, test: TreeNode): void {
    if (this.isLookedFor(local, control)) return;
    const { rules } = this.recorder;
    const [expected, actual] = [schemaAttribute(control, local), schemaAttribute(test, local)];
    const equal = expected
      ? actual
        ? leavesAgree(expected, actual, rules)
        : marksOf(expected).optional
      : rules.subset || !actual;
    this.recorder.check(type, control, expected?.value ?? null, test, actual?.value ?? null, equal);
  }
}
