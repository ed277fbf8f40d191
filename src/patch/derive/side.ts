import { allAttributes, allChildren, ATTRIBUTE, documentOf, isElement, isText, type TreeNode } from '../../tree/node';
import { forEachParent } from '../../tree/walk';
import { joinedValue } from '../nodes';

/** One document twice: as it was written, and as the comparer saw it. Each node must have an offset of its own. */
export class Side {
  private readonly byOffset = new Map<number, TreeNode>();
  private readonly seen = new Map<TreeNode, TreeNode>();
  private readonly pieces = new Map<TreeNode, TreeNode[]>();
  private readonly unwraps: boolean;
  readonly tree: TreeNode;

  /** `compared` is any node of the comparer's tree. With `unwraps`, that may have the content of elements that it lacks. */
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

  /** A text takes in the texts that follow it, up to the next node that was compared. Returns the one that is open. */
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

  /** Beyond a tag that was not compared, a text may have been joined, or dropped as layout or as ignored. Its value tells. */
  private continues(run: readonly TreeNode[], text: TreeNode): boolean {
    const isInOneParent = run[0].parent === text.parent && run.at(-1)!.parent === text.parent;
    return isInOneParent || this.seen.get(run[0])!.value.startsWith(joinedValue(run) + text.value);
  }
}
