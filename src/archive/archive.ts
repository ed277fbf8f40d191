// What a zip and a folder have in common: parts with names and bytes, and limits on how much is read.
import { XmlAlikeError, XmlParseError } from '../errors';
import type { Content } from '../input/input';
import { checkLimit, subject, type Origin } from '../input/limits';
import type { Language } from '../tree/node';
import { visible } from '../tree/visible-text';

/** Stands between the name of an archive and the name of a part in it. */
export const INSIDE = '!/';

/** A file in a zip or a folder. */
export interface Part {
  /** Its path in the archive, with forward slashes. */
  readonly name: string;
  readonly origin: Origin;
  /** A symbolic link, whose bytes are its target. */
  readonly isLink: boolean;
  /** How a zip holds it. A file in a folder has no such thing. */
  readonly entry?: { readonly isFirst: boolean; readonly isCompressed: boolean };
  /** Set where the format of the archive knows better than the ending of the name. */
  readonly language?: Language;
  /** Reads and checks it on first use. */
  readonly bytes: () => Uint8Array;
  /** Its first few bytes, for which the rest is not read. */
  readonly start: () => Uint8Array;
}

/** How much an archive and those in it hold so far. */
export interface Usage {
  size: number;
  entries: number;
}

/** Which parts the options leave out of a comparison. */
export interface Scope {
  leavesOut(name: string): boolean;
  /** Whether that is sure to hold for every part below a folder. */
  leavesOutFolder(name: string): boolean;
}

/** What opening an archive needs besides its bytes. */
export interface Context {
  readonly origin: Origin;
  /** How many archives lie around it. */
  readonly nesting: number;
  /** The names of those archives, such as `data.xlsx!/`. */
  readonly prefix: string;
  readonly scope: Scope | null;
  /** Of the parts that are compared. */
  readonly usage: Usage;
  /** Of the parts that are left out, but had to be read because a compared part refers to them. */
  readonly consulted: Usage;
}

export interface Archive extends Context {
  readonly parts: ReadonlyMap<string, Part>;
  /** The folders on disk that are left out, and whose files were never listed. */
  readonly skippedFolders?: readonly string[];
}

/**
 * Counts an entry and its unpacked size towards the limits, before any entry is read. Returns `false`, and counts
 * nothing, if the options leave the entry out.
 */
export function admit({ origin, usage, scope, prefix }: Context, name: string, size: number): boolean {
  if (scope?.leavesOut(prefix + name)) return false;
  checkLimit(origin, 'entries', ++usage.entries);
  checkLimit(origin, 'size', (usage.size += size), ' when unpacked');
  return true;
}

/** Call this before reading a part that was not admitted. Such parts share a size limit of their own. */
export function consult({ origin, consulted }: Context, size: number): void {
  checkLimit(origin, 'size', consulted.size + size, ' when unpacked');
  consulted.size += size;
}

/** A part whose bytes are read once at most. */
export function createPart({ origin, bytes: read, ...rest }: Part): Part {
  let bytes: Uint8Array | undefined;
  return { ...rest, origin: { ...origin, noun: undefined }, bytes: () => (bytes ??= read()) };
}

/** The same archive with other parts. */
export function withParts(archive: Archive, parts: readonly Part[]): Archive {
  return { ...archive, parts: new Map(parts.map((part) => [part.name, part])) };
}

/** A part as the input of a comparison. */
export function contentOfPart(part: Part): Extract<Content, { kind: 'bytes' }> {
  return { kind: 'bytes', bytes: part.bytes(), file: part.origin.file };
}

export function unreadable(origin: Origin, problem: string): XmlParseError {
  return new XmlParseError(`${subject(origin)} ${visible(problem)}`, origin.side);
}

/** What `read` gives, or the fallback if the input is at fault. */
export function orElse<Result>(fallback: Result, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (error instanceof XmlAlikeError) return fallback;
    throw error;
  }
}

/** The index at which two runs of bytes first differ; -1 if they are the same. */
export function firstDifferentByte(left: Uint8Array, right: Uint8Array): number {
  const length = Math.min(left.length, right.length);
  for (let i = 0; i < length; i++) if (left[i] !== right[i]) return i;
  return left.length === right.length ? -1 : length;
}

export function sameBytes(left: Part, right: Part): boolean {
  return left.isLink === right.isLink && firstDifferentByte(left.bytes(), right.bytes()) < 0;
}

/** Orders names so that `slide2` comes before `slide10`, the same in every locale. */
export function byName(left: string, right: string): number {
  const [a, b] = [left, right].map((name) => `${name.replace(/\d+/g, (digits) => digits.padStart(12, '0'))}\0${name}`);
  return a < b ? -1 : Number(a > b);
}
