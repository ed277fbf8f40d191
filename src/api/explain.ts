import type { Wording } from '../report/message';
import { pageOf } from '../report/page/page';
import { reportOf, type Report } from '../report/report';
import { indentOf, rowsOf } from '../report/rows';
import type { DiffLine } from '../report/texts';
import { cached } from '../tree/maps';
import { hintsFor } from './hints';
import { withinStack, type Run } from './run';

const hints = new WeakMap<Run, string[]>();

function wordingOf({ settings }: Run): Wording {
  return { html: settings.language === 'html', tolerance: settings.tolerance, formatter: settings.formatter };
}

export function reportOn(run: Run): Report {
  return withinStack(run.settings, () => reportOf(run, wordingOf(run), cached(hints, run, hintsFor)));
}

export function pageOn(run: Run): string {
  return withinStack(run.settings, () => pageOf(run, wordingOf(run), cached(hints, run, hintsFor)));
}

/** `room` is how much of two values that differ is shown. */
export function diffLinesOn(run: Run, room: number): DiffLine[] {
  return rowsOf(run.top, { ...wordingOf(run), room, folded: true }).map((row) => {
    const [expected, actual] = row.sides.map((text) => (text === null ? null : indentOf(row) + text));
    return [expected, actual];
  });
}
