import { marksOf } from '../../marks/marks';
import { hashOf } from '../../pairing/best-match/subtree-hash';
import type { MatchRules } from '../../pairing/trials';
import { addTo, cached } from '../../tree/maps';
import { ATTRIBUTE, isElement, type TreeNode } from '../../tree/node';
import { classesOnlyIn } from '../classes';
import { subjectOf, type Cause, type Change } from './cause';

/** A change that occurs in at least this many places is one item. */
const FEWEST_REPEATS = 3;

/** Values that two unrelated fields may well share. */
const COMMONPLACE = /^(?:[-+\d\s.,]*|true|false|yes|no|null|none)$/i;

/** An attribute's or element's name, or for a text that of its element. */
function fieldOf(node: TreeNode): string {
  return node.kind === ATTRIBUTE || isElement(node) ? node.name.expanded : `${node.parent?.name.expanded}/`;
}

function valueKey({ differences: [difference], nodes: [control, test] }: Change, html: boolean): unknown[] {
  const { type, controlDetails, testDetails } = difference.comparison;
  const values = [controlDetails.value, testDetails.value];
  if (html && type === 'ATTR_VALUE' && control!.name.qname === 'class' && !marksOf(control!).pattern)
    return [classesOnlyIn(control, test), classesOnlyIn(test, control)];
  if (type !== 'ATTR_VALUE' && type !== 'TEXT_VALUE') return [type, values];
  return values.some((value) => COMMONPLACE.test(String(value))) ? [fieldOf(control!), values] : [values];
}

/** Makes the function that gives changes the same key if a reader would call them the same change. */
function keyMaker(changes: readonly Change[], rules: MatchRules, html: boolean): (change: Change) => string {
  const tallies = new Map<TreeNode | null, Map<string, number>>();
  const tallyOf = ({ parent }: TreeNode): Map<string, number> =>
    cached(tallies, parent, () => new Map<string, number>());
  for (const { verb, differences } of changes) {
    if (verb !== 'missing' && verb !== 'extra') continue;
    const node = subjectOf(differences[0]);
    const key = node.name.expanded;
    tallyOf(node).set(key, (tallyOf(node).get(key) ?? 0) + 1);
  }

  const keyOf = (change: Change): unknown[] => {
    const { verb, nodes, differences, isWrapper } = change;
    if (verb === 'changed') return valueKey(change, html);
    if (verb === 'renamed') return nodes.map((node) => fieldOf(node!));
    if (verb === 'moved') {
      const parents = nodes.map((node) => node!.parent!.name.expanded);
      return differences.length === 1 ? parents : [fieldOf(nodes[0]!), parents];
    }
    const node = subjectOf(differences[0]);
    if (node.kind === ATTRIBUTE) return [node.kind, fieldOf(node)];
    // If each record lacks its `price`, that is one change, whatever the prices were. Several rows missing from one
    // list are separate changes, unless their content is equal.
    const isField = isElement(node) && (isWrapper || tallyOf(node).get(node.name.expanded) === 1);
    return [fieldOf(node), isWrapper, isField ? node.parent!.name.expanded : hashOf(node, rules)];
  };
  return (change) => JSON.stringify([change.verb, keyOf(change)]);
}

/** Gathers each change that comes back often enough at the place of its first. */
export function withRepeatsGathered(changes: readonly Change[], rules: MatchRules, html: boolean): Cause[] {
  if (changes.length < FEWEST_REPEATS) return changes.map((change) => [change]);
  const keyOf = keyMaker(changes, rules, html);
  const byKey = new Map<string, Change[]>();
  const groups = changes.map((change) => cached(byKey, keyOf(change), (): Change[] => []));
  changes.forEach((change, i) => groups[i].push(change));
  return changes.flatMap((change, i) => {
    const group = groups[i];
    if (group.length < FEWEST_REPEATS) return [[change]];
    return group[0] === change ? [group] : [];
  });
}

/** Of extra nodes that were gathered, the one with the rarest content among those that differ from the first. */
export function oddOneIn(cause: Cause, rules: MatchRules): Change | undefined {
  if (cause[0].verb !== 'extra' || cause[0].isWrapper) return undefined;
  const byContent = new Map<unknown, Change[]>();
  for (const change of cause) {
    const node = subjectOf(change.differences[0]);
    addTo(byContent, isElement(node) ? hashOf(node, rules) : node.value, change);
  }
  const [, ...others] = byContent.values();
  return others.sort((a, b) => a.length - b.length).at(0)?.[0];
}
