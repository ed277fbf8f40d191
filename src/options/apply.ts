import { XmlUsageError } from '../errors';
import { checkedFunction } from '../input/callbacks';
import type { Language } from '../tree/node';
import type { Option } from './option';
import { BUILDER_SETTINGS, type Settings } from './settings';
import { entriesOf } from './values';
import * as table from './table';

type Table = typeof table;

/** The options of one language, all but `configure`. */
export type OptionsOf<Of extends Language> = {
  readonly [Name in keyof Table as [ValueOf<Name, Of>] extends [never] ? never : Name]?: ValueOf<Name, Of>;
};
type ValueOf<Name extends keyof Table, Of extends Language> = NonNullable<Table[Name]['types']>[Of];

export const OPTIONS: ReadonlyMap<string, Option<unknown>> = new Map<string, Option<unknown>>([
  ...Object.entries(table).sort(([a], [b]) => (a < b ? -1 : 1)),
  // The builder calls it, once the others are applied.
  ['configure', { apply: (value) => (checkedFunction(value, 'The option configure'), {}) }],
]);

export const OPTION_NAMES = [...OPTIONS.keys()];

const SYNONYMS = new Map(
  [...OPTIONS].flatMap(([name, { synonyms = {} }]) =>
    Object.entries(synonyms).map(([synonym, advice]) => [synonym, advice ?? name] as const),
  ),
);

/** The settings before any option is given. They are XMLUnit's defaults. */
export const XMLUNIT_SETTINGS = Object.fromEntries(
  [BUILDER_SETTINGS, ...[...OPTIONS.values()].map(({ initial = {} }) => initial)].flatMap(Object.entries),
) as unknown as Settings;

/** Checks `options` and applies them, all but `configure`. */
export function applyOptions(settings: Settings, options: unknown): Settings {
  let applied = settings;
  for (const [name, value] of entriesOf(options, OPTION_NAMES, '', SYNONYMS)) {
    const option = OPTIONS.get(name)!;
    if (option.only === 'html' && settings.language === 'xml')
      throw new XmlUsageError(`The option ${name} is for HTML. Use compareHtml or an HTML assertion.`);
    if (option.only === 'xml' && settings.language === 'html')
      throw new XmlUsageError(`The option ${name} is for XML, and this is read as HTML.`);
    applied = { ...applied, ...option.apply(value, applied, name) };
  }
  return applied;
}

/** The objects that hold project-wide defaults. `checkNeeds` skips them, since a default need not suit every call. */
export const PROJECT_WIDE = new WeakSet<object>();

/** Throws if an option of the call needs another, which is off in the final settings. */
export function checkNeeds(settings: Settings, options: object | undefined): void {
  if (options === undefined || PROJECT_WIDE.has(options)) return;
  for (const [name, value] of Object.entries(options)) {
    const needed = OPTIONS.get(name)?.needs;
    if (needed && value !== undefined && !settings[needed])
      throw new XmlUsageError(`The option ${name} works only with the option ${needed}.`);
  }
}
