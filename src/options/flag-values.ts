import { XmlUsageError } from '../errors';
import { quoted } from '../tree/visible-text';

// Each function here reads the words that the command gets for one kind of flag.

export function numberIn(flag: string, text: string): number {
  if (text.trim() !== '' && Number(text) >= 0) return Number(text);
  throw new XmlUsageError(`--${flag} takes a number from 0 up, but got ${quoted(text)}.`);
}

/** `form` is how the help writes one, such as `PREFIX=URI`. */
export function pairsIn(flag: string, form: string, given: readonly string[]): [string, string][] {
  return given.map((text) => {
    const [, name, rest] = /^([^=]+)=([^]*)$/.exec(text) ?? [];
    if (name === undefined) throw new XmlUsageError(`--${flag} takes ${form}, but got ${quoted(text)}.`);
    return [name, rest];
  });
}

/** Names with commas between them, or a `/regex/`. */
export function namesIn(given: readonly string[]): (string | RegExp)[] {
  return given.flatMap((text): (string | RegExp)[] => {
    const [, source, flags] = /^\/(.+)\/([a-z]*)$/.exec(text) ?? [];
    return source === undefined ? text.split(',').map((name) => name.trim()) : [new RegExp(source, flags)];
  });
}
