import { mayBeIndented } from '../../marks/indentation';
import { isInline, isRunningText, partsWords } from '../../marks/running-text';
import { COMMENT, isElement, isText, TEXT, type TreeNode } from '../../tree/node';
import { forEachParent } from '../../tree/walk';
import { isBlank } from '../../tree/whitespace';
import { isWords } from '../../tree/words';
import { adopt, createText } from '../nodes';
import type { Draft } from './draft';

export function isSpace(node: TreeNode | undefined): node is TreeNode {
  return node?.kind === TEXT && isBlank(node.value);
}

/** The line break and indentation at the end of some whitespace, or all of it if it has no break. */
export function lastLine(space: string): string {
  return space.slice(Math.max(0, space.lastIndexOf('\n')));
}

/** Knows how the control is indented, and indents new nodes like it. */
export class Layout {
  private readonly draft: Draft;
  /** The whitespace before each node of the control that has some. */
  private readonly leads = new Map<TreeNode, string>();
  /** What one level adds to the indentation. */
  private step: string | undefined;

  constructor(draft: Draft) {
    this.draft = draft;
    forEachParent(draft.control.tree, (parent) =>
      parent.children.forEach((child, i, { [i - 1]: before }) => {
        if (!parent.parent) this.leads.set(child, '\n');
        if (isText(child) || !isSpace(before)) return;
        const [outer, inner] = [this.leadOf(parent), lastLine(before.value)];
        this.leads.set(child, inner);
        if (outer.startsWith('\n') && inner.startsWith(outer)) this.step ??= inner.slice(outer.length);
      }),
    );
  }

  /** Whether the options let this compared element be indented. */
  mayIndent(compared: TreeNode): boolean {
    const { isGentle, rules } = this.draft;
    return isGentle && rules.whitespace !== 'exact' && isElement(compared) && mayBeIndented(compared, false);
  }

  /** Whether the element may be indented, and that would put no space between two words. */
  isFree(compared: TreeNode): boolean {
    const others = compared.children.filter((child) => !isText(child));
    const hasWords =
      isRunningText(compared) || others.some((child, i) => i > 0 && partsWords(compared, others[i - 1], child));
    return this.mayIndent(compared) && !hasWords && !isInline(compared);
  }

  leadOf(node: TreeNode): string {
    return this.leads.get(node) ?? '';
  }

  /** The whitespace before the children of a node that has `lead` before it. */
  deeper(lead: string): string {
    return lead.startsWith('\n') && this.step !== undefined ? lead + this.step : '';
  }

  /** Indents the inside of a node that will come after `lead`, as far down as its whitespace is only layout. */
  indent(node: TreeNode, lead: string): void {
    const compared = this.draft.test.compared(node) ?? this.draft.control.compared(node);
    if (!compared || !this.isFree(compared) || compared.children.some((child) => isText(child) || isInline(child)))
      return;
    const { children } = node;
    if (children.some(isWords)) return;
    const inner = this.deeper(lead);
    const laidOut = children.flatMap((child, i) => {
      if (isText(child)) return [];
      const before = isSpace(children[i - 1]) ? children[i - 1].value : '';
      const breaks = before.split('\n').length - 1;
      const trails = child.kind === COMMENT && breaks === 0 && i > 1;
      this.indent(child, inner);
      return [createText(trails ? before : inner && '\n'.repeat(Math.max(0, breaks - 1)) + inner), child];
    });
    adopt(node, laidOut.length > 0 && inner !== '' ? [...laidOut, createText(lead)] : laidOut);
  }
}
