// The notes and hints below the report on two archives.
import { loadPart } from '../../archive/markup';
import { passwordPaths } from '../../archive/office/excel/passwords';
import { unheard } from '../../compare/recorder';
import { hintsFor } from '../../hints/hints';
import type { Options } from '../../hints/remedy';
import type { Retry } from '../../hints/search';
import { spelled } from '../../hints/spelling';
import type { IdlePath } from '../../normalize/paths';
import { prepare } from '../../normalize/prepare';
import { applyOptions } from '../../options/apply';
import { prepareRules } from '../../options/rules';
import type { Settings } from '../../options/settings';
import { run, type Run } from '../../run/run';
import { visible } from '../../tree/visible-text';
import { defaultsOf } from '../defaults';
import { printPattern } from './plan';
import { runArchives, type ArchiveRun, type FailedRun } from './run';

const MOST_RENAMED = 5;

/** A report gives each part its name in the control, which the test may use for another. */
function renamingNotes({ plan, failures }: ArchiveRun): string[] {
  // An extra part goes by its name in the test.
  const named = failures.filter((failure) => 'run' in failure || failure.verb !== 'extra' || failure.path);
  const mentions = named.flatMap((failure) => [
    failure.part,
    ...('run' in failure ? failure.run.differences.slice(0, 100) : []).map(({ comparison }) =>
      String(comparison.testDetails.value),
    ),
  ]);
  return [...plan.renamed]
    .filter(([name]) => mentions.some((text) => text.includes(name)))
    .slice(0, MOST_RENAMED)
    .map(
      ([control, test]) => `Note: what is called ${visible(control)} here is ${visible(test)} in the received archive.`,
    );
}

/** For what some writers add or vary, although it cannot be forgiven unasked. */
function writerHints({ failures, settings }: ArchiveRun): string[] {
  const hint = (words: string, options: Options): string[] => {
    const typed = spelled(options, settings.xml.call);
    return typed === undefined ? [] : [`Hint: ${words} ${typed}`];
  };
  const ignoreContent = passwordPaths(
    failures.flatMap((each) => ('run' in each ? each.run.differences.slice(0, 100) : [])),
  );
  const isFromMac = failures.some(({ part }) => part.startsWith('__MACOSX/'));
  const ignoreMac = settings.xml.call.form === 'command' ? '--ignore-parts __MACOSX' : "ignoreParts: '__MACOSX'";
  return [
    ...(isFromMac ? [`Hint: macOS adds the folder __MACOSX to a zip. Leave it out with ${ignoreMac}`] : []),
    ...(ignoreContent.length > 0
      ? hint('a password is hashed with a random salt. If this changes on every run, leave it unchecked with', {
          ignoreContent,
        })
      : []),
  ];
}

/** The paths that selected nothing in any part. One that selects nothing in a failed part may be meant for another. */
function idleEverywhere({ plan }: ArchiveRun, failed: readonly FailedRun[]): Set<string> {
  const pathsOf = (idle: readonly IdlePath[]): string[] => idle.map(({ path }) => path);
  const idle = new Set(failed.flatMap((each) => pathsOf(each.run.idlePaths)));
  for (const step of plan.steps) {
    if (idle.size === 0 || step.language === null) continue;
    const settings = plan.settingsFor(step);
    const { idlePaths } =
      failed.find(({ part }) => part === step.name)?.run ??
      prepare(
        step.pair.map((part) => loadPart(part, step.language)),
        prepareRules(settings),
      );
    // A path that suits only the other language was not tried here.
    const given = JSON.stringify(settings.call.layers);
    for (const path of idle)
      if (given.includes(JSON.stringify(path)) && !pathsOf(idlePaths).includes(path)) idle.delete(path);
  }
  return idle;
}

/** The parts that still fail with further options; `null` if one fails as a whole. */
function failedRunsWith(options: Options, { archives, settings, failures }: ArchiveRun): Run[] | null {
  const suiting = defaultsOf(options);
  const loosened = (own: Settings): Settings => unheard(applyOptions(own, suiting[own.language]));
  const runsIn = (all: ArchiveRun['failures']): Run[] | null =>
    all.every((each) => 'run' in each) ? all.map((each) => each.run) : null;
  const failed = runsIn(failures);
  if (!failed) return null;
  const [xml, html] = [settings.xml, settings.html].map(loosened);
  // Ids tie the parts together. Without them, a part that passed still does.
  if (xml.generatedIds.length + html.generatedIds.length > 0)
    return runsIn(runArchives(archives, { ...settings, xml, html }).failures);
  return failed.map((each) => run(each.inputs, loosened(each.settings)));
}

/** What may help with a failure. An option is offered only if all parts pass with it. */
export function archiveNotes(archiveRun: ArchiveRun): string[] {
  const { plan, failures } = archiveRun;
  if (failures.length === 0) return [];
  const failed = failures.filter((failure) => 'run' in failure);
  const idle = idleEverywhere(archiveRun, failed);
  const runs = failed.map((each) => ({
    ...each.run,
    idlePaths: each.run.idlePaths.filter(({ path }) => idle.has(path)),
  }));
  const retry: Retry = (options) => failedRunsWith(options, archiveRun);
  return [
    ...renamingNotes(archiveRun),
    ...writerHints(archiveRun),
    ...plan.idleParts.map((pattern) => `Note: ${printPattern(pattern)} in ignoreParts names no part.`),
    ...hintsFor(runs, retry).map((note) => note.replace(/ nothing in either document\.$/, ' nothing in any part.')),
  ];
}
