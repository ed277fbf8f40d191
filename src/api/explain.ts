import { Comparer } from '../compare/comparer';
import { unheard } from '../compare/recorder';
import { hintsFor } from '../hints/hints';
import { compareRules } from '../options/rules';
import type { Settings } from '../options/settings';
import type { ReportContent, ComparedSection } from '../report/content';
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
    controlNoun: part === undefined ? run.inputs[0].origin.noun : undefined,
    findings: run,
    wording: { html: language === 'html', tolerance, formatter },
    trials: new Comparer(unheard(compareRules(run.settings))),
  };
}

function contentOf(run: Run): ReportContent {
  const [control, test] = run.inputs;
  return { sections: [sectionOf(run)], notes: hintsFor([run]), files: [control.origin.file, test.origin.file] };
}

interface Printers<Compared> {
  readonly report: (run: Compared) => Report;
  readonly page: (run: Compared) => string;
  /** `room` is how much of two values that differ is shown. */
  readonly diffLines: (run: Compared, room: number) => DiffLine[];
}

/** For one kind of run. Finding hints means comparing again, so the content of a run is made once and kept. */
export function printersOf<Compared extends object>(
  makeContent: (run: Compared) => ReportContent,
  settingsOf: (run: Compared) => Settings,
): Printers<Compared> {
  const contents = new WeakMap<Compared, ReportContent>();
  const explain = <Result>(run: Compared, print: (content: ReportContent) => Result): Result =>
    withinStack(settingsOf(run), () => print(cached(contents, run, makeContent)));
  return {
    report: (run) => explain(run, reportOf),
    page: (run) => explain(run, pageOf),
    diffLines: (run, room) => explain(run, (content) => diffLines(content, room)),
  };
}

export const { report: reportOn, page: pageOn, diffLines: diffLinesOn } = printersOf(contentOf, (run) => run.settings);
