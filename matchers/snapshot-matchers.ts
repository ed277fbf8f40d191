import { dirname } from 'node:path';
import type { Explanation, Verdict } from '../src/api/assertions/verdict';
import type { Defaults } from '../src/api/defaults';
import type { HtmlOptions, XmlOptions } from '../src/api/options';
import { Capture, type Outcome } from '../src/api/snapshots/capture';
import { matchGoldenFile } from '../src/api/snapshots/golden-file';
import { XmlUsageError } from '../src/errors';
import type { FileUrl } from '../src/input/input';
import type { Language } from '../src/tree/node';
import { cut, visible } from '../src/tree/visible-text';
import { fromCallOf, isAsymmetric, isVitest, resultOf, type MatcherResult } from './expect-result';
import { SnapshotSlot, updateModeOf, type SnapshotContext } from './snapshot-state';

type Options = XmlOptions | HtmlOptions;
export type SnapshotMatcher = (this: SnapshotContext, received: unknown, ...args: never[]) => MatcherResult;

function checkDirect(context: SnapshotContext, name: string): void {
  if (context.isNot || isAsymmetric(context))
    throw new XmlUsageError(`${name} cannot be used with .not, or as an asymmetric matcher.`);
}

function shown(print: string, room: number): string {
  return cut(print, 0, room).split('\n').map(visible).join('\n');
}

function mismatch(key: string, report: Explanation): Explanation {
  return {
    ...report,
    title: undefined,
    message: `Snapshot \`${visible(key)}\` does not match: ${report.message}\n\nIf the change is intended, run with -u to update it.`,
  };
}

/** Where the host cannot write the snapshot, the message holds the text to paste. */
function unwritable(outcome: Outcome | undefined, print: string): Verdict {
  const literal = shown(print, Infinity).replace(/[`\\]|\$\{/g, '\\$&');
  const advice = `Vitest writes these inline snapshots from version 4.1.4. Pass this as the last argument:\n\n\`\n${literal}\n\``;
  const report = outcome && !outcome.matches ? outcome.explain() : undefined;
  return {
    pass: outcome?.matches ?? false,
    explain: () => ({ ...report, message: report ? `${report.message}\n\n${advice}` : advice }),
  };
}

export function snapshotMatcher(
  name: string,
  language: Language,
  isInline: boolean,
  defaults: Defaults,
): SnapshotMatcher {
  return function matcher(received, first?: Options | string, second?: string) {
    const [options, text] =
      isInline && typeof first === 'string' ? [undefined, first] : [first as Options | undefined, second];
    let slot: SnapshotSlot | undefined;
    try {
      checkDirect(this, name);
      if (!this.snapshotState)
        throw new XmlUsageError(`${name} needs the snapshots of Jest or Vitest. Elsewhere, compare with a file.`);
      slot = new SnapshotSlot(this, this.snapshotState, isInline ? { text } : null);
      const capture = new Capture(language, received, [defaults[language], options]);
      const outcome = slot.stored === undefined ? undefined : capture.against(slot.stored, null, updateModeOf(this));
      if (!slot.isWritable) return resultOf(this, name, unwritable(outcome, capture.print), '');

      // Jest looks for the user's call in the error that it made; Vitest counts frames from this one.
      const error = (isVitest(this) ? undefined : (this as { error?: Error }).error) ?? new Error();
      const handed = outcome?.matches ? slot.stored! : (outcome?.text ?? capture.print);
      const { pass, key, expected, actual } = slot.match(handed, name, error);
      // As with Jest's own, the test goes on, so that the snapshots after this one are checked too.
      if (!this.testFailing) this.dontThrow?.();
      const explain = (): Explanation => {
        if (outcome && !outcome.matches) return mismatch(key, outcome.explain());
        if (expected !== undefined) return mismatch(key, { message: 'its canonical text changed.', expected, actual });
        const advice = 'Run the test locally, and commit the snapshot.';
        return {
          message: `Snapshot \`${visible(key)}\` is missing, and was not written because this run is in CI. ${advice}\n\n${shown(capture.print, 2000)}`,
        };
      };
      return resultOf(this, name, { pass, explain }, '');
    } catch (error) {
      slot?.keep();
      throw fromCallOf(matcher, error);
    }
  };
}

export function fileMatcher(name: string, language: Language, defaults: Defaults): SnapshotMatcher {
  return function matcher(received, path: string | FileUrl, options?: Options) {
    try {
      checkDirect(this, name);
      const capture = new Capture(language, received, [defaults[language], options]);
      return resultOf(
        this,
        name,
        matchGoldenFile(capture, path, dirname(this.testPath ?? '.'), updateModeOf(this)),
        'path',
      );
    } catch (error) {
      throw fromCallOf(matcher, error);
    }
  };
}
