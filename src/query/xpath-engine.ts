import type { Node } from '@xmldom/xmldom';
import { xpathLibrary } from '../platform/libraries';
import { ATTRIBUTE, ELEMENT, type TreeNode } from '../tree/node';
import { nameTest, type PathContext } from './name-test';
import { domOf, rankOf, treeNodeOf } from './view';

// The `xpath` package exports these, but declares no types for them.
interface Value {
  nodeset(): NodeSet;
  num?: number;
  str?: string;
  b?: boolean;
}
interface NodeSet extends Value {
  nodes: Node[];
  size: number;
}
interface Context {
  contextNode: Node;
  clone(): Context;
}
interface Expression {
  evaluate(context: Context): Value;
}
interface PathExpression extends Expression {
  filter?: Expression;
  filterPredicates?: Expression[];
  locationPath?: object;
}
interface Union extends Expression {
  lhs: Expression;
  rhs: Expression;
}
interface Step {
  axis: number;
  nodeTest: {
    type: number;
    prefix?: string | null;
    localName?: string;
    matches(node: Node, context: Context): boolean;
  };
}
interface Library {
  parse(path: string): { expression: object; evaluate(options: { node: Node }): Value };
  XNodeSet: new () => NodeSet;
  BarOperation: new () => Union;
  Step: (new () => Step) & { ATTRIBUTE: number; NAMESPACE: number };
  NodeTest: { NAMETESTQNAME: number };
  VariableReference: new () => { variable: string };
  FunctionCall: new () => { functionName: string };
  FunctionResolver: new () => { getFunction(name: string, namespace: string): unknown };
  PathExpr: (new (filter?: Expression, predicates?: Expression[]) => PathExpression) & {
    applyLocationPath(path: object, context: Context, from: Node[]): Node[];
  };
}

/** What a path gives: nodes in document order, or a computed value. */
export type PathResult = TreeNode[] | string | number | boolean;

/** Makes a step read names our way, and keeps namespace declarations out of the attribute axis. */
function adaptStep(step: Step, context: PathContext, library: Library): void {
  const original = step.nodeTest;
  if (step.axis === library.Step.NAMESPACE) return;
  const isName = original.type <= library.NodeTest.NAMETESTQNAME;
  const test = isName ? nameTest(original.prefix ?? '', original.localName ?? '*', context) : null;
  const principal = step.axis === library.Step.ATTRIBUTE ? ATTRIBUTE : ELEMENT;
  step.nodeTest = {
    type: original.type,
    matches(node, xpathContext) {
      const own = treeNodeOf(node);
      if (!own) return false;
      return test ? own.kind === principal && test(own.name) : original.matches(node, xpathContext);
    },
  };
}

/**
 * Adapts one parsed expression and leaves the library as it is. Its node sets look for duplicates one by one,
 * in quadratic time, so paths and unions fill theirs from a `Set`.
 */
function adapt(part: unknown, context: PathContext, library: Library): void {
  if (typeof part !== 'object' || part === null) return;
  for (const inner of Object.values(part)) adapt(inner, context, library);

  const nodeSet = (nodes: Node[]): NodeSet => {
    const distinct = [...new Set(nodes)];
    return Object.assign(new library.XNodeSet(), { nodes: distinct, size: distinct.length });
  };
  if (part instanceof library.Step) {
    adaptStep(part, context, library);
  } else if (part instanceof library.BarOperation) {
    part.evaluate = (at) =>
      nodeSet(part.lhs.evaluate(at).nodeset().nodes.concat(part.rhs.evaluate(at).nodeset().nodes));
  } else if (part instanceof library.VariableReference) {
    throw new Error('no variables are defined');
  } else if (part instanceof library.FunctionCall) {
    const known = new library.FunctionResolver().getFunction(part.functionName, '');
    if (!known) throw new Error(`XPath 1.0 has no function ${part.functionName}()`);
  } else if (part instanceof library.PathExpr && part.locationPath) {
    const { locationPath } = part;
    const filter = part.filter && new library.PathExpr(part.filter, part.filterPredicates);
    part.evaluate = (at) => {
      const from = filter ? filter.evaluate(at).nodeset().nodes : [at.contextNode];
      return nodeSet(library.PathExpr.applyLocationPath(locationPath, at.clone(), from));
    };
  }
}

/** Compiles any XPath 1.0 expression with the `xpath` package, to run on the DOM view. */
export function compileWithLibrary(path: string, context: PathContext): (from: TreeNode) => PathResult {
  const library = xpathLibrary() as Library;
  const parsed = library.parse(path);
  adapt(parsed.expression, context, library);
  return (from) => {
    const value = parsed.evaluate({ node: domOf(from) });
    if (!(value instanceof library.XNodeSet)) return value.num ?? value.str ?? value.b!;
    return value.nodes.toSorted((a, b) => rankOf(a) - rankOf(b)).flatMap((node) => treeNodeOf(node) ?? []);
  };
}
