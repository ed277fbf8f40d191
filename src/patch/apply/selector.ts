import { createName, NC_NAME, type Name } from '../../tree/names';
import { COMMENT, ELEMENT, INSTRUCTION, TEXT, type Declarations, type TreeNode } from '../../tree/node';
import { quoted } from '../../tree/visible-text';
import { textOf } from '../../tree/walk';
import type { Fail } from './fault';

/** Narrows down the nodes that a step has found under one parent. */
type Predicate = (nodes: readonly TreeNode[]) => readonly TreeNode[];

export interface Step {
  readonly kind: typeof ELEMENT | typeof TEXT | typeof COMMENT | typeof INSTRUCTION;
  /** The expanded name of an element, or the target of an instruction; `null` for any. */
  readonly name: string | null;
  /** The number in the first predicate, if that is one. It is not among the others. */
  readonly position: number | null;
  readonly predicates: readonly Predicate[];
}

/** An attribute or a namespace declaration of an element. */
export type Property = { readonly attribute: Name } | { readonly prefix: string };

export interface Selector {
  /** The argument of `id()`, if it starts with that. */
  readonly id: string | undefined;
  readonly steps: readonly Step[];
  readonly property: Property | undefined;
}

const LITERAL = `(?:'[^']*'|"[^"]*")`;
const QNAME = `(?:${NC_NAME}:)?${NC_NAME}`;
const SOURCES = {
  slash: '/',
  id: `id\\(\\s*(${LITERAL})\\s*\\)`,
  namespace: `namespace::(${NC_NAME})`,
  attribute: `@(${QNAME})`,
  leaf: '(text|comment)\\(\\)',
  instruction: `processing-instruction\\(\\s*(${LITERAL})?\\s*\\)`,
  element: `(\\*|${QNAME})`,
  position: '\\[\\s*(\\d+)\\s*\\]',
  equality: `\\[\\s*(\\.|@?${QNAME})\\s*=\\s*(${LITERAL})\\s*\\]`,
};
const patterns: Partial<Record<keyof typeof SOURCES, RegExp>> = {};

/** Reads the small part of XPath that RFC 5261 allows. Unlike in XPath, an element's name takes the default namespace. */
class SelectorReader {
  private index = 0;
  private readonly text: string;
  private readonly scope: Declarations;
  private readonly fail: Fail;

  constructor(text: string, scope: Declarations, fail: Fail) {
    this.text = text.trim();
    this.scope = scope;
    this.fail = fail;
  }

  get isAtEnd(): boolean {
    return this.index === this.text.length;
  }

  selector(): Selector {
    if (this.take('slash') && this.isAtEnd)
      this.fail('invalid-xml-prolog-operation', 'the document itself cannot be selected, only a node in it');
    const id = this.take('id')?.[1].slice(1, -1);
    const steps: Step[] = [];
    let property: Property | undefined;
    while (!property && ((id === undefined && steps.length === 0) || this.take('slash'))) {
      property = this.property();
      if (!property) steps.push(this.step());
    }
    return this.isAtEnd ? { id, steps, property } : this.refuse();
  }

  property(): Property | undefined {
    const prefix = this.take('namespace')?.[1];
    if (prefix !== undefined) return { prefix };
    const qname = this.take('attribute')?.[1];
    return qname === undefined ? undefined : { attribute: this.name(qname, '') };
  }

  private step(): Step {
    const test = this.nodeTest();
    const position = this.take('position');
    const predicates: Predicate[] = [];
    for (let each = this.predicate(); each; each = this.predicate()) predicates.push(each);
    return { ...test, position: position && Number(position[1]), predicates };
  }

  private nodeTest(): Pick<Step, 'kind' | 'name'> {
    const leaf = this.take('leaf');
    if (leaf) return { kind: leaf[1] === 'text' ? TEXT : COMMENT, name: null };
    const instruction = this.take('instruction');
    if (instruction) return { kind: INSTRUCTION, name: instruction.at(1)?.slice(1, -1) ?? null };
    const [, qname] = this.take('element') ?? this.refuse();
    return { kind: ELEMENT, name: qname === '*' ? null : this.name(qname).expanded };
  }

  private predicate(): Predicate | undefined {
    const position = this.take('position');
    if (position) return (nodes) => nodes.slice(Number(position[1]) - 1, Number(position[1]));
    const equality = this.take('equality');
    if (!equality) return undefined;
    const [, subject, literal] = equality;
    const hasValue = (node: TreeNode): boolean => textOf(node) === literal.slice(1, -1);
    if (subject === '.') return (nodes) => nodes.filter(hasValue);
    const isAttribute = subject.startsWith('@');
    const { expanded } = isAttribute ? this.name(subject.slice(1), '') : this.name(subject);
    const fits = (node: TreeNode): boolean =>
      node.kind !== INSTRUCTION && node.name.expanded === expanded && hasValue(node);
    return (nodes) => nodes.filter((node) => (isAttribute ? node.attributes : node.children).some(fits));
  }

  private name(qname: string, defaultUri = this.scope.get('')): Name {
    const [local, prefix] = qname.split(':').reverse() as [string, string?];
    if (prefix === undefined) return createName(local, '', defaultUri);
    const uri = this.scope.get(prefix);
    if (!uri) this.fail('invalid-namespace-prefix', `the patch does not declare the prefix ${quoted(prefix)}`);
    return createName(local, prefix, uri);
  }

  private take(token: keyof typeof SOURCES): RegExpExecArray | null {
    const pattern = (patterns[token] ??= new RegExp(SOURCES[token], 'uy'));
    pattern.lastIndex = this.index;
    const found = pattern.exec(this.text);
    if (found) this.index = pattern.lastIndex;
    return found;
  }

  private refuse(): never {
    const place = this.isAtEnd ? 'at its end' : `from ${quoted(this.text.slice(this.index), 30)} on`;
    return this.fail(
      'invalid-attribute-value',
      `the selector cannot be read ${place}. It takes child steps with [1], [@a='v'], [b='v'] or [.='v'], and no //`,
    );
  }
}

/** Reads a `sel`. `scope` has the prefixes of its operation. */
export function readSelector(text: string, scope: Declarations, fail: Fail): Selector {
  return new SelectorReader(text, scope, fail).selector();
}

/** Reads the `type` of an `add`. */
export function readProperty(text: string, scope: Declarations, fail: Fail): Property {
  const reader = new SelectorReader(text, scope, fail);
  const property = reader.property();
  if (property && reader.isAtEnd) return property;
  return fail('invalid-attribute-value', `type takes @name or namespace::prefix, but it is ${quoted(text)}`);
}
