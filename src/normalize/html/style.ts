import { trimSpace } from '../../tree/whitespace';
import { canOverride } from './css/overrides';

// A comment, a string, an unquoted URL, an escape, a run of whitespace, or one character.
const TOKEN = /\/\*[^]*?(?:\*\/|$)|"(?:\\[^]|[^"\\])*"?|'(?:\\[^]|[^'\\])*'?|url\([^"'()]*\)|\\[^]|[ \t\r\n\f]+|[^]/gi;
/** Finding overrides is quadratic, so a longer style keeps the order in which it was written. */
const MOST_SORTED = 300;

/** A DOM writes strings and URLs in double quotes, however they were set. */
function requoted(token: string): string {
  return token.length < 2
    ? token
    : token.replace(/^'([^"\\]*)'$/, '"$1"').replace(/^url\(\s*([^\s)]*)\s*\)$/i, 'url("$1")');
}

/** The declarations of a `style` attribute, each as `property: value` without comments or spare whitespace. */
export function declarationsOf(style: string): string[] {
  const declarations: string[] = [];
  let text = '';
  let last = '';
  let depth = 0;
  let spaced = false;
  let named = false;
  for (const [token] of style.matchAll(TOKEN)) {
    if (/^(\/\*|[ \t\r\n\f])/.test(token)) {
      spaced = true;
      continue;
    }
    if (token === ';' && depth === 0) {
      declarations.push(text);
      [text, named] = ['', false];
    } else if (token === ':' && !named) {
      text = `${text.startsWith('--') ? text : text.toLowerCase()}:`;
      named = spaced = true;
      last = token;
      continue;
    } else {
      if ('([{'.includes(token)) depth++;
      if (')]}'.includes(token) && depth > 0) depth--;
      const wantsSpace =
        last === ',' || token === '!' || (spaced && last !== '(' && last !== '!' && token !== ')' && token !== ',');
      text += text !== '' && wantsSpace ? ` ${requoted(token)}` : requoted(token);
    }
    last = token;
    spaced = false;
  }
  return [...declarations, text]
    .map((each) => trimSpace(each).replace(/!important$/i, '!important'))
    .filter((each) => each !== '');
}

/** One text for all the ways to write a style. Declarations are sorted, but never past one that they override. */
export function canonicalStyle(style: string): string {
  const declarations = declarationsOf(style);
  if (declarations.length > MOST_SORTED) return declarations.join('; ');
  const ranked: { text: string; property: string; important: boolean; rank: number }[] = [];
  for (const text of declarations) {
    const property = text.split(':', 1)[0];
    const important = text.endsWith('!important');
    const overridden = ranked.filter(
      (earlier) => earlier.important === important && canOverride(earlier.property, property),
    );
    ranked.push({ text, property, important, rank: Math.max(-1, ...overridden.map(({ rank }) => rank)) + 1 });
  }
  const key = ({ property, important }: (typeof ranked)[number]): string => `${property}:${String(important)}`;
  return ranked
    .sort((a, b) => a.rank - b.rank || (key(a) < key(b) ? -1 : 1))
    .map(({ text }) => text)
    .join('; ');
}
