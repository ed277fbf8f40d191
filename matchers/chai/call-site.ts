import { hasDisk } from '../../src/platform/disk';
import { readSource, textFrom } from '../source-text';

const FRAME = /^\s*at (?:.*? \()?(.+):(\d+):(\d+)\)?$/gm;

/**
 * Chai is reading the property `name`. This finds that place in the user's file, and gives the text after the name.
 * It is `undefined` if the place cannot be found.
 */
function textAfter(name: string): string | undefined {
  if (!hasDisk()) return undefined;
  for (const [, file, line, column] of (new Error().stack ?? '').matchAll(FRAME)) {
    // A stack points at the dot, or through a source map at the name.
    const text = textFrom(readSource(file), { file, line: Number(line), column: Number(column) - 1 });
    const found = new RegExp(`^.?\\.${name}\\b`).exec(text);
    if (found) return text.slice(found[0].length);
  }
  return undefined;
}

/** Whether a call with arguments follows the property that Chai is reading, as in `.wellFormedXml({ fragment: true })`. */
export function isAboutToGetArguments(name: string): boolean {
  return /^\s*\(\s*[^\s)]/.test(textAfter(name) ?? '');
}

/** Whether the user's file shows that no call follows the property that Chai is reading. */
export function isLeftUncalled(name: string): boolean {
  return /^\s*(?![\s(.?!/])/.test(textAfter(name) ?? '(');
}
