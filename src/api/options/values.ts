import { XmlUsageError } from '../../errors';
import { describeValue, isPlainObject, isRegExp } from '../../input/describe-value';
import { DEFAULT_LIMITS, type Limits } from '../../input/limits';
import { DEFAULT_SYNTAX, type Syntax } from '../../placeholders/syntax';
import type { Language } from '../../tree/node';
import { quoted } from '../../tree/visible-text';
import { nearestWord } from '../../tree/suggest';

// Each function here checks the value of one kind of option, and returns it in the form that the settings hold.

function wrongValue(name: string, wanted: string, value: unknown, advice = ''): XmlUsageError {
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

function listOf<Item>(name: string, wanted: string, value: unknown, accepts: (item: unknown) => boolean): Item[] {
  const items: unknown[] = Array.isArray(value) ? value : [value];
  for (const item of items) if (!accepts(item)) throw wrongValue(name, wanted, item);
  return items as Item[];
}

function isFilled(value: unknown): value is string {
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

export function toleranceOf(value: unknown): number {
  if (typeof value === 'number' && Number.isFinite(value) && value >= 0) return value;
  throw wrongValue('numericTolerance', 'a number from 0 up', value);
}

export function namespacesOf(value: unknown): Record<string, string> {
  if (!isPlainObject(value)) throw wrongValue('namespaces', 'an object of URIs by prefix', value);
  for (const [prefix, uri] of Object.entries(value)) {
    if (typeof uri !== 'string') throw wrongValue(`namespaces.${prefix}`, 'a URI', uri);
    if (/[:/\s]/.test(prefix))
      throw wrongValue('namespaces', 'prefixes as its keys', prefix, ' Are key and value swapped?');
  }
  return value as Record<string, string>;
}

export function limitsOf(value: unknown, base: Limits): Limits {
  const entries = entriesOf(value, Object.keys(DEFAULT_LIMITS), 'limits');
  for (const [name, limit] of entries)
    if (typeof limit !== 'number' || !(limit >= 0)) throw wrongValue(`limits.${name}`, 'a number from 0 up', limit);
  return { ...base, ...Object.fromEntries(entries) };
}

export function syntaxOf(value: unknown, current: Syntax | null): Syntax | null {
  const base = current ?? DEFAULT_SYNTAX;
  if (typeof value === 'boolean') return value ? base : null;
  if (!isPlainObject(value))
    throw wrongValue('placeholders', 'true, false, or an object with delimiters and handlers', value);
  const { handlers = {}, ...delimiters } = Object.fromEntries(
    entriesOf(value, Object.keys(DEFAULT_SYNTAX), 'placeholders'),
  );
  for (const [name, delimiter] of Object.entries(delimiters)) {
    if (typeof delimiter !== 'string' || delimiter === '')
      throw wrongValue(`placeholders.${name}`, 'a string that is not empty', delimiter);
  }
  if (!isPlainObject(handlers))
    throw wrongValue('placeholders.handlers', 'an object of functions by keyword', handlers);
  for (const [keyword, handler] of Object.entries(handlers)) {
    if (!/^[\w.-]+$/.test(keyword) || keyword.startsWith('xmlunit.'))
      throw wrongValue('placeholders.handlers', 'plain words as its keys, such as isEven', keyword);
    if (typeof handler !== 'function') throw wrongValue(`placeholders.handlers.${keyword}`, 'a function', handler);
  }
  return { ...base, ...delimiters, handlers: { ...base.handlers, ...(handlers as Syntax['handlers']) } };
}
