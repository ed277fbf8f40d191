import { XmlUsageError } from '../../errors';
import { isPlainObject } from '../../input/describe-value';
import { KIND_NAMES, type ValueKind } from '../../normalize/values/kinds';
import { quoted } from '../../tree/visible-text';
import { suitsLanguage } from '../kinds';
import type { Option } from '../option';
import { choiceOf, entriesOf, isFilled, toleranceOf, wrongValue } from '../values';

function checkedKind(name: string, kind: unknown): ValueKind {
  if (typeof kind === 'function') return kind as ValueKind;
  if (!isPlainObject(kind)) return choiceOf(name, kind, KIND_NAMES);
  const { tolerance } = Object.fromEntries(entriesOf(kind, ['tolerance'], name));
  return { tolerance: toleranceOf(`${name}.tolerance`, tolerance) };
}

/** A path may hold an equals sign, and a kind does not. A number stands for a tolerance. */
function kindsIn(given: readonly string[]): Record<string, unknown> {
  const kinds = new Map<string, unknown>();
  for (const text of given) {
    const [, path, kind] = /^([^]+)=([\w.+-]+)$/.exec(text) ?? [];
    if (path === undefined) throw new XmlUsageError(`--compare-as takes PATH=KIND, but got ${quoted(text)}.`);
    // The later flag decides, so a path that is given again moves to the end.
    kinds.delete(path);
    kinds.set(path, Number.isNaN(Number(kind)) ? kind : { tolerance: Number(kind) });
  }
  return Object.fromEntries(kinds);
}

/**
 * For each path, the kind of value that it selects. A value that is not of its kind is compared as text.
 *
 * @example
 * { compareAs: { '//total': 'number', '//@created': 'instant', '//log': (text) => text.replace(/\d+ ms/, 'N ms') } }
 */
export const compareAs: Option<Readonly<Record<string, ValueKind>>> = {
  initial: { compareAs: [] },
  apply(value, settings, name) {
    if (!isPlainObject(value))
      throw wrongValue(name, "an object of kinds by path, such as { '//total': 'number' }", value);
    const added = Object.entries(value).map(([path, kind]) => {
      if (!isFilled(path)) throw wrongValue(name, 'paths as its keys', path);
      return [path, checkedKind(`${name}[${quoted(path)}]`, kind)] as const;
    });
    return { compareAs: [...settings.compareAs.filter(([path]) => !Object.hasOwn(value, path)), ...added] };
  },
  suiting: (value, language) =>
    isPlainObject(value)
      ? Object.fromEntries(Object.entries(value).filter(([path]) => suitsLanguage(path, language)))
      : value,
  flags: {
    'compare-as': {
      value: 'PATH=KIND',
      help: 'compare these values as a number, instant, json, …, or within a tolerance',
      read: kindsIn,
    },
  },
};
