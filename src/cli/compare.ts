import { compareArchivesWith } from '../api/archives/compare';
import { RunsDiff } from '../api/archives/diff';
import { archiveDiffLines } from '../api/archives/explain';
import { compareWith } from '../api/builder/diff-builder';
import { RunDiff, type Diff } from '../api/diff';
import { diffLinesOn } from '../api/explain';
import { messageOf, XmlUsageError } from '../errors';
import { disk } from '../platform/disk';
import type { DiffLine } from '../report/texts';
import { visible } from '../tree/visible-text';
import { ALIKE, DIFFERENT, type Command } from './command';
import { asJson, asText, write } from './output';
import { documentSettings, isArchive, limitsOf, partSettings, readSource, type Source } from './sources';

/** The most characters of a differing value that the diff shows. */
const ROOM = 200;

interface Outcome {
  readonly diff: Diff;
  readonly lines: () => DiffLine[];
}

export function compareSources(control: Source, test: Source, command: Command): Outcome {
  if (isArchive(control) || isArchive(test)) {
    const run = compareArchivesWith(control.input, test.input, partSettings(command));
    return { diff: new RunsDiff(run), lines: () => archiveDiffLines(run, ROOM) };
  }
  const run = compareWith(control.input, test.input, documentSettings([control, test], command));
  return { diff: new RunDiff(run), lines: () => diffLinesOn(run, ROOM) };
}

export function described({ diff, lines }: Outcome, command: Command): string {
  const { message } = diff.report();
  return diff.hasDifferences() ? asText(message, lines(), command) : asText(message.split('\n')[0], [], command);
}

/** Whether `file` exists, and is the compared file or lies in the compared folder. */
function isPartOf(file: string, compared: string): boolean {
  const { fs, path } = disk();
  if (!fs.existsSync(file) || !fs.existsSync(compared)) return false;
  const [a, b] = [file, compared].map((each) => fs.statSync(each, { bigint: true }));
  if (b.isDirectory()) return fs.realpathSync(file).startsWith(fs.realpathSync(compared) + path.sep);
  return a.isFile() && a.ino === b.ino && a.dev === b.dev;
}

function writePage(path: string, page: string): void {
  try {
    disk().fs.writeFileSync(path, page);
  } catch (error) {
    throw new XmlUsageError(`The report cannot be written: ${visible(messageOf(error))}.`);
  }
}

/** Compares two files, zip files or folders. */
export async function compare(command: Command): Promise<number> {
  const { files, flags } = command;
  const page = flags.get('report')?.at(-1);
  if (page === '-') throw new XmlUsageError('--report needs the name of a file.');
  if (page !== undefined && files.some((file) => isPartOf(page, file)))
    throw new XmlUsageError(`--report would overwrite ${visible(page)}, which is being compared.`);

  const limits = limitsOf(command);
  const outcome = compareSources(
    await readSource(files[0], 'control', limits),
    await readSource(files[1], 'test', limits),
    command,
  );
  const { diff } = outcome;
  if (page !== undefined) writePage(page, diff.sideBySide());
  if (flags.has('json')) write(asJson(diff));
  else if (flags.has('patch')) write(`${diff.patch()}\n`);
  else if (!flags.has('quiet')) write(described(outcome, command));
  return diff.hasDifferences() ? DIFFERENT : ALIKE;
}
