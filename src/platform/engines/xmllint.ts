// The engine for XSD and RELAX NG: the command xmllint, from the package xmllint-wasm.
import { peers } from './peers';
import { inWorker } from './worker';

/** A file in the engine's memory. It sees no other files. */
export interface LintFile {
  readonly fileName: string;
  readonly contents: string;
}

export interface LintJob {
  readonly xml: LintFile;
  readonly schema: LintFile;
  /** The files that the schema refers to. */
  readonly preload: readonly LintFile[];
  /** The flag for xmllint: `--schema` for an XSD, or `--relaxng`. */
  readonly extension: 'schema' | 'relaxng';
}

/** `problem` is what xmllint printed when it came to no verdict. */
export type LintResult = { readonly valid: boolean; readonly output: string } | { readonly problem: string };

const PAGES_IN_TWO_GIB = 32768;

// `inWorker` calls `work`, and supplies `file`, the path of the package.
// `--huge` lifts xmllint's limits, since our own parser has enforced the project's.
const SCRIPT = `
function work(job) {
  const modifyArguments = (args) => ['--nonet', '--huge', ...args];
  return require(file)
    .validateXML({ ...job, modifyArguments, maxMemoryPages: ${PAGES_IN_TWO_GIB} })
    .then(({ valid, rawOutput }) => ({ valid, output: rawOutput }), (error) => ({ problem: String(error?.message ?? error) }));
}`;

export function xmllint(job: LintJob): LintResult {
  const [{ file }] = peers('an XSD or RELAX NG', { 'xmllint-wasm': '5.0' });
  return inWorker(SCRIPT, file, job);
}
