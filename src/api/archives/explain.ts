import type { Account } from '../../report/account';
import { pageOf } from '../../report/page/page';
import { reportOf, type Report } from '../../report/report';
import { diffLines, type DiffLine } from '../../report/texts';
import { cached } from '../../tree/maps';
import { visible } from '../../tree/visible-text';
import { sectionOf } from '../explain';
import { withinStack } from '../run';
import { printPattern } from './plan';
import type { ArchiveRun } from './run';

const MOST_RENAMED = 5;

/** A report gives each part its name in the control, which the test may use for another. */
function renamingNotes({ plan, failures }: ArchiveRun): string[] {
  const mentions = failures.flatMap((failure) => [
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

function accountOf(run: ArchiveRun): Account {
  const { archives, plan, failures } = run;
  const idleParts = plan.idleParts.map((pattern) => `Note: ${printPattern(pattern)} in ignoreParts names no part.`);
  return {
    sections: failures.map((failure) => ('run' in failure ? sectionOf(failure.run, failure.part) : failure)),
    notes: failures.length === 0 ? [] : [...renamingNotes(run), ...idleParts],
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
