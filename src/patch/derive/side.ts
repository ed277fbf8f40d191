import {
  allAttributes,
  allChildren,
  ATTRIBUTE,
  documentOf,
  forEachParent,
  isElement,
  isText,
  type TreeNode,
} from '../../tree/node';

/** One document twice: as it was written, and as the comparer saw it. Each node must have an offset of its own. */
export class Side {
  private readonly byOffset = new Map<number, TreeNode>();
  private readonly seen = new Map<TreeNode, TreeNode>();
  private readonly pieces = new Map<TreeNode, TreeNode[]>();
  readonly tree: TreeNode;

  /** `compared` is any node of the comparer's tree. */
  constructor(tree: TreeNode, compared: TreeNode) {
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

  /** A text takes in the texts that follow it, up to the next node that was compared. */
  private gatherPieces(parent: TreeNode, open?: TreeNode[]): TreeNode[] | undefined {
    let run = open;
    for (const child of parent.children) {
      if (!this.seen.has(child)) {
        if (isText(child)) run?.push(child);
      } else if (isText(child)) {
        this.pieces.set(child, (run = [child]));
      } else {
        run = undefined;
        if (isElement(child)) this.gatherPieces(child);
      }
    }
    return run;
  }
}
