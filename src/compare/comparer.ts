import { marksOf } from '../marks/marks';
import { bestMatch, childrenAgree } from '../pairing/best-match/best-match';
import { agreeInOrder } from '../pairing/best-match/in-order';
import { Pairing } from '../pairing/pairing';
import { pairWithMatcher } from '../pairing/selectors/node-matcher';
import type { Trials } from '../pairing/trials';
import { HTML_NAMESPACE } from '../tree/names';
import { DOCTYPE, DOCUMENT, ELEMENT, familyOf, INSTRUCTION, isText, type TreeNode } from '../tree/node';
import { AttributeComparer } from './attributes';
import { ChildComparisons } from './children';
import { compareDeclared } from './declarations';
import type { Findings } from './findings';
import { isContentFree } from './free-content';
import { compareLeaves } from './leaves';
import { NamespaceComparer } from './namespaces';
import { compareDoctypes, compareProlog } from './prolog';
import { Recorder, type CompareRules } from './recorder';
import { TrialRunner } from './trial-runner';

/** How much of two nodes is compared: all, all but their names, or only the children of a document and of any parent. */
export type Scope = 'whole' | 'content' | 'children';

/** The one comparer. It walks two trees pair by pair, and best match asks it in trials which nodes are the same. */
export class Comparer implements Trials {
  readonly rules: CompareRules;
  private readonly recorder: Recorder;
  private readonly namespaces: NamespaceComparer;
  private readonly attributes: AttributeComparer;
  private readonly runner = new TrialRunner((control, test) => this.attempt(control, test, 'whole'));
  private mayBeShuffled = false;

  constructor(rules: CompareRules) {
    this.rules = rules;
    this.recorder = new Recorder(rules);
    this.namespaces = new NamespaceComparer(this.recorder);
    this.attributes = new AttributeComparer(this.recorder, this.namespaces);
  }

  compare(control: TreeNode, test: TreeNode, scope: Scope = 'whole'): Findings {
    const top = (this.recorder.mismatch = { control, test, differences: [], pairing: null, inner: [] });
    this.compareNodes(control, test, scope);
    const { differences, halted } = this.recorder;
    return {
      differences,
      top,
      tops: [top],
      extent: 'document',
      mayBeShuffled: this.mayBeShuffled,
      stopped: halted,
      renamedIds: this.rules.renaming?.forward,
    };
  }

  same(control: TreeNode, test: TreeNode): boolean {
    if (control.name !== test.name) {
      if (familyOf(control) !== familyOf(test)) return false;
      if (this.rules.predictable && control.kind === ELEMENT && control.name.local !== test.name.local) return false;
    }
    return this.runner.same(control, test);
  }

  sameContent(control: TreeNode, test: TreeNode): boolean {
    return this.attempt(control, test, 'content');
  }

  quickHash(node: TreeNode): number | undefined {
    return this.rules.shortcut?.hashOf(node);
  }

  /** Whether the two agree, as far as `scope` goes. Nothing is recorded. */
  attempt(control: TreeNode, test: TreeNode, scope: Scope): boolean {
    const { recorder } = this;
    const { onTrial, halted, wantsAll } = recorder;
    recorder.onTrial = true;
    recorder.halted = false;
    recorder.wantsAll = this.rules.evaluatesAll;
    try {
      this.compareNodes(control, test, scope);
      return !recorder.halted;
    } finally {
      recorder.onTrial = onTrial;
      recorder.halted = halted;
      recorder.wantsAll = wantsAll;
    }
  }

  private compareNodes(control: TreeNode, test: TreeNode, scope: Scope): void {
    const { recorder } = this;
    if (scope === 'whole' && this.rules.shortcut?.proves(control, test)) return;
    const comparesNames = scope === 'whole' && (control.name !== test.name || recorder.wantsAll);
    if (comparesNames) {
      const isFree = isText(control) && isText(test) && marksOf(control).pattern !== undefined;
      recorder.check('NODE_TYPE', control, control.kind, test, test.kind, control.kind === test.kind || isFree);
      this.namespaces.compare(control, test);
    }
    const children = this.matcherComparisons(control, test);
    children?.compareCount();
    if (recorder.halted) return;

    if (control.kind === ELEMENT && test.kind === ELEMENT) {
      if (comparesNames) recorder.check('ELEMENT_TAG_NAME', control, control.name.local, test, test.name.local);
      if (this.rules.strictDeclarations) compareDeclared(control, test, recorder, this.namespaces);
      if (!recorder.halted) this.attributes.compare(control, test);
    } else if (scope !== 'children') {
      this.compareOthers(control, test);
    }
    if (!recorder.halted && control.children.length + test.children.length > 0)
      this.compareChildren(control, test, children);
  }

