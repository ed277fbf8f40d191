import { declarationsOf } from './declarations';
import { nesting, tokensOf, type CssToken } from './tokens';

/** What lies between two of `{`, `}` and `;`, with the one that ends it. */
interface Statement {
  readonly tokens: CssToken[];
  end: string;
}

function statementsOf(css: string): Statement[] {
  const statements: Statement[] = [{ tokens: [], end: '' }];
  let depth = 0;
  for (const token of tokensOf(css)) {
    const statement = statements.at(-1)!;
    if (depth === 0 && /^[{};]$/.test(token.text)) {
      statement.end = token.text;
      statements.push({ tokens: [], end: '' });
    } else {
      depth = Math.max(0, depth + nesting(token));
      statement.tokens.push(token);
    }
  }
  return statements;
}

/** A selector or an at-rule with one space where whitespace has a meaning, as between `a` and `:hover`. */
function tidyPrelude(tokens: readonly CssToken[]): string {
  const first = tokens.find(({ type }) => type !== 'whitespace-token' && type !== 'comment');
  const isAtRule = first?.type === 'at-keyword-token';
  const isQuery = /^@(media|supports|container)$/i.test(first?.text ?? '');
  const isCombinator = (text: string): boolean => !isAtRule && /^[>+~]$/.test(text);
  let prelude = '';
  let last = '';
  let gap = '';
  for (const { type, text } of tokens) {
    if (type === 'whitespace-token') gap = ' ';
    // Without whitespace a comment still parts two tokens.
    else if (type === 'comment') gap ||= '/**/';
    else {
      if (last === '' || /^[,)\]]$/.test(text) || /^([\w-]*\(|\[)$/.test(last)) gap = '';
      else if (last === ',' || isCombinator(text) || isCombinator(last)) gap = ' ';
      else if (isQuery && last === ':') gap = ' ';
      prelude += gap + (type === 'string-token' ? text.replace(/^'([^"\\]*)'$/, '"$1"') : text);
      [last, gap] = [text, ''];
    }
  }
  return prelude;
}

/** A style sheet in one layout, without its comments. `respell` gets each declaration. */
export function tidySheet(css: string, respell: (declaration: string) => string): string {
  const parts: string[] = [];
  let depth = 0;
  for (const { tokens, end } of statementsOf(css)) {
    const prelude = tidyPrelude(tokens);
    if (end === '{') {
      parts.push(prelude, end);
      depth++;
      continue;
    }
    const written = tokens.map(({ text }) => text).join('');
    // Outside a block, even a lone semicolon spoils the next rule.
    if (depth === 0) parts.push(prelude + end);
    else if (prelude.startsWith('@')) parts.push(`${prelude};`);
    else parts.push(...declarationsOf(written).map((declaration) => `${respell(declaration)};`));
    if (end === '}' && depth > 0) {
      parts.push(end);
      depth--;
    }
  }
  return parts.filter((part) => part !== '').join(' ');
}
