import { hasDisk } from '../../src/platform/disk';
import { readSource, textFrom } from '../source-text';

const FRAME = /^\s*at (?:.*? \()?(.+):(\d+):(\d+)\)?$/gm;

/** Whether the source shows that the property `name`, which is being read right now, is called with an argument. */
export function isAboutToGetArguments(name: string): boolean {
  if (!hasDisk()) return false;
  for (const [, file, line, column] of (new Error().stack ?? '').matchAll(FRAME)) {
    const text = textFrom(readSource(file), { file, line: Number(line), column: Number(column) });
    if (text.startsWith(name)) return /^\s*\(\s*[^\s)]/.test(text.slice(name.length));
  }
  return false;
}
