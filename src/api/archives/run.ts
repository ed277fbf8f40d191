// Runs the steps of a plan, and gathers the parts that fail.
import type { Archive } from '../../archive/archive';
import { inTurn } from '../../archive/edits';
import { linkEdit, type LinkNames } from '../../archive/links';
import { loadPart, textOfPart } from '../../archive/markup';
import type { MarkupStep, Step } from '../../archive/steps';
import { changeOf, type WholeChange } from '../../archive/whole-parts';
import type { ComparisonController, Difference } from '../../compare/comparison';
import { unheard } from '../../compare/recorder';
import { XmlUsageError } from '../../errors';
import type { Settings } from '../../options/settings';
import { KEYWORD_PREFIX } from '../../placeholders/syntax';
import type { Captioner } from '../../report/captions';
import type { Both } from '../../report/sides';
import { NothingLeft, run, type Run } from '../../run/run';
import { visible } from '../../tree/visible-text';
import { clashesIn, idsOf, linkNamesOf, type PartIds } from './ids';
import type { ArchiveSettings } from './options';
import { checkedPlan, type CheckedPlan } from './plan';

/** A part that the comparer found differences in. */
export interface FailedRun {
  readonly part: string;
  readonly run: Run;
  /** Those of its differences that come with another, and are not counted beside it. */
  readonly sideEffects: ReadonlySet<Difference>;
  readonly captionOf?: Captioner;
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

/** Adds the name of the part to an error about the options. The same options may be right for all other parts. */
export function inPart<Result>(name: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof XmlUsageError) || error.message.includes(visible(name))) throw error;
    throw new XmlUsageError(`In ${visible(name)}: ${error.message}`, error.side);
  }
}

/** `null` if the options drop the root of the part, as a path that is meant for that part alone may. */
function runPart({ name, language, pair }: MarkupStep, settings: Settings): Run | null {
  return inPart(name, () => {
    try {
      return run([loadPart(pair[0], language), loadPart(pair[1], language)], settings);
    } catch (error) {
      if (error instanceof NothingLeft) return null;
      throw error;
    }
  });
}

/** Throws if the options drop the root of every part. */
function checkSomethingIsLeft(plan: CheckedPlan): void {
  if (plan.steps.some((step) => step.language !== null && runPart(step, unheard(plan.settingsFor(step))))) return;
  throw new XmlUsageError('Nothing is left of any part once the ignored nodes are dropped, so anything would pass.');
}

/** Learns how each part renames its ids, so that the links to them can be compared. */
function renamingsIn(plan: CheckedPlan): PartIds[] {
  return plan.steps.flatMap((step) => {
    if (step.language === null) return [];
    const settings = unheard(plan.settingsFor(step));
    const result = settings.generatedIds.length > 0 && runPart(step, settings);
    return result ? [idsOf(step.name, result)] : [];
  });
}

function withLinks(settings: Settings, name: string, names: LinkNames): Settings {
  if (names.size === 0) return settings;
  return { ...settings, edit: inTurn([linkEdit(name, names), settings.edit]) };
}

const BY_POSITION: Partial<Settings> = { unordered: false, unorderedParents: [], subset: false };

/** A fallback can be better only if something forgives differences, so without options or placeholders none is tried. */
function planWithFallbacks(
  archives: Both<Archive>,
  settings: ArchiveSettings,
  chosen: readonly string[] = [],
): CheckedPlan {
  const plan = checkedPlan(archives, settings, new Set(chosen));
  const open = plan.steps.filter((step): step is MarkupStep => step.language !== null && step.fallback !== undefined);
  if (open.length === 0 || !(settings.hasOptions || plan.steps.some(mayHoldPlaceholders))) return plan;
  const better = open.filter((step) => {
    const { edit, mostDifferences, isByPosition } = step.fallback!;
    const own = { ...plan.settingsFor(step), ...(isByPosition && BY_POSITION), edit };
    return (runPart(step, unheard(own))?.differences.length ?? 0) <= mostDifferences;
  });
  // One choice changes how other parts are read, so the rest are asked again.
  return better.length === 0
    ? plan
    : planWithFallbacks(archives, settings, [...chosen, ...better.map(({ name }) => name)]);
}

/** Compares two archives part by part. Only the trees of the parts that fail are kept. */
export function runArchives(archives: Both<Archive>, settings: ArchiveSettings): ArchiveRun {
  const plan = planWithFallbacks(archives, settings);
  const failures: (FailedRun | WholeChange)[] = [...plan.changes];
  const renamings = renamingsIn(plan);
  const links = linkNamesOf(renamings);
  const skipsSettled = renamings.length === 0 && !comparesAll(plan.steps, settings.xml);
  let isStopped = false;
  let dropsRoots = false;
  const stopsAll = (controller: ComparisonController | null): ComparisonController | null =>
    controller && ((difference) => (isStopped = controller(difference)));

  for (const step of plan.steps) {
    if (step.language === null) {
      const change = changeOf(step);
      if (change) failures.push(change);
    } else if (step.isSettled && skipsSettled) {
      step.check();
    } else {
      const own = withLinks(plan.settingsFor(step), step.name, links);
      const result = runPart(step, { ...own, controller: stopsAll(own.controller) });
      dropsRoots ||= result === null;
      if (result?.differences.length) {
        const sideEffects = new Set(step.sideEffectsIn?.(result.top));
        failures.push({ part: step.name, run: result, sideEffects, captionOf: step.captionOf });
      }
    }
    if (isStopped && failures.length > 0) break;
  }
  if (dropsRoots) checkSomethingIsLeft(plan);
  return { archives, settings, plan, failures: failures.concat(clashesIn(renamings)) };
}
