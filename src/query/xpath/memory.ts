import { cached } from '../../tree/maps';
import type { TreeNode } from '../../tree/node';
import { namespaceNodesOf } from './namespace-nodes';

/** What one evaluation of a path has worked out. It is forgotten afterwards, since the tree may change. */
export class Memory {
  private readonly tables: Map<unknown, unknown>[] = [];
  private readonly namespaces = this.table<TreeNode, readonly TreeNode[]>();
  /** For each document, its elements by id. */
  readonly ids = this.table<TreeNode, Map<string, TreeNode>>();
  readonly regexes = this.table<string, RegExp>();

  table<Key, Value>(): Map<Key, Value> {
    const table = new Map<Key, Value>();
    this.tables.push(table);
    return table;
  }

  /** Every step gets the same nodes, so that a union sees them as the same. */
  namespaceNodes(element: TreeNode): readonly TreeNode[] {
    return cached(this.namespaces, element, namespaceNodesOf);
  }

  forget(): void {
    for (const table of this.tables) if (table.size > 0) table.clear();
  }
}
