import { XmlLimitError, type Side } from '../errors';
import { grouped, visible } from '../tree/visible-text';

/**
 * How much one document may hold.
 *
 * @example
 * compareXml(control, test, { limits: { size: 512 * 2 ** 20 } });
 */
export interface Limits {
  /** Bytes, or the length of a string. The default is 128 MiB. */
  readonly size: number;
  /** Levels of nested elements. The default is 1,000. */
  readonly depth: number;
  /** Characters that entities and attribute defaults add. The default is 10 million. */
  readonly entityExpansion: number;
}

export const DEFAULT_LIMITS: Limits = { size: 128 * 2 ** 20, depth: 1000, entityExpansion: 10_000_000 };

/** Which document is being read, for errors. */
export interface Origin {
  readonly side: Side;
  readonly file: string | null;
  readonly limits: Limits;
}

/** How a message starts that is about one of the two documents. */
export function subject({ side, file }: Pick<Origin, 'side' | 'file'>): string {
  const role = side === 'control' ? 'The control (expected) document' : 'The test (received) document';
  return file === null ? role : `${role} ${visible(file)}`;
}

const EXCESS: Readonly<Record<keyof Limits, (limit: string) => string>> = {
  size: (limit) => `is larger than ${limit} bytes`,
  depth: (limit) => `is nested more than ${limit} levels deep`,
  entityExpansion: (limit) => `takes more than ${limit} characters from entities and attribute defaults`,
};

export function checkLimit(origin: Origin, limit: keyof Limits, amount: number): void {
  if (amount <= origin.limits[limit]) return;
  const excess = EXCESS[limit](grouped(origin.limits[limit]));
  throw new XmlLimitError(`${subject(origin)} ${excess}. If that is intended, raise limits.${limit}.`, origin.side);
}
