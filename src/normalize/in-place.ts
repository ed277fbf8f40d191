import { addTo } from '../tree/maps';
import { documentOf, isElement, type TreeNode } from '../tree/node';
import { forEachParent } from '../tree/walk';
import { liesIn } from './piece/targets';

// A user's paths are written for the whole test, but the control may be only a piece of it. So while a path is
// evaluated, the piece is put into the test: in the place of a target of `at` or `each`, or for a search in the place
// of an element of the same name (a namesake).

type Select = (document: TreeNode) => TreeNode[];

/** What is selected in the stand-ins while each takes the place of its target. No target may lie in another. */
function selectAtOnce(standIns: ReadonlyMap<TreeNode, readonly TreeNode[]>, select: Select): TreeNode[] {
  const [first] = standIns.keys();
  const childrenOf = new Map([...standIns.keys()].map(({ parent }) => [parent!, parent!.children]));
  const parentOf = new Map([...standIns.values()].flat().map((root) => [root, root.parent]));
  for (const [parent, children] of childrenOf)
    parent.children = children.flatMap((child) => standIns.get(child) ?? child);
  for (const [target, roots] of standIns) for (const root of roots) root.parent = target.parent;
  try {
    return select(documentOf(first)).filter((node) => liesIn(node, (above) => parentOf.has(above)));
  } finally {
    for (const [parent, children] of childrenOf) parent.children = children;
    for (const [root, parent] of parentOf) root.parent = parent;
  }
}

/** Targets that lie in one another take turns. */
function selectInPlaces(
  targets: readonly TreeNode[],
  standInsAt: (index: number) => readonly TreeNode[],
  select: Select,
): TreeNode[] {
  const all = new Set(targets);
  const turns = new Map<number, [TreeNode, readonly TreeNode[]][]>();
  targets.forEach((target, i) => {
    let turn = 0;
    for (let at = target.parent; at; at = at.parent) if (all.has(at)) turn++;
    addTo(turns, turn, [target, standInsAt(i)]);
  });
  return [...turns.values()].flatMap((turn) => selectAtOnce(new Map(turn), select));
}

/** What a path selects in a stored print of several rows, each in the place of its own. The last place takes the rest. */
export function selectInRows(targets: readonly TreeNode[], control: TreeNode, select: Select): TreeNode[] {
  const roots = control.children.filter(isElement);
  return selectInPlaces(targets, (i) => roots.slice(i, i === targets.length - 1 ? undefined : i + 1), select);
}

/** What a path selects in the control whichever target it stands in for, so that what it forgives in one row does not spread. */
export function selectInEveryPlace(targets: readonly TreeNode[], control: TreeNode, select: Select): TreeNode[] {
  const roots = control.children.filter(isElement);
  const selected = selectInPlaces(targets.slice(0, 1), () => roots, select);
  if (targets.length === 1 || selected.length === 0) return selected;

  const counts = new Map(selected.map((node) => [node, 0]));
  const originals = new Map<TreeNode, TreeNode>();
  const copy = (node: TreeNode, parent: TreeNode | null): TreeNode => {
    const twin = { ...node, parent };
    twin.attributes = node.attributes.map((each) => copy(each, twin));
    twin.children = node.children.map((each) => copy(each, twin));
    if (counts.has(node)) originals.set(twin, node);
    return twin;
  };
  for (const twin of selectInPlaces(targets, () => roots.map((root) => copy(root, null)), select)) {
    const node = originals.get(twin);
    if (node) counts.set(node, counts.get(node)! + 1);
  }
  return selected.filter((node) => counts.get(node) === targets.length);
}

function haveSameNames(one: TreeNode | null, other: TreeNode | null): boolean {
  while (one !== other && one && other && one.name === other.name) [one, other] = [one.parent, other.parent];
  return one === other;
}

/** What a path selects in an element that is looked for in `scopes`, if that is the same in the place of any namesake. */
export function selectAsNamesake(
  scopes: readonly TreeNode[],
  control: TreeNode,
  select: Select,
  isByName: boolean,
): TreeNode[] {
  const roots = control.children.filter(isElement);
  if (roots.length !== 1) return [];
  const namesakes = new Set<TreeNode>();
  for (const scope of scopes)
    forEachParent(scope, (node) => isElement(node) && node.name.local === roots[0].name.local && namesakes.add(node));
  const [first, ...others] = namesakes;
  const isCertain = namesakes.size > 0 && others.every((other) => isByName && haveSameNames(first, other));
  return isCertain ? selectInPlaces([first], () => roots, select) : [];
}
