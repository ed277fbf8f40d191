import { XmlLimitError, type Side } from '../errors';
import { grouped, visible } from '../tree/visible-text';

/**
 * How much one document or archive may hold.
 *
 * @example
 * compareXml(control, test, { limits: { size: 512 * 2 ** 20 } });
 */
export interface Limits {
  /** Bytes, or the length of a string. For an archive, also all its parts once unpacked. The default is 128 MiB. */
  readonly size: number;
  /** Levels of nested elements. The default is 1,000. */
  readonly depth: number;
  /** Characters that entities and attribute defaults add. The default is 10 million. */
  readonly entityExpansion: number;
  /** Entries of an archive, with those of the archives in it. The default is 100,000. */
  readonly entries: number;
  /** Levels of archives within an archive. The default is 4. */
  readonly nesting: number;
}

export const DEFAULT_LIMITS: Limits = {
  size: 128 * 2 ** 20,
  depth: 1000,
  entityExpansion: 10_000_000,
  entries: 100_000,
  nesting: 4,
};

/** Which document is being read, for errors. */
export interface Origin {
  readonly side: Side;
  readonly file: string | null;
  readonly limits: Limits;
  /** What messages call it, if not a document. */
  readonly noun?: string;
}

/** What messages call the two sides. */
export const SIDE_NAMES: Readonly<Record<Side, string>> = { control: 'expected', test: 'received' };

/** How a message starts that is about one of the two documents. */
export function subject({ side, file, noun = 'document' }: Omit<Origin, 'limits'>): string {
  const role = `The ${SIDE_NAMES[side]} ${noun}`;
  return file === null ? role : `${role} ${visible(file)}`;
}

const EXCESS: Readonly<Record<keyof Limits, (limit: string) => string>> = {
  size: (limit) => `is larger than ${limit} bytes`,
  depth: (limit) => `is nested more than ${limit} levels deep`,
  entityExpansion: (limit) => `takes more than ${limit} characters from entities and attribute defaults`,
  entries: (limit) => `has more than ${limit} entries`,
  nesting: (limit) => `lies inside more than ${limit} other archives`,
};

export function checkLimit(origin: Origin, limit: keyof Limits, amount: number, when = ''): void {
  if (amount <= origin.limits[limit]) return;
  const excess = EXCESS[limit](grouped(origin.limits[limit]));
  throw new XmlLimitError(
    `${subject(origin)} ${excess}${when}. If that is intended, raise limits.${limit}.`,
    origin.side,
  );
}
