import type { Element, Node } from '@xmldom/xmldom';
import { XmlUsageError } from '../../errors';
import { answerOf, checkedFunction } from '../../input/callbacks';
import { describeValue } from '../../input/describe-value';
import { copyDom } from '../../input/dom/reader';
import { isDomNode } from '../../input/input';
import { DEFAULT_LIMITS } from '../../input/limits';
import { domOf, treeNodeOf } from '../../query/view';
import { cached } from '../../tree/maps';
import { createName, NameTable } from '../../tree/names';
import { ATTRIBUTE, createNode, type TreeNode } from '../../tree/node';

/**
 * Says whether two elements should be compared with each other.
 *
 * @example
 * const byId: ElementSelector = (control, test) => control.getAttribute('id') === test.getAttribute('id');
 */
export type ElementSelector = (control: Element, test: Element) => boolean;

/** Gives the keys under which a test element is indexed. */
export type Indexer = (test: TreeNode) => readonly string[];

export interface Lookup {
  readonly indexer: Indexer;
  readonly key: string;
}

/** A selector as the engine runs it: on tree nodes, and through an index where it can. */
export interface SelectorRule {
  fits(control: TreeNode, test: TreeNode): boolean;
  /** Lookups that between them find every test that fits; `null` if all must be tried. */
  lookups(control: TreeNode, sizeOf: (lookup: Lookup) => number): readonly Lookup[] | null;
}

const rules = new WeakMap<ElementSelector, SelectorRule>();
const originals = new WeakMap<TreeNode, Node>();

/** The tree node behind a DOM node. A node from a user's own DOM is copied. */
export function adopt(node: Node): TreeNode {
  if (!isDomNode(node)) throw new XmlUsageError(`Expected a DOM node, but got ${describeValue(node)}.`);
  const own = treeNodeOf(node);
  if (own) return own;
  const origin = { side: 'test', file: null, limits: DEFAULT_LIMITS } as const;
  const document = copyDom(node, { origin, names: new NameTable(), fragment: true, fill: null }, 'xml');
  const copy =
    document.children.at(0) ?? createNode(ATTRIBUTE, createName(node.nodeName), node.nodeValue ?? '', document);
  originals.set(copy, node);
  return copy;
}

/** The DOM node that a callback gets. */
export function shown(node: TreeNode): Node {
  return originals.get(node) ?? domOf(node);
}

export function ruleOf(selector: ElementSelector): SelectorRule {
  return (
    rules.get(checkedFunction(selector, 'An element selector')) ?? {
      fits(control, test) {
        const answer: unknown = selector(shown(control) as Element, shown(test) as Element);
        if (typeof answer !== 'function') return answerOf(answer, 'An element selector');
        throw new XmlUsageError(
          "An element selector returned a function. Call the one that makes it, as in byNameAndAttributes('id').",
        );
      },
      lookups: () => null,
    }
  );
}

/** Lets the engine run `rule` in place of the selector, without DOM nodes. */
export function backedBy<Selector extends ElementSelector>(rule: SelectorRule, selector: Selector): Selector {
  rules.set(selector, rule);
  return selector;
}

/** The public face of a rule. */
export function selectorOf(rule: SelectorRule): ElementSelector {
  return backedBy(rule, (control, test) => rule.fits(adopt(control), adopt(test)));
}

/** Elements fit if their keys are equal. Each key is worked out once; an element without one fits nothing. */
export function keyedRule(makeKey: (element: TreeNode) => string | null): SelectorRule {
  const keys = new WeakMap<TreeNode, readonly string[]>();
  const indexer: Indexer = (element) =>
    cached(keys, element, () => {
      const key = makeKey(element);
      return key === null ? [] : [key];
    });
  return {
    fits: (control, test) => indexer(control).length > 0 && indexer(control)[0] === indexer(test)[0],
    lookups: (control) => indexer(control).map((key) => ({ indexer, key })),
  };
}

/** Leaves the choice of a rule to the control element. Without one, nothing fits. */
export function chosenRule(choose: (control: TreeNode) => SelectorRule | undefined): SelectorRule {
  const choices = new WeakMap<TreeNode, SelectorRule | null>();
  const ruleFor = (control: TreeNode): SelectorRule | null => cached(choices, control, () => choose(control) ?? null);
  return {
    fits: (control, test) => ruleFor(control)?.fits(control, test) ?? false,
    lookups(control, sizeOf) {
      const rule = ruleFor(control);
      return rule ? rule.lookups(control, sizeOf) : [];
    },
  };
}

/** Of several sets of lookups that each find all that fit, the one that finds the fewest. */
export function narrowest(
  sets: readonly (readonly Lookup[] | null)[],
  sizeOf: (lookup: Lookup) => number,
): readonly Lookup[] | null {
  const size = (set: readonly Lookup[] | null): number =>
    set?.reduce((sum, lookup) => sum + sizeOf(lookup), 0) ?? Infinity;
  return sets.reduce((best, set) => (size(set) < size(best) ? set : best), null);
}
