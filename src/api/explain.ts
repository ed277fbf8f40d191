import { Comparer } from '../compare/comparer';
import { unheard } from '../compare/recorder';
import type { Account, ComparedSection } from '../report/account';
import { pageOf } from '../report/page/page';
import { reportOf, type Report } from '../report/report';
import { diffLines, type DiffLine } from '../report/texts';
import { cached } from '../tree/maps';
import { hintsFor } from './hints/hints';
import { compareRules } from './options/rules';
import { withinStack, type Run } from './run';

/** What a report shows of one run. `part` is its name in an archive. */
export function sectionOf(run: Run, part?: string): ComparedSection {
  const { language, tolerance, formatter } = run.settings;
  return {
    part,
    findings: run,
    wording: { html: language === 'html', tolerance, formatter },
    judge: new Comparer(unheard(compareRules(run.settings))),
  };
}

/** Hints take trials, so the message and the page of one run share them. */
const accounts = new WeakMap<Run, Account>();

function accountOf(run: Run): Account {
  const [control, test] = run.inputs;
  return { sections: [sectionOf(run)], notes: hintsFor([run]), files: [control.origin.file, test.origin.file] };
}

function explain<Result>(run: Run, print: (account: Account) => Result): Result {
  return withinStack(run.settings, () => print(cached(accounts, run, accountOf)));
}

export function reportOn(run: Run): Report {
  return explain(run, reportOf);
}

export function pageOn(run: Run): string {
  return explain(run, pageOf);
}

/** `room` is how much of two values that differ is shown. */
export function diffLinesOn(run: Run, room: number): DiffLine[] {
  return explain(run, (account) => diffLines(account, room));
}
