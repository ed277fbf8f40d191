import { Buffer } from 'node:buffer';
import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import process from 'node:process';
import { messageOf, XmlParseError, XmlUsageError } from '../../errors';
import { decode } from '../../input/decode';
import { describeValue } from '../../input/describe-value';
import { contentOf, type FileUrl } from '../../input/input';
import type { Origin } from '../../input/limits';
import { filePath, readFile } from '../../input/load';
import type { Language } from '../../tree/node';
import { visible } from '../../tree/visible-text';
import type { Verdict } from '../assertions/verdict';
import type { Capture, UpdateMode } from './capture';

const PASSED: Verdict = { pass: true, explain: () => ({ message: 'The output matches the file.' }) };

function decodesAs(text: string, language: Language, origin: Origin): boolean {
  try {
    return decode(Buffer.from(text), language, origin) === text;
  } catch {
    return false;
  }
}

/** Replaces the file in one step, so that a crash cannot leave half of it. */
function write(path: string, print: string, language: Language, origin: Origin): Verdict {
  // The file is UTF-8. If the markup declares another encoding, a byte order mark overrules that.
  const text = `${decodesAs(print, language, origin) ? '' : '\uFEFF'}${print}\n`;
  const exists = existsSync(path);
  const target = exists ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
  try {
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(draft, text, { mode: exists ? statSync(target).mode : undefined });
    renameSync(draft, target);
    return PASSED;
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw new XmlUsageError(visible(`The file ${path} cannot be written: ${messageOf(error)}.`));
  }
}

function readStored(path: string, language: Language, origin: Origin, mode: UpdateMode): string {
  try {
    return decode(readFile(path, origin), language, origin).replace(/\r?\n$/, '');
  } catch (error) {
    if (mode === 'all' && error instanceof XmlParseError) return '';
    throw error;
  }
}

/** Holds output against a golden file, and writes the file as far as `mode` allows. A relative path starts at `folder`. */
export function matchGoldenFile(
  capture: Capture,
  location: string | FileUrl,
  folder: string,
  mode: UpdateMode,
): Verdict {
  const isPath =
    typeof location === 'string'
      ? /^[^<\n]+$/.test(location)
      : contentOf(location)?.kind === 'file' && 'href' in location;
  if (!isPath)
    throw new XmlUsageError(`A golden file is named by a path or a file: URL, but got ${describeValue(location)}.`);
  const path = resolve(folder, filePath(location));
  const { language, limits } = capture.settings;
  const origin: Origin = { side: 'control', file: path, limits };

  if (!existsSync(path)) {
    if (mode !== 'none') return write(path, capture.print, language, origin);
    const message = `The file ${visible(path)} is missing, and was not written because this run is in CI. Run the test locally, and commit the file.`;
    return { pass: false, explain: () => ({ message }) };
  }
  const outcome = capture.against(readStored(path, language, origin, mode), path, mode);
  if (outcome.matches) return PASSED;
  if (mode === 'all') return write(path, outcome.text, language, origin);
  return {
    pass: false,
    explain() {
      const report = outcome.explain();
      return {
        ...report,
        title: 'The output does not match the file',
        message: `${report.message}\n\nIf the change is intended, run with -u to update the file.`,
      };
    },
  };
}
