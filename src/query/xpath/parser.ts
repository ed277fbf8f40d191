import {
  AXIS_NAMES,
  NODE_TYPES,
  type AxisName,
  type Expression,
  type NodeTest,
  type Operator,
  type Step,
} from './syntax';
import { syntaxError, tokenize, type Token } from './tokenizer';

/** The binary operators, from the loosest to the tightest. */
const LEVELS: readonly (readonly Operator[])[] = [
  ['or'],
  ['and'],
  ['=', '!='],
  ['<', '<=', '>', '>='],
  ['+', '-'],
  ['*', 'div', 'mod'],
];

function anyNodeOn(axis: AxisName): Step {
  return { axis, test: { type: 'node' }, predicates: [] };
}

/** Recursive descent, with a method for each rule of the grammar. */
class Parser {
  private readonly path: string;
  private readonly tokens: readonly Token[];
  private index = 0;

  constructor(path: string) {
    this.path = path;
    this.tokens = tokenize(path);
  }

  whole(): Expression {
    const expression = this.operation();
    if (this.next.kind !== 'end') this.fail();
    return expression;
  }

  private get next(): Token {
    return this.tokens[this.index];
  }

  private fail(): never {
    throw syntaxError(this.path, this.next);
  }

  private take(): string {
    return this.tokens[this.index++].text;
  }

  private skip(text: string): boolean {
    if (this.next.text !== text) return false;
    this.index++;
    return true;
  }

  private expect(text: string): void {
    if (!this.skip(text)) this.fail();
  }

  private isNameBefore(text: string): boolean {
    return this.next.kind === 'name' && this.tokens[this.index + 1].text === text;
  }

  private operation(level = 0): Expression {
    if (level === LEVELS.length) return this.negation();
    let left = this.operation(level + 1);
    for (;;) {
      const operator = LEVELS[level].find((each) => this.skip(each));
      if (!operator) return left;
      left = { kind: 'operation', operator, left, right: this.operation(level + 1) };
    }
  }

  private negation(): Expression {
    if (!this.skip('-')) return this.union();
    return { kind: 'operation', operator: '*', left: { kind: 'constant', value: -1 }, right: this.negation() };
  }

  private union(): Expression {
    const parts = [this.pathExpression()];
    while (this.skip('|')) parts.push(this.pathExpression());
    return parts.length === 1 ? parts[0] : { kind: 'union', parts };
  }

  private pathExpression(): Expression {
    if (this.skip('/')) {
      const hasStep = this.next.kind === 'name' || ['*', '@', '.', '..'].includes(this.next.text);
      return this.stepsFrom({ kind: 'root' }, hasStep ? [this.step()] : []);
    }
    if (this.skip('//')) return this.stepsFrom({ kind: 'root' }, [anyNodeOn('descendant-or-self'), this.step()]);
    const from = this.primary();
    if (!from) return this.stepsFrom({ kind: 'context' }, [this.step()]);
    const predicates = this.predicates();
    return this.stepsFrom(predicates.length > 0 ? { kind: 'filter', from, predicates } : from, []);
  }

  private stepsFrom(from: Expression, steps: Step[]): Expression {
    while (this.next.text === '/' || this.next.text === '//') {
      if (this.take() === '//') steps.push(anyNodeOn('descendant-or-self'));
      steps.push(this.step());
    }
    return steps.length > 0 ? { kind: 'path', from, steps } : from;
  }

  private primary(): Expression | undefined {
    const { kind, text } = this.next;
    if (kind === 'number') return { kind: 'constant', value: Number(this.take()) };
    if (kind === 'literal') return { kind: 'constant', value: this.take().slice(1, -1) };
    if (text === '$') throw new Error('no variables are defined');
    if (this.isNameBefore('(') && !NODE_TYPES.some((type) => type === text)) return this.call();
    if (!this.skip('(')) return undefined;
    const inner = this.operation();
    this.expect(')');
    return inner;
  }

  private call(): Expression {
    const name = this.take();
    const args: Expression[] = [];
    this.expect('(');
    while (!this.skip(')')) {
      if (args.length > 0) this.expect(',');
      args.push(this.operation());
    }
    return { kind: 'call', name, args };
  }

  private step(): Step {
    if (this.skip('.')) return anyNodeOn('self');
    if (this.skip('..')) return anyNodeOn('parent');
    return { axis: this.axis(), test: this.nodeTest(), predicates: this.predicates() };
  }

  private axis(): AxisName {
    if (!this.isNameBefore('::')) return this.skip('@') ? 'attribute' : 'child';
    const axis = AXIS_NAMES.find((name) => this.skip(name));
    if (!axis) throw new Error(`XPath 1.0 has no axis ${this.next.text}::`);
    this.expect('::');
    return axis;
  }

  private nodeTest(): NodeTest {
    if (this.isNameBefore('(')) {
      const type = NODE_TYPES.find((name) => this.skip(name)) ?? this.fail();
      this.expect('(');
      const hasTarget = type === 'processing-instruction' && this.next.kind === 'literal';
      const target = hasTarget ? this.take().slice(1, -1) : undefined;
      this.expect(')');
      return { type, target };
    }
    if (this.next.kind !== 'name' && this.next.text !== '*') this.fail();
    const [local, prefix = ''] = this.take().split(':').reverse();
    return { type: 'name', prefix, local };
  }

  private predicates(): Expression[] {
    const predicates: Expression[] = [];
    while (this.skip('[')) {
      predicates.push(this.operation());
      this.expect(']');
    }
    return predicates;
  }
}

export function parseXPath(path: string): Expression {
  return new Parser(path).whole();
}
