import { marksOf } from '../../marks/marks';
import { isNumber } from '../../placeholders/value-test';
import type { Run } from '../../run/run';
import { isElement, isText, type TreeNode } from '../../tree/node';
import { forEachValue } from '../../tree/walk';
import { trimSpace } from '../../tree/whitespace';
import { byField, documentsOf, exactPath, fieldPath, selectedBy, type Pair } from '../paths';
import { changedValues, fieldName, MOST_PATHS, type Options } from '../remedy';
import { UUID } from './ids';
import { timesOfDayIn, withDurationFormats, withTimeFormats } from './times';

// A volatile value is one that changes on every run: a time of day, a duration or a UUID.

/** A bare number is a time only if its name says so, as in JUnit's `time="0.25"`. */
const NAMES_TIME = /^(?:time|took)$|duration|elapsed|latency|timestamp/i;
/** What `Date.now()` gives. */
const MILLISECONDS = /^1[5-9]\d{11}$/;
/** What a program writes for a time or a UUID that was never set. */
const UNSET = /1970-01-01|01 Jan 1970|0{8}(-0{4}){3}-0{12}/;
/** A duration in a style or an animation is a design choice, and does not change between runs. */
const NAMES_DESIGN = /^(?:style|class|dur|begin|end)$/;

/**
 * A value with each volatile part replaced by its format, so `took 12ms` gives `took duration`. Dates and times are
 * replaced only if `withTimes` is set.
 */
function formatOf(node: TreeNode, withTimes: boolean): string {
  const value = trimSpace(node.value);
  if (MILLISECONDS.test(value) || (NAMES_TIME.test(fieldName(node)) && isNumber(value))) return 'n';
  const text = (withTimes ? withTimeFormats(value) : value).replace(UUID, 'uuid');
  return NAMES_DESIGN.test(fieldName(node)) ? text : withDurationFormats(text);
}

/** Two runs hardly ever have the same time of day. So if that is equal, another day or zone is a fault. */
function differsOnlyInVolatile(control: TreeNode, test: TreeNode): boolean {
  const withTimes = timesOfDayIn(control.value) !== timesOfDayIn(test.value);
  return looksVolatile(test) && !UNSET.test(test.value) && formatOf(control, withTimes) === formatOf(test, withTimes);
}

/** A UUID that stands in two places ties them together, and ignoring it would hide a broken link. */
function repeatedUuids(parts: readonly Run[]): Set<string> {
  const repeated = new Set<string>();
  for (const side of [0, 1]) {
    const seen = new Set<string>();
    for (const part of parts)
      forEachValue(documentsOf(part)[side], ({ value }) => {
        for (const uuid of value.match(UUID) ?? []) (seen.has(uuid) ? repeated : seen).add(uuid);
      });
  }
  return repeated;
}

/** Whether a selected node holds volatile values and nothing else that `ignoreContent` would hide. */
function looksVolatile(node: TreeNode): boolean {
  if (isElement(node))
    return node.children.length > 0 && node.children.every((each) => isText(each) && looksVolatile(each));
  return formatOf(node, timesOfDayIn(node.value) !== '') !== trimSpace(node.value);
}

/** Paths for the pairs of one field that select only volatile values: the field, one column of it, or each place. */
function pathsFor(field: readonly Pair[], run: Run): string[] | undefined {
  const [first] = field;
  const own = ([, test]: Pair): string => {
    const siblings = test.parent!.children;
    return isText(test) && siblings.length > 1 ? `/text()[${siblings.filter(isText).indexOf(test) + 1}]` : '';
  };
  const column = /\[\d+\]$/.exec(exactPath([null, first[1]], run))?.[0] ?? '';
  const whole = ['', column].map((place) => [fieldPath(first, run) + place + own(first)]);
  const places = field.length > MOST_PATHS ? [] : [field.map((pair) => exactPath(pair, run) + own(pair))];
  return [...whole, ...places].find((paths) => {
    const selected = new Set(paths.flatMap((path) => selectedBy(path, run).flat()));
    return (
      field.every(([, test]) => selected.has(test) || selected.has(test.parent!)) && [...selected].every(looksVolatile)
    );
  });
}

/** Offers `ignoreContent` for the fields in which nothing but volatile values differs. */
export function* volatileRemedy(run: Run, parts: readonly Run[]): Generator<Options> {
  let repeated: Set<string> | undefined;
  const isLink = (node: TreeNode): boolean =>
    !!marksOf(node).ids || !!node.value.match(UUID)?.some((uuid) => (repeated ??= repeatedUuids(parts)).has(uuid));
  const isVolatile = ([control, test]: Pair): boolean =>
    differsOnlyInVolatile(control!, test) && !isLink(control!) && !isLink(test);

  const fields = byField(changedValues(run.differences)).filter((field) => field.every(isVolatile));
  const paths = fields.length > MOST_PATHS ? [] : fields.flatMap((field) => pathsFor(field, run) ?? []);
  if (paths.length > 0 && paths.length <= MOST_PATHS) yield { ignoreContent: paths };
}
