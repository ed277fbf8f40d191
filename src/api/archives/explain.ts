import type { ReportContent } from '../../report/content';
import { printersOf, sectionOf } from '../explain';
import { archiveNotes } from './hints';
import type { ArchiveRun } from './run';

function contentOf(run: ArchiveRun): ReportContent {
  const { archives, failures } = run;
  return {
    sections: failures.map((failure) =>
      'run' in failure
        ? { ...sectionOf(failure.run, failure.part), sideEffects: failure.sideEffects, captionOf: failure.captionOf }
        : failure,
    ),
    notes: archiveNotes(run),
    files: [archives[0].origin.file, archives[1].origin.file],
  };
}

export const {
  report: archiveReport,
  page: archivePage,
  diffLines: archiveDiffLines,
} = printersOf(contentOf, (run) => run.settings.xml);
