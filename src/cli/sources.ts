import { archiveSettings, PART_FLAGS, type ArchiveSettings } from '../api/archives/options';
import { assertionSettings } from '../api/compare';
import { inRole } from '../api/patches/single-input';
import { isZip } from '../archive/zip/directory';
import { XmlParseError, XmlUsageError, type Side } from '../errors';
import { encodingOf } from '../input/decode';
import { decodeAs } from '../input/encodings';
import { inputOf, type NamedInput } from '../input/input';
import type { Limits } from '../input/limits';
import { load, readFile } from '../input/load';
import { WHOLE_DOCUMENT } from '../input/reading-options';
import type { Settings } from '../options/settings';
import { joinBytes } from '../platform/bytes';
import { disk } from '../platform/disk';
import { commandLine } from '../platform/process';
import { parse } from '../run/parse';
import type { Language } from '../tree/node';
import { isDifftool, type Command } from './command';

/** A file or a folder. A file is read only once, since it may be a pipe. */
export interface Source {
  /** What messages call it. */
  readonly name: string;
  /** `null` for a folder. */
  readonly bytes: Uint8Array | null;
  readonly input: NamedInput;
}

const STANDARD_INPUT = 'standard input';
const CALL = { form: 'command' } as const;

export function limitsOf({ options }: Command): Limits {
  return assertionSettings('xml', [{ limits: options.limits as Limits | undefined }]).limits;
}

/** Stops reading once there are more than `limit` bytes. The size is checked later, when the bytes are loaded. */
export async function readStandardInput(limit: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of commandLine().process.stdin as AsyncIterable<Uint8Array>) {
    chunks.push(chunk);
    if ((size += chunk.length) > limit) break;
  }
  return joinBytes(chunks);
}

export function sourceOf(bytes: Uint8Array, name: string): Source {
  return { name, bytes, input: inputOf({ kind: 'bytes', bytes, file: name }) };
}

function readPath(path: string, side: Side, limits: Limits): Source {
  const { fs } = disk();
  if (!fs.existsSync(path) || !fs.statSync(path).isDirectory())
    return sourceOf(readFile(path, { side, file: path, limits }), path);
  // `git difftool -d` fills a folder with links to the files of the working tree.
  return { name: path, bytes: null, input: inputOf({ kind: 'file', path, followsLinks: isDifftool() }) };
}

export async function readSource(path: string, side: Side, limits: Limits): Promise<Source> {
  return path === '-' ? sourceOf(await readStandardInput(limits.size), STANDARD_INPUT) : readPath(path, side, limits);
}

/** Reads a file that is not one side of a comparison. Errors name it by `role`, such as "The patch". */
export async function readInRole(path: string, role: string, limits: Limits): Promise<Source> {
  return path === '-' ? readSource(path, 'test', limits) : inRole(role, 'test', () => readPath(path, 'test', limits));
}

export function isArchive({ bytes }: Source): boolean {
  return bytes === null || isZip(bytes);
}

export function withoutParts(command: Command): Command {
  const entries = Object.entries(command.options).filter(([name]) => !(name in PART_FLAGS));
  return { ...command, options: Object.fromEntries(entries) };
}

/** Git runs one command line on documents and archives alike. So for a document, this drops flags such as `--parts`. */
export function suiting(command: Command, ...sources: Source[]): Command {
  return sources.some(isArchive) ? command : withoutParts(command);
}

function hasHtmlDoctype({ bytes }: Source): boolean {
  const start = bytes && decodeAs(bytes.subarray(0, 4096), encodingOf(bytes, 'html'), 'html')?.text;
  return /^\s*(?:<!--(?:(?!-->)[^])*-->\s*)*<!doctype\s+html[\s>]/i.test(start ?? '');
}

function isWellFormed({ input }: Source, limits: Limits): boolean {
  try {
    parse(load(input, 'test', 'xml', limits), 'xml', { ...WHOLE_DOCUMENT, fragment: true });
    return true;
  } catch (error) {
    if (error instanceof XmlParseError) return false;
    throw error;
  }
}

/**
 * Chooses XML or HTML by the flags, and then by the file endings. Input without an ending, such as a pipe, is HTML if
 * it has an HTML doctype, unless the other file is named as XML or both documents are well-formed XML.
 */
function languageOf(sources: readonly Source[], command: Command): Language {
  const { flags } = command;
  if (flags.has('xml')) return 'xml';
  if (flags.has('html') || flags.has('structure') || sources.some(({ name }) => /\.html?$/i.test(name))) return 'html';
  const isPage = sources.some((source) => !/\.\w+$/.test(source.name) && hasHtmlDoctype(source));
  if (!isPage || sources.some(({ name }) => /\.(xml|xhtml?)$/i.test(name))) return 'xml';
  return sources.length > 1 && sources.every((source) => isWellFormed(source, limitsOf(command))) ? 'xml' : 'html';
}

export function documentSettings(sources: readonly Source[], command: Command): Settings {
  const misplaced = Object.entries(PART_FLAGS).find(([option]) => option in command.options);
  if (misplaced) throw new XmlUsageError(`The option ${misplaced[0]} is for zip files and folders.`);
  return { ...assertionSettings(languageOf(sources, command), [command.options]), call: CALL };
}

export function partSettings({ flags, options }: Command): ArchiveSettings {
  const misplaced = ['html', 'xml', 'patch'].find((name) => flags.has(name));
  if (misplaced) throw new XmlUsageError(`--${misplaced} is for single documents, not for zip files and folders.`);
  const settings = archiveSettings({}, options);
  return { ...settings, xml: { ...settings.xml, call: CALL }, html: { ...settings.html, call: CALL } };
}
