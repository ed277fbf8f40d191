import { infoOf, isElement, TEXT, type TreeNode } from '../../tree/node';
import { Writer } from '../markup';
import { createText } from '../nodes';
import { endOf, standsInText, startTagEnd } from './spans';

const FEW = 1000;
const ATTRIBUTE_IN_TAG = /([ \t\r\n]+)([^ \t\r\n=]+)([ \t\r\n]*=[ \t\r\n]*)("[^"]*"|'[^']*')/g;

/** Sets or drops one attribute in a start tag. A new one is spaced and quoted like the last. */
function withAttribute(tag: string, qname: string, quoted: ((quote: string) => string) | null): string {
  const all = [...tag.matchAll(ATTRIBUTE_IN_TAG)];
  const found = all.find((each) => each[2] === qname);
  if (found) {
    const [whole, space, , equals, value] = found;
    const attribute = quoted ? space + qname + equals + quoted(value[0]) : '';
    return tag.slice(0, found.index) + attribute + tag.slice(found.index + whole.length);
  }
  if (!quoted) return tag;
  const last = all.at(-1);
  const end = last ? last.index + last[0].length : tag.search(/[ \t\r\n/>]/);
  return `${tag.slice(0, end)}${last?.[1] ?? ' '}${qname}=${quoted(last?.[4][0] ?? '"')}${tag.slice(end)}`;
}

/**
 * Makes `text` safe to write after `before`. Together they might otherwise spell `]]>`, or join a CR and an LF into one
 * line end.
 */
function joinable(before: string, text: string): string {
  if (before.endsWith('\r') && text.startsWith('\n')) return `\n${text}`;
  const found = (before.slice(-2) + text.slice(0, 2)).includes(']]>');
  return found ? text.replace('>', '&gt;') : text;
}

/** A parsed document that can be edited, and that prints all else exactly as it was written. */
export class WrittenDocument {
  readonly tree: TreeNode;
  readonly writer: Writer;
  private readonly text: string;
  /**
   * The original markup of each unchanged node whose parent is open, that is, split into its tags and children by
   * `open`.
   */
  private readonly intact = new Map<TreeNode, string>();
  /** The tags of each written element that is open. An empty-element tag has no `end`. */
  private readonly tags = new Map<TreeNode, { start: string; end: string }>();
  /** Nodes that share one stretch of the text, because of an entity in it. The first holds all their markup. */
  private readonly stretches = new Map<TreeNode, readonly TreeNode[]>();

  private readonly onChange: (parent: TreeNode, index: number) => void;

  /** `onChange` is called when the children of a parent have changed from an index on. */
  constructor(tree: TreeNode, onChange: WrittenDocument['onChange'], canEncode?: (character: string) => boolean) {
    this.onChange = onChange;
    this.tree = tree;
    this.text = infoOf(tree).source!.text;
    this.writer = new Writer(/\r\n|\n/.exec(this.text)?.[0], canEncode);
    this.divide(tree, 0, this.text.length);
  }

  /** Makes a parent ready for edits. Its children may gain empty texts, which hold markup that is no node. */
  open(parent: TreeNode): void {
    if (!parent.parent || this.tags.has(parent)) return;
    this.open(parent.parent);
    this.spellOut(parent);
    const markup = this.intact.get(parent);
    if (markup === undefined) return;
    const { text } = this;
    const [start, end] = [startTagEnd(parent, text), parent.offset + markup.length];
    const contentEnd = start === end ? end : text.lastIndexOf('<', end - 1);
    this.intact.delete(parent);
    this.tags.set(parent, { start: text.slice(parent.offset, start), end: text.slice(contentEnd, end) });
    this.divide(parent, start, contentEnd);
  }

  /** Puts `nodes` in place of the children from `start` up to `end`. The parent must be open. */
  splice(parent: TreeNode, start: number, end: number, nodes: readonly TreeNode[]): void {
    const { children } = parent;
    for (const node of children.slice(start, end)) this.spellOut(node);
    if (start < children.length && this.stretches.get(children[start])?.[0] !== children[start])
      this.spellOut(children[start]);
    for (const node of nodes) node.parent = parent;
    // Copying a long list for each of many operations would be slow, and a long list of arguments overflows the stack.
    if (children.length > 0 && nodes.length < FEW) (children as TreeNode[]).splice(start, end - start, ...nodes);
    else parent.children = children.slice(0, start).concat(nodes, children.slice(end));
    this.onChange(parent, start);
  }

  /** Writes a change that was made to an attribute or a declaration. `null` says that it is gone. */
  rewrite(element: TreeNode, qname: string, value: string | null): void {
    this.open(element);
    const tags = this.tags.get(element);
    const quoted = value === null ? null : (quote: string): string => this.writer.quoted(value, quote);
    if (tags) tags.start = withAttribute(tags.start, qname, quoted);
  }

  toString(): string {
    return this.content(this.tree);
  }

  /** Gives each child its part of the text from `start` to `end`. */
  private divide(parent: TreeNode, start: number, end: number): void {
    const { text } = this;
    const children: TreeNode[] = [];
    let stretch: TreeNode[] = [];
    let done = start;
    const endStretch = (at: number): void => {
      if (stretch.length === 0 && at > done) stretch.push(createText('', parent));
      const isShared = parent.parent !== null && stretch.some(({ kind }) => kind !== TEXT);
      stretch.forEach((node, i) => {
        children.push(node);
        this.intact.set(node, i === 0 ? text.slice(done, at) : '');
        if (isShared) this.stretches.set(node, stretch);
      });
      stretch = [];
    };
    for (const child of parent.children) {
      if (standsInText(child, text)) {
        endStretch(child.offset);
        done = endOf(child, text);
        children.push(child);
        this.intact.set(child, text.slice(child.offset, done));
      } else {
        stretch.push(child);
      }
    }
    endStretch(end);
    parent.children = children;
    this.onChange(parent, 0);
  }

  /**
   * Makes the nodes that came from an entity print as themselves instead of as its reference, since one of them is
   * about to change.
   */
  private spellOut(node: TreeNode): void {
    for (const member of this.stretches.get(node) ?? []) {
      this.stretches.delete(member);
      this.intact.delete(member);
    }
  }

  private content(parent: TreeNode): string {
    let content = '';
    let textBefore = '';
    for (const child of parent.children) {
      const markup = this.intact.get(child) ?? this.markup(child);
      const safe = child.kind === TEXT ? joinable(textBefore, markup) : markup;
      textBefore = child.kind === TEXT ? textBefore.slice(-2) + safe : '';
      content += safe;
    }
    return content;
  }

  private markup(node: TreeNode): string {
    if (!isElement(node)) return this.writer.node(node);
    const content = this.content(node);
    const tags = this.tags.get(node);
    if (!tags) return this.writer.element(node, content);
    const opens = tags.end === '' && content !== '';
    return opens
      ? `${tags.start.replace(/\s*\/>$/, '>')}${content}</${node.name.qname}>`
      : tags.start + content + tags.end;
  }
}
