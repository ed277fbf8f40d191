import type { Difference } from '../compare/comparison';
import type { Mismatch } from '../compare/recorder';
import { isLayout } from '../marks/indentation';
import { DOCUMENT, ELEMENT, infoOf, isText, type TreeNode } from '../tree/node';
import { counted, cut, visible } from '../tree/visible-text';
import type { PlainSection } from './content';
import { wrongDeclarations } from './bindings';
import { echoTest, isLarge, skipEqualLevels } from './folding';
import { isAboutChild, mergeChildren, type Entry, type SideIndex } from './merged-children';
import { briefStartTag, endTag, leafMarkup, summary, VALUE_ROOM, wrapped } from './markup';
import { hasType, type Both } from './sides';
import { declarationsOf, shownValues, tagsOf, type Style } from './tags';

/** One line of both documents. A side that has nothing here is `null`. */
export interface Row {
  readonly depth: number;
  readonly sides: Both<string | null>;
  /** The differences that show in this row. */
  readonly differences: readonly Difference[];
  /** The nodes that start in it, as far as they are known. */
  readonly nodes: Nodes;
}

type Nodes = Both<TreeNode | undefined>;
const NO_NODES: Nodes = [undefined, undefined];

export interface Layout extends Style {
  /** Equal stretches are folded, and only so many differences are shown. `null` for all of both documents. */
  readonly most: number | null;
  /** Differences that only repeat others, which are folded too. */
  readonly echoes?: ReadonlySet<Difference>;
  /** The partners of the children of two parents that agree. Without it, an equal row has only the control's node. */
  readonly partnersOf?: (control: TreeNode, test: TreeNode) => ReadonlyMap<TreeNode, TreeNode>;
}

const MOST_ROWS_OF_ONE_NODE = 20;

function fitsOnOneLine({ children }: TreeNode): boolean {
  return children.length === 0 || (children.length === 1 && isText(children[0]));
}

/**
 * Prints both documents with one node on each line. Whatever did not fail is printed from the control on both sides.
 */
class RowPrinter {
  readonly rows: Row[] = [];
  private readonly layout: Layout;
  private readonly folded: boolean;
  private readonly foldsEqual: boolean;
  private readonly isEcho: (entry: Entry) => boolean;
  private shown = 0;
  /** While a moved node is printed, the only side that it is on. */
  private only: SideIndex | null = null;

  constructor(top: Mismatch, layout: Layout) {
    this.layout = layout;
    this.folded = layout.most !== null;
    this.foldsEqual = this.folded && isLarge(top.control);
    this.isEcho = echoTest(top, (this.foldsEqual && layout.echoes) || new Set());
  }

