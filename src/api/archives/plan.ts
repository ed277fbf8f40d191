// Holds the options against two archives, and refuses those that cannot be honoured.
import type { Archive } from '../../archive/archive';
import { languageOf } from '../../archive/markup';
import { openArchive, partAdvice, type Opened } from '../../archive/open';
import { scopeOf, selectionOf, type PartPattern } from '../../archive/selection';
import { planOf, type MarkupStep, type Plan } from '../../archive/steps';
import { XmlUsageError, type Side } from '../../errors';
import { load } from '../../input/load';
import { prepare } from '../../normalize/prepare';
import { prepareRules } from '../../options/rules';
import type { Settings } from '../../options/settings';
import type { Both } from '../../report/sides';
import type { Language } from '../../tree/node';
import { quoted, visible } from '../../tree/visible-text';
import type { ArchiveSettings } from './options';

/** A plan whose options are known to suit the archives. */
export interface CheckedPlan extends Plan {
  /** The entries of `ignoreParts` that name nothing. */
  readonly idleParts: readonly PartPattern[];
  settingsFor(step: MarkupStep): Settings;
}

/** Opens an archive so that what `parts` and `ignoreParts` leave out counts towards no limit. */
export function openWith(source: unknown, side: Side, settings: ArchiveSettings): Opened {
  const selectsParts = settings.parts !== null || settings.ignoreParts.length > 0;
  return openArchive(source, side, settings.xml.limits, selectsParts ? scopeOf(selectionOf(settings)) : null);
}

export function printPattern(pattern: PartPattern): string {
  return typeof pattern === 'string' ? quoted(pattern) : visible(String(pattern));
}

/** `prefixes` are known in paths, unless the option `namespaces` binds them. */
function withPrefixes(settings: Settings, prefixes: readonly (readonly [string, string])[]): Settings {
  return { ...settings, namespaces: { ...Object.fromEntries(prefixes), ...settings.namespaces } };
}

/** A broken path must be refused even if no part needs comparing. */
function checkPaths(settings: Settings): void {
  prepare([load('<a/>', 'control', settings.language, settings.limits)], {
    ...prepareRules(settings),
    nodeFilters: [],
  });
}

/** Refuses an option for HTML if all markup is XML, and the other way round. */
function checkLanguage(languages: ReadonlySet<Language>, { given }: ArchiveSettings): void {
  if (languages.size !== 1) return;
  const [present, absent] = languages.has('xml') ? (['xml', 'html'] as const) : (['html', 'xml'] as const);
  const name = given[absent].find((each) => !given[present].includes(each));
  if (name === undefined) return;
  const language = absent.toUpperCase();
  throw new XmlUsageError(`The option ${name} is given for ${language}, but no ${language} part is compared.`);
}

/** `fallbacks` names the steps that are to use theirs. */
export function checkedPlan(
  archives: Both<Archive>,
  settings: ArchiveSettings,
  fallbacks: ReadonlySet<string> = new Set(),
): CheckedPlan {
  const { xml, html } = settings;
  const { parts, ignoreParts } = selectionOf(settings);
  const plan = planOf(archives, {
    parts,
    ignoreParts,
    allowances: xml.check === 'similar',
    reading: xml,
    fallbacks,
  });

  for (const pattern of parts?.idle ?? []) {
    const advice = partAdvice(String(pattern), plan.names);
    throw new XmlUsageError(`The option parts has ${printPattern(pattern)}, which names no part. ${advice}`);
  }
  if (plan.steps.length === 0 && (parts || settings.ignoreParts.length > 0))
    throw new XmlUsageError('No part is left to compare once the ignored ones are dropped, so anything would pass.');

  // A path may use a prefix that only some parts declare. In the others it keeps that meaning.
  const declared = plan.steps.flatMap((step) =>
    step.language !== null && settings.prefixes.length > 0 ? [...step.prefixes()] : [],
  );
  const used = [...new Map(declared.filter(([prefix]) => settings.prefixes.includes(prefix)))];
  const languages = new Set(plan.steps.flatMap(({ pair }) => pair.flatMap((part) => (part && languageOf(part)) ?? [])));
  checkLanguage(languages, settings);
  if (languages.has('html')) checkPaths(html);
  if (languages.has('xml') || !languages.has('html')) checkPaths(withPrefixes(xml, used));

  return {
    ...plan,
    idleParts: [...ignoreParts.idle],
    settingsFor(step) {
      if (step.language === 'html') return html;
      const lent = used.filter(([prefix]) => !step.prefixes().has(prefix));
      return { ...withPrefixes(xml, lent), edit: step.edit };
    },
  };
}
