import { marksOf } from '../../marks/marks';
import { definesId, referencePatterns } from '../../normalize/ids/references';
import type { Run } from '../../run/run';
import { addTo } from '../../tree/maps';
import { ATTRIBUTE, type TreeNode } from '../../tree/node';
import { forEachValue } from '../../tree/walk';
import { byField, documentsOf, fieldPath, type Pair } from '../paths';
import { changedValues, fieldName, MOST_PATHS, type Options } from '../remedy';

export const UUID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/gi;
/** What React's `useId` gives, or a stretch in which letters and digits mix. */
const GENERATED = /^[:«_]r_?\w+[:»_]|(?=[a-z\d]{6})[a-z]*\d+[a-z]+\d/i;

/** The words of a value, each of which may be an id. A UUID counts without its `urn:uuid:`. */
function wordsOf({ value }: TreeNode): string[] {
  return value.split(/urn:uuid:|[\s#()'"]+/).filter((word) => word !== '');
}

/** `id`, and the `ID` of SAML or the `wsu:Id` of SOAP. */
function isNamedId(node: TreeNode): boolean {
  return node.kind === ATTRIBUTE && fieldName(node).toLowerCase() === 'id';
}

/** Whether `generatedIds` follows this link without being given its path. */
function isKnownLink(node: TreeNode): boolean {
  return referencePatterns(node).some((pattern) => node.value.search(pattern) >= 0);
}

/** The ids of the test that `generatedIds` knows already. */
function knownIds(run: Run): Set<string> {
  const known = new Set<string>();
  if (run.settings.generatedIds.length > 0)
    forEachValue(documentsOf(run)[1], (node) => marksOf(node).ids?.names.forEach((name) => known.add(name)));
  return known;
}

/**
 * The words in changed values that seem to be generated ids. An id that merely changed may mean that the wrong record
 * came out. So it must also look random, or its links must have changed with it, or the call must have `generatedIds`
 * already.
 */
function generatedIn(values: readonly TreeNode[], run: Run): Set<string> {
  const users = new Map<string, TreeNode[]>();
  for (const node of values) for (const word of new Set(wordsOf(node))) addTo(users, word, node);
  const isLink = (node: TreeNode): boolean => node.value.startsWith('#') || isKnownLink(node);
  const isGenerated = ([word, nodes]: [string, TreeNode[]]): boolean => {
    if (word.search(UUID) >= 0) return nodes.length > 1;
    if (nodes.some(isLink) && !nodes.every(isLink)) return true;
    return nodes.some(isNamedId) && (run.settings.generatedIds.length > 0 || GENERATED.test(word.slice(0, 100)));
  };
  return new Set([...knownIds(run), ...[...users].filter(isGenerated).map(([word]) => word)]);
}

/** Offers `generatedIds`, with the paths of the ids and links that `true` does not find. */
export function* idRemedy(run: Run, parts: readonly Run[]): Generator<Options> {
  const changedIn = ({ differences }: Run): Pair[] =>
    changedValues(differences).filter(([, test]) => !marksOf(test).ids);
  const changed = changedIn(run);
  if (changed.length === 0) return;
  const ids = generatedIn(
    parts.flatMap(changedIn).map(([, test]) => test),
    run,
  );
  const areIds = ([, test]: Pair): boolean => test.value !== '' && wordsOf(test).every((word) => ids.has(word));
  // A path makes ids of all the values of its field, so it would hide another change there.
  const unfound = byField(changed.filter(([, test]) => !definesId(test) && !isKnownLink(test))).filter((field) =>
    field.every(areIds),
  );
  const pathOf = ([pair]: Pair[]): string => (isNamedId(pair[1]) ? `//@${fieldName(pair[1])}` : fieldPath(pair, run));
  const paths = [...new Set(unfound.slice(0, 50).map(pathOf))];
  const sources = [...(changed.some((pair) => definesId(pair[1]) && areIds(pair)) ? [true] : []), ...paths];
  if (sources.length > 0 && paths.length <= MOST_PATHS) yield { generatedIds: sources };
}
