import { XmlAlikeError } from '../../errors';
import type { Both } from '../../report/sides';
import { cached } from '../../tree/maps';
import type { Archive, Part } from '../archive';
import { decoded } from '../links';
import { languageOf, oncePerContent, rootOf } from '../markup';
import type { StandingOf } from '../selection';
import { isRelationship, relationshipOf, sourceName, type Relationship } from './relationships';
import { NO_STRINGS, stringTableOf, type StringTable } from './shared-strings';
import { NO_SURVEY, surveyOf, type Survey } from './survey';

/** One Office file, with what is needed to follow the references in it. */
export interface Package {
  readonly parts: ReadonlyMap<string, Part>;
  /** By the name of their source. */
  readonly relationships: ReadonlyMap<string, readonly Relationship[]>;
  readonly stringsPart: Part | undefined;
  readonly strings: StringTable;
  /** The name under which the zip holds a part. Office ignores case and percent-encoding. */
  spell(name: string): string;
  /** Empty for a part that is absent, binary or broken. */
  surveyOf(name: string): Survey;
}

/** What `read` gives, or the fallback if the input is at fault. */
export function orElse<Result>(fallback: Result, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof XmlAlikeError) return fallback;
    throw error;
  }
}

function folded(name: string): string {
  return decoded(name).toLowerCase();
}

/** Opens two packages together, so that what they share is read once. `survey` throws for a malformed part. */
export function openPackages(
  archives: Both<Archive>,
  standingOf: StandingOf,
): { packages: Both<Package>; survey: (part: Part) => Survey } {
  const ids = new Set<string>();
  const survey = oncePerContent((part) => surveyOf(part, ids));
  const tableOf = oncePerContent((part) => stringTableOf(rootOf(part)));
  // Other parts depend on these, so only `ignoreParts` excuses a broken one.
  const needed = <Result>({ name }: Part, fallback: Result, read: () => Result): Result =>
    standingOf(name) === 'ignored' ? orElse(fallback, read) : read();

  const open = ({ parts }: Archive): Package => {
    const spellings = new Map([...parts.keys()].map((name) => [folded(name), name]));
    const spell = (name: string): string => (parts.has(name) ? name : (spellings.get(folded(name)) ?? name));
    const relationships = new Map<string, Relationship[]>();
    for (const part of parts.values()) {
      const source = sourceName(part.name);
      if (source === undefined || part.isLink) continue;
      const elements = needed(part, [], () => rootOf(part).children.filter(isRelationship));
      relationships.set(
        source,
        elements.map((element) => relationshipOf(element, source, spell)),
      );
    }
    const all = [...relationships.values()].flat();
    for (const { id } of all) ids.add(id);

    const stringsPart = parts.get(
      all.find(({ type }) => /sharedStrings>?$/.test(type))?.target ?? 'xl/sharedStrings.xml',
    );
    const surveys = new Map<string, Survey>();
    const surveyOfPart = (part: Part | undefined): Survey =>
      orElse(NO_SURVEY, () => (part && part !== stringsPart && languageOf(part) === 'xml' ? survey(part) : NO_SURVEY));
    return {
      parts,
      relationships,
      stringsPart,
      strings: stringsPart
        ? needed(stringsPart, NO_STRINGS, () => (languageOf(stringsPart) === 'xml' ? tableOf(stringsPart) : NO_STRINGS))
        : NO_STRINGS,
      spell,
      surveyOf: (name) => cached(surveys, name, () => surveyOfPart(parts.get(name))),
    };
  };
  return { packages: [open(archives[0]), open(archives[1])], survey };
}
