import { XmlLimitError } from '../../errors';
import { writtenId } from '../../marks/ids';
import { marksOf } from '../../marks/marks';
import { isElement, type TreeNode } from '../../tree/node';
import { Comparer, type Scope } from '../comparer';
import type { CompareRules } from '../recorder';
import { candidatesUnder, IdGraph } from './classes';
import { holdersIn, idNamesIn, Renaming, type Holders, type Match } from './renaming';
import { rowAliases } from './rows';

/** How many nodes with ids the search for another pairing may compare, over all its tries. */
const BUDGET = 400_000;
const LEAST_TRIES = 8;
/** So many uses of an id are enough to rule most names out. */
const MOST_PLACES = 4;
/** Comparing a node takes about as long as colouring this many. */
const COLOURINGS_PER_NODE = 250;

/**
 * Finds the renaming under which two subtrees differ least. Pairing comes first, blind to the names, and the ids
 * that it puts side by side propose the renaming. The comparison under that renaming then decides the verdict.
 */
class RenamingFinder {
  private readonly control: TreeNode;
  private readonly test: TreeNode;
  private readonly scope: Scope;
  private readonly rules: CompareRules;
  readonly holders: Holders;

  constructor(control: TreeNode, test: TreeNode, scope: Scope, rules: CompareRules) {
    this.control = control;
    this.test = test;
    this.scope = scope;
    this.rules = rules;
    this.holders = [holdersIn(control), holdersIn(test)];
  }

  find(): Renaming {
    const start = this.start();
    const { matches, differences } = this.pair(start);
    const [definitions, references] = [true, false].map((kind) => matches.filter(({ defines }) => defines === kind));
    const plain = start.with([...definitions, ...references]);
    if (!clashIn(matches, plain)) return plain;

    // Among elements that look alike, either their ids or the links to them tell which is which.
    let best = { renaming: plain, differences: Infinity };
    for (const first of [definitions, references]) {
      const partial = start.with(first);
      const renaming = partial.with(this.pair(partial).matches);
      const count = this.pair(renaming.closed()).differences;
      if (count === 0) return renaming;
      if (count < best.differences) best = { renaming, differences: count };
    }
    return (differences === 0 && this.mayPairOtherwise() && this.search(start, matches.length)) || best.renaming;
  }

  /** What is known before the names are looked at: the aliases in repeated rows, and the ids that the control borrows. */
  private start(): Renaming {
    const blind = new Renaming(this.rules.structure ? rowAliases(this.pair(new Renaming()).matches) : undefined);
    const borrowed = this.holders[0].flatMap((each) => marksOf(each).ids?.borrowed ?? []);
    if (borrowed.length === 0) return blind;
    const inTest = new Map(idNamesIn(this.holders[1]).map((name) => [writtenId(name), name]));
    return blind.with(borrowed.map((name) => ({ expected: name, actual: inTest.get(name) ?? name })));
  }

  private comparer(renaming: Renaming, matches?: Match[]): Comparer {
    renaming.impress(this.holders);
    return new Comparer({ ...this.rules, renaming, matches });
  }

  private pair(renaming: Renaming): { matches: Match[]; differences: number } {
    const matches: Match[] = [];
    const { differences } = this.comparer(renaming, matches).compare(this.control, this.test, this.scope);
    return { matches, differences: differences.length };
  }

  private mayPairOtherwise(): boolean {
    return this.rules.unordered || this.rules.subset || this.holders.flat().some((each) => marksOf(each).unordered);
  }

  /** Whether each use of an id in the control must have a partner. Only then can ids be ruled out without a try. */
  private needsPartners(): boolean {
    const isLoose = (node: TreeNode): boolean => marksOf(node).optional || marksOf(node).anyContent;
    return this.rules.predictable && !this.rules.structure && !this.holders.flat().some(isLoose);
  }

  /** Those of `names` that stand, for each of these values of the control, in an element that is like its own. */
  private inLikePlaces(names: readonly string[], values: readonly TreeNode[], renaming: Renaming): readonly string[] {
    const comparer = this.comparer(renaming);
    const elements = values.map(({ parent }) => parent!).filter((each) => each !== this.control && isElement(each));
    return elements.slice(0, MOST_PLACES).reduce((left, element) => {
      const like = this.holders[1].filter((each) => marksOf(each).ids && comparer.same(element, each.parent!));
      const offered = new Set(idNamesIn(like));
      return left.filter((name) => offered.has(name));
    }, names);
  }

  /**
   * Decides one disputed id at a time, and takes the decision back if nothing pairs under it. `undefined` is a proof.
   * The blind pairing has `matched` uses of ids.
   */
  private search(start: Renaming, matched: number): Renaming | undefined {
    const size = this.holders.flat().reduce((total, { children }) => total + 1 + children.length, 0);
    const needsPartners = this.needsPartners();
    const pairsAll = needsPartners && this.holders.every((side) => idNamesIn(side).length === matched);
    const graphs = pairsAll ? [new IdGraph(this.control), new IdGraph(this.test)] : undefined;
    const offered = [...new Set(idNamesIn(this.holders[1]))];
    let left = Math.max(BUDGET, LEAST_TRIES * size);
    const spend = (nodes: number): void => {
      if ((left -= nodes) < 0) throw new XmlLimitError(GAVE_UP);
    };

    const extend = (decided: Renaming): Renaming | undefined => {
      const candidates = graphs && candidatesUnder(decided, graphs, (count) => spend(count / COLOURINGS_PER_NODE));
      if (graphs && !candidates) return undefined;
      const forced = [...(candidates ?? [])].filter(([, names]) => names.length === 1);
      const renaming = decided.with(forced.map(([expected, [actual]]) => ({ expected, actual })));
      spend(size);
      if (!this.comparer(renaming).attempt(this.control, this.test, this.scope)) return undefined;
      const { matches } = this.pair(renaming);
      const whole = renaming.with(matches);
      const expected = clashIn(matches, whole)?.expected;
      if (expected === undefined) return whole;
      const uses = matches.filter((match) => match.expected === expected);
      const names = [...new Set([...uses.map(({ actual }) => actual), ...(candidates?.get(expected) ?? offered)])];
      const places = needsPartners ? uses.map(({ control }) => control) : [];
      for (const actual of this.inLikePlaces(names, places, renaming)) {
        const found = renaming.allows(expected, actual) && extend(renaming.with([{ expected, actual }]));
        if (found) return found;
      }
      return undefined;
    };
    return extend(start);
  }
}

/** A search that gives up proves nothing. It throws, so that no negated assertion passes. */
const GAVE_UP =
  'The documents differ at most in where their links lead, but too many elements look alike to tell whether they do. ' +
  'Let the order of those elements count, or compare a smaller part with the option at or each.';

function clashIn(matches: readonly Match[], renaming: Renaming): Match | undefined {
  return matches.find(({ expected, actual }) => renaming.nameOf(expected) !== actual);
}

/** Runs `work` under the renaming that suits two subtrees best. `rules` must be unheard. */
export function withRenaming<Result>(
  control: TreeNode,
  test: TreeNode,
  scope: Scope,
  rules: CompareRules,
  work: (renaming: Renaming) => Result,
): Result {
  const finder = new RenamingFinder(control, test, scope, rules);
  try {
    const renaming = finder.find().closed();
    renaming.impress(finder.holders);
    return work(renaming);
  } finally {
    new Renaming().impress(finder.holders);
  }
}
