import type { Archive } from '../../archive/archive';
import { loadPart, textOfPart } from '../../archive/markup';
import type { MarkupStep, Step } from '../../archive/steps';
import { changeOf, type WholeChange } from '../../archive/whole-parts';
import type { ComparisonController } from '../../compare/comparison';
import { XmlUsageError } from '../../errors';
import { KEYWORD_PREFIX } from '../../placeholders/syntax';
import type { Both } from '../../report/tags';
import { visible } from '../../tree/visible-text';
import type { Settings } from '../options/settings';
import { run, type Run } from '../run';
import type { ArchiveSettings } from './options';
import { checkedPlan, type CheckedPlan } from './plan';

/** A part that the comparer found differences in. */
export interface FailedRun {
  readonly part: string;
  readonly run: Run;
}

/** One finished comparison of two archives. */
export interface ArchiveRun {
  readonly archives: Both<Archive>;
  readonly settings: ArchiveSettings;
  readonly plan: CheckedPlan;
  readonly failures: readonly (FailedRun | WholeChange)[];
}

function mayHoldPlaceholders(step: Step): boolean {
  return step.language !== null && textOfPart(step.pair[0], step.language).includes(KEYWORD_PREFIX);
}

/** Whether even equal parts must go through the comparer: a callback sees them, or a placeholder may refuse its own text. */
function comparesAll(steps: readonly Step[], { evaluator, comparisonListeners, placeholders }: Settings): boolean {
  return (
    evaluator !== undefined ||
    comparisonListeners.length > 0 ||
    (placeholders !== null && steps.some(mayHoldPlaceholders))
  );
}

/** Names the part in an error that is about the options, since they may suit all others. */
export function inPart<Result>(name: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof XmlUsageError) || error.message.includes(visible(name))) throw error;
    throw new XmlUsageError(`In ${visible(name)}: ${error.message}`, error.side);
  }
}

function runPart({ name, language, pair }: MarkupStep, settings: Settings): FailedRun | null {
  const result = inPart(name, () => run([loadPart(pair[0], language), loadPart(pair[1], language)], settings));
  return result.differences.length > 0 ? { part: name, run: result } : null;
}

/** Compares two archives part by part. Only the trees of the parts that fail are kept. */
export function runArchives(archives: Both<Archive>, settings: ArchiveSettings): ArchiveRun {
  const plan = checkedPlan(archives, settings);
  const failures: (FailedRun | WholeChange)[] = [];
  const skipsSettled = !comparesAll(plan.steps, settings.xml);
  let isStopped = false;
  const stopsAll = (controller: ComparisonController | null): ComparisonController | null =>
    controller && ((difference) => (isStopped = controller(difference)));

  for (const step of plan.steps) {
    let failure: FailedRun | WholeChange | null = null;
    if (step.language === null) {
      failure = changeOf(step);
    } else if (step.isSettled && skipsSettled) {
      step.check();
    } else {
      const own = plan.settingsFor(step);
      failure = runPart(step, { ...own, controller: stopsAll(own.controller) });
    }
    if (failure) failures.push(failure);
    if (isStopped && failures.length > 0) break;
  }
  return { archives, settings, plan, failures };
}
