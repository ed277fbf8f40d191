import { XmlUsageError } from '../../errors';
import { NAME_TOKEN, XML_NAME } from '../../tree/names';
import { quoted } from '../../tree/visible-text';

// XPath's regular expressions look like JavaScript's, but some classes and escapes mean something else.

const NAME_START = XML_NAME.slice(1, XML_NAME.indexOf(']'));
const NAME_PART = NAME_TOKEN.slice(1, NAME_TOKEN.indexOf(']'));

/** What each class escape holds. Its capital, as in `\D`, stands for all other characters. */
const CLASSES: Readonly<Record<string, string | undefined>> = {
  d: '\\p{Nd}',
  s: ' \\t\\n\\r',
  w: '[^\\p{P}\\p{Z}\\p{C}]',
  i: NAME_START,
  c: NAME_PART,
};

const TOKEN = /\\[pP]\{[^}]*\}|\\.|\[\^?|./gsu;

function literal(character: string): string {
  return `\\u{${character.codePointAt(0)!.toString(16)}}`;
}

function escaped(token: string): string {
  const letter = token.slice(1);
  const members = CLASSES[letter.toLowerCase()];
  if (members) return `[${letter < 'a' ? '^' : ''}${members}]`;
  return /^[\da-z]/i.test(letter) ? token : literal(letter);
}

/** The source for a `RegExp` with the flag `v`. Each class gets a second pair of brackets, so that another can be subtracted. */
function sourceOf(pattern: string, flags: string): string {
  const tokens = pattern.match(TOKEN) ?? [];
  let depth = 0;
  const translate = (token: string, i: number): string => {
    if (token.length > 1 && token.startsWith('\\')) return escaped(token);
    if (token.startsWith('[') && (depth === 0 || tokens[i - 1] === '-')) return (depth++, `[${token}`);
    if (depth === 0) {
      if (token === '.' && !flags.includes('s')) return '[^\\n\\r]';
      return flags.includes('x') && /[ \t\n\r]/.test(token) ? '' : token;
    }
    if (token === ']') return (depth--, tokens[i - 1] === ']' ? ']' : ']]');
    if (token === '-' && tokens[i + 1]?.startsWith('[')) return ']--';
    const isRange = token === '-' && !tokens[i - 1].startsWith('[') && tokens[i + 1] !== ']';
    return isRange ? token : [...token].map(literal).join('');
  };
  return tokens.map(translate).join('');
}

/** Compiles the pattern and the flags of `matches()`. */
export function regexOf(pattern: string, flags = ''): RegExp {
  if (/[^smix]/.test(flags))
    throw new XmlUsageError(`matches() knows the flags s, m, i and x, but gets ${quoted(flags)}`);
  try {
    return new RegExp(sourceOf(pattern, flags), [...new Set(`v${flags.replaceAll('x', '')}`)].join(''));
  } catch (error) {
    const reason = (error as Error).message.split(': ').at(-1)!.toLowerCase();
    throw new XmlUsageError(`matches() cannot read the pattern ${quoted(pattern)} (${reason})`);
  }
}
