import { isElement, NO_NODES, type TreeNode } from '../../tree/node';
import { isBlankText } from '../../tree/words';
import type { Pairing, Wrapper } from '../pairing';
import type { Trials } from '../trials';
import { Estimator } from './estimator';
import { attributesHash, hashOf } from './subtree-hash';

type PairLists = (controls: readonly TreeNode[], tests: readonly TreeNode[]) => Pairing;

/** Up to this many pairs of unsettled nodes, a child is compared with each. Beyond, only with one of its hash. */
const FEW_PAIRS = 100;
/** Of a long list of children, only so many at its start and its end are looked for. */
const AT_EACH_END = 4;

/** So many wrappers inside one another count as one. */
const MOST_NESTED = 4;

/** The elements among `nodes` with a child that the other side has in their place, each with the wrappers inside it. */
function holders(
  nodes: readonly TreeNode[],
  others: readonly TreeNode[],
  same: (child: TreeNode, other: TreeNode) => boolean,
  trials: Trials,
): TreeNode[][] {
  const many = nodes.length * others.length > FEW_PAIRS;
  const byHash = many ? new Map(others.map((other) => [hashOf(other, trials.rules), [other]])) : undefined;
  const isHigherUp = (child: TreeNode, i: number, { length }: readonly TreeNode[]): boolean =>
    (i < AT_EACH_END || i >= length - AT_EACH_END) &&
    !isBlankText(child) &&
    (byHash ? (byHash.get(hashOf(child, trials.rules)) ?? NO_NODES) : others).some((other) => same(child, other));
  const chainFrom = (node: TreeNode, room: number): TreeNode[] | undefined => {
    if (node.children.some(isHigherUp)) return [node];
    const content = room > 1 && node.children.length <= 3 ? node.children.filter((each) => !isBlankText(each)) : [];
    const inner = content.length === 1 ? chainFrom(content[0], room - 1) : undefined;
    return inner && [node, ...inner];
  };
  return nodes.map((node) => chainFrom(node, MOST_NESTED)).filter((chain) => chain !== undefined);
}

/** The commonest case, told quickly: one pair of elements has changed, and neither holds its own kind. */
function hasNoRoomForWrappers({ controls, tests, links, alike }: Pairing): boolean {
  if (alike.size !== tests.length - 1 || links.size !== tests.length || links.size !== controls.length) return false;
  const test = tests.find((each) => !alike.has(each))!;
  const control = links.get(test)!;
  const isNamesake = ({ name }: TreeNode): boolean => name.local === test.name.local;
  return (
    isElement(test) && isNamesake(control) && !test.children.some(isNamesake) && !control.children.some(isNamesake)
  );
}

/** Each way in which wrappers might explain what is unsettled. */
function explanations(pairing: Pairing, trials: Trials): Wrapper[][] {
  const { links, alike } = pairing;
  const settled = new Set<TreeNode | undefined>();
  for (const test of alike) settled.add(links.get(test));
  const controls = pairing.controls.filter((control) => !settled.has(control) && !isBlankText(control));
  const tests = pairing.tests.filter((test) => !alike.has(test) && !isBlankText(test));
  const extra = holders(tests, controls, (child, control) => trials.same(control, child), trials).map(
    ([test, ...nested]) => ({
      control: null,
      test,
      nested,
    }),
  );
  const missing = holders(controls, tests, (child, test) => trials.same(child, test), trials).map(
    ([control, ...nested]) => ({
      control,
      test: null,
      nested,
    }),
  );
  const ways: Wrapper[][] = [extra, missing];
  if (extra.length > 1 && extra.length <= 4) ways.push(...extra.map((wrapper) => [wrapper]));
  if (missing.length > 1 && missing.length <= 4) ways.push(...missing.map((wrapper) => [wrapper]));

  if (trials.rules.structure && pairing.missing().length + pairing.extra().length > 0) {
    for (const test of tests.filter((each) => isElement(each) && links.has(each)).slice(0, 4)) {
      const control = links.get(test)!;
      const sameTag =
        control.name === test.name && attributesHash(control, trials.rules) === attributesHash(test, trials.rules);
      if (sameTag) ways.push([{ control, test, nested: [] }]);
    }
  }
  return ways.filter((way) => way.length > 0);
}

/** In a structure, the same wrapper around each of many rows has one cause. */
function distinct(wrappers: readonly Wrapper[], { rules }: Trials): readonly Wrapper[] {
  if (!rules.structure) return wrappers;
  const byTag = new Map<string, Wrapper>();
  for (const wrapper of wrappers) {
    const element = (wrapper.test ?? wrapper.control)!;
    const tag = `${element.name.local} ${attributesHash(element, rules)}`;
    if (!byTag.has(tag)) byTag.set(tag, wrapper);
  }
  return [...byTag.values()];
}

/** Returns a better pairing if an element that only wraps what the other side has explains the differences with fewer. */
export function withWrappers(pairing: Pairing, estimator: Estimator, pair: PairLists): Pairing {
  const { trials } = estimator;
  if (!trials.rules.structure && hasNoRoomForWrappers(pairing)) return pairing;
  let best = pairing;
  let least: number | undefined;
  for (const wrappers of explanations(pairing, trials)) {
    const innermost = new Map(
      wrappers.flatMap(({ control, test, nested }) => [control, test].map((node) => [node, nested.at(-1) ?? node])),
    );
    const [controls, tests] = [pairing.controls, pairing.tests].map((nodes) =>
      nodes.flatMap((node) => innermost.get(node)?.children ?? [node]),
    );
    const unwrapped = pair(controls, tests);
    unwrapped.wrappers = distinct(wrappers, trials);
    const cost = new Estimator(controls, tests, trials).cost(unwrapped) + unwrapped.wrappers.length;
    least ??= estimator.cost(pairing) - 0.05;
    if (cost < least) [best, least] = [unwrapped, cost];
  }
  return best;
}
