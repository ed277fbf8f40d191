import { hasDisk } from '../../src/platform/disk';
import { readSource, textFrom } from '../source-text';

const FRAME = /^\s*at (?:.*? \()?(.+):(\d+):(\d+)\)?$/gm;

/**
 * Chai is reading the property `name`. This finds that place in the user's file, and tells whether a call with
 * arguments follows, as in `.wellFormedXml({ fragment: true })`.
 */
export function isAboutToGetArguments(name: string): boolean {
  if (!hasDisk()) return false;
  for (const [, file, line, column] of (new Error().stack ?? '').matchAll(FRAME)) {
    // A stack points at the dot, or through a source map at the name.
    const text = textFrom(readSource(file), { file, line: Number(line), column: Number(column) - 1 });
    const found = new RegExp(`^.?\\.${name}\\b(\\s*\\(\\s*[^\\s)])?`).exec(text);
    if (found) return found[1] !== undefined;
  }
  return false;
}
