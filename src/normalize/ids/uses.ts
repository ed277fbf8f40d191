import type { OuterIds } from '../../input/dom/outer-ids';
import { HOLE_MARKER } from '../../input/input';
import { idKey, setIdKey } from '../../marks/ids';
import { mark, marksOf, type IdUses } from '../../marks/marks';
import { addTo } from '../../tree/maps';
import { isText, type TreeNode } from '../../tree/node';
import { forEachValue } from '../../tree/walk';
import { splitAtSpace, trimSpace } from '../../tree/whitespace';
import { wasJoined } from '../join-text';
import { definesId, FRAGMENT, listsIds, referencePatterns, WHOLE, WORDS } from './references';
import { IdScopes } from './scopes';

/** What the option `generatedIds` says. `true` stands for `id` and `xml:id`. */
export type IdSource = true | string | RegExp;

/** How a print, or a control that is typed like one, writes an id. */
export const NUMBERED = /\[id\d+\]/g;

/** Without whitespace, and without a wildcard that was blanked out. */
const ONE_WORD = /^[^ \t\r\n\0]+$/;

const NONE: ReadonlySet<string> = new Set();

// Most values are one id and nothing else. They share these, which spares a large document much memory.
const NO_FRAME: readonly string[] = ['', ''];
const NO_NAMES: readonly string[] = [];

type Span = readonly [start: number, end: number];

/** The ids of one document. They are gathered before any node is dropped, since a link to a dropped node is no broken one. */
export class DocumentIds {
  readonly known = new Set<string>();
  /** The attributes that give an element each id, in document order. */
  readonly definers = new Map<string, TreeNode[]>();
  /** The ids around a live element. */
  readonly around: ReadonlySet<string>;
  readonly scopes: IdScopes;
  /** The attributes that give an id which an option ignores. A print holds a mask in their place. */
  readonly ignored = new Set<TreeNode>();
  private readonly document: TreeNode;
  private readonly selected: ReadonlySet<TreeNode>;
  private readonly patterns: readonly RegExp[];
  private readonly takesIdAttributes: boolean;

