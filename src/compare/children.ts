import { marksOf } from '../marks/marks';
import type { Pairing } from '../pairing/pairing';
import { hasClosedGaps, mayBeAbsent, mayBeExtra } from '../pairing/trials';
import type { TreeNode } from '../tree/node';
import { showsWords } from '../tree/words';
import { NodeDetail } from './comparison';
import type { Recorder } from './recorder';

/** Up to this many children, searching the list beats building a map. */
const FEW = 24;

const NONE: ReadonlySet<TreeNode> = new Set();

function placesOf(nodes: readonly TreeNode[]): Map<TreeNode, number> {
  const places = new Map<TreeNode, number>();
  for (const node of nodes) places.set(node, places.size);
  return places;
}

/** The tests without a partner that put words between the parts of the control's text. */
function intrudingWords({ controls, tests, links }: Pairing): TreeNode[] {
  if (links.size === tests.length || !hasClosedGaps(controls)) return [];
  let isClosed = marksOf(controls.at(-1)!).closedAfter;
  return tests.toReversed().filter((test) => {
    const partner = links.get(test);
    if (partner) isClosed = marksOf(partner).closedBefore;
    return !partner && isClosed && showsWords(test);
  });
}

/** The comparisons that a pairing of two parents' children gives rise to. */
export class ChildComparisons {
  private readonly control: TreeNode;
  private readonly test: TreeNode;
  readonly pairing: Pairing;
  private readonly recorder: Recorder;
  private readonly missing: readonly TreeNode[];
  private readonly extra: readonly TreeNode[];
  /** The unpaired nodes that the options allow. */
  private readonly forgiven: ReadonlySet<TreeNode>;
  private allPlaces: Map<TreeNode, number>[] | undefined;
  private strictPlaces: Map<TreeNode, number>[] | undefined;

  constructor(control: TreeNode, test: TreeNode, pairing: Pairing, recorder: Recorder) {
    this.control = control;
    this.test = test;
    this.pairing = pairing;
    this.recorder = recorder;
    this.missing = pairing.missing();
    this.extra = pairing.extra();
    this.forgiven = this.missing.length + this.extra.length === 0 ? NONE : this.findForgiven();
  }

  private findForgiven(): Set<TreeNode> {
    const { pairing, recorder } = this;
    const absent = this.missing.filter((node) => mayBeAbsent(node, pairing.tests, recorder.rules));
    // Beside a part that is missing, further words are most likely that part.
    const intruding = new Set(absent.length === this.missing.length ? intrudingWords(pairing) : []);
    const allowed = this.extra.filter((node) => mayBeExtra(node, recorder.rules) && !intruding.has(node));
    return new Set([...absent, ...allowed]);
  }

  /** The test nodes that have a partner, in the order of their partners. */
  pairedTests(): TreeNode[] {
    const { controls, tests, links } = this.pairing;
    const paired = tests.filter((test) => links.has(test));
    let place = 0;
    if (paired.every((test) => (place = controls.indexOf(links.get(test)!, place)) >= 0)) return paired;
    const [places] = this.places();
    return paired
      .map((test) => ({ test, place: places.get(links.get(test)!)! }))
      .sort((a, b) => a.place - b.place)
      .map(({ test }) => test);
  }

  compareCount(): void {
    const { controls, tests } = this.pairing;
    const counted = (nodes: readonly TreeNode[]): number => nodes.filter((node) => !this.forgiven.has(node)).length;
    const equal = controls.length === tests.length || (this.forgiven.size > 0 && counted(controls) === counted(tests));
    this.recorder.check('CHILD_NODELIST_LENGTH', this.control, controls.length, this.test, tests.length, equal);
  }

  comparePlace(control: TreeNode, test: TreeNode): void {
    const { recorder, pairing } = this;
    const byBestMatch = recorder.rules.matcher === null;
    if (byBestMatch && !pairing.moved.has(test) && !recorder.wantsAll) return;
    const [expected, actual] = [this.placeOf(control, 0), this.placeOf(test, 1)];
    const equal = byBestMatch ? !pairing.moved.has(test) : expected === actual || this.isShiftForgiven(control, test);
    recorder.check('CHILD_NODELIST_SEQUENCE', control, expected, test, actual, equal);
  }

  compareUnpaired(): void {
    for (const { control, test } of this.pairing.wrappers) {
      if (!control || !test) this.lookUp(control, test, false);
      else
        this.recorder.check(
          'CHILD_NODELIST_SEQUENCE',
          control,
          this.control.children.indexOf(control),
          test,
          this.test.children.indexOf(test),
          false,
        );
    }
    for (const control of this.missing) this.lookUp(control, null, this.forgiven.has(control));
    for (const test of this.extra) this.lookUp(null, test, this.forgiven.has(test));
  }

  private placeOf(node: TreeNode, side: 0 | 1): number {
    const nodes = side === 0 ? this.pairing.controls : this.pairing.tests;
    return nodes.length <= FEW ? nodes.indexOf(node) : this.places()[side].get(node)!;
  }

  private places(): Map<TreeNode, number>[] {
    return (this.allPlaces ??= [placesOf(this.pairing.controls), placesOf(this.pairing.tests)]);
  }

  private isShiftForgiven(control: TreeNode, test: TreeNode): boolean {
    if (this.recorder.rules.unordered || marksOf(this.control).unordered || marksOf(this.test).unordered) return true;
    if (this.forgiven.size === 0) return false;
    const { controls, tests } = this.pairing;
    this.strictPlaces ??= [controls, tests].map((nodes) => placesOf(nodes.filter((node) => !this.forgiven.has(node))));
    return this.strictPlaces[0].get(control) === this.strictPlaces[1].get(test);
  }

  private lookUp(control: TreeNode | null, test: TreeNode | null, equal: boolean): void {
    if (equal && !this.recorder.wantsAll) return;
    const detail = (node: TreeNode | null, parent: TreeNode): NodeDetail =>
      node ? new NodeDetail(node.name.expanded, node) : new NodeDetail(null, null, null, parent);
    this.recorder.checkDetails('CHILD_LOOKUP', detail(control, this.control), detail(test, this.test), equal);
  }
}
