import type { Node } from '@xmldom/xmldom';
import { XmlUsageError } from '../../errors';
import { checkedFunction } from '../../input/callbacks';
import { describeValue, isObject } from '../../input/describe-value';
import { compileSelection } from '../../query/select';
import { cached } from '../../tree/maps';
import { XML_NAMESPACE } from '../../tree/names';
import { isElement, type TreeNode } from '../../tree/node';
import { matchByRules } from './node-matcher';
import { adopt, narrowest, shown, type Indexer, type Lookup, type SelectorRule } from './selector-rule';

/** The options of `ElementSelectors.byXPath`. */
export interface XPathSelectorOptions {
  /** URIs by prefix. As in XMLUnit, a name without a prefix is in no namespace. */
  readonly namespaces?: Readonly<Record<string, string>>;
  /** Another XPath function, such as one for XPath 3. It returns the nodes that `path` selects from `context`. */
  readonly engine?: (path: string, context: Node) => Iterable<Node>;
}

function selection(
  path: string,
  { namespaces = {}, engine, ...unknown }: XPathSelectorOptions,
): (from: TreeNode) => TreeNode[] {
  if (typeof path !== 'string') throw new XmlUsageError(`byXPath takes a path first, but got ${describeValue(path)}.`);
  for (const name of Object.keys(unknown))
    throw new XmlUsageError(`byXPath has no option "${name}". It has namespaces and engine.`);
  if (engine === undefined)
    return compileSelection(path, {
      namespaces: new Map(Object.entries({ xml: XML_NAMESPACE, ...namespaces })),
      names: 'strict',
    });
  checkedFunction(engine, 'The engine of byXPath');
  return (from) => {
    const nodes: unknown = engine(path, shown(from));
    if (isObject(nodes) && Symbol.iterator in nodes) return [...(nodes as unknown as Iterable<Node>)].map(adopt);
    throw new XmlUsageError(`The engine of byXPath must return nodes, but it returned ${describeValue(nodes)}.`);
  };
}

/** Elements fit if each node that `path` selects in the control finds a partner among those that it selects in the test. */
export function xpathRule(path: string, childRule: SelectorRule, options: XPathSelectorOptions): SelectorRule {
  const select = selection(path, options);
  const selections = new WeakMap<TreeNode, TreeNode[]>();
  const selected = (element: TreeNode): TreeNode[] => cached(selections, element, select);

  // A test element is indexed under the keys of all the elements that the path selects in it.
  const indexers = new Map<Indexer, Indexer>();
  const lifted = ({ indexer, key }: Lookup): Lookup => ({
    indexer: cached(indexers, indexer, () => (test) => selected(test).filter(isElement).flatMap(indexer)),
    key,
  });

  return {
    fits: (control, test) => !matchByRules(selected(control), selected(test), [childRule]).includes(-1),
    lookups(control, sizeOf) {
      const liftedSize = (lookup: Lookup): number => sizeOf(lifted(lookup));
      const sets = selected(control)
        .filter(isElement)
        .map((element) => childRule.lookups(element, liftedSize));
      return narrowest(sets, liftedSize)?.map(lifted) ?? null;
    },
  };
}
