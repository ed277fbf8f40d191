import { XmlParseError } from '../errors';
import type { Content } from '../input/input';
import { checkLimit, subject, type Origin } from '../input/limits';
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
  /** Reads and checks it on first use. */
  bytes(): Uint8Array;
}

/** What an archive and those in it hold so far, to hold against the limits. */
export interface Usage {
  size: number;
  entries: number;
}

/** Where an archive lies. */
export interface Place {
  readonly origin: Origin;
  /** How many archives lie around it. */
  readonly nesting: number;
  readonly usage: Usage;
}

export interface Archive extends Place {
  readonly parts: ReadonlyMap<string, Part>;
}

/** Counts entries and their unpacked size, before any of them is read. */
export function spend({ origin, usage }: Place, entries: number, size: number): void {
  checkLimit(origin, 'entries', (usage.entries += entries));
  checkLimit(origin, 'size', (usage.size += size), ' when unpacked');
}

export function createPart(name: string, origin: Origin, isLink: boolean, read: () => Uint8Array): Part {
  let bytes: Uint8Array | undefined;
  return { name, origin: { ...origin, noun: undefined }, isLink, bytes: () => (bytes ??= read()) };
}

/** A part as the input of a comparison. */
export function contentOfPart(part: Part): Extract<Content, { kind: 'bytes' }> {
  return { kind: 'bytes', bytes: part.bytes(), file: part.origin.file };
}

export function unreadable(origin: Origin, problem: string): XmlParseError {
  return new XmlParseError(`${subject(origin)} ${visible(problem)}`, origin.side);
}

/** Where two runs of bytes first differ; -1 if they are the same. */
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
