import { readFileSync } from 'node:fs';
import process from 'node:process';
import type { UpdateMode } from '../../src/api/snapshots/capture';
import { isVitest, type MatcherContext } from './result';

/** The snapshot state of Jest or Vitest. The fields with an underscore are private, so each may be gone. */
interface SnapshotState {
  readonly _snapshotData?: Readonly<Record<string, string | undefined>>;
  readonly _counters?: { get(name: string): number | undefined };
  readonly _updateSnapshot?: UpdateMode;
  readonly snapshotUpdateState?: UpdateMode;
  readonly processDomainSnapshot?: unknown;
  /** In Vitest, what is to be written into the test files. */
  readonly _inlineSnapshots?: { readonly file: string; readonly line: number; readonly column: number }[];
  match(options: object): { pass: boolean; key: string; expected?: string; actual?: string };
  markSnapshotsAsCheckedForTest?(name: string): void;
}

export interface SnapshotContext extends MatcherContext {
  readonly snapshotState?: SnapshotState;
  readonly testPath?: string;
  readonly currentTestName?: string;
  readonly testFailing?: boolean;
  /** Jest's, made where the user called the matcher. */
  readonly error?: Error;
  /** Vitest's, which has such an error after `.resolves`. */
  readonly assertion?: { readonly __flags?: { readonly error?: Error } };
  currentConcurrentTestName?(): string | undefined;
  currentTestIdentity?(): unknown;
  dontThrow?(): void;
}

export function updateModeOf({ snapshotState, testFailing, task }: SnapshotContext): UpdateMode {
  if (testFailing || task?.fails) return 'none';
  return (
    snapshotState?.snapshotUpdateState ??
    snapshotState?._updateSnapshot ??
    (process.env.CI && process.env.CI !== 'false' ? 'none' : 'new')
  );
}

function testNameOf(context: SnapshotContext): string {
  // Among concurrent tests, the current name is that of whichever started last.
  const names: string[] = [];
  for (let task = context.task; task; task = task.suite) names.unshift(task.name);
  return names.length > 0
    ? names.join(' > ')
    : (context.currentConcurrentTestName?.() ?? context.currentTestName ?? '');
}

/** Both hosts put a line break before and after a snapshot of several lines. */
function withoutPadding(stored: string): string {
  return /^\n[^]*\n$/.test(stored) ? stored.slice(1, -1) : stored;
}

/** Takes off the indentation that an inline snapshot has from the code around it. */
function dedent(inline: string): string {
  const lines = inline.split('\n');
  if (lines.length <= 2 || lines[0].trim() !== '' || lines.at(-1)!.trim() !== '') return inline;
  const body = lines.slice(1, -1);
  const [indent] = /^[ \t]*/.exec(body[0])!;
  return (
    body.every((line) => line === '' || line.startsWith(indent)) ? body.map((line) => line.slice(indent.length)) : body
  ).join('\n');
}

/**
 * The snapshot that the running test is about to use. We only decide which text to hand to the host, which keeps the
 * books: counts, obsolete entries, retries and the files.
 */
export class SnapshotSlot {
  /** `undefined` if there is none, or if the host does not show it. Then the host compares the canonical text. */
  readonly stored: string | undefined;
  private readonly context: SnapshotContext;
  private readonly state: SnapshotState;
  private readonly testName: string;
  private readonly isInline: boolean;
  private readonly editsBefore: number;

  constructor(context: SnapshotContext, state: SnapshotState, inline: { readonly text: string | undefined } | null) {
    this.context = context;
    this.state = state;
    this.testName = testNameOf(context);
    this.isInline = inline !== null;
    this.editsBefore = state._inlineSnapshots?.length ?? 0;
    const count = state._counters && (state._counters.get(this.testName) ?? 0) + 1;
    // Jest 30 escapes line breaks in a key.
    const [key, escaped] = [
      this.testName,
      this.testName.replace(/\r|\n/g, (end) => JSON.stringify(end).slice(1, -1)),
    ].map((name) => `${name} ${count}`);
    const stored = inline ? inline.text : (state._snapshotData?.[key] ?? state._snapshotData?.[escaped]);
    this.stored = stored === undefined ? undefined : inline ? dedent(stored) : withoutPadding(stored);
  }

  /** Before 4.1.4, Vitest would write an inline snapshot into the next call of its own matcher. */
  get isWritable(): boolean {
    return !this.isInline || !isVitest(this.context) || this.state.processDomainSnapshot !== undefined;
  }

  /**
   * Vitest edits the call as text. Options that are not an object literal would make it damage the test file, or
   * write nothing and say that it did. This takes such an edit back, and returns whether it had to.
   */
  withdrawUnsafeEdit(assertionName: string): boolean {
    const edits = this.state._inlineSnapshots ?? [];
    if (!isVitest(this.context) || edits.length === this.editsBefore) return false;
    const { file, line, column } = edits.at(-1)!;
    const call = readFileSync(file, 'utf8')
      .split('\n')
      .slice(line - 1)
      .join('\n')
      .slice(column);
    if (new RegExp(`^\\.?(re(solves|jects)\\s*\\.)?${assertionName}\\(\\s*[{)'"\`]`).test(call)) return false;
    edits.pop();
    return true;
  }

  /** Keeps an update from removing the test's snapshots as obsolete when the test could not use them. */
  keep(): void {
    this.state.markSnapshotsAsCheckedForTest?.(this.testName);
  }

  /** `error` must be made in the matcher that the user called, as the host finds that call by its stack. */
  match(text: string, assertionName: string, error: Error): ReturnType<SnapshotState['match']> {
    const { context, stored, testName, isInline } = this;
    return this.state.match({
      testName,
      testId: context.task?.id ?? testName,
      testIdentity: context.currentTestIdentity?.(),
      testFailing: context.testFailing,
      // Both hosts print an asymmetric matcher as it asks to be, where they would put a string in quotes.
      received: { $$typeof: Symbol.for('jest.asymmetricMatcher'), toAsymmetricMatcher: () => text },
      isInline,
      inlineSnapshot: isInline && stored?.includes('\n') ? `\n${stored}\n` : stored,
      assertionName,
      error,
    });
  }
}
