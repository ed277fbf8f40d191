import { OPTION_NAMES, OPTIONS, PROJECT_WIDE } from '../options/apply';
import { entriesOf } from '../options/values';
import type { Language } from '../tree/node';
import type { HtmlOptions, XmlOptions } from './builder/diff-builder';
import { assertionSettings } from './compare';

/**
 * Options for every assertion of a project. One that suits only XML or only HTML applies to that alone.
 * Lists in a call add to these, and other values replace them.
 */
export interface DefaultOptions extends Omit<HtmlOptions, 'whitespace'> {
  readonly whitespace?: XmlOptions['whitespace'] | HtmlOptions['whitespace'];
}

/** The default options for each language. */
export type Defaults = Readonly<Partial<Record<Language, XmlOptions | HtmlOptions>>>;

/** Leaves out what suits only the other language. What suits neither stays, so that the user gets its error. */
function suiting(entries: readonly [string, unknown][], language: Language): XmlOptions | HtmlOptions {
  return Object.fromEntries(
    entries.flatMap(([name, value]) => {
      const { only = language, suiting } = OPTIONS.get(name)!;
      return only === language ? [[name, suiting ? suiting(value, language) : value]] : [];
    }),
  );
}

/** Checks project-wide options at once, so that a mistake shows where it was made. */
export function defaultsOf(options: DefaultOptions | undefined): Defaults {
  if (options === undefined) return {};
  const entries = entriesOf(options, OPTION_NAMES);
  const defaults = { xml: suiting(entries, 'xml'), html: suiting(entries, 'html') };
  for (const language of ['xml', 'html'] as const) {
    PROJECT_WIDE.add(defaults[language]);
    assertionSettings(language, [defaults[language]]);
  }
  return defaults;
}
