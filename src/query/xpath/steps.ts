import { ATTRIBUTE, DOCUMENT, ELEMENT, type TreeNode } from '../../tree/node';
import { AXES, type Accepts } from './axes';
import type { Compiler } from './compiled';
import { holderTest, valueTest } from './lazy-steps';
import { compileNodeTest } from './node-tests';
import { areNested, inDocumentOrder, isInside } from './order';
import { compilePredicate, filtered, type Predicate } from './predicates';
import type { AxisName, Step } from './syntax';

/** Takes nodes to those of the next step, both in document order. With `anyWillDo` it may stop at the first. */
export type Advance = (from: TreeNode[], anyWillDo: boolean) => TreeNode[];

interface Plan {
  readonly axis: AxisName;
  /** The node test, and the predicates before the first positional one. */
  readonly accepts: Accepts;
  readonly predicates: readonly Predicate[];
  /** False for an element inside which the step is sure to find nothing. */
  readonly mayHold?: Accepts;
}

function planOf(step: Step, compiler: Compiler): Plan {
  const predicates = step.predicates.map((predicate) => compilePredicate(predicate, compiler));
  const [isNamed, mayPass] = [compileNodeTest(step, compiler.context), valueTest(step)];
  let accepts: Accepts = mayPass ? (node) => isNamed(node) && mayPass(node) : isNamed;
  while (predicates.length > 0 && !predicates[0].isPositional) {
    const [before, { holds }] = [accepts, predicates.shift()!];
    accepts = (node) => before(node) && holds(node, 1, 1);
  }
  return { axis: step.axis, accepts, predicates, mayHold: holderTest(step) };
}

function isBare(step: Step | undefined, axis: AxisName): boolean {
  return step?.axis === axis && step.test.type === 'node' && step.predicates.length === 0;
}

/** Plans the steps so that `//` does not list every node of the document. */
function plansOf(steps: readonly Step[], compiler: Compiler): Plan[] {
  const plans: Plan[] = [];
  steps.forEach((step, i) => {
    const plan = planOf(step, compiler);
    if (!isBare(steps[i - 1], 'descendant-or-self') || (plan.axis !== 'child' && plan.axis !== 'attribute')) {
      if (!isBare(step, 'self')) plans.push(plan);
      return;
    }
    const anyDepth = plans.pop()!;
    const { mayHold } = plan;
    const isParent: Accepts = (node) => (node.kind === ELEMENT || node.kind === DOCUMENT) && mayHold?.(node) !== false;
    if (plan.axis === 'child' && plan.predicates.length === 0) plans.push({ ...plan, axis: 'descendant' });
    else plans.push({ ...anyDepth, accepts: isParent, mayHold }, plan);
  });
  return plans;
}

function firstOfEachParent(nodes: readonly TreeNode[]): TreeNode[] {
  const parents = new Set<TreeNode | null>();
  return nodes.filter(({ kind, parent }) => kind !== ATTRIBUTE && !parents.has(parent) && parents.add(parent));
}

/** Of several nodes, those whose axis takes in the axes of the others. */
function covering(axis: AxisName, nodes: TreeNode[]): TreeNode[] {
  switch (axis) {
    case 'descendant':
    case 'descendant-or-self': {
      let top: TreeNode | undefined;
      return nodes.filter((node) => node.kind === ATTRIBUTE || (!(top && isInside(node, top)) && (top = node)));
    }
    case 'following':
      return [nodes.reduce((first, node) => (isInside(node, first) ? node : first))];
    case 'preceding':
      return nodes.slice(-1);
    case 'following-sibling':
      return firstOfEachParent(nodes);
    case 'preceding-sibling':
      return firstOfEachParent(nodes.toReversed());
    default:
      return nodes;
  }
}

/** Whether what several nodes give, one after the other, is in document order and has no node twice. */
function staysInOrder(axis: AxisName, from: readonly TreeNode[]): boolean {
  if (axis === 'self' || axis === 'attribute' || axis === 'namespace') return true;
  return (axis === 'child' || axis.startsWith('descendant')) && !areNested(from);
}

function advanceOf({ axis, accepts, predicates, mayHold }: Plan, { memory }: Compiler): Advance {
  const walk = AXES[axis](accepts, memory, mayHold);
  const isReverse = axis.startsWith('ancestor') || axis.startsWith('preceding');
  const isPositional = predicates.length > 0;
  return (nodes, anyWillDo) => {
    const from = nodes.length > 1 && !isPositional ? covering(axis, nodes) : nodes;
    const found: TreeNode[] = [];
    for (const node of from) {
      if (isPositional) {
        const candidates: TreeNode[] = [];
        walk(node, candidates, predicates[0].bound);
        if (candidates.length > 0) for (const kept of filtered(candidates, predicates)) found.push(kept);
      } else {
        walk(node, found, anyWillDo ? 1 : Infinity);
      }
      if (anyWillDo && found.length > 0) return found;
    }
    if (found.length < 2) return found;
    if (from.length === 1) return isReverse ? found.reverse() : found;
    return staysInOrder(axis, from) ? found : inDocumentOrder(found);
  };
}

export function compileSteps(steps: readonly Step[], compiler: Compiler): Advance {
  const advances = plansOf(steps, compiler).map((plan) => advanceOf(plan, compiler));
  if (advances.length === 1) return advances[0];
  return (from, anyWillDo) =>
    advances.reduce((nodes, advance, i) => advance(nodes, anyWillDo && i === advances.length - 1), from);
}
