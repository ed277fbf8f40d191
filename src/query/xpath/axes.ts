import { cached } from '../../tree/maps';
import { allAttributes, allChildren, ATTRIBUTE, ELEMENT, type TreeNode } from '../../tree/node';
import type { Memory } from './memory';
import { indexIn } from './order';
import type { AxisName } from './syntax';

export type Accepts = (node: TreeNode) => boolean;

/** Adds the accepted nodes of an axis to `found`, nearest first. It may stop once `found` has `limit` nodes. */
export type Walk = (from: TreeNode, found: TreeNode[], limit: number) => void;

/** An axis that goes down need not look inside an element that `mayHold` refuses. */
type Axis = (accepts: Accepts, memory: Memory, mayHold?: Accepts) => Walk;

function among(listOf: (from: TreeNode) => readonly TreeNode[], accepts: Accepts): Walk {
  return (from, found, limit) => {
    const nodes = listOf(from);
    for (let i = 0; i < nodes.length && found.length < limit; i++) if (accepts(nodes[i])) found.push(nodes[i]);
  };
}

function self(accepts: Accepts): Walk {
  return (from, found) => accepts(from) && found.push(from);
}

function orSelf(axis: (accepts: Accepts) => Walk, accepts: Accepts): Walk {
  const walk = axis(accepts);
  return (from, found, limit) => {
    if (accepts(from)) found.push(from);
    walk(from, found, limit);
  };
}

function ancestor(accepts: Accepts): Walk {
  return (from, found, limit) => {
    for (let at = from.parent; at && found.length < limit; at = at.parent) if (accepts(at)) found.push(at);
  };
}

export function descendant(accepts: Accepts, mayHold?: Accepts): Walk {
  return (from, found, limit) => {
    const lists = [allChildren(from)];
    const places = [0];
    for (let list = lists.pop(); list; list = lists.pop()) {
      for (let i = places.pop()!; i < list.length;) {
        const node: TreeNode = list[i++];
        if (accepts(node) && found.push(node) >= limit) return;
        if (node.kind !== ELEMENT || mayHold?.(node) === false) continue;
        lists.push(list);
        places.push(i);
        list = allChildren(node);
        i = 0;
      }
    }
  };
}

/** Visits the siblings on one side of a node, then those of each ancestor, until `visit` returns true. */
function outwards(from: TreeNode, direction: 1 | -1, visit: (sibling: TreeNode) => boolean): void {
  for (let at = from; at.parent; at = at.parent) {
    const siblings = allChildren(at.parent);
    // An attribute gets the index -1, which rightly puts it before the children.
    for (let i = indexIn(siblings, at) + direction; i >= 0 && i < siblings.length; i += direction) {
      if (visit(siblings[i])) return;
    }
  }
}

function following(accepts: Accepts): Walk {
  const subtree = orSelf(descendant, accepts);
  return (from, found, limit) =>
    outwards(from, 1, (sibling) => {
      subtree(sibling, found, limit);
      return found.length >= limit;
    });
}

function preceding(accepts: Accepts): Walk {
  const subtree = orSelf(descendant, accepts);
  return (from, found, limit) =>
    outwards(from, -1, (sibling) => {
      const inside: TreeNode[] = [];
      subtree(sibling, inside, Infinity);
      while (inside.length > 0) found.push(inside.pop()!);
      return found.length >= limit;
    });
}

/** How many of the ascending `numbers` are less than `bound`. */
function countBelow(numbers: readonly number[], bound: number): number {
  let low = 0;
  for (let high = numbers.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (numbers[middle] < bound) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Each parent's children are tested once, or a search for a rare sibling from each of them would be quadratic. */
function sibling(direction: 1 | -1): Axis {
  return (accepts, memory) => {
    const table = memory.table<readonly TreeNode[], number[]>();
    const placesIn = (siblings: readonly TreeNode[]): number[] =>
      [...siblings.keys()].filter((i) => accepts(siblings[i]));
    return (from, found, limit) => {
      if (!from.parent || from.kind === ATTRIBUTE) return;
      const siblings = allChildren(from.parent);
      const places = cached(table, siblings, placesIn);
      const own = indexIn(siblings, from);
      let i = direction === 1 ? countBelow(places, own + 1) : countBelow(places, own) - 1;
      for (; i >= 0 && i < places.length && found.length < limit; i += direction) found.push(siblings[places[i]]);
    };
  };
}

export const AXES: Readonly<Record<AxisName, Axis>> = {
  ancestor,
  'ancestor-or-self': (accepts) => orSelf(ancestor, accepts),
  attribute: (accepts) => among(allAttributes, accepts),
  child: (accepts) => among(allChildren, accepts),
  descendant: (accepts, _, mayHold) => descendant(accepts, mayHold),
  'descendant-or-self': (accepts, _, mayHold) => orSelf((each) => descendant(each, mayHold), accepts),
  following,
  'following-sibling': sibling(1),
  namespace: (accepts, memory) => among((from) => (from.kind === ELEMENT ? memory.namespaceNodes(from) : []), accepts),
  parent: (accepts) => (from, found) => from.parent && accepts(from.parent) && found.push(from.parent),
  preceding,
  'preceding-sibling': sibling(-1),
  self,
};
