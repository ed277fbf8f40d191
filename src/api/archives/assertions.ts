// The two assertions on archives, for any runner.
import { pack } from '../../archive/zip/pack';
import { XmlParseError } from '../../errors';
import { inputOf } from '../../input/input';
import { counted } from '../../tree/visible-text';
import type { Assertion } from '../assertions/verdict';
import { matchGoldenFile, type FileAssertion } from '../snapshots/golden-file';
import { compareArchivesWith, type ArchiveSource } from './compare';
import { archiveReport } from './explain';
import { archiveSettings, type ArchiveOptions } from './options';
import { openWith } from './plan';
import { runArchives } from './run';

export const similarArchive: Assertion<[expected: ArchiveSource, options?: ArchiveOptions]> = (
  defaults,
  received,
  control,
  options,
) => {
  const run = compareArchivesWith(control, received, archiveSettings(defaults, options));
  if (run.failures.length > 0)
    return { pass: false, explain: () => ({ title: 'The archive is not similar', ...archiveReport(run) }) };
  const message = `The archive matches the expected one in ${counted(run.plan.steps.length, 'part')}, and should not.`;
  return { pass: true, explain: () => ({ message }) };
};

export const archiveFile: FileAssertion<ArchiveOptions> = (defaults, received, file, options) => {
  const given = archiveSettings(defaults, options);
  // The file is earlier output, byte for byte. A placeholder in it is text that the code wrote.
  const settings =
    options?.placeholders === undefined
      ? { ...given, xml: { ...given.xml, placeholders: null }, html: { ...given.html, placeholders: null } }
      : given;
  const output = openWith(received, 'test', settings);

  return matchGoldenFile(file, {
    bytes() {
      const zip = output.zip ?? pack(output);
      // What a later run would refuse must not be stored.
      runArchives([openWith(zip, 'test', settings), output], settings);
      return zip;
    },
    mismatch() {
      try {
        const stored = openWith(inputOf({ kind: 'file', path: file.path }), 'control', settings);
        const run = runArchives([stored, output], settings);
        return run.failures.length > 0 ? { explain: () => archiveReport(run) } : null;
      } catch (error) {
        if (file.mode !== 'all' || !(error instanceof XmlParseError) || error.side !== 'control') throw error;
        return { explain: () => ({ message: error.message }) };
      }
    },
  });
};
