import type { Explanation, Verdict } from '../../src/api/assertions/verdict';
import type { HtmlOptions, XmlOptions } from '../../src/api/builder/diff-builder';
import type { Defaults } from '../../src/api/defaults';
import { Capture } from '../../src/api/snapshots/capture';
import { againstEntry, entryFor } from '../../src/api/snapshots/entry';
import { goldenFileAt, type FileAssertion } from '../../src/api/snapshots/golden-file';
import { XmlUsageError } from '../../src/errors';
import { disk } from '../../src/platform/disk';
import { fromCallOf } from '../../src/platform/stack';
import type { Language } from '../../src/tree/node';
import { checkArguments } from '../signature';
import { reviewEdit } from './inline-edits';
import { isAsymmetric, isVitest, resultOf, type MatcherResult } from './result';
import { escapesStrings, isEarlyTry, updateModeOf, type SnapshotContext } from './snapshot-host';
import { mismatch, missing, ofEarlyTry, unwritten } from './snapshot-messages';
import { SnapshotSlot, type Entry } from './snapshot-slot';

type Options = XmlOptions | HtmlOptions;
export type SnapshotMatcher = (this: SnapshotContext, received: unknown, ...args: never[]) => MatcherResult;

function checkDirect(context: SnapshotContext, name: string): void {
  if (context.isNot || isAsymmetric(context))
    throw new XmlUsageError(`${name} cannot be used with .not, or as an asymmetric matcher.`);
}

/** `args` are those before the inline snapshot or the name, which comes last. */
function optionsOf(name: string, isInline: boolean, [options, ...rest]: readonly unknown[]): Options | undefined {
  if (typeof options !== 'string' && rest.every((each) => each === undefined)) return options as Options | undefined;
  throw new XmlUsageError(`${name} takes the options first, and then the ${isInline ? 'snapshot' : 'name'}.`);
}

function failure(explain: () => Explanation): Verdict {
  return { pass: false, explain };
}

/** Decides by meaning, and has the host keep its books. It finds the user's call by the stack of `error`. */
function settle(context: SnapshotContext, slot: SnapshotSlot, capture: Capture, name: string, error: Error): Verdict {
  const { stored, key, state } = slot;
  const outcome =
    stored === undefined ? undefined : againstEntry(capture, stored, updateModeOf(context), escapesStrings(state));
  const handed = outcome?.matches ? stored! : entryFor(outcome?.replacement() ?? capture.print());
  const refusal = (reason: string): Explanation => unwritten(outcome, handed, reason);
  const explain = (): Explanation =>
    outcome && !outcome.matches ? mismatch(key, outcome.explain()) : missing(key, handed);

  if (!slot.isWritable)
    return { pass: outcome?.matches ?? false, explain: () => refusal('Vitest writes it only from version 4.1.4') };
  // The host would count an early try, and would store what a test is expected to get wrong.
  if (!outcome?.matches && isEarlyTry(context)) return ofEarlyTry(failure(explain), !outcome);
  if (!outcome?.matches && context.task?.fails) return failure(explain);

  const earlier = [...(state._inlineSnapshots ?? [])];
  const { pass, expected, actual } = slot.match(handed, name, error);
  const lateError = (reason: string): Error => new XmlUsageError(refusal(reason).message);
  const reason = reviewEdit({ context, state, name, hasSnapshot: stored !== undefined, refusal: lateError }, earlier);
  // As with Jest's own, the test goes on, so that the snapshots after this one are checked too.
  if (!context.testFailing) context.dontThrow?.();
  if (reason) return failure(() => refusal(reason));
  if (outcome || expected === undefined) return { pass, explain };
  return { pass, explain: () => mismatch(key, { message: 'its canonical text changed.', expected, actual }) };
}

export function snapshotMatcher(
  name: string,
  language: Language,
  isInline: boolean,
  defaults: Defaults,
): SnapshotMatcher {
  const signature = { name, takes: ['options'] };
  return function matcher(received, ...args: unknown[]) {
    const last = args.at(-1);
    const text = typeof last === 'string' ? last : undefined;
    const entry: Entry = isInline ? { isInline, text } : { isInline, name: text };
    const slot = this.snapshotState && new SnapshotSlot(this, this.snapshotState, entry);
    try {
      checkDirect(this, name);
      const options = optionsOf(name, isInline, text === undefined ? args : args.slice(0, -1));
      if (!slot)
        throw new XmlUsageError(`${name} needs the snapshots of Jest or Vitest. Elsewhere, compare with a file.`);
      const capture = new Capture(language, received, [defaults[language], options]);
      // The host may have taken a stack earlier, where this one would not show the user's call.
      const error = (isVitest(this) ? this.assertion?.__flags?.error : this.error) ?? new Error();
      const verdict = settle(this, slot, capture, name, error);
      if (!verdict.pass && isVitest(this)) slot.abandon();
      return resultOf(this, signature, verdict);
    } catch (error) {
      slot?.abandon();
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
      const verdict = assertion(defaults, received, file, args[1] as Given | undefined);
      const shown = isEarlyTry(this) ? ofEarlyTry(verdict, !disk().fs.existsSync(file.path)) : verdict;
      return resultOf(this, signature, shown);
    } catch (error) {
      throw fromCallOf(matcher, error);
    }
  };
}
