import type { Difference } from '../../compare/comparison';
import type { Mismatch } from '../../compare/recorder';
import { cached } from '../../tree/maps';
import { isElement, type TreeNode } from '../../tree/node';
import type { ComparedSection } from '../content';
import { isAboutChild } from '../merged-children';
import { hasType, nodesOf } from '../sides';
import { mismatchesIn, subjectOf, verbOf, type Cause, type Change, type Joined, type Verb } from './cause';
import { findEmptied } from './emptied';
import { findInlineWrappers } from './inline';
import { findMoves } from './moves';
import { inReadingOrder } from './order';
import { findRenames } from './renames';
import { withRepeatsGathered } from './repeats';

/**
 * The differences in the number of children or attributes that add nothing, because another difference names the
 * missing or extra node.
 */
function idleCounts({ differences }: Mismatch): Difference[] {
  const [children, attributes] = [hasType(differences, 'CHILD_LOOKUP'), hasType(differences, 'ATTR_NAME_LOOKUP')];
  return differences.filter(
    ({ comparison: { type } }) =>
      (children && type === 'CHILD_NODELIST_LENGTH') || (attributes && type === 'ELEMENT_NUM_ATTRIBUTES'),
  );
}

function joinedAs(verb: Verb, pairs: ReadonlyMap<Difference, Difference>): Joined[] {
  return [...pairs].map((pair) => ({
    verb,
    differences: pair,
    nodes: [subjectOf(pair[0]), subjectOf(pair[1])],
    isWrapper: false,
  }));
}

function wrappersIn(mismatch: Mismatch): (TreeNode | null)[] {
  const aroundElements = mismatch.pairing?.wrappers.map(({ control, test }) => control ?? test) ?? [];
  return [...aroundElements, ...findInlineWrappers(mismatch)];
}

function changesIn(top: Mismatch, { wording, trials, sideEffects }: ComparedSection): Change[] {
  const mismatches = mismatchesIn([top]);
  const pairs = new Map<Difference, Mismatch>();
  for (const pair of mismatches) for (const each of pair.differences) pairs.set(each, pair);
  const differences = inReadingOrder(top, [...pairs.keys()]).filter((each) => !sideEffects?.has(each));
  const wrappers = new Set(mismatches.filter((each) => each.differences.some(isAboutChild)).flatMap(wrappersIn));
  const isWrapper = (difference: Difference): boolean =>
    isAboutChild(difference) && wrappers.has(subjectOf(difference));
  const changeOf = (difference: Difference): Change => ({
    verb: verbOf(difference),
    differences: [difference],
    nodes: nodesOf(difference),
    isWrapper: isWrapper(difference),
    pair: pairs.get(difference)!,
  });
  if (wording.formatter) return differences.map(changeOf);

  // One difference can explain another only in a pair that has at least two.
  const crowded = mismatches.filter((each) => each.differences.length > 1);
  const emptied = crowded.flatMap((mismatch) => findEmptied(mismatch, wording.tolerance));
  const explained = new Set(emptied.flatMap((change) => change.differences));
  const elements = differences.filter(
    (each) =>
      each.comparison.type === 'CHILD_LOOKUP' && isElement(subjectOf(each)) && !isWrapper(each) && !explained.has(each),
  );
  const joined = [
    ...emptied,
    ...joinedAs('moved', findMoves(elements, trials)),
    ...crowded.flatMap((mismatch) => joinedAs('renamed', findRenames(mismatch.differences, wording.tolerance))),
  ];
  const byFirst = new Map(joined.map((change) => [change.differences[0], change]));
  const absorbed = new Set([...joined.map((change) => change.differences[1]), ...crowded.flatMap(idleCounts)]);
  return differences
    .filter((each) => !absorbed.has(each))
    .map((each) => Object.assign(changeOf(each), byFirst.get(each)));
}

function findCauses(section: ComparedSection): Cause[] {
  const { findings, wording, trials } = section;
  const changes = findings.tops.flatMap((top) => changesIn(top, section));
  // A user's formatter describes single differences, so with one they are not joined into causes.
  return wording.formatter
    ? changes.map((change) => [change])
    : withRepeatsGathered(changes, trials.rules, wording.html);
}

const known = new WeakMap<ComparedSection, Cause[]>();

/** The causes of a section's differences, in reading order. There is one at least if there is a difference. */
export function causesOf(section: ComparedSection): readonly Cause[] {
  return cached(known, section, findCauses);
}
