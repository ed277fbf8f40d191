import { XmlUsageError } from '../errors';
import { describeValue, isPlainObject, isRegExp } from '../input/describe-value';
import type { Language } from '../tree/node';
import { nearestWord } from '../tree/suggest';
import { quoted } from '../tree/visible-text';

// Each function here checks the value of one kind of option, and returns it in the form that the settings hold.

export function wrongValue(name: string, wanted: string, value: unknown, advice = ''): XmlUsageError {
  return new XmlUsageError(`The option ${name} takes ${wanted}, but it is ${describeValue(value)}.${advice}`);
}

/** The entries of an options object, without those that are `undefined`. `synonyms` are what other tools call an option. */
export function entriesOf(
  options: unknown,
  known: readonly string[],
  owner = '',
  synonyms: ReadonlyMap<string, string> = new Map(),
): [string, unknown][] {
  if (!isPlainObject(options)) {
    throw owner
      ? wrongValue(owner, 'an object', options)
      : new XmlUsageError(`The options must be an object, but they are ${describeValue(options)}.`);
  }
  for (const name of Object.keys(options)) {
    if (known.includes(name)) continue;
    const meant = synonyms.get(name) ?? nearestWord(name, known);
    const advice = meant ? `Did you mean ${meant}?` : `The options are ${known.join(', ')}.`;
    throw new XmlUsageError(`Unknown option ${quoted(owner ? `${owner}.${name}` : name)}. ${advice}`);
  }
  return Object.entries(options).filter(([, value]) => value !== undefined);
}

export function booleanOf(name: string, value: unknown): boolean {
  if (typeof value === 'boolean') return value;
  throw wrongValue(name, 'true or false', value);
}

export function choiceOf<Choice extends string>(name: string, value: unknown, choices: readonly Choice[]): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  const meant = typeof value === 'string' ? nearestWord(value, choices) : undefined;
  throw wrongValue(name, `one of '${choices.join("', '")}'`, value, meant ? ` Did you mean '${meant}'?` : '');
}

export function listOf<Item>(
  name: string,
  wanted: string,
  value: unknown,
  accepts: (item: unknown) => boolean,
): Item[] {
  const items: unknown[] = Array.isArray(value) ? value : [value];
  for (const item of items) if (!accepts(item)) throw wrongValue(name, wanted, item);
  return items as Item[];
}

export function isFilled(value: unknown): value is string {
  return typeof value === 'string' && value.trim() !== '';
}

export function pathsOf(name: string, value: unknown, wanted = 'a path or a list of paths'): string[] {
  return listOf(name, wanted, value, isFilled);
}

export function attributeNamesOf(name: string, value: unknown, language: Language): (string | RegExp)[] {
  const names = listOf<string | RegExp>(
    name,
    'names or regular expressions',
    value,
    (item) => isFilled(item) || isRegExp(item),
  );
  const path = names.find(
    (each) => typeof each === 'string' && (each.includes('/') || (language === 'xml' && each.startsWith('@'))),
  );
  if (path)
    throw wrongValue(
      name,
      'names, not paths',
      path,
      name === 'ignoreAttributes' ? ' Did you mean the option ignore?' : '',
    );
  return names;
}

export function toleranceOf(name: string, value: unknown): number {
  if (typeof value === 'number' && Number.isFinite(value) && value >= 0) return value;
  throw wrongValue(name, 'a number from 0 up', value);
}
