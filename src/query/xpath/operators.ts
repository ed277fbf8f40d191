import { cached } from '../../tree/maps';
import type { TreeNode } from '../../tree/node';
import type { Arithmetic, Relation } from './syntax';
import { asBoolean, asNumber, stringValue, type PathResult } from './values';

type Scalar = string | number | boolean;
type Comparison = (left: PathResult, right: PathResult) => boolean;

export const ARITHMETIC: Readonly<Record<Arithmetic, (left: number, right: number) => number>> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  div: (left, right) => left / right,
  mod: (left, right) => left % right,
};

// In `//a[@ref = //b/@id]` each `a` meets the same long list, whose texts are gathered once.
const longLists = new WeakMap<TreeNode[], Set<string>>();

function textsOf(nodes: TreeNode[]): Set<string> {
  const gather = (): Set<string> => new Set(nodes.map(stringValue));
  return nodes.length > 16 ? cached(longLists, nodes, gather) : gather();
}

function areEqual(left: Scalar, right: Scalar): boolean {
  if (typeof left === typeof right) return left === right;
  if (typeof left === 'boolean' || typeof right === 'boolean') return asBoolean(left) === asBoolean(right);
  return asNumber(left) === asNumber(right);
}

/** A node set against a boolean counts as one. Against anything else, it is enough that one of its nodes holds. */
function comparison(
  holds: (left: Scalar, right: Scalar) => boolean,
  holdsForSets: (left: TreeNode[], right: TreeNode[]) => boolean,
): Comparison {
  return (left, right) => {
    if (typeof left === 'object') {
      if (typeof right === 'object') return holdsForSets(left, right);
      if (typeof right === 'boolean') return holds(asBoolean(left), right);
      return left.some((node) => holds(stringValue(node), right));
    }
    if (typeof right !== 'object') return holds(left, right);
    if (typeof left === 'boolean') return holds(left, asBoolean(right));
    return right.some((node) => holds(left, stringValue(node)));
  };
}

function equality(equal: boolean): Comparison {
  return comparison(
    (left, right) => areEqual(left, right) === equal,
    (left, right) => {
      const [few, many] = left.length < right.length ? [left, right] : [right, left];
      const texts = textsOf(many);
      return few.some((node) => (!equal && texts.size > 1) || texts.has(stringValue(node)) === equal);
    },
  );
}

/** Of two node sets, only the number of each that is most likely to hold needs a try. */
function ordering(holds: (left: number, right: number) => boolean): Comparison {
  const best = (nodes: TreeNode[], beats: typeof holds): number =>
    nodes
      .map((node) => asNumber(stringValue(node)))
      .reduce((kept, number) => (Number.isNaN(kept) || beats(number, kept) ? number : kept), NaN);
  return comparison(
    (left, right) => holds(asNumber(left), asNumber(right)),
    (left, right) =>
      holds(
        best(left, holds),
        best(right, (number, kept) => holds(kept, number)),
      ),
  );
}

export const RELATIONS: Readonly<Record<Relation, Comparison>> = {
  '=': equality(true),
  '!=': equality(false),
  '<': ordering((left, right) => left < right),
  '<=': ordering((left, right) => left <= right),
  '>': ordering((left, right) => left > right),
  '>=': ordering((left, right) => left >= right),
};
