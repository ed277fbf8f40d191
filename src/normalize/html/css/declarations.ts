import { trimSpace } from '../../../tree/whitespace';
import { isSpacing, nesting, tokensOf, type CssToken } from './tokens';

// Stored prints hold what this file writes, so its form must never change.

/**
 * A string that spans lines, or a URL with quotes in it, is broken, but is read to its end as it was meant. An escape
 * is two letters of a name, so that the whitespace after it stays whitespace. A function such as `image-url` takes a URL.
 */
function lenientTokens(style: string): CssToken[] {
  const readable = style
    .replace(/\\[^]/g, '__')
    .replace(/[\r\n\f]/g, ' ')
    .replace(/[\w\u0080-\uFFFF@#-](?=url\()/gi, '*')
    .replace(/url(?=\((?! *["'])[^)"'(]*["'(])/gi, 'uri');
  return tokensOf(readable, style);
}

/** A DOM writes strings and URLs in double quotes, however they were set. */
function requoted({ type, text }: CssToken): string {
  if (type === 'string-token') return text.replace(/^'([^"\\]*)'$/, '"$1"');
  return type.endsWith('url-token') ? text.replace(/^url\(\s*([^\s)]*)\s*\)$/i, 'url("$1")') : text;
}

function isBang(token: CssToken | undefined): boolean {
  return token?.text === '!';
}

function wantsSpace(last: CssToken | undefined, spaced: boolean, token: CssToken): boolean {
  if (last?.type === 'comma-token' || isBang(token)) return true;
  const opened = last?.type === '(-token' || last?.type === 'function-token';
  return spaced && !opened && !isBang(last) && token.type !== ')-token' && token.type !== 'comma-token';
}

/** The declarations of a `style` attribute, each as `property: value` without comments or spare whitespace. */
export function declarationsOf(style: string): string[] {
  const declarations: string[] = [];
  let text = '';
  let last: CssToken | undefined;
  let depth = 0;
  let spaced = false;
  let named = false;
  for (const token of lenientTokens(style)) {
    if (isSpacing(token)) {
      spaced = true;
      continue;
    }
    const endsName: boolean = token.type === 'colon-token' && !named;
    if (token.type === 'semicolon-token' && depth === 0) {
      declarations.push(text);
      [text, named] = ['', false];
    } else if (endsName) {
      text = `${text.startsWith('--') ? text : text.toLowerCase()}:`;
      named = true;
    } else {
      depth = Math.max(0, depth + nesting(token));
      text += (text !== '' && wantsSpace(last, spaced, token) ? ' ' : '') + requoted(token);
    }
    last = token;
    spaced = endsName;
  }
  return [...declarations, text]
    .map((each) => trimSpace(each).replace(/!important$/i, '!important'))
    .filter((each) => each !== '');
}

export interface Declaration {
  readonly property: string;
  readonly value: string;
  readonly important: boolean;
}

/** Takes apart one text that `declarationsOf` returned. */
export function segmentsOf(declaration: string): Declaration {
  const [property] = declaration.split(':', 1);
  const important = declaration.endsWith('!important');
  const value = declaration.slice(property.length + 1, important ? -'!important'.length : undefined);
  return { property, value: trimSpace(value), important };
}
