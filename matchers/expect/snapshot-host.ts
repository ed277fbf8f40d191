// What Jest and Vitest tell a matcher about snapshots, as far as we read it.
import type { UpdateMode } from '../../src/api/snapshots/capture';
import { isCi } from '../../src/platform/process';
import type { Place } from '../source-text';
import type { MatcherContext } from './result';

/** An inline snapshot that is to be written when the test file ends. Jest has the place in `frame`. */
export interface Edit extends Partial<Place> {
  readonly frame?: Place;
  readonly snapshot: string;
}

/** Jest has one number for a file, Vitest one for each test. */
type Count = number | Map<string, number>;

interface Format {
  readonly escapeString?: boolean;
}

/** The fields with an underscore are private, so each may be gone. */
export interface SnapshotState {
  readonly _snapshotData?: Readonly<Record<string, string | undefined>>;
  readonly _counters?: Map<string, number>;
  readonly _testIdToKeys?: { get(testId: string): string[] };
  readonly _updateSnapshot?: UpdateMode;
  readonly snapshotUpdateState?: UpdateMode;
  readonly snapshotFormat?: Format;
  readonly _snapshotFormat?: Format;
  readonly processDomainSnapshot?: unknown;
  readonly environment?: { readSnapshotFile(file: string): Promise<string | null> };
  _inlineSnapshots?: Edit[];
  added: Count;
  updated: Count;
  match(options: object): { pass: boolean; expected?: string; actual?: string };
  markSnapshotsAsCheckedForTest?(name: string): void;
}

export interface SnapshotContext extends MatcherContext {
  readonly snapshotState?: SnapshotState;
  readonly testPath?: string;
  readonly currentTestName?: string;
  readonly testFailing?: boolean;
  readonly soft?: boolean;
  readonly poll?: boolean;
  /** Jest's, made where the user called the matcher. */
  readonly error?: Error;
  /** Vitest's, which has such an error after `.resolves`. */
  readonly assertion?: { readonly __flags?: { readonly error?: Error; readonly _isLastPollAttempt?: boolean } };
  currentConcurrentTestName?(): string | undefined;
  currentTestIdentity?(): unknown;
  dontThrow?(): void;
}

/** Under `expect.poll` the output may still change, so nothing is stored before the last try. */
export function isEarlyTry({ poll, assertion }: SnapshotContext): boolean {
  return poll === true && !assertion?.__flags?._isLastPollAttempt;
}

/** Whether the runner's own `toMatchSnapshot()` escapes the quotes and backslashes in a string. */
export function escapesStrings({ snapshotFormat, _snapshotFormat }: SnapshotState): boolean {
  return (snapshotFormat ?? _snapshotFormat)?.escapeString === true;
}

export function updateModeOf(context: SnapshotContext): UpdateMode {
  const { snapshotState, testFailing, task } = context;
  if (testFailing || task?.fails || isEarlyTry(context)) return 'none';
  return snapshotState?.snapshotUpdateState ?? snapshotState?._updateSnapshot ?? (isCi() ? 'none' : 'new');
}
