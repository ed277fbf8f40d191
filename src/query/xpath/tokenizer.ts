import { NC_NAME } from '../../tree/names';
import { quoted } from '../../tree/visible-text';

export interface Token {
  readonly kind: 'number' | 'literal' | 'name' | 'symbol' | 'end';
  /** As it is written, so a literal has its quotes. */
  readonly text: string;
  readonly offset: number;
}

const KINDS = ['number', 'literal', 'name', 'symbol'] as const;
const TOKEN = new RegExp(
  [
    /(\d+(?:\.\d*)?|\.\d+)/.source,
    /("[^"]*"|'[^']*')/.source,
    `(${NC_NAME}(?::(?:${NC_NAME}|\\*))?)`,
    // Any other character is a symbol too, which the parser then refuses.
    /(\/\/|::|\.\.|[!<>]=|[^ \t\r\n])/.source,
  ].join('|'),
  'gu',
);

/** The tokens of a path, and one for its end. Whether `*` or `div` is an operator follows from where the parser meets it. */
export function tokenize(path: string): Token[] {
  const tokens = [...path.matchAll(TOKEN)].map((match): Token => ({
    kind: KINDS.find((_, i) => match[i + 1])!,
    text: match[0],
    offset: match.index,
  }));
  return [...tokens, { kind: 'end', text: '', offset: path.length }];
}

export function syntaxError(path: string, { kind, offset }: Token): Error {
  return new Error(`its syntax is wrong at ${kind === 'end' ? 'its end' : quoted(path.slice(offset), 20)}`);
}
