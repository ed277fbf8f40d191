import type { CSSToken, TokenType } from '@csstools/css-tokenizer';
import { cssTokenizer } from '../../../platform/libraries';

export interface CssToken {
  readonly type: `${TokenType}`;
  /** As it was written. */
  readonly text: string;
  /** A name or a string without its escapes, or a number. */
  readonly value?: string | number;
  readonly unit?: string;
}

/** `spelling` is a text of the same length, from which the tokens take their `text`. */
export function tokensOf(css: string, spelling = css): CssToken[] {
  const tokens = cssTokenizer().tokenize({ css }).slice(0, -1);
  return tokens.map(([type, , start, end, data]: CSSToken) => ({
    ...data,
    type,
    text: spelling.slice(start, end + 1),
  }));
}

/** Whitespace or a comment. */
export function isSpacing({ type }: CssToken): boolean {
  return type === 'whitespace-token' || type === 'comment';
}

/** 1 for what opens a bracket or a function, -1 for what closes one, else 0. */
export function nesting({ type }: CssToken): number {
  return /^[([{]|^function/.test(type) ? 1 : /^[)\]}]/.test(type) ? -1 : 0;
}

/** CSS and HTML fold only the case of ASCII letters. */
export function lowerCase(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}