  /** `selected` are the nodes that the option's paths select, and `targets` those that `at` or `each` does. */
  constructor(
    document: TreeNode,
    sources: readonly IdSource[],
    selected: ReadonlySet<TreeNode>,
    outer: OuterIds,
    targets: ReadonlySet<TreeNode>,
  ) {
    this.around = outer.all;
    this.document = document;
    this.selected = selected;
    this.takesIdAttributes = sources.includes(true);
    this.patterns = sources.flatMap((each) =>
      typeof each === 'object' ? new RegExp(each.source, `${each.flags.replace(/[gy]/g, '')}g`) : [],
    );
    forEachValue(document, (node) => {
      if (!this.isWhollyId(node)) return;
      const value = trimSpace(node.value);
      if (value === '' || value.search(HOLE_MARKER) >= 0) return;
      if (definesId(node) || !/^#|[ \t\r\n]/.test(value)) this.known.add(value);
      if (definesId(node)) addTo(this.definers, value, node);
    });
    this.scopes = new IdScopes(document, this.definers, outer, targets);
  }

  /** The ids that a value, as it was written, refers to. */
  linksIn(node: TreeNode): string[] {
    const spans = definesId(node) ? [] : this.spansIn(node, node.value, () => false, NONE);
    return spans.map(([start, end]) => node.value.slice(start, end));
  }

  /** Notes the ids in each value. Only a control has `[id1]`, and may name the `outer` ids, which only the test has. */
  noteUses(isNumbered: (text: string) => boolean, outer: ReadonlySet<string>, sortsClasses: boolean): void {
    forEachValue(this.document, (node) => {
      if (this.mayHoldIds(node) && !marksOf(node).anyContent && !this.ignored.has(node))
        this.noteUse(node, isNumbered, outer, sortsClasses);
    });
  }

  /** For a control, once its uses are noted. Only an id that a link leads to must be the first of its name in the test. */
  noteLinked(): void {
    const linked = new Set<string>();
    forEachValue(this.document, (node) => {
      if (!definesId(node)) marksOf(node).ids?.names.forEach((name) => linked.add(name));
    });
    for (const definer of [...this.definers.values()].flat()) {
      const { ids } = marksOf(definer);
      if (ids && linked.has(ids.names[0]) && this.scopes.isFirst(definer))
        mark(definer, 'ids', { ...ids, role: 'linked' });
    }
  }

  private noteUse(
    node: TreeNode,
    isNumbered: (text: string) => boolean,
    outer: ReadonlySet<string>,
    sortsClasses: boolean,
  ): void {
    const value = this.inLastingOrder(node, sortsClasses);
    const spans = this.spansIn(
      node,
      value.replace(HOLE_MARKER, (marker) => '\0'.repeat(marker.length)),
      isNumbered,
      outer,
    );
    if (spans.length === 0) return;
    const names = spans.map(([start, end]) => this.scopes.nameOf(value.slice(start, end), node));
    const isWhole = spans[0][0] === 0 && spans[0][1] === value.length;
    const frame = isWhole
      ? NO_FRAME
      : [...spans, [value.length]].map(([start], i) => value.slice(spans[i - 1]?.[1] ?? 0, start));
    const isOwn = (name: string): boolean =>
      this.isKnownAt(node, name) || isNumbered(name) || this.patterns.some((each) => name.search(each) >= 0);
    const borrowed =
      this.isWhollyId(node) || outer.size === 0 ? NO_NAMES : names.filter((name) => outer.has(name) && !isOwn(name));
    node.value = value;
    const defines = definesId(node) || node.name.local.toLowerCase() === 'id';
    const role: IdUses['role'] = this.scopes.isRepeated(node) ? 'repeated' : undefined;
    for (let at: TreeNode | null = node; at && !marksOf(at).holdsIds; at = at.parent) mark(at, 'holdsIds', true);
    mark(node, 'ids', { names, frame, borrowed, defines, role, key: '' });
    setIdKey(node, () => undefined);
  }

  /** HTML sorts some lists, and another name could change the order. So ids stay in the order that they were written in. */
  private inLastingOrder(node: TreeNode, sortsClasses: boolean): string {
    const written = marksOf(node).written ?? node.value;
    if (listsIds(node)) return written;
    if (!sortsClasses || node.name.qname !== 'class' || marksOf(node).exact) return node.value;
    const blanked = (name: string): string =>
      [NUMBERED, ...this.patterns].reduce((text, each) => text.replace(each, (id) => id && idKey('')), name);
    const classes = [...new Set(splitAtSpace(written))].map((name) => [blanked(name), name]);
    return classes
      .sort(([a], [b]) => Number(a > b) - Number(a < b))
      .map(([, name]) => name)
      .join(' ');
  }

  /** Whether a link in `node` has something to lead to. */
  private isKnownAt(node: TreeNode, id: string): boolean {
    return this.around.has(id) || (this.definers.has(id) ? this.scopes.reaches(id, node) : this.known.has(id));
  }

  /** Spares most values the search for spans. */
  private mayHoldIds(node: TreeNode): boolean {
    return (
      this.patterns.length > 0 ||
      this.isWhollyId(node) ||
      node.value.includes('[id') ||
      referencePatterns(node).length > 0
    );
  }

  private isWhollyId(node: TreeNode): boolean {
    return (
      (this.takesIdAttributes && definesId(node)) ||
      (this.selected.has(node) && !wasJoined(node)) ||
      (isText(node) && this.selected.has(node.parent!))
    );
  }

  /** Where ids stand in a value, in which wildcards are blanked out. An earlier rule wins where two overlap. */
  private spansIn(
    node: TreeNode,
    value: string,
    isNumbered: (text: string) => boolean,
    outer: ReadonlySet<string>,
  ): Span[] {
    if (this.isWhollyId(node) && definesId(node) && ONE_WORD.test(value)) return [[0, value.length]];
    const spans: Span[] = [];
    let taken: Uint8Array | undefined;
    const take = (pattern: RegExp, isId: (text: string) => boolean): void => {
      for (const { 0: text, index } of value.matchAll(pattern)) {
        const end = index + text.length;
        if (text === '' || text.includes('\0') || !isId(text) || taken?.subarray(index, end).includes(1)) continue;
        (taken ??= new Uint8Array(value.length)).fill(1, index, end);
        spans.push([index, end]);
      }
    };
    const isKnown = (text: string): boolean => this.isKnownAt(node, text) || outer.has(text);
    if (this.isWhollyId(node)) {
      const isList = !definesId(node) && splitAtSpace(value).every((word) => isKnown(word) || isNumbered(word));
      // A link that a path selects still needs its target.
      if (!definesId(node) && trimSpace(value).startsWith('#')) take(FRAGMENT, isKnown);
      else take(isList ? WORDS : WHOLE, () => true);
    }
    for (const pattern of referencePatterns(node)) take(pattern, isKnown);
    for (const pattern of this.patterns) take(pattern, () => true);
    if (value.includes('[id')) take(NUMBERED, isNumbered);
    return spans.sort(([a], [b]) => a - b);
  }
}

/** What only looks like a numbered id in a document whose own ids have been noted. */
export function literalNumbers(document: TreeNode): Set<string> {
  const literals = new Set<string>();
  forEachValue(document, (node) => {
    if (!node.value.includes('[id')) return;
    for (const text of marksOf(node).ids?.frame ?? [node.value])
      for (const [literal] of text.matchAll(NUMBERED)) literals.add(literal);
  });
  return literals;
}

/** Notes the ids in a test, and then in its control if there is one. */
export function noteIds(ids: readonly DocumentIds[], test: TreeNode, isPartial: boolean, sortsClasses: boolean): void {
  ids.at(-1)!.noteUses(() => false, NONE, sortsClasses);
  if (ids.length === 1) return;
  const literals = literalNumbers(test);
  ids[0].noteUses(
    (text) => /^\[id\d+\]$/.test(text) && !literals.has(text),
    new Set([...ids[1].around, ...(isPartial ? ids[1].known : [])]),
    sortsClasses,
  );
  if (ids[1].scopes.hasRepeats) ids[0].noteLinked();
}
