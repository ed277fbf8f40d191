import type { Explanation, Verdict } from '../../src/api/assertions/verdict';
import type { HtmlOptions, XmlOptions } from '../../src/api/builder/diff-builder';
import type { Defaults } from '../../src/api/defaults';
import { Capture, type Outcome } from '../../src/api/snapshots/capture';
import { goldenFileAt, type FileAssertion } from '../../src/api/snapshots/golden-file';
import { XmlUsageError } from '../../src/errors';
import type { Language } from '../../src/tree/node';
import { cut, visible } from '../../src/tree/visible-text';
import { checkArguments } from '../signature';
import { fromCallOf } from '../stack';
import { isAsymmetric, isVitest, resultOf, type MatcherResult } from './result';
import { SnapshotSlot, updateModeOf, type SnapshotContext } from './snapshot-state';

type Options = XmlOptions | HtmlOptions;
export type SnapshotMatcher = (this: SnapshotContext, received: unknown, ...args: never[]) => MatcherResult;

function checkDirect(context: SnapshotContext, name: string): void {
  if (context.isNot || isAsymmetric(context))
    throw new XmlUsageError(`${name} cannot be used with .not, or as an asymmetric matcher.`);
}

function shown(print: string, room: number): string {
  return cut(print, 0, room).replace(/[^\t\n]+/g, visible);
}

/** An inline snapshot comes last, after the options if there are any. */
function argumentsOf(name: string, isInline: boolean, args: readonly unknown[]): { options?: Options; text?: string } {
  const hasText = isInline && typeof args.at(-1) === 'string';
  const [options, ...rest] = hasText ? args.slice(0, -1) : args;
  if (typeof options === 'string' || rest.some((each) => each !== undefined)) {
    throw new XmlUsageError(
      isInline ? `${name} takes the options first, and then the snapshot.` : `${name} takes only options, and no hint.`,
    );
  }
  return { options: options as Options | undefined, text: hasText ? (args.at(-1) as string) : undefined };
}

function mismatch(key: string, report: Explanation): Explanation {
  return {
    ...report,
    message: `Snapshot \`${visible(key)}\` does not match: ${report.message}\n\nIf the change is intended, run with -u to update it.`,
  };
}

/** Where the host cannot write the snapshot, the message holds the text to paste. */
function unwritable(outcome: Outcome | undefined, print: string, reason: string): Verdict {
  const literal = shown(print, Infinity).replace(/[`\\]|\$\{/g, '\\$&');
  const advice = `Vitest writes this inline snapshot only ${reason}. Pass this as the last argument:\n\n\`\n${literal}\n\``;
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
  const signature = { name, takes: ['options'] };
  return function matcher(received, ...args: unknown[]) {
    let slot: SnapshotSlot | undefined;
    try {
      checkDirect(this, name);
      const { options, text } = argumentsOf(name, isInline, args);
      if (!this.snapshotState)
        throw new XmlUsageError(`${name} needs the snapshots of Jest or Vitest. Elsewhere, compare with a file.`);
      slot = new SnapshotSlot(this, this.snapshotState, isInline ? { text } : null);
      const capture = new Capture(language, received, [defaults[language], options]);
      const outcome = slot.stored === undefined ? undefined : capture.against(slot.stored, null, updateModeOf(this));
      if (!slot.isWritable) return resultOf(this, signature, unwritable(outcome, capture.print, 'from version 4.1.4'));

      // The host finds the user's call by a stack: one that it took earlier, or else this one.
      const error = (isVitest(this) ? this.assertion?.__flags?.error : this.error) ?? new Error();
      const handed = outcome?.matches ? slot.stored! : (outcome?.text ?? capture.print);
      const { pass, key, expected, actual } = slot.match(handed, name, error);
      if (slot.withdrawUnsafeEdit(name))
        return resultOf(this, signature, unwritable(outcome, handed, 'if its options are an object literal'));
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
      return resultOf(this, signature, { pass, explain });
    } catch (error) {
      slot?.keep();
      throw fromCallOf(matcher, error);
    }
  };
}

export function fileMatcher<Given>(name: string, assertion: FileAssertion<Given>, defaults: Defaults): SnapshotMatcher {
  const signature = { name, takes: ['path', 'options'] };
  return function matcher(received, ...args: unknown[]) {
    try {
      checkDirect(this, name);
      checkArguments(signature, args);
      const file = goldenFileAt(args[0], this.testPath, updateModeOf(this));
      return resultOf(this, signature, assertion(defaults, received, file, args[1] as Given | undefined));
    } catch (error) {
      throw fromCallOf(matcher, error);
    }
  };
}
