import type { Node } from '@xmldom/xmldom';
import { XmlUsageError } from '../../errors';
import { describeValue, isObject } from '../../input/describe-value';
import { compileNodePath, givenContext } from '../../query/select';
import { cached } from '../../tree/maps';
import { infoOf, isElement, type TreeNode } from '../../tree/node';
import { recordTry } from './idle-keys';
import { matchByRules } from './node-matcher';
import { adopt, narrowest, shown, type Indexer, type Lookup, type SelectorRule } from './selector-rule';
import type { XPathKey } from './xpath-arguments';

function selection({ path, namespaces, engine }: XPathKey): (from: TreeNode) => TreeNode[] {
  if (!engine) {
    const inXml = compileNodePath(path, givenContext(namespaces, 'strict'));
    const inHtml = compileNodePath(path, givenContext(namespaces, 'html'));
    return (from) => (infoOf(from).language === 'html' ? inHtml : inXml)(from);
  }
  return (from) => {
    const nodes: unknown = engine(path, shown(from));
    if (isObject(nodes) && Symbol.iterator in nodes) return [...(nodes as unknown as Iterable<Node>)].map(adopt);
    throw new XmlUsageError(`The engine of byXPath must return nodes, but it returned ${describeValue(nodes)}.`);
  };
}

/** Elements fit if each node that the path selects in the control finds a partner among those that it selects in the test. */
export function xpathRule(xpathKey: XPathKey): SelectorRule {
  const { childRule } = xpathKey;
  const select = selection(xpathKey);
  const selections = new WeakMap<TreeNode, TreeNode[]>();
  const selected = (element: TreeNode): TreeNode[] => cached(selections, element, select);
  const wanted = (control: TreeNode): TreeNode[] => {
    const nodes = selected(control);
    recordTry(xpathKey, control, nodes.length > 0);
    return nodes;
  };

  // A test element is indexed under the keys of all the elements that the path selects in it.
  const indexers = new Map<Indexer, Indexer>();
  const lifted = ({ indexer, key }: Lookup): Lookup => ({
    indexer: cached(indexers, indexer, () => (test) => selected(test).filter(isElement).flatMap(indexer)),
    key,
  });

  return {
    fits: (control, test) => !matchByRules(wanted(control), selected(test), [childRule]).includes(-1),
    lookups(control, sizeOf) {
      const liftedSize = (lookup: Lookup): number => sizeOf(lifted(lookup));
      const sets = wanted(control)
        .filter(isElement)
        .map((element) => childRule.lookups(element, liftedSize));
      return narrowest(sets, liftedSize)?.map(lifted) ?? null;
    },
  };
}
