import type { Node } from '@xmldom/xmldom';
import { XmlUsageError } from '../../errors';
import { isObject } from '../../input/describe-value';
import { domOf, treeNodeOf } from '../../query/view';
import { cached } from '../../tree/maps';
import { ELEMENT, familyOf, type TreeNode } from '../../tree/node';
import { Pairing } from '../pairing';
import { addToPool, Pool } from '../pool';
import { adopt, ruleOf, type ElementSelector, type Indexer, type Lookup, type SelectorRule } from './selector-rule';

/**
 * Decides which child is compared with which. Nodes that it leaves out are missing or extra.
 *
 * @example
 * const byPosition: NodeMatcher = { match: (controls, tests) => controls.slice(0, tests.length).map((node, i) => [node, tests[i]]) };
 */
export interface NodeMatcher {
  match(controlNodes: Node[], testNodes: Node[]): Iterable<readonly [control: Node, test: Node]>;
}

export const ANYTHING_FITS: SelectorRule = { fits: () => true, lookups: () => null };
const NOBODY = new Pool();
/** Up to this many siblings, trying each beats building an index. */
const FEW = 12;

/** For each control, the index of its test partner or -1. Each rule gets a full pass, in which the first free fit wins. */
export function matchByRules(
  controls: readonly TreeNode[],
  tests: readonly TreeNode[],
  rules: readonly SelectorRule[],
): number[] {
  const partners = controls.map(() => -1);
  const taken = new Uint8Array(tests.length);
  const isTaken = (test: number): boolean => taken[test] === 1;
  const families = new Map<number, Pool>();
  tests.forEach((test, index) => addToPool(families, familyOf(test), index));

  const indexes = new Map<Indexer, Map<string, Pool>>();
  const poolOf = ({ indexer, key }: Lookup): Pool => {
    const pools = cached(indexes, indexer, () => {
      const made = new Map<string, Pool>();
      for (const index of families.get(ELEMENT)?.items ?? [])
        for (const each of indexer(tests[index])) addToPool(made, each, index);
      return made;
    });
    return pools.get(key) ?? NOBODY;
  };

  for (const rule of rules) {
    controls.forEach((control, index) => {
      if (partners[index] >= 0) return;
      const isElement = control.kind === ELEMENT;
      const lookups =
        isElement && tests.length > FEW ? rule.lookups(control, (lookup) => poolOf(lookup).items.length) : null;
      let first = Infinity;
      for (const pool of lookups?.map(poolOf) ?? [families.get(familyOf(control)) ?? NOBODY]) {
        const place = pool.find(isTaken, (test) => test >= first || !isElement || rule.fits(control, tests[test]));
        if (place >= 0) first = Math.min(first, pool.items[place]);
      }
      if (first < Infinity) taken[(partners[index] = first)] = 1;
    });
  }
  return partners;
}

const rulesOf = new WeakMap<NodeMatcher, readonly SelectorRule[]>();

/**
 * XMLUnit's node matcher. Each selector gets a full pass, in which each free control element takes the first free
 * test element that fits. Other nodes fit by type, text and CDATA alike.
 *
 * @example
 * builder.withNodeMatcher(new DefaultNodeMatcher(ElementSelectors.byNameAndText, ElementSelectors.byName));
 */
export class DefaultNodeMatcher implements NodeMatcher {
  constructor(...selectors: ElementSelector[]) {
    rulesOf.set(this, selectors.length > 0 ? selectors.map(ruleOf) : [ANYTHING_FITS]);
  }

  match(controlNodes: Iterable<Node>, testNodes: Iterable<Node>): [control: Node, test: Node][] {
    const [controls, tests] = [[...controlNodes], [...testNodes]];
    const partners = matchByRules(controls.map(adopt), tests.map(adopt), rulesOf.get(this)!);
    return partners.flatMap((test, control): [Node, Node][] => (test < 0 ? [] : [[controls[control], tests[test]]]));
  }
}

function linkByCallback(matcher: NodeMatcher, pairing: Pairing): void {
  const [controls, tests] = [new Set(pairing.controls), new Set(pairing.tests)];
  const pairs: unknown = matcher.match(pairing.controls.map(domOf), pairing.tests.map(domOf));
  const refuse = (): never => {
    throw new XmlUsageError(
      'A node matcher must return pairs [control, test] of the nodes that it was given, each node at most once.',
    );
  };
  if (!isObject(pairs) || !(Symbol.iterator in pairs)) refuse();
  for (const pair of pairs as Iterable<unknown>) {
    const [control, test] = (Array.isArray(pair) ? pair : []).map((node) =>
      isObject(node) ? treeNodeOf(node as unknown as Node) : undefined,
    );
    if (!control || !test || !controls.delete(control) || !tests.delete(test)) refuse();
    pairing.link(control!, test!, false);
  }
}

/** Pairs the children of two parents. The built-in matcher runs without DOM nodes. */
export function pairWithMatcher(control: TreeNode, test: TreeNode, matcher: NodeMatcher): Pairing {
  const pairing = new Pairing(control.children, test.children);
  const rules = matcher.match === DefaultNodeMatcher.prototype.match ? rulesOf.get(matcher) : undefined;
  if (!rules) linkByCallback(matcher, pairing);
  else
    matchByRules(pairing.controls, pairing.tests, rules).forEach(
      (partner, i) => partner >= 0 && pairing.link(pairing.controls[i], pairing.tests[partner], false),
    );
  return pairing;
}
