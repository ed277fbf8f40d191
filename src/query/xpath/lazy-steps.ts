import { isUnbuilt } from '../../input/xml/lazy';
import type { Name } from '../../tree/names';
import { ATTRIBUTE, ELEMENT } from '../../tree/node';
import type { Accepts } from './axes';
import type { Expression, Step } from './syntax';

// A step that names what it looks for need not build the lazy elements whose tape lacks that name or value.

/** The one step of a path such as `@id` or `.`. */
function onlyStep(path: Expression): Step | undefined {
  return path.kind === 'path' && path.from.kind === 'context' && path.steps.length === 1 ? path.steps[0] : undefined;
}

/** For `order[@id="7"]`, `@id[.="7"]` and `text()[.="7"]`: a test that some value on the tape must pass. */
function neededValue({ axis, test, predicates: [first] }: Step): ((value: string) => boolean) | undefined {
  if (first?.kind !== 'operation' || first.operator !== '=' || first.right.kind !== 'constant') return undefined;
  const literal = first.right.value;
  if (typeof literal !== 'string') return undefined;
  const from = onlyStep(first.left)?.axis;
  if (from === 'attribute' || (from === 'self' && axis === 'attribute')) return (value) => value === literal;
  // One text may have been written in several pieces.
  return from === 'self' && test.type === 'text' ? (value) => literal.includes(value) : undefined;
}

/** False for a node that is sure to fail the step's first predicate, as is all inside it. */
export function valueTest(step: Step): Accepts | undefined {
  const isNeeded = neededValue(step);
  return isNeeded && ((node) => !isUnbuilt(node) || node.tape.holdsValue(node.record, isNeeded));
}

/** False for an element inside which the step is sure to find nothing. */
export function holderTest(step: Step): Accepts | undefined {
  const { axis, test } = step;
  const passes = valueTest(step);
  if (test.type !== 'name' || test.local === '*') return passes;
  const kind = axis === 'attribute' ? ATTRIBUTE : ELEMENT;
  const isWanted = ({ local }: Name): boolean => local === test.local;
  return (node) => !isUnbuilt(node) || (node.holdsName(kind, isWanted) && passes?.(node) !== false);
}
