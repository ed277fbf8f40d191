import type { LinkNames } from '../../archive/links';
import type { WholeChange } from '../../archive/whole-parts';
import { holdersIn, idNamesIn } from '../../compare/ids/renaming';
import { definesId } from '../../normalize/ids/references';
import { NUMBERED } from '../../normalize/ids/uses';
import type { Run } from '../../run/run';
import { quoted, visible } from '../../tree/visible-text';

// Each part settles its own renaming for `generatedIds`. This holds the renamings of all parts against each other.

/** How one part renamed its ids. */
export interface PartIds {
  readonly part: string;
  readonly renamed: ReadonlyMap<string, string>;
  /** The ids that are known to all parts. The others are `id` attributes, which each document has for itself. */
  readonly shared: ReadonlySet<string>;
  /** The ids that a regular expression finds wherever they stand, in links too. */
  readonly matched: ReadonlySet<string>;
}

export function idsOf(part: string, { renamedIds = new Map<string, string>(), top, settings }: Run): PartIds {
  const sources = settings.generatedIds;
  const own = new Set(sources.includes(true) ? idNamesIn(holdersIn(top.control).filter(definesId)) : []);
  // A control that is typed like a print numbers its ids anew in each part.
  const names = [...renamedIds.keys()].filter((name) => name.search(NUMBERED) < 0);
  const matched = new Set(
    names.filter((name) => sources.some((each) => typeof each === 'object' && name.search(each) >= 0)),
  );
  const shared = new Set(names.filter((name) => matched.has(name) || !own.has(name)));
  return { part, renamed: renamedIds, shared, matched };
}

/** One change for each shared id that a part renames otherwise than an earlier part does. */
export function clashesIn(all: readonly PartIds[]): WholeChange[] {
  const shared = new Set(all.flatMap((each) => [...each.shared]));
  const sharedInTest = new Set(all.flatMap((each) => [...each.shared].map((name) => each.renamed.get(name))));
  const [byExpected, byActual] = [0, 1].map(() => new Map<string, { words: string; part: string }>());
  return all.flatMap(({ part, renamed }) =>
    [...renamed].flatMap(([expected, actual]): WholeChange[] => {
      if (!shared.has(expected) && !sharedInTest.has(actual)) return [];
      const words = `the id ${quoted(expected, Infinity)} becomes ${quoted(actual, Infinity)}`;
      const earlier = byExpected.get(expected) ?? byActual.get(actual);
      if (!earlier) {
        byExpected.set(expected, { words, part });
        byActual.set(actual, { words, part });
      }
      if (!earlier || earlier.words === words) return [];
      return [{ part, verb: 'changed', expected: `${earlier.words}, as in ${visible(earlier.part)}`, actual: words }];
    }),
  );
}

/** A link gets the control's name for its id. One that still has that name, although its id has not, leads nowhere. */
export function linkNamesOf(all: readonly PartIds[]): LinkNames {
  return new Map(
    all.map(({ part, renamed, matched }) => {
      const pairs = [...renamed].filter(([expected]) => !matched.has(expected));
      const stale = pairs.map(([expected]) => [expected, `${expected} (no such id)`] as const);
      return [part, new Map([...stale, ...pairs.map(([expected, actual]) => [actual, expected] as const)])];
    }),
  );
}
