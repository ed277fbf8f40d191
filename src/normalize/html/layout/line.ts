import { makeOptional } from '../../../marks/content';
import type { Edge } from '../../../marks/edges';
import { mark, marksOf } from '../../../marks/marks';
import { PRESERVES_SPACE } from '../../../tree/flags';
import { isShadowRoot } from '../../../tree/html-elements';
import { TEXT_NAME } from '../../../tree/names';
import { createNode, ELEMENT, isText, TEXT, type TreeNode } from '../../../tree/node';
import { collapseSpace, contentEnd, contentStart, hasLineBreak, isBlank } from '../../../tree/whitespace';
import { isBlankText } from '../../../tree/words';
import { isCode, stripCode } from '../code';
import { isItem, type BoxOf } from './browser-boxes';
import type { Box, Spaces } from './default-boxes';

export interface LineRules {
  readonly boxOf: BoxOf;
  /** A line break next to a tag is optional. */
  readonly breaksAreLayout: boolean;
  /** Not so if it stands beside bare text and between two words. In stored output that is a space. */
  readonly keepsWordsApart: boolean;
  /** Adds optional blanks where the other document may have a space that counts. A print needs none. */
  readonly compares: boolean;
}

/** What the children of an element get from it. */
interface Context {
  readonly spaces: Spaces;
  readonly areItems: boolean;
}

/** `gone`: a browser shows nothing for it. `soft`: it matches a space or nothing. `hard`: it is a space. */
type Gap = 'none' | 'gone' | 'soft' | 'hard';

function contextIn({ spaces, container }: Box, outer: Context): Context {
  return {
    spaces: outer.spaces === 'exact' ? 'exact' : (spaces ?? outer.spaces),
    areItems: container === 'items' || (container === 'none' && outer.areItems),
  };
}

/** Follows one run of inline content through its elements, as a browser lays it out. */
class Line {
  private empty = true;
  /** What has come since the last content. */
  private gap: 'none' | 'soft' | 'hard' = 'none';
  /**
   * A style has changed the layout of this line. A blank that shows nothing because of that is kept as optional, since
   * the other document may lack the style.
   */
  private restyled = false;
  /** After a `wbr`, or indentation that is kept in lines that wrap, Chromium shows a space but drops a line break. */
  private mayDropBreak = false;
  /** Set if the last content is a text. It says whether that ends in a line break. */
  private lastText: 'plain' | 'broken' | undefined;
  /** The texts that have no content after them yet. */
  private trailing: TreeNode[] = [];
  private readonly rules: LineRules;
  /** The blank texts of the whole document that show nothing. */
  private readonly gone: Set<TreeNode>;

  constructor(rules: LineRules, gone: Set<TreeNode>) {
    this.rules = rules;
    this.gone = gone;
  }

  addChildren(parent: TreeNode, context: Context): void {
    const { children } = parent;
    let withRoom: TreeNode[] | undefined;
    for (let i = 0; i <= children.length; i++) {
      const child = children.at(i);
      const isBetweenTags = !(child && isText(child)) && !(i > 0 && isText(children[i - 1]));
      if (isBetweenTags && this.takesSecondSpace()) (withRoom ??= children.slice(0, i)).push(this.room(parent));
      if (!child) break;
      withRoom?.push(child);
      if (child.kind === ELEMENT) this.addElement(child, context);
      else if (isText(child)) this.addText(child, context.spaces);
    }
    if (withRoom) parent.children = withRoom;
  }

  end(): void {
    let followsBreak = false;
    for (const text of this.trailing) {
      // The other document may have an empty element here, such as an icon. Its space after the line break then counts,
      // so this one is kept to match it.
      const isSecond = followsBreak && this.rules.compares && !marksOf(text).optional;
      followsBreak ||= marksOf(text).breakAfter;
      if (text.value === ' ') {
        if (this.restyled || isSecond) makeOptional(text);
        else this.gone.add(text);
      } else {
        mark(text, 'softEnd', true);
        mark(text, 'breakAfter', false);
        text.value = text.value.slice(0, contentEnd(text.value));
      }
    }
    this.addContent();
    this.empty = true;
  }

  private addContent(): void {
    this.empty = this.mayDropBreak = false;
    this.gap = 'none';
    this.lastText = undefined;
    if (this.trailing.length > 0) this.trailing = [];
  }

  /**
   * Whether an optional space is needed here. A space after a space shows nothing. But the other document may have a
   * line break for the first, which is optional. Its second space then counts, and needs a partner.
   */
  private takesSecondSpace(): boolean {
    return this.gap !== 'none' && this.rules.breaksAreLayout && this.rules.compares;
  }

  private room(parent: TreeNode): TreeNode {
    const blank = createNode(TEXT, TEXT_NAME, ' ', parent);
    makeOptional(blank);
    this.trailing.push(blank);
    return blank;
  }

  private addElement(element: TreeNode, outer: Context): void {
    const box = this.rules.boxOf(element);
    const context = contextIn(box, outer);
    const isBlockified = outer.areItems && isItem(element, box);
    const restyled = this.rules.compares && (isBlockified || box.restyled === true);
    this.restyled ||= restyled;
    if (isCode(element)) {
      if (context.spaces !== 'exact') stripCode(element);
    } else if (box.display === 'inline' && !isBlockified) {
      // A print puts line breaks of its own around a block that a style has made inline.
      if (restyled) this.lastText = undefined;
      this.addInline(element, context);
      if (restyled) this.lastText = undefined;
      this.mayDropBreak ||= box.mayDropBreak === true;
    } else {
      if (isBlockified || box.display === 'block') this.end();
      else if (box.display === 'box') this.addContent();
      if (box.display === 'block' && !restyled) this.restyled &&= outer.areItems;
      this.addApart(element, context, restyled, box.fenced === true);
    }
  }

