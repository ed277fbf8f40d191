// Jest and Vitest queue the inline snapshots to write, and edit the test file when its tests have ended. This file
// takes an edit out of that queue if it could damage the file.
import { hasDisk } from '../../src/platform/disk';
import { readSource, textFrom, type Place } from '../source-text';
import { suitsJest, suitsVitest } from './call-text';
import { isVitest } from './result';
import type { Edit, SnapshotContext, SnapshotState } from './snapshot-host';

/** One call of an inline matcher. */
export interface InlineCall {
  readonly context: SnapshotContext;
  readonly state: SnapshotState;
  readonly name: string;
  readonly hasSnapshot: boolean;
  /** Makes the error to throw if the edit is refused after the matcher has returned, as happens in a browser. */
  readonly refusal: (reason: string) => Error;
}

const UNSURE_VITEST =
  'Vitest could damage this call. It writes safely where the options are an object literal, the snapshot is a plain string, ' +
  'and no comment stands beside them. A quote in a comment or regular expression also misleads it, as does an unpaired bracket';
const UNSURE_JEST =
  'Jest could damage this call. It writes safely where the snapshot is a plain string in the call itself';
const SHARED = 'This call runs more than once, with different output. One inline snapshot cannot hold both';

/** For each test file, the edits whose call has had different outputs. */
const sharedCalls = new WeakMap<SnapshotState, Edit[]>();

function placeOf({ frame, file, line, column }: Edit): Place {
  // Vitest counts columns from 0.
  return frame ?? { file: file!, line: line!, column: column! + 1 };
}

function byPlace(one: Edit, other: Edit): number {
  const [a, b] = [placeOf(one), placeOf(other)];
  return a.file === b.file ? a.line - b.line || a.column - b.column : a.file < b.file ? -1 : 1;
}

function reasonAgainst({ context, name, hasSnapshot }: InlineCall, place: Place, source: string): string | undefined {
  const call = textFrom(source, place);
  if (!isVitest(context)) return suitsJest(call, hasSnapshot) ? undefined : UNSURE_JEST;
  if (source.includes('\r\n') && /(?<!\r)\n/.test(source))
    return 'This file mixes two kinds of line end, so Vitest would write in the wrong place';
  return suitsVitest(call, name) ? undefined : UNSURE_VITEST;
}

/** Keeps the summary from saying that a snapshot was written. */
function uncount({ context, state, hasSnapshot }: InlineCall): void {
  const field = hasSnapshot ? 'updated' : 'added';
  const count = state[field];
  const id = context.task?.id ?? '';
  if (typeof count === 'number') state[field] = count - 1;
  else if (count.get(id)) count.set(id, count.get(id)! - 1);
}

/** Puts an edit back into the runner's queue if it is safe. Otherwise returns the reason why it is not. */
function review(call: InlineCall, edit: Edit, source: string): string | undefined {
  const { state } = call;
  const isTwin = (other: Edit): boolean => byPlace(edit, other) === 0;
  const twin = state._inlineSnapshots!.find(isTwin);
  const shared = sharedCalls.get(state) ?? [];
  if (twin && twin.snapshot !== edit.snapshot) shared.push(twin);
  sharedCalls.set(state, shared);

  const reason = shared.some(isTwin) ? SHARED : reasonAgainst(call, placeOf(edit), source);
  const others = state._inlineSnapshots!.filter((other) => other !== twin);
  // Jest garbles the file unless the edits are in the order of the source, which need not be that of the calls.
  state._inlineSnapshots = reason ? others : [...others, edit].sort(byPlace);
  for (const dropped of [twin, reason]) if (dropped) uncount(call);
  return reason;
}

/** Checks the edit that the runner has queued since `earlier`, if any. Returns the reason if the edit is refused. */
export function reviewEdit(call: InlineCall, earlier: readonly Edit[]): string | undefined {
  const { context, state } = call;
  const edit = state._inlineSnapshots?.at(-1);
  if (!edit || earlier.includes(edit)) return undefined;
  state._inlineSnapshots!.pop();
  const { file } = placeOf(edit);
  if (hasDisk()) return review(call, edit, readSource(file));

  // In a browser the source comes from Vitest's server, and that takes time.
  const hooks = context.task?.context;
  if (!hooks) return review(call, edit, '');
  hooks.onTestFinished(async () => {
    const reason = review(call, edit, (await state.environment?.readSnapshotFile(file)) ?? '');
    if (reason) throw call.refusal(`The call is at line ${placeOf(edit).line}. ${reason}`);
  });
  return undefined;
}
