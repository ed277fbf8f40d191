// Each row that repeats a sample of a template has ids of its own. A renaming is one to one, so these ids get an alias:
// every row is read as if it had the ids of the first, and a link that leads into a wrong row as if it led elsewhere.
import { qualifiedId } from '../../marks/ids';
import { marksOf } from '../../marks/marks';
import { addTo, cached } from '../../tree/maps';
import type { TreeNode } from '../../tree/node';
import type { Aliases, Match } from './renaming';

function groupedBy<Key>(matches: readonly Match[], keyOf: (match: Match) => Key): Map<Key, Match[]> {
  const groups = new Map<Key, Match[]>();
  for (const match of matches) addTo(groups, keyOf(match), match);
  return groups;
}

function ancestry(node: TreeNode): TreeNode[] {
  const nodes: TreeNode[] = [];
  for (let at: TreeNode | null = node; at; at = at.parent) nodes.push(at);
  return nodes;
}

/**
 * The links that miss their own row. `links` stand for one value of the template, and `definers` for the id that it names.
 * A link must stay within the element that holds both in the template. If that has as many links as ids, as a list of
 * tabs and one of panels do, they go together in order.
 */
function strays(links: readonly Match[], definers: readonly Match[]): Match[] {
  const [aboveLink, aboveDefiner] = [ancestry(links[0].control), ancestry(definers[0].control)];
  const common = aboveLink.find((node) => aboveDefiner.includes(node))!;
  const offers = groupedBy(definers, ({ test }) => ancestry(test)[aboveDefiner.indexOf(common)]);
  return [...groupedBy(links, ({ test }) => ancestry(test)[aboveLink.indexOf(common)])].flatMap(([holder, own]) => {
    const ids = offers.get(holder)?.map(({ actual }) => actual) ?? [];
    const offered = new Set(ids);
    return own.filter(({ actual }, i) => (ids.length === own.length ? ids[i] !== actual : !offered.has(actual)));
  });
}

/** `matches` come from a pairing that was blind to the names of ids. */
export function rowAliases(matches: readonly Match[]): Aliases {
  const aliases = new Map<TreeNode, string[]>();
  const setAlias = ({ test, index }: Match, name: string): void => {
    cached(aliases, test, () => [...marksOf(test).ids!.names])[index] = name;
  };
  const sharing = groupedBy(
    matches.filter(({ defines }) => defines),
    ({ actual }) => actual,
  );
  for (const uses of groupedBy(matches, ({ expected }) => expected).values()) {
    const first = uses.find(({ defines }) => defines);
    const definers = uses.filter(({ control }) => control === first?.control);
    if (!first || definers.length < 2) continue;
    // An id that also stands for another of the template keeps its name, so that the renaming sees the clash.
    const own = definers.filter(({ actual, expected }) =>
      sharing.get(actual)!.every((each) => each.expected === expected),
    );
    for (const definer of own) setAlias(definer, first.actual);
    const links = uses.filter(({ defines }) => !defines);
    for (const link of links) setAlias(link, first.actual);
    for (const group of groupedBy(links, ({ control }) => control).values())
      for (const link of strays(group, definers)) setAlias(link, qualifiedId(link.actual, 'not of its row'));
  }
  return aliases;
}
