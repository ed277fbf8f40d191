// A runner writes an inline snapshot by editing the test file, and some calls mislead it. This file reads the source of
// a call and tells whether that edit is safe.

interface Token {
  readonly kind: 'string' | 'comment' | 'regex' | 'code';
  readonly text: string;
}

const COMMENT = /\/\/.*|\/\*[^]*?\*\//y;
// Templates match only if their substitutions are plain names, such as `${a.b}`. Others could hide a quote or brace.
const STRING = /'(?:\\[^]|[^'\\\n])*'|"(?:\\[^]|[^"\\\n])*"|`(?:\\[^]|\$\{[\w$. ]*\}|(?!\$\{)[^`\\])*`/y;
const REGEX = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\//y;
const CODE = /\s+|[\w$]+|=>|[^'"`/<]/y;
const BEFORE_REGEX = ['(', '[', ',', ':', '=', '=>', '?', '&', '|', 'return'];

function isSignificant({ kind, text }: Token): boolean {
  return kind !== 'comment' && text.trim() !== '';
}

function tokenAt(source: string, offset: number, previous: string): Token | undefined {
  const patterns = { comment: COMMENT, string: STRING, regex: REGEX, code: CODE };
  for (const [kind, pattern] of Object.entries(patterns) as [Token['kind'], RegExp][]) {
    if (kind === 'regex' && !BEFORE_REGEX.includes(previous)) continue;
    pattern.lastIndex = offset;
    const [text] = pattern.exec(source) ?? [];
    if (text !== undefined) return { kind, text };
  }
  return undefined;
}

/**
 * The tokens of each argument, from the source that follows the opening parenthesis. It is `undefined` where only a
 * full parser could be sure: at a division, a `<` or a template with code in it.
 */
function argumentsIn(source: string): Token[][] | undefined {
  const args: Token[][] = [[]];
  for (let offset = 0, depth = 0, previous = '('; ;) {
    const token = tokenAt(source, offset, previous);
    if (!token) return undefined;
    const { text } = token;
    offset += text.length;
    if (isSignificant(token)) previous = text;
    if (depth === 0 && text === ')') return args.at(-1)!.every(isSpace) ? args.slice(0, -1) : args;
    if (depth === 0 && text === ',') args.push([]);
    else args.at(-1)!.push(token);
    depth += Number(/^[([{]$/.test(text)) - Number(/^[)\]}]$/.test(text));
  }
}

function isSpace({ text }: Token): boolean {
  return text.trim() === '';
}

/** One string, with no substitution that an update would throw away. */
function isLiteral(tokens: readonly Token[]): boolean {
  const [{ kind, text }] = tokens;
  return tokens.length === 1 && kind === 'string' && !/^`[^]*\$\{/.test(text.replace(/\\[^]/g, ''));
}

/** Whether `text` closes all that it opens, and nothing else. */
function isBalanced(text: string, open: string, close: string): boolean {
  let depth = 0;
  for (const character of text) {
    depth += Number(character === open) - Number(character === close);
    if (depth < 0) return false;
  }
  return depth === 0;
}

/** Vitest takes each quote for the edge of a string, unless a backslash comes before it. */
function keepsVitestInStep({ kind, text }: Token): boolean {
  if (kind === 'string') return text.at(-2) !== '\\';
  return kind === 'code' || (!/['"`]/.test(text) && isBalanced(text, '(', ')'));
}

/** Vitest finds the end of the options by counting every brace, in strings and comments too. */
function isCountedRightly(tokens: readonly Token[]): boolean {
  const inside = tokens.slice(1, -1);
  return (
    tokens[0].text === '{' &&
    tokens.at(-1)!.text === '}' &&
    isBalanced(inside.map(({ text }) => text).join(''), '{', '}')
  );
}

/** Whether Vitest, told that `source` starts at a call of `name`, would put the snapshot in its place and change nothing else. */
export function suitsVitest(source: string, name: string): boolean {
  // A source map may point at the end of what comes before the call.
  const [start] = new RegExp(`^[\\s)]*\\.?(?:re(?:solves|jects)\\s*\\.)?${name}\\s*\\(`).exec(source) ?? [];
  const args = start === undefined ? undefined : argumentsIn(source.slice(start.length));
  if (!args?.flat().every(keepsVitestInStep)) return false;
  // Vitest would delete a comment beside an argument, or skip code after it. So comments stay among these tokens, which
  // makes `isCountedRightly` and `isLiteral` refuse that argument.
  const bare = args.map((tokens) => tokens.filter((token) => !isSpace(token)));
  const rest = bare.length > 0 && isCountedRightly(bare[0]) ? bare.slice(1) : bare;
  return rest.length === 0 || (rest.length === 1 && isLiteral(rest[0]));
}

/** The same for Jest, which replaces the first string among the arguments and otherwise adds one. */
export function suitsJest(source: string, hasSnapshot: boolean): boolean {
  // The name may be that of the user's own matcher, which calls ours.
  const [start] = /^[\w$]+\s*\(/.exec(source) ?? [];
  if (start === undefined) return false;
  if (!hasSnapshot) return true;
  const args = argumentsIn(source.slice(start.length))?.map((tokens) => tokens.filter(isSignificant));
  const last = args?.findLast((tokens) => tokens.length > 0);
  return last !== undefined && isLiteral(last);
}
