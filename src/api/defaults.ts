import { compileSelection, startsAsXPath } from '../query/select';
import type { Language } from '../tree/node';
import { assertionSettings } from './compare';
import { entriesOf } from './options/values';
import {
  HTML_ONLY_OPTIONS,
  OPTION_NAMES,
  WHITESPACE_CHOICES,
  type HtmlOptions,
  type XmlOptions,
} from './options/apply';

/**
 * Options for every assertion of a project. One that suits only XML or only HTML applies to that alone.
 * Lists in a call add to these, and other values replace them.
 */
export interface DefaultOptions extends Omit<HtmlOptions, 'whitespace'> {
  readonly whitespace?: XmlOptions['whitespace'] | HtmlOptions['whitespace'];
}

/** The default options for each language. */
export type Defaults = Readonly<Partial<Record<Language, XmlOptions | HtmlOptions>>>;

const PATH_OPTIONS = ['ignore', 'ignoreContent', 'ignoreOrder', 'qnameValues'];

function compiles(path: string, language: Language): boolean {
  try {
    compileSelection(path, { namespaces: new Map(), names: language === 'html' ? 'html' : 'prefixless' });
    return true;
  } catch {
    return false;
  }
}

/** Leaves out what suits only the other language. What suits neither stays, so that it is refused. */
function suiting(entries: readonly [string, unknown][], language: Language): XmlOptions | HtmlOptions {
  const other = language === 'xml' ? 'html' : 'xml';
  const allows = (each: Language, value: unknown): boolean =>
    (WHITESPACE_CHOICES[each] as readonly unknown[]).includes(value);
  const suitsPath = (path: unknown): boolean => {
    if (typeof path !== 'string' || startsAsXPath(path) || /^[\w-]+$/.test(path)) return true;
    // Some selectors, such as `div > p`, are XPaths too by accident.
    return compiles(path, 'html') ? language === 'html' : language === 'xml' || !compiles(path, 'xml');
  };
  return Object.fromEntries(
    entries.flatMap(([name, value]) => {
      if (language === 'xml' && HTML_ONLY_OPTIONS.includes(name)) return [];
      if (language === 'xml' && name === 'ignoreAttributes')
        return [[name, [value].flat().filter((each) => !String(each).startsWith('@'))]];
      if (name === 'whitespace' && !allows(language, value) && allows(other, value)) return [];
      return [
        [name, PATH_OPTIONS.includes(name) && typeof value !== 'boolean' ? [value].flat().filter(suitsPath) : value],
      ];
    }),
  );
}

/** Checks project-wide options at once, so that a mistake shows where it was made. */
export function defaultsOf(options: DefaultOptions | undefined): Defaults {
  if (options === undefined) return {};
  const entries = entriesOf(options, OPTION_NAMES);
  const defaults = { xml: suiting(entries, 'xml'), html: suiting(entries, 'html') };
  for (const language of ['xml', 'html'] as const) assertionSettings(language, [defaults[language]]);
  return defaults;
}
