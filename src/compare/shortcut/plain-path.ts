import { WIDTH, type Tape } from '../../input/xml/tape';
import { nameTest, type PathContext } from '../../query/name-test';
import { parseXPath } from '../../query/xpath/parser';
import type { Expression, Step } from '../../query/xpath/syntax';
import { ATTRIBUTE, ELEMENT } from '../../tree/node';

// A plain path has steps to named elements, perhaps a last one to an attribute, and predicates that only ask for an
// attribute or its value, as in `//order[@state="paid"]/@at`. Whether it selects a node follows from the node's line
// of ancestors, so it needs no tree.

/** Whether a path selects the last record of `line`, which starts at the root element. */
export type LineTest = (tape: Tape, line: readonly number[]) => boolean;
type RecordTest = (tape: Tape, record: number) => boolean;

function attributeTest(predicate: Expression, context: PathContext): RecordTest | undefined {
  const isComparison = predicate.kind === 'operation' && predicate.operator === '=';
  const [path, right] = isComparison ? [predicate.left, predicate.right] : [predicate, undefined];
  const value = right?.kind === 'constant' && typeof right.value === 'string' ? right.value : undefined;
  if (path.kind !== 'path' || path.from.kind !== 'context' || path.steps.length !== 1 || (right && value === undefined))
    return undefined;
  const isWanted = path.steps[0].axis === 'attribute' ? stepTest(path.steps[0], context) : undefined;
  if (!isWanted) return undefined;
  return (tape, element) => {
    for (let at = element + WIDTH; at < tape.end(element) && tape.kind(at) === ATTRIBUTE; at += WIDTH)
      if (isWanted(tape, at) && (value === undefined || tape.value(at) === value)) return true;
    return false;
  };
}

function stepTest({ axis, test, predicates }: Step, context: PathContext): RecordTest | undefined {
  const kind = axis === 'attribute' ? ATTRIBUTE : ELEMENT;
  if (test.type !== 'name' || (kind === ELEMENT ? axis !== 'child' : predicates.length > 0)) return undefined;
  const hasName = nameTest(test.prefix, test.local, context);
  const conditions = predicates.map((predicate) => attributeTest(predicate, context));
  if (conditions.includes(undefined)) return undefined;
  return (tape, record) =>
    tape.kind(record) === kind && hasName(tape.name(record)) && conditions.every((holds) => holds!(tape, record));
}

function compile(path: string, context: PathContext): LineTest | undefined {
  const parsed = parseXPath(path);
  if (parsed.kind !== 'path' || parsed.from.kind !== 'root' || context.elementNamespace !== undefined) return undefined;
  const [{ axis, test, predicates }] = parsed.steps;
  const atAnyDepth = axis === 'descendant-or-self' && test.type === 'node' && predicates.length === 0;
  const steps = parsed.steps.slice(atAnyDepth ? 1 : 0).map((step) => stepTest(step, context));
  if (steps.length === 0 || steps.includes(undefined)) return undefined;
  return (tape, line) => {
    const above = line.length - steps.length;
    if (atAnyDepth ? above < 0 : above !== 0) return false;
    for (let i = steps.length - 1; i >= 0; i--) if (!steps[i]!(tape, line[above + i])) return false;
    return true;
  };
}

/** `undefined` for a path that is not plain. A broken one is for the engine to refuse. */
export function compilePlainPath(path: string, context: PathContext): LineTest | undefined {
  try {
    return compile(path, context);
  } catch {
    return undefined;
  }
}
