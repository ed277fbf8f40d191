import type { Account } from '../../report/account';
import { printersOf, sectionOf } from '../explain';
import { archiveNotes } from './hints';
import type { ArchiveRun } from './run';

function accountOf(run: ArchiveRun): Account {
  const { archives, failures } = run;
  return {
    sections: failures.map((failure) =>
      'run' in failure ? { ...sectionOf(failure.run, failure.part), sideEffects: failure.sideEffects } : failure,
    ),
    notes: archiveNotes(run),
    files: [archives[0].origin.file, archives[1].origin.file],
  };
}

export const {
  report: archiveReport,
  page: archivePage,
  diffLines: archiveDiffLines,
} = printersOf(accountOf, (run) => run.settings.xml);
