import { compileSelection, pathContext } from '../query/select';
import type { Both } from '../report/sides';
import type { Run } from '../run/run';
import { addTo } from '../tree/maps';
import { allChildren, ATTRIBUTE, documentOf, isElement, isText, type TreeNode } from '../tree/node';
import { pathOf } from '../tree/path';

// The paths in hints. Each selects what failed and no other field, and is as short as that allows.

/** A node of the test, and its partner if it has one. */
export type Pair = readonly [control: TreeNode | null, test: TreeNode];

/** The most steps that follow a leading `//`. Each length costs a walk through both documents. */
const LONGEST_TAIL = 3;

/** The nodes from the root element down to `node`. For a text they end at its element. */
function chainOf(node: TreeNode): TreeNode[] {
  const chain: TreeNode[] = [];
  for (let at = isText(node) ? node.parent! : node; at.parent; at = at.parent) chain.push(at);
  return chain.reverse();
}

function plainSteps(node: TreeNode): string[] {
  return chainOf(node).map(({ kind, name }) => (kind === ATTRIBUTE ? `@${name.local}` : name.local));
}

function hasNamesake(node: TreeNode): boolean {
  const isNamesake = (each: TreeNode): boolean =>
    each !== node && isElement(each) && each.name.local === node.name.local;
  return isElement(node) && allChildren(node.parent!).some(isNamesake);
}

function numberedSteps(node: TreeNode): string[] {
  const steps = pathOf(node).split('/').slice(1);
  return chainOf(node).map((each, i) => (hasNamesake(each) ? steps[i] : steps[i].replace(/\[1\]$/, '')));
}

export function documentsOf({ top }: Run): Both<TreeNode> {
  return [documentOf(top.control), documentOf(top.test)];
}

/** What a path selects in each document. */
export function selectedBy(path: string, run: Run): (readonly TreeNode[])[] {
  const { namespaces, ignoreNamespaces } = run.settings;
  const documents = documentsOf(run);
  const select = compileSelection(path, pathContext(documents, namespaces, ignoreNamespaces));
  return documents.map((document) => select(document));
}

function countsOf(path: string, run: Run): number[] {
  return selectedBy(path, run).map(({ length }) => length);
}

/** The shortest path that selects the same as the given steps do, such as `//city` for `/order/customer/city`. */
function shortest(control: readonly string[] | null, test: readonly string[], run: Run): string {
  const whole = (steps: readonly string[]): string => `/${steps.join('/')}`;
  const tail = (length: number): string => `/${whole(test.slice(-length))}`;
  const wanted = [control, test].map((steps, side) => steps && countsOf(whole(steps), run)[side]);
  // With `at` or in a search, the control has fewer steps than the test. The path must fit both.
  const longest = Math.min(control?.length ?? Infinity, test.length - 1);
  for (let length = test.at(-1)!.startsWith('@') ? 2 : 1; length <= Math.min(longest, LONGEST_TAIL); length++)
    if (countsOf(tail(length), run).every((count, side) => count === (wanted[side] ?? count))) return tail(length);
  return control && control.length < test.length ? tail(control.length) : whole(test);
}

/** The path of a field. A field is all the nodes that the same names lead to, such as every `/order/line/@qty`. */
export function fieldPath([control, test]: Pair, run: Run): string {
  return shortest(control && plainSteps(control), plainSteps(test), run);
}

/** A path to one pair alone, or to its field if its nodes stand at different places. */
export function exactPath(pair: Pair, run: Run): string {
  const [control, test] = [pair[0] && numberedSteps(pair[0]), numberedSteps(pair[1])];
  const isAtOnePlace = control === null || control.every((step, i) => step === test.at(i - control.length));
  return isAtOnePlace ? shortest(control, test, run) : fieldPath(pair, run);
}

/** Groups pairs by the names that lead to them. */
export function byField(pairs: readonly Pair[]): Pair[][] {
  const fields = new Map<string, Pair[]>();
  for (const pair of pairs) addTo(fields, plainSteps(pair[1]).join('/'), pair);
  return [...fields.values()];
}

/** The path for the failed pairs of one field: to the one place if only one failed, else to the whole field. */
export function pathFor(pairs: readonly Pair[], run: Run): string {
  return (pairs.length === 1 ? exactPath : fieldPath)(pairs[0], run);
}
