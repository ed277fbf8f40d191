import type { Difference } from '../compare/comparison';
import type { Mismatch } from '../compare/recorder';
import { isBlankText } from '../pairing/judge';
import { DOCUMENT, ELEMENT, infoOf, isText, OPTIONAL, type TreeNode } from '../tree/node';
import { counted, cut } from '../tree/visible-text';
import { hasLineBreak } from '../tree/whitespace';
import { isAboutChild, lineUp, type Entry, type SideIndex } from './lineup';
import {
  briefStartTag,
  declarationMarkup,
  endTag,
  leafMarkup,
  summary,
  VALUE_ROOM,
  withVisibleEdges,
  wrapped,
} from './markup';
import { hasType, shownValues, tagsOf, type Both, type Style } from './tags';

/** One line of both documents. A side that has nothing here is `null`. */
export interface Row {
  readonly depth: number;
  readonly sides: Both<string | null>;
  /** The differences that show in this row. */
  readonly differences: readonly Difference[];
}

export interface Layout extends Style {
  /** Equal stretches are folded, and only the first differences are shown. */
  readonly folded: boolean;
}

/** A control of up to this many nodes is shown whole. */
const SMALL_DOCUMENT = 24;
/** A diff tool takes time that grows with the square of the differences. */
const MOST_DIFFERENCES = 100;
const MOST_ROWS_OF_ONE_NODE = 20;
/** Of a longer chain of levels that only lead to a difference, the upper ones are left out. */
const MOST_LEVELS = 6;

function sizeUpTo(node: TreeNode, most: number): number {
  let size = 1;
  for (let i = 0; i < node.children.length && size <= most; i++) {
    if (!isText(node.children[i]) || node.children.length > 1) size += sizeUpTo(node.children[i], most - size);
  }
  return size;
}

/** Where such whitespace is compared and agrees, a row for it would only be noise. */
function isLayout(node: TreeNode): boolean {
  return isBlankText(node) && (hasLineBreak(node.value) || (node.flags & OPTIONAL) !== 0);
}

function fitsOnOneLine({ children }: TreeNode): boolean {
  return children.length === 0 || (children.length === 1 && isText(children[0]));
}

/** Prints a pairing a node a line. Whatever did not fail is printed from the control, on both sides. */
class RowPrinter {
  readonly rows: Row[] = [];
  private readonly layout: Layout;
  private readonly foldsEqual: boolean;
  private shown = 0;
  /** While a moved node is printed, the only side that it is on. */
  private only: SideIndex | null = null;

  constructor(top: Mismatch, layout: Layout) {
    this.layout = layout;
    this.foldsEqual = layout.folded && sizeUpTo(top.control, SMALL_DOCUMENT) > SMALL_DOCUMENT;
  }

  pair(mismatch: Mismatch, depth: number): void {
    const { control, test, differences } = mismatch;
    const { html } = this.layout;
    if (control.kind === DOCUMENT) {
      this.prolog(mismatch);
      return this.children(mismatch, depth);
    }
    if (control.kind !== ELEMENT || test.kind !== ELEMENT) {
      const [expected, actual] = this.leaves(mismatch).map(withVisibleEdges);
      return this.add(depth, expected, actual, differences);
    }

    const own = differences.filter((difference) => !isAboutChild(difference));
    const { starts, qnames } = tagsOf(mismatch, own, this.layout);
    if (
      fitsOnOneLine(control) &&
      (fitsOnOneLine(test) || (own.length === differences.length && mismatch.inner.length === 0))
    ) {
      const contents = this.soleTexts(mismatch, own.length < differences.length);
      const [expected, actual] = [control, qnames[0] === qnames[1] ? control : test].map((node, i) =>
        wrapped(node, starts[i], contents[i], qnames[i], html),
      );
      return this.add(
        depth,
        expected,
        actual,
        differences.concat(mismatch.inner.flatMap((inner) => inner.differences)),
      );
    }
    this.add(depth, starts[0], starts[1], own);
    this.children(mismatch, depth + 1);
    this.add(depth, endTag(qnames[0]), endTag(qnames[1]));
  }

  private add(
    depth: number,
    expected: string | null,
    actual: string | null,
    differences: readonly Difference[] = [],
  ): void {
    this.rows.push({ depth, sides: [this.only === 1 ? null : expected, this.only === 0 ? null : actual], differences });
    this.shown += differences.length;
  }

  private addEqual(depth: number, markup: string, differences?: readonly Difference[]): void {
    this.add(depth, markup, markup, differences);
  }

  private prolog({ control, test, differences }: Mismatch): void {
    const ofKind = (kind: RegExp): Difference[] => differences.filter(({ comparison }) => kind.test(comparison.type));
    const [expected, actual] = [infoOf(control), test.extras?.document];
    if (ofKind(/^XML_/).length > 0) {
      this.add(0, declarationMarkup(expected.declaration), declarationMarkup(actual!.declaration), ofKind(/^XML_/));
    }
    if (ofKind(/DOCTYPE/).length > 0) {
      const [left, right] = [expected, actual!].map(({ doctype }) => doctype && leafMarkup(doctype, '', false));
      this.add(0, left, right, ofKind(/DOCTYPE/));
    }
  }

