import type { PathSettings } from '../normalize/path-rules';
import { compileSelection, startsAsXPath } from '../query/select';
import type { Language } from '../tree/node';
import type { Flag, Option } from './option';
import type { Settings } from './settings';
import { booleanOf, isFilled, pathsOf, wrongValue } from './values';

// Building blocks for the options in `each/`: how a kind of value is checked and stored, and its flag.

type KeyOf<Value> = {
  [Key in keyof Settings]-?: NonNullable<Settings[Key]> extends Value ? Key : never;
}[keyof Settings];
type Behaviour = Pick<Option<unknown>, 'initial' | 'apply' | 'suiting'>;

/** True or false. Without `initial`, the preset decides. */
export function toggle(key: KeyOf<boolean>, initial?: boolean): Behaviour {
  return { initial: { [key]: initial }, apply: (value, _, name) => ({ [key]: booleanOf(name, value) }) };
}

/** A list that each use adds to. */
export function list<Item>(
  key: KeyOf<readonly unknown[]>,
  itemsOf: (name: string, value: unknown, language: Language) => Item[],
): Behaviour {
  return {
    initial: { [key]: [] },
    apply: (value, settings, name) => ({ [key]: [...settings[key], ...itemsOf(name, value, settings.language)] }),
  };
}

function compiles(path: string, language: Language): boolean {
  try {
    compileSelection(path, { namespaces: new Map(), names: language === 'html' ? 'html' : 'prefixless' });
    return true;
  } catch {
    return false;
  }
}

/**
 * Whether a project-wide path applies to this language: a CSS selector is only for HTML. A path that is valid in
 * neither language applies to both, so that the user gets its error.
 */
export function suitsLanguage(path: unknown, language: Language): boolean {
  if (typeof path !== 'string' || startsAsXPath(path) || /^[\w-]+$/.test(path)) return true;
  // Some selectors, such as `div > p`, are XPaths too by accident.
  return compiles(path, 'html') ? language === 'html' : language === 'xml' || !compiles(path, 'xml');
}

export function suitingPaths(value: unknown, language: Language): unknown {
  return typeof value === 'boolean' ? value : [value].flat().filter((path) => suitsLanguage(path, language));
}

/** A list of paths. `PATH_RULES` says what becomes of the nodes that they select. */
export function paths(key: keyof PathSettings & KeyOf<readonly string[]>): Behaviour {
  return { ...list(key, (name, value) => pathsOf(name, value)), suiting: suitingPaths };
}

export function onePath(key: 'at' | 'each'): Behaviour {
  return {
    initial: { [key]: null },
    apply(value, _, name) {
      if (isFilled(value)) return { [key]: value };
      throw wrongValue(name, 'one path', value);
    },
    suiting: (value, language) => (suitsLanguage(value, language) ? value : undefined),
  };
}

export function switchFlag<Value>(help: string, value: Value): Flag<Value> {
  return { help, read: () => value };
}

export function pathsFlag(help: string): Flag<string[]> {
  return { value: 'PATH', help, read: (given) => given };
}

/** A flag whose last value counts. */
export function wordFlag(value: string, help: string): Flag<string> {
  return { value, help, read: (given) => given.at(-1)! };
}
