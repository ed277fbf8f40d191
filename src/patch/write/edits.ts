import { DEFAULTED } from '../../tree/flags';
import { DOCTYPE, isElement, isText, type Declarations, type TreeNode } from '../../tree/node';
import { startsText } from '../nodes';
import { declarationsOn, OUTERMOST, scopeInside } from '../scope';
import { fillGap } from './gap';
import type { Edit } from './script';

/** The index of an old child, and of the wanted child that takes its place. */
type Anchor = readonly [old: number, wanted: number];

function countTexts(siblings: readonly TreeNode[]): number {
  return siblings.filter((_, index) => startsText(siblings, index)).length;
}

/** Finds the edits that turn a document into a changed copy of it, from the end backwards. */
class EditFinder {
  private readonly originals: ReadonlyMap<TreeNode, TreeNode>;
  private readonly write: (edit: Edit) => void;

  constructor(originals: ReadonlyMap<TreeNode, TreeNode>, write: (edit: Edit) => void) {
    this.originals = originals;
    this.write = write;
  }

  /**
   * The two root elements are always paired. No selector can name the document, so new nodes at its start are added
   * before the first node that stays. That edit is written last, when that node is the first child.
   */
  document(old: TreeNode, wanted: TreeNode): void {
    const [olds, news] = [old, wanted].map(({ children }) => children.filter(({ kind }) => kind !== DOCTYPE));
    const [i, j] = [olds, news].map((nodes) => nodes.findIndex(isElement));
    const later = this.anchors(olds.slice(i + 1), news.slice(j + 1)).map(([a, b]): Anchor => [a + i + 1, b + j + 1]);
    const anchors = [...this.anchors(olds.slice(0, i), news.slice(0, j)), [i, j] as const, ...later];
    const [, first] = anchors[0];
    const rest = anchors.map(([a, b]): Anchor => [a, b - first]);
    this.siblings(old, olds, news.slice(first), rest, OUTERMOST);
    const staying = { ...news[first], parent: { ...old } };
    staying.parent.children = [staying];
    if (first > 0) this.write({ name: 'add', node: staying, pos: 'before', content: news.slice(0, first) });
  }

  private node(old: TreeNode, wanted: TreeNode, scope: Declarations): void {
    if (this.originals.get(wanted) !== old || (isElement(old) && !canStay(old, wanted, scope)))
      return this.write({ name: 'replace', node: old, content: [wanted] });
    if (!isElement(old)) return;
    for (const [prefix, uri] of declarationsOn(wanted))
      if (!declarationsOn(old).has(prefix)) this.write({ name: 'add', node: old, type: { prefix }, content: uri });
    const anchors = this.anchors(old.children, wanted.children);
    this.siblings(old, old.children, wanted.children, anchors, scopeInside(wanted, scope));
    this.attributes(old, wanted);
  }

  private attributes(node: TreeNode, wanted: TreeNode): void {
    const key = ({ name }: TreeNode): string => `${name.qname} ${name.uri}`;
    const [olds, news] = [node, wanted].map(({ attributes }) => new Map(attributes.map((each) => [key(each), each])));
    for (const [id, { name, flags }] of olds)
      if (!news.has(id) && !(flags & DEFAULTED)) this.write({ name: 'remove', node, last: { attribute: name } });
    for (const [id, { name: attribute, value, flags }] of news) {
      const old = olds.get(id);
      if (flags & DEFAULTED) {
        if (old && !(old.flags & DEFAULTED)) this.write({ name: 'remove', node, last: { attribute } });
      } else if (!old) {
        this.write({ name: 'add', node, type: { attribute }, content: value });
      } else if (old.value !== value || old.flags & DEFAULTED) {
        this.write({ name: 'replace', node, last: { attribute }, content: value });
      }
    }
  }

  /**
   * Pairs each child that stays with its copy. Between those, it pairs a removed child with an added one of the same
   * kind, which makes one `replace`.
   */
  private anchors(olds: readonly TreeNode[], news: readonly TreeNode[]): Anchor[] {
    const places = new Map(olds.map((node, index) => [node, index]));
    const anchors: Anchor[] = [];
    let [i, j] = [0, 0];
    const pairUpTo = (oldEnd: number, newEnd: number): void => {
      while (i < oldEnd && j < newEnd) {
        if (isText(olds[i])) i++;
        else if (isText(news[j])) j++;
        else if (olds[i].kind === news[j].kind) anchors.push([i++, j++]);
        else break;
      }
    };
    news.forEach((node, index) => {
      const place = isText(node) ? undefined : places.get(this.originals.get(node)!);
      if (place === undefined || place < i) return;
      pairUpTo(place, index);
      anchors.push([place, index]);
      [i, j] = [place + 1, index + 1];
    });
    pairUpTo(olds.length, news.length);
    return anchors;
  }

  private siblings(
    parent: TreeNode,
    olds: readonly TreeNode[],
    news: readonly TreeNode[],
    anchors: readonly Anchor[],
    scope: Declarations,
  ): void {
    let textsBefore = countTexts(olds);
    for (let k = anchors.length; k >= 0; k--) {
      const [i, j] = k > 0 ? anchors[k - 1] : [-1, -1];
      const [oldEnd, newEnd] = anchors.at(k) ?? [olds.length, news.length];
      const [old, wanted] = [olds.slice(i + 1, oldEnd), news.slice(j + 1, newEnd)];
      textsBefore -= countTexts(old);
      fillGap({ parent, left: olds[i], isLast: k === anchors.length, textsBefore, old, wanted }, this.write);
      if (k > 0) this.node(olds[i], news[j], scope);
    }
  }
}

/**
 * Whether an element can be edited in place. It must be replaced if its name changes, since no operation renames it, or
 * if a prefix is rebound, which would also rename its content.
 */
function canStay(old: TreeNode, wanted: TreeNode, scope: Declarations): boolean {
  const after = scopeInside(wanted, scope);
  const before = scopeInside(old, scope);
  const keepsBindings = before === after || [...before].every(([prefix, uri]) => after.get(prefix) === uri);
  return old.name.qname === wanted.name.qname && old.name.uri === wanted.name.uri && keepsBindings;
}

/** `originals` leads from each node of `wanted` that keeps its place to the node of `old` that it is a copy of. */
export function findEdits(
  old: TreeNode,
  wanted: TreeNode,
  originals: ReadonlyMap<TreeNode, TreeNode>,
  write: (edit: Edit) => void,
): void {
  new EditFinder(originals, write).document(old, wanted);
}
