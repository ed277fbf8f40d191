import type { Difference } from '../compare/comparison';
import { XmlUsageError } from '../errors';
import type { Run } from '../run/run';
import { literal } from './literal';
import { classRemedy } from './remedies/classes';
import { formRemedy } from './remedies/form';
import { idRemedy } from './remedies/ids';
import { orderRemedy } from './remedies/order';
import { roundingRemedy, spellingRemedy } from './remedies/values';
import { volatileRemedy } from './remedies/volatile';
import { merged, type Options, type Remedy } from './remedy';

/** Compares again with further options, and gives the runs that still fail. `null` if it cannot tell. */
export type Retry = (options: Options) => readonly Run[] | null;

/** The remedies that forgive the least come first. Order is last, since a changed value can make a child seem moved. */
const REMEDIES: readonly Remedy[] = [
  formRemedy,
  classRemedy,
  spellingRemedy,
  idRemedy,
  volatileRemedy,
  roundingRemedy,
  orderRemedy,
];

/** The remedies look at only this many differences. A retry still compares the whole documents. */
const MOST_READ = 500;

function isMove({ comparison }: Difference): boolean {
  return comparison.type === 'CHILD_NODELIST_SEQUENCE';
}

/** A move can hide other differences, such as in the whitespace around it, so fewer moves are progress too. */
function isProgress(before: readonly Run[], after: readonly Run[]): boolean {
  const countsOf = (runs: readonly Run[]): number[] => {
    const all = runs.flatMap(({ differences }) => differences);
    return [all.length, all.filter(isMove).length];
  };
  const earlier = countsOf(before);
  return countsOf(after).some((count, i) => count < earlier[i]);
}

/**
 * Options that give the same verdict faster. If only the order differs, the proposed paths name every parent in which
 * it does. So `ignoreOrder: true` has the same result, and the shortcut can prove it without building trees.
 */
function standIn(options: Options, [{ extent, differences }, ...others]: readonly Run[]): Options {
  const isOnlyOrder = Object.keys(options).join() === 'ignoreOrder' && differences.every(isMove);
  return isOnlyOrder && extent === 'document' && others.length === 0 ? { ignoreOrder: true } : options;
}

function* candidatesFor(whole: Run, failed: readonly Run[]): Generator<Options> {
  const shortened = (each: Run): Run => ({ ...each, differences: each.differences.slice(0, MOST_READ) });
  const run = shortened(whole);
  const parts = failed.length > 1 ? failed.map(shortened) : [run];
  for (const remedy of REMEDIES) {
    try {
      yield* remedy(run, parts);
    } catch (error) {
      // HTML allows names that no path can spell.
      if (!(error instanceof XmlUsageError)) throw error;
    }
  }
}

/**
 * Looks for options that make failed runs pass. Each candidate that leaves fewer differences is kept, and the next
 * are drawn from what it leaves. The search ends when no retry is left, or nothing points to an option.
 */
export function searchOptions(
  failed: readonly Run[],
  retry: Retry,
  hasRetriesLeft: () => boolean,
): Options | undefined {
  const tried = new Set<string>();
  const step = (runs: readonly Run[], kept: Options): Options | undefined => {
    if (runs.length === 0) return kept;
    const { fixed = {} } = runs[0].settings.call;
    for (const candidate of candidatesFor(runs[0], failed)) {
      if (!hasRetriesLeft()) break;
      if (tried.has(literal(candidate)) || Object.keys(candidate).some((name) => name in fixed)) continue;
      tried.add(literal(candidate));
      const options = merged(kept, candidate);
      const left = retry(runs === failed ? standIn(options, runs) : options);
      if (left && isProgress(runs, left)) return step(left, options);
    }
    return undefined;
  };
  return step(failed, {});
}
