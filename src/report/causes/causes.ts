import type { Difference } from '../../compare/comparison';
import type { Mismatch } from '../../compare/recorder';
import { cached } from '../../tree/maps';
import { isElement } from '../../tree/node';
import type { ComparedSection } from '../account';
import { topsOf } from '../scope';
import { hasType, nodesOf } from '../tags';
import { mismatchesIn, subjectOf, verbOf, type Cause, type Change, type Verb } from './cause';
import { findEmptied } from './emptied';
import { findMoves } from './moves';
import { inReadingOrder } from './order';
import { findRenames } from './renames';
import { withRepeatsGathered } from './repeats';

/** XMLUnit's counts of children and attributes, where another difference names the node that makes them differ. */
function idleCounts({ differences }: Mismatch): Difference[] {
  const [children, attributes] = [hasType(differences, 'CHILD_LOOKUP'), hasType(differences, 'ATTR_NAME_LOOKUP')];
  return differences.filter(
    ({ comparison: { type } }) =>
      (children && type === 'CHILD_NODELIST_LENGTH') || (attributes && type === 'ELEMENT_NUM_ATTRIBUTES'),
  );
}

function joinedAs(verb: Verb, pairs: ReadonlyMap<Difference, Difference>): Change[] {
  return [...pairs].map((pair) => ({
    verb,
    differences: pair,
    nodes: [subjectOf(pair[0]), subjectOf(pair[1])],
    isWrapper: false,
  }));
}

function findCauses({ findings, wording, judge }: ComparedSection): Cause[] {
  const tops = topsOf(findings);
  const differences = inReadingOrder(tops, findings.differences);
  const mismatches = mismatchesIn(tops);
  const wrappers = new Set(
    mismatches.flatMap(({ pairing }) => pairing?.wrappers.map(({ control, test }) => control ?? test) ?? []),
  );
  const isWrapper = (difference: Difference): boolean =>
    difference.comparison.type.startsWith('CHILD_') && wrappers.has(subjectOf(difference));
  const single = (difference: Difference): Change => ({
    verb: verbOf(difference),
    differences: [difference],
    nodes: nodesOf(difference),
    isWrapper: isWrapper(difference),
  });
  // A formatter has words for each difference, and none for a cause.
  if (wording.formatter) return differences.map((difference) => [single(difference)]);

  const emptied = mismatches.flatMap((mismatch) => findEmptied(mismatch, wording.tolerance));
  const explained = new Set(emptied.flatMap(({ differences }) => differences));
  const elements = differences.filter(
    (each) =>
      each.comparison.type === 'CHILD_LOOKUP' && isElement(subjectOf(each)) && !isWrapper(each) && !explained.has(each),
  );
  const joined = [
    ...emptied,
    ...joinedAs('moved', findMoves(elements, judge)),
    ...mismatches.flatMap(({ differences }) => joinedAs('renamed', findRenames(differences, wording.tolerance))),
  ];
  const byFirst = new Map(joined.map((change) => [change.differences[0], change]));
  const absorbed = new Set([...joined.map(({ differences }) => differences[1]), ...mismatches.flatMap(idleCounts)]);
  const changes = differences
    .filter((difference) => !absorbed.has(difference))
    .map((difference) => byFirst.get(difference) ?? single(difference));
  return withRepeatsGathered(changes, judge.rules, wording.html);
}

const known = new WeakMap<ComparedSection, Cause[]>();

/** The causes of a section's differences, in reading order. There is one at least if there is a difference. */
export function causesOf(section: ComparedSection): readonly Cause[] {
  return cached(known, section, findCauses);
}