  private compareOthers(control: TreeNode, test: TreeNode): void {
    const { recorder } = this;
    if (familyOf(control) !== familyOf(test)) return;
    if (control.kind === DOCUMENT) return compareProlog(control, test, recorder);
    if (control.kind === DOCTYPE) return compareDoctypes(control, test, recorder);
    const isInstruction = control.kind === INSTRUCTION;
    if (isInstruction)
      recorder.check('PROCESSING_INSTRUCTION_TARGET', control, control.name.qname, test, test.name.qname);
    compareLeaves(
      isInstruction ? 'PROCESSING_INSTRUCTION_DATA' : 'TEXT_VALUE',
      control,
      test,
      recorder,
      this.namespaces,
    );
  }

  /** A node matcher pairs before anything else about the parents is compared, as their count comes first. */
  private matcherComparisons(control: TreeNode, test: TreeNode): ChildComparisons | null {
    const { matcher } = this.rules;
    if (!matcher || isContentFree(control, test, this.rules)) return null;
    if (control.children.length + test.children.length > 0)
      return this.comparisonsOf(control, test, pairWithMatcher(control, test, matcher));
    this.recorder.check('CHILD_NODELIST_LENGTH', control, 0, test, 0);
    return null;
  }

  private comparisonsOf(control: TreeNode, test: TreeNode, pairing: Pairing): ChildComparisons {
    if (!this.recorder.onTrial) {
      this.recorder.mismatch!.pairing = pairing;
      this.mayBeShuffled ||= pairing.mayBeShuffled;
    }
    return new ChildComparisons(control, test, pairing, this.recorder);
  }

  /** `null` if the children are settled without a pairing. */
  private bestMatchComparisons(control: TreeNode, test: TreeNode): ChildComparisons | null {
    const { recorder } = this;
    if (recorder.onTrial && this.rules.predictable) {
      recorder.halted = !childrenAgree(control, test, this);
      return null;
    }
    const [expected, actual] = [control.children, test.children];
    if (expected.length === 1 && actual.length === 1 && isOnlyCandidate(expected[0], actual[0])) {
      const pairing = new Pairing(expected, actual);
      pairing.link(expected[0], actual[0], false);
      return this.comparisonsOf(control, test, pairing);
    }
    const needsPairing = !recorder.onTrial && recorder.walks(control);
    if (!needsPairing && agreeInOrder(expected, actual, this)) return null;
    return this.comparisonsOf(control, test, bestMatch(control, test, this, needsPairing));
  }

  private compareChildren(control: TreeNode, test: TreeNode, byMatcher: ChildComparisons | null): void {
    if (isContentFree(control, test, this.rules)) return;
    const children = this.rules.matcher ? byMatcher : this.bestMatchComparisons(control, test);
    if (!children) return;
    const { recorder } = this;
    const { links, alike } = children.pairing;
    const outer = recorder.mismatch!;
    for (const actual of children.pairedTests()) {
      const expected = links.get(actual)!;
      children.comparePlace(expected, actual);
      if (recorder.halted) return;
      if (recorder.onTrial) {
        recorder.halted = !alike.has(actual) && !this.runner.same(expected, actual);
      } else if (recorder.walks(expected) || !alike.has(actual)) {
        const known = recorder.differences.length;
        const inner = (recorder.mismatch = {
          control: expected,
          test: actual,
          differences: [],
          pairing: null,
          inner: [],
        });
        this.compareNodes(expected, actual, 'whole');
        recorder.mismatch = outer;
        if (recorder.differences.length > known) outer.inner.push(inner);
      }
      if (recorder.halted) return;
    }
    children.compareUnpaired();
  }
}

/** Two only children need no search, unless one may be a wrapper around its own kind, as a `div` often is. */
function isOnlyCandidate(control: TreeNode, test: TreeNode): boolean {
  if (isText(control)) return isText(test);
  if (control.kind !== ELEMENT || control.name.local !== test.name.local || test.kind !== ELEMENT) return false;
  const holdsItsKind = ({ name, children }: TreeNode): boolean => children.some((child) => child.name === name);
  return !holdsItsKind(control) && !holdsItsKind(test) && control.name.uri !== HTML_NAMESPACE;
}
