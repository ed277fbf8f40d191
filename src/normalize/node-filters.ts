import type { Node } from '@xmldom/xmldom';
import { checkedFunction, filterAnswerOf } from '../input/callbacks';
import { DOCTYPE } from '../tree/node';
import type { NodeFilter } from './rules';

function combined(filters: readonly NodeFilter[], quantifier: 'every' | 'some'): NodeFilter {
  for (const filter of filters) checkedFunction(filter, 'A node filter');
  return (node) => filters[quantifier]((filter) => filterAnswerOf(filter(node), 'A node filter'));
}

/**
 * Ready-made node filters. A filter of your own replaces `Default`, so combine the two to keep the doctype out.
 *
 * @example
 * builder.withNodeFilter(NodeFilters.satisfiesAll(NodeFilters.Default, (node) => node.nodeName !== 'trace'));
 */
export const NodeFilters = Object.freeze({
  /** Accepts all but the doctype. */
  Default: (node: Node): boolean => node.nodeType !== DOCTYPE,
  AcceptAll: (): boolean => true,
  satisfiesAll: (...filters: NodeFilter[]): NodeFilter => combined(filters, 'every'),
  satisfiesAny: (...filters: NodeFilter[]): NodeFilter => combined(filters, 'some'),
});
