// The engine for Schematron: the command xslt3 compiles a stylesheet, and the package saxon-js runs it.
import { disk } from '../disk';
import { builtin } from '../modules';
import { cachedOnDisk, digestOf } from './cache';
import { peers } from './peers';
import { inWorker, MOST_SECONDS, noVerdict, type ReadFile } from './worker';

export interface SaxonJob {
  /** The texts of the stylesheet, the main one first. They refer to each other by `moduleName`. */
  readonly modules: readonly string[];
  /** The URL from which `document()` looks up files. */
  readonly base: string;
  readonly document: string;
  /** What a notice calls the stylesheet. */
  readonly label: string;
  /** Makes the error for a stylesheet that does not compile, from what the compiler printed. */
  readonly broken: (output: string) => Error;
}

/** `problem` is the message of an error that stopped the stylesheet. */
export type SaxonResult = { readonly output: string } | { readonly problem: string };

export function moduleName(index: number): string {
  return `module_${index}.xsl`;
}

/** A stylesheet of this many characters takes a few seconds to compile. */
const LONG_COMPILE = 30_000;

// Saxon is loaded without `fs` and `axios`, its ways to the disk and the network. It asks the caller for each file.
// A job without `compiled` gives `null` if this worker does not hold that stylesheet yet.
const SCRIPT = `
const stylesheets = new Map();
let saxon, readFile;

function load() {
  const required = require('module').createRequire(file);
  const module = { exports: {} };
  const define = new Function('require', 'module', 'exports', require('fs').readFileSync(file, 'utf8'));
  define((name) => (name === 'fs' || name === 'axios' ? {} : required(name)), module, module.exports);
  saxon = module.exports;
  saxon.getPlatform().readFile = (url) => {
    const text = readFile(String(url));
    if (text === null) throw new saxon.XError('The file is refused.', 'FODC0002');
    return text;
  };
}

function work({ key, compiled, base, document }, read) {
  if (compiled) stylesheets.set(key, JSON.parse(compiled));
  if (!stylesheets.has(key)) return null;
  if (!saxon) load();
  readFile = read;
  try {
    const { principalResult } = saxon.transform({
      stylesheetInternal: stylesheets.get(key),
      stylesheetBaseURI: base,
      sourceText: document,
      destination: 'serialized',
      outputProperties: { method: 'xml', indent: false },
      deliverMessage: () => {},
    });
    return { output: principalResult ?? '' };
  } catch (error) {
    return { problem: String(error?.message ?? error) };
  }
}`;

function announce(label: string): void {
  const notice =
    `xmlalike: compiling ${label}, which can take a minute. The result is cached in node_modules/.cache, ` +
    'so a test that times out now will be quick in the next run.\n';
  try {
    // The stream `process.stderr` may hold the text back for as long as this thread is blocked.
    disk().fs.writeSync(2, notice);
  } catch {
    // Standard error is closed or full.
  }
}

function compile(command: string, { modules, label, broken }: SaxonJob): string {
  const { fs, path } = disk();
  if (modules.join('').length > LONG_COMPILE) announce(label);
  const folder = fs.mkdtempSync(path.join(builtin('os')!.tmpdir(), 'xmlalike-'));
  try {
    modules.forEach((text, index) => fs.writeFileSync(path.join(folder, moduleName(index)), text));
    // `-relocate` keeps the temporary folder out of the result.
    const flags = [`-xsl:${moduleName(0)}`, '-export:compiled.json', '-relocate:on', '-nogo'];
    const { error, status, stderr } = builtin('child_process')!.spawnSync(process.execPath, [command, ...flags], {
      cwd: folder,
      encoding: 'utf8',
      timeout: MOST_SECONDS * 1000,
    });
    if (error || status === null) throw noVerdict(`Its compiler stopped. ${error?.message ?? ''}`);
    const compiled = path.join(folder, 'compiled.json');
    if (status !== 0 || !fs.existsSync(compiled)) throw broken(stderr);
    return fs.readFileSync(compiled, 'utf8');
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

/** Applies a stylesheet to a document. The stylesheet gets each file that it reads from `readFile`. */
export function transform(job: SaxonJob, readFile: ReadFile): SaxonResult {
  const [saxon, compiler] = peers('Schematron', { 'saxon-js': '2.7', xslt3: '2.7' });
  const key = digestOf([saxon.version, compiler.version, ...job.modules].join('\0'));
  const run = (compiled?: string): SaxonResult | null =>
    inWorker(SCRIPT, saxon.file, { key, compiled, base: job.base, document: job.document }, readFile);
  return run() ?? run(cachedOnDisk(key, () => compile(compiler.file, job)))!;
}
