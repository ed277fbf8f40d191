import { Shortcut } from '../compare/shortcut/shortcut';
import type { Loaded } from '../input/load';
import { scanXml } from '../input/xml/scanner';
import { Vocabulary } from '../input/xml/spellings';
import { XMLUNIT_SETTINGS } from '../options/apply';
import { compareRules, prepareRules } from '../options/rules';
import type { Settings } from '../options/settings';
import { Markers } from '../placeholders/markers';
import { NameTable } from '../tree/names';

/**
 * The settings that the shortcut either follows or is right under, whatever their values. Any other must be as it is
 * when nothing is set, so a new option turns the shortcut off until it is listed here.
 */
const ALLOWED: ReadonlySet<string> = new Set<keyof Settings>([
  'preset',
  'check',
  'whitespace',
  'ignoreComments',
  'strictPrefixes',
  'unordered',
  'ignore',
  'tolerance',
  'placeholders',
  'namespaces',
  'limits',
  'formatter',
  'call',
]);

function isUnset(value: unknown, initial: unknown): boolean {
  return value === initial || [value, initial].every((list) => Array.isArray(list) && list.length === 0);
}

function isAllowed(settings: Settings): boolean {
  const keys = Object.keys(settings) as (keyof Settings)[];
  const isFollowed = (key: string): boolean => (key === 'edit' ? !!settings.edit?.onTape : ALLOWED.has(key));
  return keys.every((key) => isUnset(settings[key], XMLUNIT_SETTINGS[key]) || isFollowed(key));
}

/** Scans both inputs, if they are XML text without placeholders and the settings allow the shortcut. */
export function shortcutFor(
  inputs: readonly [control: Loaded, test: Loaded],
  settings: Settings,
): Shortcut | undefined {
  const [control, test] = inputs;
  if (control.content.kind !== 'text' || test.content.kind !== 'text' || !isAllowed(settings)) return undefined;
  if (new Markers(control, 'xml', settings.placeholders).fill) return undefined;

  const { whitespace, ignoreComments, joinCdata } = prepareRules(settings);
  const [names, vocabulary] = [new NameTable(), new Vocabulary()];
  const scan = (text: string, { origin }: Loaded): ReturnType<typeof scanXml> =>
    scanXml(text, { origin, names, fragment: false, fill: null }, vocabulary);
  return new Shortcut(scan(control.content.text, control), scan(test.content.text, test), names, {
    indentation: whitespace !== 'exact',
    comments: ignoreComments,
    cdata: joinCdata,
    prefixes: compareRules(settings).prefixes !== 'compared',
    order: settings.unordered,
    prolog: settings.preset === 'assertion' && settings.check === 'similar',
  });
}
