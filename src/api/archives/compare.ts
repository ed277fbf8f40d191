import type { Bytes, FileUrl, NamedInput } from '../../input/input';
import { asCallOf } from '../../platform/stack';
import { RunsDiff, type ArchiveDiff } from './diff';
import { archiveSettings, type ArchiveOptions, type ArchiveSettings } from './options';
import { openWith } from './plan';
import { runArchives, type ArchiveRun } from './run';

/** The bytes of a zip, or a zip or folder on disk: a `file:` URL, `Input.fromFile` or `Input.fromFolder`. */
export type ArchiveSource = Bytes | FileUrl | NamedInput;

export function compareArchivesWith(control: unknown, test: unknown, settings: ArchiveSettings): ArchiveRun {
  return runArchives([openWith(control, 'control', settings), openWith(test, 'test', settings)], settings);
}

/**
 * Compares two zip files or folders part by part: XML and HTML by meaning, inner archives in turn, and the rest as
 * bytes. What Word, Excel and PowerPoint files vary between two runs may differ.
 *
 * @example
 * const diff = compareArchives(Input.fromFile('golden/report.docx'), bytes);
 * for (const { part, comparison } of diff.differences) console.log(part, comparison.controlDetails.xpath);
 */
export function compareArchives(control: ArchiveSource, test: ArchiveSource, options?: ArchiveOptions): ArchiveDiff {
  return asCallOf(
    compareArchives,
    () => new RunsDiff(compareArchivesWith(control, test, archiveSettings({}, options))),
  );
}
