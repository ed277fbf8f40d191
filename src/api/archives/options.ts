// The options of a comparison of archives: those of XML and HTML, and the two that choose parts.
import type { PartPattern } from '../../archive/selection';
import { XmlUsageError } from '../../errors';
import { isRegExp } from '../../input/describe-value';
import { OPTION_NAMES } from '../../options/apply';
import type { Flag, Names } from '../../options/option';
import type { Settings } from '../../options/settings';
import { entriesOf, isFilled, listOf, wrongValue } from '../../options/values';
import type { Language } from '../../tree/node';
import { assertionSettings } from '../compare';
import { defaultsOf, type DefaultOptions, type Defaults } from '../defaults';

/** These pick an element of one document, and an archive has many documents. */
const FOR_ONE_DOCUMENT = ['at', 'each'] as const;

/**
 * What may differ between two archives. The options of XML and HTML apply to every part that they suit.
 *
 * @example
 * expect(report).toBeSimilarArchive(control, { ignoreParts: 'docProps/*', numericTolerance: 0.01 });
 */
export interface ArchiveOptions extends Omit<DefaultOptions, (typeof FOR_ONE_DOCUMENT)[number]> {
  /** Only these parts are compared: whole names, folders, globs such as `xl/worksheets/*.xml`, or regular expressions. */
  readonly parts?: Names;
  /** These parts or folders are not compared, and may be missing or extra. */
  readonly ignoreParts?: Names;
}

function partsFlag(help: string): Flag<string[]> {
  return { value: 'GLOB', help, read: (given) => given };
}

/** The options that only archives have, with their flags. */
export const PART_FLAGS = {
  parts: { flags: { parts: partsFlag('archives: compare only these parts') } },
  ignoreParts: { flags: { 'ignore-parts': partsFlag('archives: leave these parts out') } },
};

export interface ArchiveSettings extends Readonly<Record<Language, Settings>> {
  readonly parts: readonly PartPattern[] | null;
  readonly ignoreParts: readonly PartPattern[];
  /** All that stands before a colon in the options, and so may be the prefix of a name. */
  readonly prefixes: readonly string[];
  /** The call or the project's defaults give an option for XML. */
  readonly hasOptions: boolean;
  /** The options of the call that say something for each language. */
  readonly given: Readonly<Record<Language, readonly string[]>>;
}

function patternsOf(name: string, value: unknown): PartPattern[] {
  return listOf(name, 'names, globs or regular expressions', value, (item) => isFilled(item) || isRegExp(item));
}

function namesIn(options: object = {}): string[] {
  return Object.entries(options).flatMap(([name, value]) => ([value].flat()[0] === undefined ? [] : [name]));
}

export function archiveSettings(defaults: Defaults, options: ArchiveOptions = {}): ArchiveSettings {
  const given = Object.fromEntries(entriesOf(options, [...OPTION_NAMES, ...Object.keys(PART_FLAGS)]));
  const { parts, ignoreParts = [], ...others } = given;
  if (Array.isArray(parts) && parts.length === 0) throw wrongValue('parts', 'at least one name', parts);
  const own = defaultsOf(others);
  const layers = (language: Language): Defaults[Language][] => [defaults[language], own[language]];
  const misplaced = FOR_ONE_DOCUMENT.find((name) =>
    layers('xml')
      .concat(layers('html'))
      .some((layer) => layer && name in layer),
  );
  if (misplaced) {
    throw new XmlUsageError(
      `The option ${misplaced} is for one document, not for an archive. Pass Input.fromArchive(archive, part) to an XML assertion.`,
    );
  }
  return {
    xml: assertionSettings('xml', layers('xml')),
    html: assertionSettings('html', layers('html')),
    hasOptions: layers('xml').some((layer) => namesIn(layer).some((name) => name !== 'limits')),
    given: { xml: namesIn(own.xml), html: namesIn(own.html) },
    parts: parts === undefined ? null : patternsOf('parts', parts),
    ignoreParts: patternsOf('ignoreParts', ignoreParts),
    prefixes: JSON.stringify(layers('xml')).match(/[\p{L}_][\p{L}\p{N}_.-]*(?=:)/gu) ?? [],
  };
}
