import type { Account } from '../../report/account';
import { pageOf } from '../../report/page/page';
import { reportOf, type Report } from '../../report/report';
import { diffLines, type DiffLine } from '../../report/texts';
import { cached } from '../../tree/maps';
import { sectionOf } from '../explain';
import { withinStack } from '../run';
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

const accounts = new WeakMap<ArchiveRun, Account>();

function explain<Result>(run: ArchiveRun, print: (account: Account) => Result): Result {
  return withinStack(run.settings.xml, () => print(cached(accounts, run, accountOf)));
}

export function archiveReport(run: ArchiveRun): Report {
  return explain(run, reportOf);
}

export function archivePage(run: ArchiveRun): string {
  return explain(run, pageOf);
}

/** `room` is how much of two values that differ is shown. */
export function archiveDiffLines(run: ArchiveRun, room: number): DiffLine[] {
  return explain(run, (account) => diffLines(account, room));
}
