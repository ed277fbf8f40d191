/**
 * Says whether `value` is acceptable. The arguments are what the placeholder has in its parentheses.
 *
 * @example
 * const oneOf: PlaceholderHandler = (value, ...choices) => choices.includes(value);
 */
export type PlaceholderHandler = (value: string, ...args: string[]) => boolean;

/**
 * The delimiters of placeholders, as plain strings, and your own keywords.
 *
 * @example
 * compareXml('<a>[[xmlunit.isEven]]</a>', '<a>4</a>', {
 *   placeholders: { opening: '[[', closing: ']]', handlers: { isEven: (value) => Number(value) % 2 === 0 } },
 * });
 */
export interface PlaceholderOptions {
  /** The default is `${`. */
  readonly opening?: string;
  /** The default is `}`. */
  readonly closing?: string;
  /** The default is `(`. */
  readonly argsOpening?: string;
  /** The default is `)`. */
  readonly argsClosing?: string;
  /** The default is `,`. */
  readonly argsSeparator?: string;
  /** By keyword, without `xmlunit.`. */
  readonly handlers?: Readonly<Record<string, PlaceholderHandler>>;
}

export type Syntax = Required<PlaceholderOptions>;

export const DEFAULT_SYNTAX: Syntax = {
  opening: '${',
  closing: '}',
  argsOpening: '(',
  argsClosing: ')',
  argsSeparator: ',',
  handlers: {},
};

export const KEYWORD_PREFIX = 'xmlunit.';

export interface Placeholder {
  readonly start: number;
  readonly end: number;
  readonly keyword: string;
  /** All that stands between the argument delimiters; `null` without them. */
  readonly argument: string | null;
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** Whether each bracket that a regular expression opens is closed. */
function isBalanced(source: string): boolean {
  const bare = source.replace(/\\[^]|\[(?:\\[^]|[^\\\]])*\]/g, '');
  return !/[[\\]/.test(bare) && bare.split('(').length === bare.split(')').length;
}

/** Makes the function that finds the placeholders in a value. */
export function placeholderFinder(syntax: Syntax): (value: string) => Placeholder[] {
  const [opening, closing, argsOpening, argsClosing] = [
    syntax.opening,
    syntax.closing,
    syntax.argsOpening,
    syntax.argsClosing,
  ].map(escapeRegExp);
  const head = new RegExp(
    `${opening}\\s*${escapeRegExp(KEYWORD_PREFIX)}([\\w.-]+?)\\s*(?:(${closing})|${argsOpening})`,
    'g',
  );
  const tail = new RegExp(`${argsClosing}\\s*${closing}`, 'g');

  return (value) => {
    const heads = [...value.matchAll(head)];
    return heads.flatMap((found, i): Placeholder[] => {
      const [text, keyword, closed] = found;
      const start = found.index;
      const from = start + text.length;
      if (closed) return [{ start, end: from, keyword, argument: null }];
      // A regular expression may hold the closing delimiters, so the first end that leaves it whole counts.
      const rest = value.slice(from, heads[i + 1]?.index);
      const ends = [...rest.matchAll(tail)].slice(0, 16);
      const end =
        (keyword === 'matchesRegex' && ends.find(({ index }) => isBalanced(rest.slice(0, index)))) || ends.at(0);
      return end ? [{ start, end: from + end.index + end[0].length, keyword, argument: rest.slice(0, end.index) }] : [];
    });
  };
}
