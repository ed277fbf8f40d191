import { XmlAlikeError, XmlParseError } from '../errors';
import type { Source } from '../tree/source';
import { cut, visible } from '../tree/visible-text';
import { HOLE_MARKER } from './input';
import { subject, type Origin } from './limits';

/** What is wrong with a document, and what to do about it. */
export interface Fault {
  readonly reason: string;
  readonly fix: string;
  /** The document may be well-formed. Only the part of its DTD that is not read could tell. */
  readonly needsDtd?: boolean;
}

class UnreadDtdError extends XmlParseError {}

/**
 * Whether an error leaves open if the document is well-formed. Code that turns bad input into a verdict must throw such
 * an error on, or a negated assertion would pass on a good document.
 */
export function needsDtd(error: unknown): boolean {
  return error instanceof UnreadDtdError;
}

/** Whether an asymmetric matcher may take an error as "no match": the received value is certainly bad. */
export function isBadReceived(error: unknown): error is XmlAlikeError {
  return error instanceof XmlAlikeError && error.side === 'test' && !needsDtd(error);
}

/** Refuses the document that is being read. */
export type Refuse = (fault: Fault, offset?: number) => never;

const ROOM = 50;

function excerpt({ text }: Source, offset: number, line: number, column: number): string {
  const show = (part: string): string => visible(part.replaceAll('\t', ' ').replace(HOLE_MARKER, '${…}'));
  const before = show(cut(text.slice(offset - column + 1, offset), column - 1 - ROOM, Infinity));
  const after = show(cut(/^[^\r\n]*/.exec(text.slice(offset, offset + ROOM + 2))![0], 0, ROOM));
  const gutter = String(line);
  return `  ${gutter} | ${before}${after}\n  ${' '.repeat(gutter.length)} | ${' '.repeat([...before].length)}^`;
}

/** An error that points at `offset`. A document without a source has no position to show. */
export function parseError(
  origin: Origin,
  { reason, fix, needsDtd }: Fault,
  source: Source | null,
  offset = 0,
  verdict = needsDtd ? 'cannot be read' : 'is not well-formed',
): XmlParseError {
  const start = `${subject(origin)} ${verdict}`;
  if (!source) return new XmlParseError(`${start}: ${visible(reason)}.\n\n${visible(fix)}`, origin.side);
  const at = Math.max(0, Math.min(offset, source.text.length));
  const { line, column } = source.positionAt(at);
  const message = `${start} at ${line}:${column}: ${visible(reason)}.\n\n${excerpt(source, at, line, column)}\n\n${visible(fix)}`;
  return new (needsDtd ? UnreadDtdError : XmlParseError)(message, origin.side, { line, column });
}