  pair(mismatch: Mismatch, depth: number): void {
    const { control, test, differences } = mismatch;
    const { html } = this.layout;
    if (control.kind === DOCUMENT) {
      this.prolog(mismatch);
      return this.children(mismatch, depth);
    }
    if (control.kind !== ELEMENT || test.kind !== ELEMENT)
      return this.add(depth, this.leaves(mismatch), differences, [control, test]);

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
      const all = differences.concat(mismatch.inner.flatMap((inner) => inner.differences));
      return this.add(depth, [expected, actual], all, [control, test]);
    }
    this.add(depth, starts, own, [control, test]);
    this.children(mismatch, depth + 1);
    this.add(depth, [endTag(qnames[0]), endTag(qnames[1])]);
  }

  private add(depth: number, texts: Row['sides'], differences: readonly Difference[] = [], nodes = NO_NODES): void {
    const sides = [this.only === 1 ? null : texts[0], this.only === 0 ? null : texts[1]] as const;
    this.rows.push({ depth, sides, differences, nodes });
    this.shown += differences.length;
  }

  private addEqual(depth: number, markup: string, nodes?: Nodes): void {
    this.add(depth, [markup, markup], [], nodes);
  }

  private prolog({ control, test, differences }: Mismatch): void {
    const ofKind = (kind: RegExp): Difference[] => differences.filter(({ comparison }) => kind.test(comparison.type));
    const [expected, actual] = [infoOf(control), test.extras?.document];
    if (ofKind(/^XML_/).length > 0)
      this.add(0, declarationsOf(expected.declaration, actual!.declaration, differences), ofKind(/^XML_/));
    if (ofKind(/DOCTYPE/).length > 0) {
      const showsSubset = hasType(differences, 'DOCTYPE_INTERNAL_SUBSET');
      const subsets = showsSubset ? shownValues(expected.doctype!, actual!.doctype, this.layout) : ['', ''];
      const [left, right] = [expected, actual!].map(
        ({ doctype }, i) => doctype && leafMarkup(doctype, subsets[i], false),
      );
      this.add(0, [left, right], ofKind(/DOCTYPE/), [expected.doctype ?? undefined, actual!.doctype ?? undefined]);
    }
  }

  private leaves({ control, test, differences }: Mismatch): Both<string> {
    const { html } = this.layout;
    if (control.kind === ELEMENT || test.kind === ELEMENT) return [summary(control, html), summary(test, html)];
    const valueDiffers = hasType(differences, 'TEXT_VALUE') || hasType(differences, 'PROCESSING_INSTRUCTION_DATA');
    const [expected, actual] = shownValues(control, valueDiffers ? test : null, this.layout);
    const form = isText(control) && !hasType(differences, 'NODE_TYPE') ? control : test;
    const [left, right] = wrongDeclarations(differences).map((list) => list.map((each) => `<!-- ${each} -->`).join(''));
    return [leafMarkup(control, expected, html, true) + left, leafMarkup(form, actual, html, true) + right];
  }

  private soleTexts({ control, test, inner }: Mismatch, isUnpaired: boolean): Both<string> {
    if (inner.length > 0) return this.leaves(inner[0]);
    const textOf = ({ children: [text] }: TreeNode): string => (text ? this.leaf(text) : '');
    return [textOf(control), textOf(isUnpaired ? test : control)];
  }

  private leaf(node: TreeNode): string {
    const { folded } = this;
    return leafMarkup(node, folded ? cut(node.value, 0, VALUE_ROOM) : node.value, this.layout.html, !folded);
  }

  private children(mismatch: Mismatch, depth: number): void {
    const entries = mergeChildren(mismatch).filter((entry) => entry.kind !== 'equal' || !isLayout(entry.node));
    const partners = mismatch.pairing ? undefined : this.layout.partnersOf?.(mismatch.control, mismatch.test);
    const isQuiet = (entry: Entry): boolean => entry.kind === 'equal' || this.isEcho(entry);
    for (let start = 0, end = 0; start < entries.length; start = end) {
      if (this.shown >= (this.layout.most ?? Infinity))
        return this.addEqual(depth, `<!-- ${counted(entries.length - start, 'more node')}, not shown -->`);
      const entry = entries[end++];
      if (entry.kind !== 'equal' && !this.isEcho(entry)) {
        this.unequal(entry, depth);
        continue;
      }
      while (end < entries.length && isQuiet(entries[end])) end++;
      const run = entries.slice(start, end).filter((each) => each.kind === 'equal');
      if (run.length < end - start)
        this.addEqual(depth, `<!-- ${counted(end - start, 'node')} in which only a listed change repeats -->`);
      else if (this.foldsEqual)
        this.equalRun(
          run.map(({ node }) => node),
          depth,
          start > 0,
          end < entries.length,
        );
      else for (const { node, partner } of run) this.whole(node, partner ?? partners?.get(node), depth, Infinity);
    }
  }

  /** Of a long run, only the neighbours of a difference are shown. */
  private equalRun(
    run: readonly TreeNode[],
    depth: number,
    followsDifference: boolean,
    precedesDifference: boolean,
  ): void {
    const head = followsDifference || !precedesDifference ? 1 : 0;
    const hidden = run.length - head - (precedesDifference ? 1 : 0);
    const show = (node: TreeNode): void => this.addEqual(depth, summary(node, this.layout.html));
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
    if (kind === 'start') this.addEqual(depth, briefStartTag(node, this.layout.html), [node, node]);
    else if (kind === 'end') this.addEqual(depth, endTag(node.name.qname));
    else if (mismatch) this.pair(mismatch, depth);
    else this.whole(node, undefined, depth, this.folded ? first + MOST_ROWS_OF_ONE_NODE : Infinity);
    this.only = only;
    this.rows[first] = { ...this.rows[first], differences: [...differences, ...this.rows[first].differences] };
    this.shown += differences.length;
  }

  private descend(mismatch: Mismatch, depth: number): void {
    const [next, skipped] = this.foldsEqual ? skipEqualLevels(mismatch) : [mismatch, 0];
    if (skipped > 0) this.addEqual(depth, `<!-- ${counted(skipped, 'level')} further in -->`);
    this.pair(next, depth);
  }

  /** Prints a subtree until there are `limit` rows. */
  private whole(node: TreeNode, partner: TreeNode | undefined, depth: number, limit: number): void {
    const { html, partnersOf } = this.layout;
    const nodes = [node, this.only === 1 && !partner ? node : partner] as const;
    if (node.kind !== ELEMENT) return this.addEqual(depth, this.leaf(node), nodes);
    const start = briefStartTag(node, html, this.folded);
    if (fitsOnOneLine(node)) {
      const content = node.children.map((text) => this.leaf(text)).join('');
      return this.addEqual(depth, wrapped(node, start, content, node.name.qname, html), nodes);
    }
    this.addEqual(depth, start, nodes);
    const children = node.children.filter((child) => !isLayout(child));
    const partners = partner && partnersOf?.(node, partner);
    let printed = 0;
    for (; printed < children.length && this.rows.length < limit; printed++)
      this.whole(children[printed], partners?.get(children[printed]), depth + 1, limit);
    if (printed < children.length)
      this.addEqual(depth + 1, `<!-- ${counted(children.length - printed, 'more node')} -->`);
    this.addEqual(depth, endTag(node.name.qname));
  }
}

export function rowsOf(top: Mismatch, layout: Layout): Row[] {
  const printer = new RowPrinter(top, layout);
  printer.pair(top, 0);
  // A space that did not fail, between two tags, would be an empty row.
  return printer.rows.filter(
    ({ sides, differences }) => differences.length > 0 || sides.some((each) => (each ?? ' ') !== ' '),
  );
}

/** A row that stands in both documents and for no node. */
export function remarkRow(remark: string): Row {
  const comment = `<!-- ${remark} -->`;
  return { depth: 0, sides: [comment, comment], differences: [], nodes: NO_NODES };
}

export function plainRows({ expected, actual, lines = [[expected, actual]] }: PlainSection): Row[] {
  return lines.map(([left, right]) => ({
    depth: 0,
    sides: [left && visible(left), right && visible(right)],
    differences: [],
    nodes: NO_NODES,
  }));
}

/** The indentation of a row. It stops growing, so that a deep document does not print in quadratic space. */
export function indentOf({ depth }: Row): string {
  return '  '.repeat(Math.min(depth, 40));
}