  private addApart(element: TreeNode, context: Context, restyled: boolean, fenced: boolean): void {
    const inner = new Line(this.rules, this.gone);
    inner.restyled = restyled;
    inner.empty = !fenced;
    inner.addChildren(element, context);
    if (!fenced) inner.end();
  }

  private addInline(element: TreeNode, context: Context): void {
    const { children } = element;
    if (marksOf(element).anyContent) {
      // It may hold anything.
      this.addContent();
      this.addApart(element, context, false, false);
    } else if (children.length > 0 && isShadowRoot(children[0]) && this.rules.boxOf(children[0]).display === 'inline') {
      this.addHost(element, context);
    } else {
      const followsSpace = this.takesSecondSpace();
      this.addChildren(element, context);
      // An empty inline element is usually an icon, so it counts as content. One that holds only whitespace may be
      // compared with such an icon.
      if (children.length === 0) this.addContent();
      else if (followsSpace && isBlankInside(element)) this.gap = 'hard';
    }
  }

  /**
   * Lays out an inline element with a shadow root. The shadow content and the element's own children both continue the
   * line around it, since a slot may show the children at either edge.
   */
  private addHost(host: TreeNode, context: Context): void {
    const [root, ...own] = host.children;
    const shadow = new Line(this.rules, this.gone);
    shadow.empty = this.empty;
    shadow.addChildren(root, context);
    if (!shadow.empty) this.trailing = [];
    host.children = own;
    this.addChildren(host, context);
    host.children = [root, ...host.children];
    if (shadow.empty) return;
    const trailing = [...this.trailing, ...shadow.trailing];
    this.addContent();
    this.trailing = trailing;
  }

  private gapOf(whitespace: string): Gap {
    if (whitespace === '') return 'none';
    if (this.empty || this.gap === 'hard') return 'gone';
    return (this.gap = this.rules.breaksAreLayout && hasLineBreak(whitespace) ? 'soft' : 'hard');
  }

  /**
   * The gap before the words of a text, which begin at `start`. A line break that keeps two words apart becomes a space
   * here, on whichever side of the tag it stands. The other document then matches with a space anywhere between the two.
   */
  private gapBefore(value: string, start: number): Gap {
    const gap = this.gapOf(value.slice(0, start));
    const isBetweenWords = this.rules.keepsWordsApart && this.lastText && start < value.length;
    return isBetweenWords && this.gap === 'soft' && (gap === 'soft' || this.lastText === 'broken') ? 'hard' : gap;
  }

  private addText(text: TreeNode, spaces: Spaces): void {
    if (spaces === 'collapse' || (spaces === 'breaks' && !hasLineBreak(text.value))) return this.addCollapsing(text);
    if (spaces === 'breaks') text.value = text.value.replace(/[ \t]+/g, ' ').replace(/ ?\n ?/g, '\n');
    mark(text, 'preformatted', true);
    this.addContent();
    const lastLine = spaces === 'wrap' ? text.value.slice(text.value.lastIndexOf('\n') + 1) : '';
    this.mayDropBreak = lastLine !== '' && isBlank(lastLine);
  }

  /** Browsers disagree on this line break, so it matches only a line break. */
  private addDoubtfulBreak(text: TreeNode): void {
    this.addContent();
    const rest = text.value.slice(contentStart(text.value));
    if (rest !== '') this.addCollapsing(Object.assign(text, { value: rest }));
    text.value = `\n${rest === '' ? '' : text.value}`;
  }

  private addCollapsing(text: TreeNode): void {
    const { value } = text;
    const start = contentStart(value);
    if (this.mayDropBreak && !this.rules.breaksAreLayout && hasLineBreak(value.slice(0, start)))
      return this.addDoubtfulBreak(text);
    const mayStartWithSpace = this.takesSecondSpace();
    const before = this.gapBefore(value, start);
    // A space at the start of a line shows nothing. With `subset`, the other document may have an extra node there and
    // a space after it, so one is allowed.
    if (this.empty) mark(text, 'softStart', true);
    if (before === 'soft') mark(text, 'breakBefore', true);
    if (start === value.length) {
      text.value = ' ';
      if (this.empty && !this.restyled) this.gone.add(text);
      else if (before !== 'hard') makeOptional(text);
      this.trailing.push(text);
      return;
    }
    this.addContent();
    const after = this.gapOf(value.slice(contentEnd(value)));
    this.lastText = after === 'soft' ? 'broken' : 'plain';
    text.value = `${before === 'hard' ? ' ' : ''}${collapseSpace(value)}${after === 'hard' ? ' ' : ''}`;
    if (before === 'gone' || before === 'soft' || (before === 'none' && mayStartWithSpace))
      mark(text, 'softStart', true);
    if (after === 'soft') {
      mark(text, 'softEnd', true);
      mark(text, 'breakAfter', true);
    }
    if (text.value !== value) mark(text, 'uncollapsed', value);
    this.trailing.push(text);
  }
}

/** Says whether a text matches with or without a space at one of its edges. */
export function setEdgeSoft(text: TreeNode, edge: Edge, isSoft: boolean): void {
  if (edge === 0) mark(text, 'softStart', isSoft);
  else mark(text, 'softEnd', isSoft);
}

function isBlankInside({ children }: TreeNode): boolean {
  return children.every(isBlankText);
}

/** Collapses the whitespace of a document's texts. Returns the blank ones that show nothing. */
export function layOutLines(document: TreeNode, rules: LineRules): ReadonlySet<TreeNode> {
  const gone = new Set<TreeNode>();
  const line = new Line(rules, gone);
  line.addChildren(document, { spaces: document.flags & PRESERVES_SPACE ? 'keep' : 'collapse', areItems: false });
  line.end();
  return gone;
}
