import { messageOf, XmlUsageError } from '../../errors';
import { describeValue } from '../../input/describe-value';
import { contentOf, type FileUrl } from '../../input/input';
import { filePath } from '../../input/load';
import { disk } from '../../platform/disk';
import { visible } from '../../tree/visible-text';
import type { Explanation, Verdict } from '../assertions/verdict';
import type { Defaults } from '../defaults';
import type { UpdateMode } from './capture';

/** A file that may not be there yet, and what this run may do to it. */
export interface GoldenFile {
  /** Absolute. */
  readonly path: string;
  readonly mode: UpdateMode;
}

/** An assertion against a golden file. Bad output throws, and is never stored. */
export type FileAssertion<Options> = (
  defaults: Defaults,
  received: unknown,
  file: GoldenFile,
  options?: Options,
) => Verdict;

/** Output of any kind, as a golden file needs it. */
export interface Output {
  /** What a new file holds. */
  bytes(): Uint8Array;
  /** Compares with the file, which exists. An update stores `bytes`, if the mismatch has its own. */
  mismatch(): { readonly bytes?: Uint8Array; readonly explain: () => Explanation } | null;
}

const PASSED: Verdict = { pass: true, explain: () => ({ message: 'The output matches the file.' }) };

/** A relative path starts at the test's folder, or without a test file at the working directory. */
export function goldenFileAt(location: unknown, testPath: string | undefined, mode: UpdateMode): GoldenFile {
  const isPath =
    typeof location === 'string'
      ? /^[^<\n]+$/.test(location)
      : contentOf(location)?.kind === 'file' && 'href' in (location as object);
  if (!isPath)
    throw new XmlUsageError(`A golden file is named by a path or a file: URL, but got ${describeValue(location)}.`);
  const { path } = disk();
  return { path: path.resolve(path.dirname(testPath ?? '.'), filePath(location as string | FileUrl)), mode };
}

/** Replaces the file in one step, so that a crash cannot leave half of it. */
function write(file: string, bytes: Uint8Array): Verdict {
  const { fs, path } = disk();
  const exists = fs.existsSync(file);
  const target = exists ? fs.realpathSync(file) : file;
  let drafts: string | undefined;
  try {
    fs.mkdirSync(path.dirname(target), { recursive: true });
    // Workers may write at once, and a test may have fixed `Math.random`. This name is unique all the same.
    drafts = fs.mkdtempSync(`${target}.`);
    const draft = path.join(drafts, 'draft');
    fs.writeFileSync(draft, bytes, { mode: exists ? fs.statSync(target).mode : undefined });
    fs.renameSync(draft, target);
    return PASSED;
  } catch (error) {
    throw new XmlUsageError(visible(`The file ${file} cannot be written: ${messageOf(error)}.`));
  } finally {
    if (drafts !== undefined) fs.rmSync(drafts, { recursive: true });
  }
}

/** Holds output against a golden file, and writes the file as far as its mode allows. */
export function matchGoldenFile({ path, mode }: GoldenFile, output: Output): Verdict {
  if (!disk().fs.existsSync(path)) {
    // Bad output throws here, also in a run that may not write.
    const bytes = output.bytes();
    if (mode !== 'none') return write(path, bytes);
    const message = `The file ${visible(path)} is missing, and was not written because this run is in CI. Run the test locally, and commit the file.`;
    return { pass: false, explain: () => ({ message }) };
  }
  const mismatch = output.mismatch();
  if (!mismatch) return PASSED;
  if (mode === 'all') return write(path, mismatch.bytes ?? output.bytes());
  return {
    pass: false,
    explain() {
      const report = mismatch.explain();
      return {
        ...report,
        title: 'The output does not match the file',
        message: `${report.message}\n\nIf the change is intended, run with -u to update the file.`,
      };
    },
  };
}
