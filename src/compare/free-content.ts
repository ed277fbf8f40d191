import { marksOf } from '../marks/marks';
import type { MatchRules } from '../pairing/trials';
import { addTo, cached } from '../tree/maps';
import { documentOf, isText, type TreeNode } from '../tree/node';
import { pathOf } from '../tree/path';
import { forEachParent } from '../tree/walk';
import { collapseSpace } from '../tree/whitespace';

// A node that `ignoreContent` selected on one side only excuses the node in its place. Where partners are searched
// for, it must not decide which node that is.

export interface FreeContentRules extends MatchRules {
  /** The control is looked for in the test, so its root has no place of its own. */
  readonly within: boolean;
}

function isSelected(node: TreeNode): boolean {
  const { anyContent, freedBy } = marksOf(node);
  return anyContent && freedBy !== undefined;
}

function stepOf(node: TreeNode): string {
  return isText(node) ? '#text' : `${node.kind} ${node.name.local}`;
}

/** The names from `node` up to the control's root. */
function stepsOf(node: TreeNode): string[] {
  const steps: string[] = [];
  for (let at = node; at.parent; at = at.parent) steps.push(stepOf(at));
  return steps;
}

/** How many of the nodes that these names lead to are selected. */
type Share = 'none' | 'some' | 'all';

const shares = new WeakMap<TreeNode, Map<string, Share>>();
const byStep = new WeakMap<TreeNode, Map<string, TreeNode[]>>();

function nodesByStep(document: TreeNode): Map<string, TreeNode[]> {
  const nodes = new Map<string, TreeNode[]>();
  forEachParent(document, ({ attributes, children }) => {
    for (const node of [...attributes, ...children]) addTo(nodes, stepOf(node), node);
  });
  return nodes;
}

function shareOf(member: TreeNode, steps: readonly string[]): Share {
  const document = documentOf(member);
  const isReached = (node: TreeNode): boolean => {
    let at: TreeNode | null = node;
    return steps.every((step) => at !== null && stepOf(at) === step && ((at = at.parent), true));
  };
  return cached(
    cached(shares, document, () => new Map<string, Share>()),
    steps.join('/'),
    () => {
      const namesakes = (cached(byStep, document, nodesByStep).get(steps[0]) ?? []).filter(isReached);
      return !namesakes.some(isSelected) ? 'none' : namesakes.every(isSelected) ? 'all' : 'some';
    },
  );
}

function isInAnyOrder(node: TreeNode): boolean {
  for (let at = node.parent; at; at = at.parent) if (marksOf(at).unordered) return true;
  return false;
}

function haveSamePlace(control: TreeNode, test: TreeNode): boolean {
  const [expected, actual] = [control, test].map((node) => pathOf(node).match(/\[\d+\]/g) ?? []);
  // The roots of a part and of its control stand at different places.
  return expected.slice(1).every((index, i, all) => index === actual[actual.length - all.length + i]);
}

function isOnlyOfItsName(node: TreeNode): boolean {
  const step = stepOf(node);
  return !node.parent!.children.some((sibling) => sibling !== node && stepOf(sibling) === step);
}

function excusesAlone(control: TreeNode, test: TreeNode, rules: FreeContentRules): boolean {
  const isSearched = rules.subset || rules.within;
  if (!control.parent || !(isSearched || rules.unordered || isInAnyOrder(control) || isInAnyOrder(test))) return true;
  const [selected, other] = isSelected(control) ? [control, test] : [test, control];
  const steps = stepsOf(control);
  if (shareOf(other, steps) !== 'none') return false;
  if (!isSearched && haveSamePlace(control, test)) return true;

  const isByName = marksOf(selected).freedBy === 'name';
  // What the control leaves out may be the very thing that the path selected the test's node for.
  const isRoot = rules.within && steps.length === 1;
  if (!isByName && (isRoot || control.attributes.length !== test.attributes.length)) return false;
  return selected === test ? shareOf(test, steps) === 'all' : isByName || isOnlyOfItsName(test);
}

/** Whether `value` has the stretches that count, in their order. HTML has collapsed its whitespace since. */
function hasFixedStretches(selected: TreeNode, value: string): boolean {
  const { fixed } = marksOf(selected);
  if (!fixed) return true;
  const isAsWritten = selected.value.startsWith(fixed[0]) && selected.value.endsWith(fixed.at(-1)!);
  const [text, first, ...rest] = [value, ...fixed].map((each) => (isAsWritten ? each : collapseSpace(each)));
  const last = rest.pop()!;
  const end = rest.reduce(
    (from, each) => (text.includes(each, from) ? text.indexOf(each, from) + each.length : Infinity),
    first.length,
  );
  return text.startsWith(first) && text.endsWith(last) && end + last.length <= text.length;
}

/** Whether the value or the children of a pair are not to be compared. */
export function isContentFree(control: TreeNode, test: TreeNode, rules: FreeContentRules): boolean {
  if (!marksOf(control).anyContent && !marksOf(test).anyContent) return false;
  const [expected, actual] = [isSelected(control), isSelected(test)];
  if (marksOf(control).anyContent && !expected) return true;
  if (actual && (marksOf(control).freedBy === 'mask' || (expected && !(marksOf(control).fixed && marksOf(test).fixed))))
    return true;
  return (
    hasFixedStretches(control, test.value) &&
    hasFixedStretches(test, control.value) &&
    ((expected && actual) || excusesAlone(control, test, rules))
  );
}
