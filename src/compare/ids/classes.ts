// Sorts ids into classes, so that an id can only be renamed to one of its own class. The method is colour refinement, as
// in tools for graph isomorphism: each id and each node takes on the colours of its neighbours, until no class splits.
import { marksOf } from '../../marks/marks';
import { hashText, mix } from '../../tree/hash';
import { addTo, cached } from '../../tree/maps';
import { ATTRIBUTE, isElement, type TreeNode } from '../../tree/node';
import type { Renaming } from './renaming';

/** The ids of one subtree, and the nodes that lead to them. Each is a vertex, and known by its index in `colours`. */
export class IdGraph {
  readonly ids = new Map<string, number>();
  private readonly colours: number[] = [];
  /** Three numbers for each: from a parent to its child or from a value to its id, and the kind of the edge. */
  private readonly edges: number[] = [];

  constructor(top: TreeNode) {
    // For each id, the nodes above all its uses. Their number tells a link within a row from one between rows.
    const shared = new Map<string, number[]>();
    const path: number[] = [];
    const add = (node: TreeNode): number => {
      const isNamed = node !== top && (isElement(node) || node.kind === ATTRIBUTE);
      const vertex = this.colours.push(isNamed ? hashText(node.name.local) : 0) - 1;
      path.push(vertex);
      marksOf(node).ids?.names.forEach((name, i) => {
        this.edges.push(
          vertex,
          cached(this.ids, name, () => this.colours.push(0) - 1),
          i + 1,
        );
        shared.set(
          name,
          (shared.get(name) ?? path).filter((each, depth) => each === path[depth]),
        );
      });
      for (const inner of [...node.attributes, ...node.children])
        if (marksOf(inner).holdsIds) this.edges.push(vertex, add(inner), 0);
      path.pop();
      return vertex;
    };
    add(top);
    for (const [name, above] of shared) this.colours[this.ids.get(name)!] = above.length;
  }

  get size(): number {
    return this.colours.length;
  }

  /** The colours at the start. Each of the `decided` ids has one of its own. */
  start(decided: readonly string[]): Int32Array {
    const colours = Int32Array.from(this.colours);
    decided.forEach((name, i) => {
      if (this.ids.has(name)) colours[this.ids.get(name)!] = mix(-1, i);
    });
    return colours;
  }

  next(colours: Int32Array): Int32Array {
    const { edges } = this;
    const next = colours.map((colour) => mix(colour, -1));
    for (let i = 0; i < edges.length; i += 3) {
      next[edges[i]] += mix(colours[edges[i + 1]], 2 * edges[i + 2]);
      next[edges[i + 1]] += mix(colours[edges[i]], 2 * edges[i + 2] + 1);
    }
    return next;
  }
}

/**
 * For each id of the control, the test's ids that it may be renamed to, given `renaming`. It is `undefined` if the classes
 * prove that there is no renaming. That holds only if every use of an id needs a partner. `spend` hears of each round.
 */
export function candidatesUnder(
  renaming: Renaming,
  [control, test]: readonly IdGraph[],
  spend: (vertices: number) => void,
): Map<string, readonly string[]> | undefined {
  const sum = (colours: Int32Array): number => colours.reduce((total, colour) => (total + mix(colour, 0)) | 0, 0);
  let [expected, actual] = [control.start([...renaming.forward.keys()]), test.start([...renaming.forward.values()])];
  for (let classes = 0, before = -1; classes > before; classes = new Set(expected).size) {
    before = classes;
    spend(control.size);
    [expected, actual] = [control.next(expected), test.next(actual)];
    if (sum(expected) !== sum(actual)) return undefined;
  }
  const byColour = new Map<number, string[]>();
  for (const [name, vertex] of test.ids) addTo(byColour, actual[vertex], name);
  return new Map([...control.ids].map(([name, vertex]) => [name, byColour.get(expected[vertex]) ?? []]));
}
