import { XmlUsageError } from '../../errors';
import type { Run } from '../run';
import { literal } from './literal';
import { classRemedy } from './remedies/classes';
import { extrasRemedy } from './remedies/extras';
import { formRemedy } from './remedies/form';
import { idRemedy } from './remedies/ids';
import { orderRemedy } from './remedies/order';
import { valueRemedy } from './remedies/values';
import { merged, type Options, type Remedy } from './remedy';

/** Compares again with further options, and gives the runs that still fail. `null` if it cannot tell. */
export type Trial = (options: Options) => readonly Run[] | null;

const REMEDIES: readonly Remedy[] = [formRemedy, classRemedy, valueRemedy, idRemedy, orderRemedy, extrasRemedy];

/** A move can hide other differences, such as in the whitespace around it, so fewer moves are progress too. */
function isProgress(before: readonly Run[], after: readonly Run[]): boolean {
  const countsOf = (runs: readonly Run[]): number[] => {
    const types = runs.flatMap(({ differences }) => differences.map(({ comparison }) => comparison.type));
    return [types.length, types.filter((type) => type === 'CHILD_NODELIST_SEQUENCE').length];
  };
  const earlier = countsOf(before);
  return countsOf(after).some((count, i) => count < earlier[i]);
}

function* candidatesFor(run: Run): Generator<Options> {
  for (const remedy of REMEDIES) {
    try {
      yield* remedy(run);
    } catch (error) {
      // HTML allows names that no path can spell.
      if (!(error instanceof XmlUsageError)) throw error;
    }
  }
}

/**
 * Looks for options that make failed runs pass. Each candidate that leaves fewer differences is kept, and the next
 * are drawn from what it leaves. The search ends when no trial is left, or nothing points to an option.
 */
export function searchOptions(failed: readonly Run[], trial: Trial, hasTrialsLeft: () => boolean): Options | undefined {
  const tried = new Set<string>();
  const step = (runs: readonly Run[], kept: Options): Options | undefined => {
    if (runs.length === 0) return kept;
    const { fixed = {} } = runs[0].settings.call;
    for (const candidate of candidatesFor(runs[0])) {
      if (!hasTrialsLeft()) break;
      if (tried.has(literal(candidate)) || Object.keys(candidate).some((name) => name in fixed)) continue;
      tried.add(literal(candidate));
      const options = merged(kept, candidate);
      const left = trial(options);
      if (left && isProgress(runs, left)) return step(left, options);
    }
    return undefined;
  };
  return step(failed, {});
}
