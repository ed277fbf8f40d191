import { isVitest } from './result';
import type { SnapshotContext, SnapshotState } from './snapshot-host';

/** What a call says of its snapshot: the text of an inline one, or the name of one in a `.snap` file. */
export type Entry =
  { readonly isInline: true; readonly text?: string } | { readonly isInline: false; readonly name?: string };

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
  readonly key: string;
  readonly state: SnapshotState;
  private readonly count: number;
  private readonly context: SnapshotContext;
  /** With the snapshot's name, if it has one. The runners number the snapshots of each such name from 1. */
  private readonly testName: string;
  private readonly isInline: boolean;

  constructor(context: SnapshotContext, state: SnapshotState, entry: Entry) {
    const inline = entry.isInline ? entry : null;
    this.context = context;
    this.state = state;
    this.testName = testNameOf(context);
    if (!entry.isInline && entry.name) this.testName += (isVitest(context) ? ' > ' : ': ') + entry.name;
    this.isInline = entry.isInline;
    this.count = (state._counters?.get(this.testName) ?? 0) + 1;
    this.key = `${this.testName} ${this.count}`;
    // Jest 30 escapes line breaks in a key.
    const escaped = this.key.replace(/\r|\n/g, (end) => JSON.stringify(end).slice(1, -1));
    const entries = state._counters && state._snapshotData;
    const stored = inline ? inline.text : (entries?.[this.key] ?? entries?.[escaped]);
    this.stored = stored === undefined ? undefined : inline ? dedent(stored) : withoutPadding(stored);
  }

  /** Before 4.1.4, Vitest would write an inline snapshot into the next call of its own matcher. */
  get isWritable(): boolean {
    const { processDomainSnapshot, _inlineSnapshots } = this.state;
    return !this.isInline || !isVitest(this.context) || Boolean(processDomainSnapshot && _inlineSnapshots);
  }

  /**
   * For a call that failed and so may end the test. An update must not remove the test's snapshots as
   * obsolete, and where the test goes on, the next call must not get this one's number.
   */
  abandon(): void {
    const { context, state, testName } = this;
    for (const name of new Set([testNameOf(context), testName])) state.markSnapshotsAsCheckedForTest?.(name);
    if (!context.soft || !this.isWritable || state._counters?.get(testName) === this.count) return;
    state._counters?.set(testName, this.count);
    state._testIdToKeys?.get(context.task?.id ?? testName).push(this.key);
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
