import { allAttributes, allChildren, ATTRIBUTE, documentOf, isElement, isText, type TreeNode } from '../../tree/node';
import { forEachParent } from '../../tree/walk';
import { joinedValue } from '../nodes';

/**
 * Maps between two trees of one document: the one as it was written, and the one that was compared after the options
 * changed it. Nodes are matched by offset, so no two may share one.
 */
export class Side {
  private readonly byOffset = new Map<number, TreeNode>();
  private readonly seen = new Map<TreeNode, TreeNode>();
  private readonly pieces = new Map<TreeNode, TreeNode[]>();
  private readonly unwraps: boolean;
  readonly tree: TreeNode;

  /**
   * `compared` is any node of the compared tree. `unwraps` says that the option `unwrap` may have removed elements from
   * that tree and kept their content.
   */
  constructor(tree: TreeNode, compared: TreeNode, unwraps: boolean) {
    this.unwraps = unwraps;
    this.tree = tree;
    forEachParent(tree, ({ children }) => children.forEach((child) => this.byOffset.set(child.offset, child)));
    const see = (node: TreeNode): void => {
      const written = this.written(node);
      if (written) this.seen.set(written, node);
      for (const inner of [...allAttributes(node), ...allChildren(node)]) see(inner);
    };
    see(documentOf(compared));
    this.gatherPieces(tree);
  }

  /** The node as it was written. Of a text that was joined, that is the first piece. */
  written(node: TreeNode): TreeNode | undefined {
    if (!node.parent) return this.tree;
    if (node.kind !== ATTRIBUTE) return this.byOffset.get(node.offset);
    return this.written(node.parent)?.attributes.find(({ name }) => name.qname === node.name.qname);
  }

  /** The written nodes that make up a compared one: several only for a text. */
  piecesOf(node: TreeNode): readonly TreeNode[] {
    const first = this.written(node);
    return first ? (this.pieces.get(first) ?? [first]) : [];
  }

  /** `undefined` for a node that was dropped, or joined to another. */
  compared(written: TreeNode): TreeNode | undefined {
    return this.seen.get(written);
  }

  /**
   * Groups the written texts that were joined into one compared text, as around a dropped comment. Returns the last
   * group if further texts may still join it.
   */
  private gatherPieces(parent: TreeNode, open?: TreeNode[]): TreeNode[] | undefined {
    let run = open;
    for (const child of parent.children) {
      if (!this.seen.has(child)) {
        if (isText(child) && run && this.continues(run, child)) run.push(child);
        else if (isElement(child) && this.unwraps) run = this.gatherPieces(child, run);
      } else if (isText(child)) {
        this.pieces.set(child, (run = [child]));
      } else {
        run = undefined;
        if (isElement(child)) this.gatherPieces(child);
      }
    }
    return run;
  }

  /**
   * Whether `text` was joined to `run`. Across the tag of an unwrapped element it may have been dropped instead, as
   * indentation or by `ignore`. The compared value shows which.
   */
  private continues(run: readonly TreeNode[], text: TreeNode): boolean {
    const isInOneParent = run[0].parent === text.parent && run.at(-1)!.parent === text.parent;
    return isInOneParent || this.seen.get(run[0])!.value.startsWith(joinedValue(run) + text.value);
  }
}
