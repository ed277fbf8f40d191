import { addTo } from '../../tree/maps';
import { COMMENT, isText, type TreeNode } from '../../tree/node';
import { contentEnd, hasLineBreak } from '../../tree/whitespace';
import { isWords } from '../../tree/words';
import { adopt, createText } from '../nodes';
import { isSpace, lastLine, type Layout } from './layout';

/** Collects what goes and what comes among the children of a written element, and then does it in one pass. */
export class Rearrangement {
  private readonly parent: TreeNode;
  private readonly dropped = new Set<TreeNode>();
  /** The new nodes, keyed by the sibling that they follow. The key for those that come first is the parent. */
  private readonly added = new Map<TreeNode, TreeNode[]>();

  constructor(parent: TreeNode) {
    this.parent = parent;
  }

  drop(node: TreeNode): void {
    this.dropped.add(node);
  }

  add(node: TreeNode, after: TreeNode): void {
    addTo(this.added, after, node);
  }

  /** With a `layout`, whitespace comes and goes with the nodes. `opens` lets an empty element break into lines. */
  carryOut(layout: Layout | null, opens: boolean): void {
    const { parent } = this;
    // An ignored text was not compared, but it is content and not indentation.
    const keepsText = parent.children.some((child) => isWords(child) && !this.dropped.has(child));
    adopt(parent, layout && !keepsText ? this.laidOut(layout, opens) : this.plain());
  }

  private after(node: TreeNode): readonly TreeNode[] {
    return this.added.get(node) ?? [];
  }

  private plain(): TreeNode[] {
    const kept = (node: TreeNode): TreeNode[] => (this.dropped.has(node) ? [] : [node]);
    return [
      ...this.after(this.parent),
      ...this.parent.children.flatMap((child) => [...kept(child), ...this.after(child)]),
    ];
  }

  private laidOut(layout: Layout, opens: boolean): TreeNode[] {
    const { parent, dropped } = this;
    const { children } = parent;
    const first = children.find((child) => !isText(child));
    const result: TreeNode[] = [];
    let lead = first ? layout.leadOf(first) : opens ? layout.deeper(layout.leadOf(parent)) : '';
    let waiting = [...this.after(parent)];
    const place = (space = lead): void => {
      waiting.forEach((node, i) => {
        // A node that only moves is indented already.
        if (!dropped.has(node)) layout.indent(node, lead);
        result.push(createText(i === 0 ? space : lead), node);
      });
      waiting = [];
    };
    if (!first) {
      waiting = waiting.concat(children.flatMap((child) => this.after(child)));
      place();
      return result.length > 0 && lead !== '' ? [...result, createText(layout.leadOf(parent))] : result;
    }

    place();
    for (let i = 0; i < children.length; i++) {
      const child = children[i];
      const next = children.at(i + 1);
      waiting = waiting.concat(this.after(child));
      if (!isText(child) && (child.kind !== COMMENT || hasLineBreak(layout.leadOf(child)))) lead = layout.leadOf(child);
      if (!dropped.has(child)) {
        result.push(child);
      } else if (isText(child)) {
        result.push(createText(child.value.slice(contentEnd(child.value))));
      } else if (waiting.length > 0) {
        place(isSpace(result.at(-1)) ? result.pop()!.value : '');
      } else if (next && hasLineBreak(lead) && !(isText(next) && hasLineBreak(next.value))) {
        // A node on the same line as the dropped one moves to the start of that line.
        if (isSpace(next) && children.length > i + 2) i++;
      } else if (isSpace(result.at(-1))) {
        result.pop();
      }
      // A comment at the end of a line is about the node before it.
      const isCommented = isSpace(next) && lastLine(next.value)[0] !== '\n' && children.at(i + 2)?.kind === COMMENT;
      const isBeforeComment = isSpace(child) && !hasLineBreak(child.value) && next?.kind === COMMENT;
      if (!hasLineBreak(lead) || !(isCommented || isBeforeComment)) place();
    }
    return result.every(isText) ? [] : result;
  }
}
