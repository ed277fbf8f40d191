import { cached } from '../../tree/maps';
import { declarationName, type Name } from '../../tree/names';
import { COMMENT, isElement, type TreeNode } from '../../tree/node';
import { Writer } from '../markup';
import { createText, PATCH_NAMESPACE } from '../nodes';
import { declarationsOn, freePrefix, namedAt, OUTERMOST } from '../scope';

/** What an operation selects: a node, or something of it that a last step names. */
export interface Target {
  /** In the document as it was before the operations of this round. */
  readonly node: TreeNode;
  readonly last?: Last;
}

/** The text node of this number, an attribute, or a declaration. */
type Last = { readonly text: number } | { readonly attribute: Name } | { readonly prefix: string };

export interface Edit extends Target {
  readonly name: 'add' | 'replace' | 'remove';
  readonly type?: Last;
  readonly pos?: 'before' | 'after' | 'prepend';
  readonly ws?: 'before' | 'after' | 'both';
  readonly content?: readonly TreeNode[] | string;
}

/** The bindings that the names in `nodes` take from outside. */
function outerBindings(
  nodes: readonly TreeNode[],
  inner: readonly string[],
  found: Map<string, string>,
): Map<string, string> {
  for (const element of nodes.filter(isElement)) {
    const declared = [...inner, ...declarationsOn(element).keys()];
    for (const { name } of namedAt(element)) if (!declared.includes(name.prefix)) found.set(name.prefix, name.uri);
    outerBindings(element.children, declared, found);
  }
  return found;
}

/** Numbers each child among the siblings that have its key. */
function numbered(parent: TreeNode, keyOf: (node: TreeNode) => string): Map<TreeNode, number> {
  const counts = new Map<string, number>();
  const next = (key: string): number => counts.set(key, (counts.get(key) ?? 0) + 1).get(key)!;
  return new Map(parent.children.map((child) => [child, next(keyOf(child))]));
}

/**
 * Writes a patch. Its selectors number the nodes as they stand in the unedited tree. So edits must be given from the
 * end of the document backwards, and then none changes the numbers that a later one uses.
 */
export class Script {
  private readonly lines: string[] = [];
  private readonly writer = new Writer();
  private readonly own: string;
  /** What the patch's root declares. It never has a default namespace. */
  private readonly bound = new Map(OUTERMOST);
  private readonly byName = new WeakMap<TreeNode, Map<TreeNode, number>>();
  private readonly byKind = new WeakMap<TreeNode, Map<TreeNode, number>>();
  private readonly isInUse: (prefix: string) => boolean;
  private readonly version: string;

  /** `isInUse` tells the prefixes of the documents, which the patch avoids for its own. */
  constructor(isInUse: (prefix: string) => boolean, version: string) {
    this.isInUse = isInUse;
    this.version = version;
    this.own = freePrefix('p', isInUse);
    this.bound.set(this.own, PATCH_NAMESPACE);
  }

  get length(): number {
    return this.lines.length;
  }

  write({ name, node, last, type, pos, ws, content = [] }: Edit): void {
    const nodes = typeof content === 'string' ? [createText(content)] : content;
    // New nodes keep their prefixes only if the patch binds those as the document does.
    const needed = outerBindings(nodes, [], new Map());
    if (type && 'attribute' in type && type.attribute.uri !== '') needed.set(type.attribute.prefix, type.attribute.uri);
    for (const [prefix, uri] of needed) if (!this.bound.has(prefix)) this.bound.set(prefix, uri);
    const local = new Map([...needed].filter(([prefix, uri]) => this.bound.get(prefix) !== uri));

    const sel = this.path(node, local) + (last ? `/${this.lastStep(last, local)}` : '');
    const attributes = Object.entries({ sel, type: type && this.lastStep(type, local), pos, ws });
    const tag = `${this.own}:${name}`;
    this.lines.push(this.element(tag, attributes, local, this.writer.nodes(nodes)));
  }

  toString(): string {
    const declarations = [...this.bound].filter(([prefix]) => !OUTERMOST.has(prefix));
    const content = this.length === 0 ? '' : `${this.lines.map((line) => `\n  ${line}`).join('')}\n`;
    const prolog = this.version === '1.1' ? '<?xml version="1.1"?>\n' : '';
    return prolog + this.element(`${this.own}:patch`, [], declarations, content);
  }

  private element(
    tag: string,
    attributes: readonly [string, string | undefined][],
    declarations: Iterable<[string, string]>,
    content: string,
  ): string {
    const written = [...attributes, ...[...declarations].map(([prefix, uri]) => [declarationName(prefix), uri])]
      .map(([name, value]) => (value === undefined ? '' : ` ${name}=${this.writer.quoted(value)}`))
      .join('');
    return content === '' ? `<${tag}${written}/>` : `<${tag}${written}>${content}</${tag}>`;
  }

  private path(node: TreeNode, local: ReadonlyMap<string, string>): string {
    const { parent, name, kind } = node;
    if (!parent) return '';
    // Under a default namespace, no name can stand for an element that has none.
    const isNamed = isElement(node) && !(name.uri === '' && local.has(''));
    const positions = isNamed
      ? cached(this.byName, parent, () => numbered(parent, (each) => `${each.kind} ${each.name.expanded}`))
      : cached(this.byKind, parent, () => numbered(parent, (each) => String(each.kind)));
    const above = this.path(parent, local);
    const test = isNamed
      ? this.qname(name, local)
      : isElement(node)
        ? '*'
        : kind === COMMENT
          ? 'comment()'
          : 'processing-instruction()';
    return `${above}/${test}[${positions.get(node)}]`;
  }

  private lastStep(last: Last, local: ReadonlyMap<string, string>): string {
    if ('text' in last) return `text()[${last.text}]`;
    return 'prefix' in last ? `namespace::${last.prefix}` : `@${this.qname(last.attribute, local)}`;
  }

  /** The name with its own prefix where that is free, else with one that the patch has or makes up. */
  private qname({ prefix: own, local: name, uri }: Name, local: ReadonlyMap<string, string>): string {
    if (uri === '') return name;
    const { bound } = this;
    const fits = (prefix: string): boolean => prefix !== '' && (local.get(prefix) ?? bound.get(prefix) ?? uri) === uri;
    const prefix =
      [own, ...bound.keys()].find(fits) ??
      freePrefix('n', (each) => bound.has(each) || local.has(each) || this.isInUse(each));
    if (!bound.has(prefix)) bound.set(prefix, uri);
    return `${prefix}:${name}`;
  }
}
