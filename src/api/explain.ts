import { Comparer } from '../compare/comparer';
import { unheard } from '../compare/recorder';
import { hintsFor } from '../hints/hints';
import { compareRules } from '../options/rules';
import type { Settings } from '../options/settings';
import type { Account, ComparedSection } from '../report/account';
import { pageOf } from '../report/page/page';
import { reportOf, type Report } from '../report/report';
import { diffLines, type DiffLine } from '../report/texts';
import { withinStack, type Run } from '../run/run';
import { cached } from '../tree/maps';

/** What a report shows of one run. `part` is its name in an archive. */
export function sectionOf(run: Run, part?: string): ComparedSection {
  const { language, tolerance, formatter } = run.settings;
  return {
    part,
    findings: run,
    wording: { html: language === 'html', tolerance, formatter },
    trials: new Comparer(unheard(compareRules(run.settings))),
  };
}

function accountOf(run: Run): Account {
  const [control, test] = run.inputs;
  return { sections: [sectionOf(run)], notes: hintsFor([run]), files: [control.origin.file, test.origin.file] };
}

interface Printers<Compared> {
  readonly report: (run: Compared) => Report;
  readonly page: (run: Compared) => string;
  /** `room` is how much of two values that differ is shown. */
  readonly diffLines: (run: Compared, room: number) => DiffLine[];
}

/** For one kind of run. Hints take trials, so all that is printed of a run shares one account. */
export function printersOf<Compared extends object>(
  makeAccount: (run: Compared) => Account,
  settingsOf: (run: Compared) => Settings,
): Printers<Compared> {
  const accounts = new WeakMap<Compared, Account>();
  const explain = <Result>(run: Compared, print: (account: Account) => Result): Result =>
    withinStack(settingsOf(run), () => print(cached(accounts, run, makeAccount)));
  return {
    report: (run) => explain(run, reportOf),
    page: (run) => explain(run, pageOf),
    diffLines: (run, room) => explain(run, (account) => diffLines(account, room)),
  };
}

export const { report: reportOn, page: pageOn, diffLines: diffLinesOn } = printersOf(accountOf, (run) => run.settings);