  private leaves({ control, test, differences }: Mismatch): Both<string> {
    const { html } = this.layout;
    if (control.kind === ELEMENT || test.kind === ELEMENT) return [summary(control, html), summary(test, html)];
    const valueDiffers = hasType(differences, 'TEXT_VALUE') || hasType(differences, 'PROCESSING_INSTRUCTION_DATA');
    const [expected, actual] = shownValues(control, valueDiffers ? test : null, this.layout);
    const form = isText(control) && !hasType(differences, 'NODE_TYPE') ? control : test;
    return [leafMarkup(control, expected, html, true), leafMarkup(form, actual, html, true)];
  }

  private soleTexts({ control, test, inner }: Mismatch, isUnpaired: boolean): Both<string> {
    if (inner.length > 0) return this.leaves(inner[0]);
    const textOf = ({ children: [text] }: TreeNode): string => (text ? this.leaf(text) : '');
    return [textOf(control), textOf(isUnpaired ? test : control)];
  }

  private leaf(node: TreeNode): string {
    const { folded, html } = this.layout;
    return leafMarkup(node, folded ? cut(node.value, 0, VALUE_ROOM) : node.value, html, !folded);
  }

  private children(mismatch: Mismatch, depth: number): void {
    const entries = lineUp(mismatch).filter((entry) => entry.kind !== 'equal' || !isLayout(entry.node));
    for (let i = 0; i < entries.length;) {
      const entry = entries[i];
      if (this.layout.folded && this.shown >= MOST_DIFFERENCES) {
        return this.addEqual(depth, `<!-- ${counted(entries.length - i, 'more node')}, not shown -->`);
      }
      if (entry.kind !== 'equal') {
        this.unequal(entry, depth);
        i++;
        continue;
      }
      const run: TreeNode[] = [];
      for (let next = entries.at(i); next?.kind === 'equal'; next = entries.at(++i)) run.push(next.node);
      this.equalRun(run, depth, i > run.length, i < entries.length);
    }
  }

  /** Of a long run, only the neighbours of a difference are shown. */
  private equalRun(
    run: readonly TreeNode[],
    depth: number,
    followsDifference: boolean,
    precedesDifference: boolean,
  ): void {
    if (!this.foldsEqual) return run.forEach((node) => this.whole(node, depth, Infinity));
    const head = followsDifference || !precedesDifference ? 1 : 0;
    const hidden = run.length - head - (precedesDifference ? 1 : 0);
    const show = (node: TreeNode): void => this.addEqual(depth, withVisibleEdges(summary(node, this.layout.html)));
    if (hidden < 2) return run.forEach(show);
    run.slice(0, head).forEach(show);
    this.addEqual(depth, `<!-- ${counted(hidden, 'equal node')} -->`);
    run.slice(head + hidden).forEach(show);
  }

  private unequal(entry: Exclude<Entry, { kind: 'equal' }>, depth: number): void {
    if (entry.kind === 'pair') return this.descend(entry.mismatch, depth);
    const { kind, side, node, differences, mismatch } = entry;
    const { only } = this;
    if (only !== null && only !== side) return;
    const first = this.rows.length;
    this.only = side;
    if (kind === 'start') this.addEqual(depth, briefStartTag(node, this.layout.html));
    else if (kind === 'end') this.addEqual(depth, endTag(node.name.qname));
    else if (mismatch) this.pair(mismatch, depth);
    else this.whole(node, depth, this.layout.folded ? first + MOST_ROWS_OF_ONE_NODE : Infinity);
    this.only = only;
    this.rows[first] = { ...this.rows[first], differences: [...differences, ...this.rows[first].differences] };
    this.shown += differences.length;
  }

  private descend(mismatch: Mismatch, depth: number): void {
    const chain = [mismatch];
    for (let at = mismatch; this.foldsEqual && at.differences.length === 0 && at.inner.length === 1;)
      chain.push((at = at.inner[0]));
    const skipped = chain.length - MOST_LEVELS;
    if (skipped > 1) this.addEqual(depth, `<!-- ${counted(skipped, 'level')} further in -->`);
    this.pair(chain[skipped > 1 ? skipped : 0], depth);
  }

  /** Prints a subtree until there are `limit` rows. */
  private whole(node: TreeNode, depth: number, limit: number): void {
    const { html } = this.layout;
    if (node.kind !== ELEMENT) return this.addEqual(depth, withVisibleEdges(this.leaf(node)));
    const start = briefStartTag(node, html, this.layout.folded);
    if (fitsOnOneLine(node))
      return this.addEqual(
        depth,
        wrapped(node, start, node.children.map((text) => this.leaf(text)).join(''), node.name.qname, html),
      );
    this.addEqual(depth, start);
    const children = node.children.filter((child) => !isLayout(child));
    let printed = 0;
    while (printed < children.length && this.rows.length < limit) this.whole(children[printed++], depth + 1, limit);
    if (printed < children.length)
      this.addEqual(depth + 1, `<!-- ${counted(children.length - printed, 'more node')} -->`);
    this.addEqual(depth, endTag(node.name.qname));
  }
}

export function rowsOf(top: Mismatch, layout: Layout): Row[] {
  const printer = new RowPrinter(top, layout);
  printer.pair(top, 0);
  return printer.rows;
}

/** The indentation of a row. It stops growing, so that a deep document does not print in quadratic space. */
export function indentOf({ depth }: Row): string {
  return '  '.repeat(Math.min(depth, 40));
}
