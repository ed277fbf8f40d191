import { cached } from '../../tree/maps';
import { documentOf, type TreeNode } from '../../tree/node';
import { counted } from '../../tree/visible-text';
import type { PathContext } from '../name-test';
import { READS_NODE, readsOf, runAs, runAsNodes, type Compiled, type Compiler, type Run } from './compiled';
import { FUNCTIONS } from './functions';
import { Memory } from './memory';
import { ARITHMETIC, RELATIONS } from './operators';
import { inDocumentOrder } from './order';
import { parseXPath } from './parser';
import { compilePredicate, filtered } from './predicates';
import { compileSteps } from './steps';
import type { Arithmetic, Expression, Operator, Relation } from './syntax';
import type { PathResult } from './values';

function operation(operator: Operator, left: Compiled, right: Compiled): Compiled {
  const reads = left.reads | right.reads;
  if (operator === 'or' || operator === 'and') {
    const [first, second] = [runAs('boolean', left), runAs('boolean', right)];
    const decisive = operator === 'or';
    const run: Run = (node, at, size) => (first(node, at, size) === decisive ? decisive : second(node, at, size));
    return { type: 'boolean', reads, run };
  }
  if (operator in RELATIONS) {
    const holds = RELATIONS[operator as Relation];
    const run: Run = (node, at, size) => holds(left.run(node, at, size), right.run(node, at, size));
    return { type: 'boolean', reads, run };
  }
  const [first, second] = [runAs('number', left), runAs('number', right)];
  const compute = ARITHMETIC[operator as Arithmetic];
  return { type: 'number', reads, run: (node, at, size) => compute(first(node, at, size), second(node, at, size)) };
}

function union(parts: readonly Compiled[]): Compiled {
  const runs = parts.map((part) => runAsNodes(part, 'the operator |'));
  const tests = parts.map((part) => runAs('boolean', part));
  return {
    type: 'nodes',
    reads: readsOf(parts),
    run(node, at, size) {
      const lists = runs.map((run) => run(node, at, size)).filter(({ length }) => length > 0);
      return lists.length === 1 ? lists[0] : inDocumentOrder(lists.flat());
    },
    exists: (node, at, size) => tests.some((test) => test(node, at, size)),
  };
}

function call(name: string, given: readonly Expression[], compiler: Compiler): Compiled {
  const core = FUNCTIONS.get(name);
  if (!core) throw new Error(`there is no function ${name}()`);
  const { takes, last, gives, reads = 0 } = core;
  const least = takes.length - (last === 'optional' || last === 'context' ? 1 : 0);
  if (given.length < least || (given.length > takes.length && last !== 'repeats')) {
    const range = last === 'repeats' ? 'at least ' : least < takes.length ? `${least} or ` : '';
    throw new Error(`${name}() takes ${range}${counted(takes.length, 'argument')}, but gets ${given.length}`);
  }

  core.check?.(given.map((arg) => (arg.kind === 'constant' ? String(arg.value) : undefined)));

  const args = (last === 'context' && given.length === 0 ? [{ kind: 'context' } as const] : given).map(
    compiler.compile,
  );
  const runs = args.map((arg, i) => {
    const type = takes[Math.min(i, takes.length - 1)];
    return type === 'any' ? arg.run : type === 'nodes' ? runAsNodes(arg, `${name}()`) : runAs(type, arg);
  });
  const { memory } = compiler;
  return {
    type: gives,
    reads: reads | readsOf(args),
    run: (node, position, size) =>
      core.call(runs.map((run) => run(node, position, size)) as never, { node, position, size, memory }),
  };
}

function translate(expression: Expression, compiler: Compiler): Compiled {
  const { compile } = compiler;
  switch (expression.kind) {
    case 'constant':
      return {
        type: typeof expression.value === 'string' ? 'string' : 'number',
        reads: 0,
        run: () => expression.value,
      };
    case 'root':
      return { type: 'nodes', reads: 0, run: (node) => [documentOf(node)] };
    case 'context':
      return { type: 'nodes', reads: READS_NODE, run: (node) => [node] };
    case 'operation':
      return operation(expression.operator, compile(expression.left), compile(expression.right));
    case 'union':
      return union(expression.parts.map(compile));
    case 'call':
      return call(expression.name, expression.args, compiler);
    case 'filter': {
      const from = compile(expression.from);
      const start = runAsNodes(from, 'a predicate');
      const predicates = expression.predicates.map((predicate) => compilePredicate(predicate, compiler));
      return { type: 'nodes', reads: from.reads, run: (node, at, size) => filtered(start(node, at, size), predicates) };
    }
    case 'path': {
      const from = compile(expression.from);
      const start = runAsNodes(from, 'a step');
      const advance = compileSteps(expression.steps, compiler);
      return {
        type: 'nodes',
        reads: from.reads,
        run: (node, at, size) => advance(start(node, at, size), false),
        exists: (node, at, size) => advance(start(node, at, size), true).length > 0,
      };
    }
  }
}

/** An expression such as `//b/@id` gives the same for every node, so a predicate needs to work it out only once. */
function once({ type, run }: Compiled, memory: Memory): Compiled {
  const results = memory.table<Run, PathResult>();
  return { type, reads: 0, run: (node) => cached(results, run, () => run(node, 1, 1)) };
}

/** Compiles an XPath 1.0 expression. For a broken one it throws an error whose message is the reason. */
export function compileExpression(path: string, context: PathContext): (from: TreeNode) => PathResult {
  const memory = new Memory();
  const compiler: Compiler = {
    context,
    memory,
    compile(expression) {
      const compiled = translate(expression, compiler);
      return compiled.reads === 0 && expression.kind !== 'constant' ? once(compiled, memory) : compiled;
    },
  };
  const { run } = compiler.compile(parseXPath(path));
  return (from) => {
    try {
      return run(from, 1, 1);
    } finally {
      memory.forget();
    }
  };
}
