import type { Both } from '../../report/sides';
import { cached } from '../../tree/maps';
import { orElse, withParts, type Archive, type Part } from '../archive';
import { decoded } from '../links';
import { languageOf, oncePerContent, rootOf } from '../markup';
import type { StandingOf } from '../selection';
import { isRelationship, relationshipOf, relationshipsName, sourceName, type Relationship } from './relationships';
import { NO_STRINGS, stringTableOf, type StringTable } from './excel/shared-strings';
import { outlineOf, type Outline } from './outline';
import { NO_SURVEY, surveyOf, type Survey } from './survey';
import { CONTENT_TYPES, isContentTypes } from './vocabulary';

/** One Office file, with what is needed to follow the references in it. */
export interface Package {
  readonly parts: ReadonlyMap<string, Part>;
  /** By the name of their source. */
  readonly relationships: ReadonlyMap<string, readonly Relationship[]>;
  readonly stringsPart: Part | undefined;
  readonly strings: StringTable;
  /** The styles of a workbook. */
  readonly stylesPart: Part | undefined;
  readonly outline: Outline;
  /** The name under which the zip holds a part. Office ignores case and percent-encoding. */
  spell(name: string): string;
  /** Empty for a part that is absent, binary or broken. */
  readonly surveyOf: (name: string) => Survey;
}

function keyOf(name: string): string {
  return decoded(name).toLowerCase();
}

function spellingIn(parts: Archive['parts']): (name: string) => string {
  const spellings = new Map([...parts.keys()].map((name) => [keyOf(name), name]));
  return (name) => (parts.has(name) ? name : (spellings.get(keyOf(name)) ?? name));
}

/** Gives the content types and the `.rels` parts the letter case in which they are looked for. */
function withUsualNames(archive: Archive): Archive {
  const spell = spellingIn(archive.parts);
  const parts = [...archive.parts.values()].map((part) => {
    const source = sourceName(part.name.replace(/_rels(\/[^/]*)\.rels$/i, '_rels$1.rels'));
    const name = isContentTypes(part.name)
      ? CONTENT_TYPES
      : source === undefined
        ? part.name
        : relationshipsName(spell(source));
    return archive.parts.has(name) || spell(name) !== part.name ? part : { ...part, name };
  });
  return withParts(archive, parts);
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
    const spell = spellingIn(parts);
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
    const outline = outlineOf(parts, relationships);
    const isWorkbook = outline.pages.some(({ sheet }) => sheet !== undefined);
    return {
      parts,
      outline,
      stylesPart: isWorkbook ? parts.get(all.find(({ type }) => /\bstyles>?$/.test(type))?.target ?? '') : undefined,
      relationships,
      stringsPart,
      strings: stringsPart
        ? needed(stringsPart, NO_STRINGS, () => (languageOf(stringsPart) === 'xml' ? tableOf(stringsPart) : NO_STRINGS))
        : NO_STRINGS,
      spell,
      surveyOf: (name) => cached(surveys, name, () => surveyOfPart(parts.get(name))),
    };
  };
  return { packages: [open(withUsualNames(archives[0])), open(withUsualNames(archives[1]))], survey };
}
