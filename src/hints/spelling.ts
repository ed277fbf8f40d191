import { isPlainObject } from '../input/describe-value';
import { OPTIONS } from '../options/apply';
import type { Call } from '../options/call';
import { visible } from '../tree/visible-text';
import { literal } from './literal';
import { addedUp, type Options } from './remedy';

function shellWord(word: string): string {
  return /^[\w/.,:=@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function wordFor(value: unknown): string {
  if (!isPlainObject(value)) return String(value);
  return Object.entries(value)
    .map(([key, each]) => (key === 'tolerance' ? String(each) : `${key}=${wordFor(each)}`))
    .join();
}

/** The flag of an option that reads back as `value`. */
function flagFor(option: string, value: unknown): string | undefined {
  const word = wordFor(value);
  const found = Object.entries(OPTIONS.get(option)?.flags ?? {}).find(([, flag]) => {
    try {
      return literal(flag.read(flag.value ? [word] : [])) === literal(value);
    } catch {
      return false;
    }
  });
  if (!found || visible(word) !== word) return undefined;
  const [name, flag] = found;
  return flag.value ? `--${name}${word.startsWith('-') ? '=' : ' '}${shellWord(word)}` : `--${name}`;
}

function asFlags(options: Options): string | undefined {
  const flags = Object.entries(options).flatMap(([option, value]) => {
    const items = isPlainObject(value) ? Object.entries(value).map(([key, each]) => ({ [key]: each })) : [value].flat();
    return items.map((item) => flagFor(option, item));
  });
  return flags.includes(undefined) ? undefined : flags.join(' ');
}

/**
 * The hint replaces the option in the call, so it repeats the items that the call already has. If one of those is a
 * function, which cannot be printed, it says "added to what the call has".
 */
function asObject(options: Options, { layers = [] }: Call): string {
  const entries = Object.entries(options).map(([name, value]) => {
    const given = layers.map((layer) => (layer as Options | undefined)?.[name]).filter((each) => each !== undefined);
    return [name, given.reduceRight((later, earlier) => addedUp(earlier, later), value)] as const;
  });
  const hasFunction = entries.some(
    ([, value]) => isPlainObject(value) && Object.values(value).some((each) => typeof each === 'function'),
  );
  return hasFunction ? `${literal(options)} added to what the call has` : literal(Object.fromEntries(entries));
}

/** Options as they are typed in a call. `undefined` if that call cannot take them. */
export function spelled(options: Options, call: Call): string | undefined {
  if (call.form === 'command') return asFlags(options);
  return call.form === 'builder' ? `.withOptions(${literal(options)})` : asObject(options, call);
}
