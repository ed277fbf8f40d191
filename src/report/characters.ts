import { codePointOf, replaceUnseen } from '../tree/visible-text';
import { sharedEnds } from './excerpts';

const NAMES: Readonly<Record<string, string>> = {
  '\t': 'tab',
  '\r': 'carriage return',
  '\u001B': 'escape',
  '\u0085': 'next line',
  '\u00A0': 'no-break space',
  '\u00AD': 'soft hyphen',
  '\u2002': 'en space',
  '\u2003': 'em space',
  '\u2007': 'figure space',
  '\u2009': 'thin space',
  '\u200A': 'hair space',
  '\u200B': 'zero-width space',
  '\u200C': 'zero-width non-joiner',
  '\u200D': 'zero-width joiner',
  '\u200E': 'left-to-right mark',
  '\u200F': 'right-to-left mark',
  '\u2010': 'hyphen',
  '\u2011': 'non-breaking hyphen',
  '\u2013': 'en dash',
  '\u2014': 'em dash',
  '\u2018': 'left single quotation mark',
  '\u2019': 'right single quotation mark',
  '\u201C': 'left double quotation mark',
  '\u201D': 'right double quotation mark',
  '\u2026': 'ellipsis',
  '\u2028': 'line separator',
  '\u2029': 'paragraph separator',
  '\u202E': 'right-to-left override',
  '\u202F': 'narrow no-break space',
  '\u2060': 'word joiner',
  '\u2212': 'minus sign',
  '\u3000': 'ideographic space',
  '\uFE0F': 'emoji variation selector',
  '\uFEFF': 'byte order mark',
};

const KINDS: readonly (readonly [RegExp, string])[] = [
  [/\p{Cc}/u, 'control character'],
  [/\p{M}/u, 'combining mark'],
  [/\p{Z}/u, 'space'],
  [/\p{C}/u, 'invisible character'],
  [/\p{Script=Cyrillic}/u, 'Cyrillic letter'],
  [/\p{Script=Greek}/u, 'Greek letter'],
];

// Each character in the first string looks like the one at the same place in the second.
const DISGUISED = '‐‑‒–—−‘’ʼ′“”„×аеорсухіјѕАВЕКМНОРСТХοΑΒΕΖΗΙΚΜΝΟΡΤΥΧ';
const PLAIN = `------''''"""xaeopcyxijsABEKMHOPCTXoABEZHIKMNOPTYX`;

function appearance(text: string): string {
  const plain = text
    .normalize('NFKD')
    .replace(/[^ -~]/g, (character) => PLAIN[DISGUISED.indexOf(character)] ?? character);
  return replaceUnseen(plain, () => '').replaceAll(' ', '');
}

function nameOf(character: string): string {
  const name = NAMES[character] ?? KINDS.find(([kind]) => kind.test(character))?.[1] ?? `"${character}"`;
  return `${codePointOf(character)} ${name}`;
}

/** Names the characters by which two values differ, where the eye would miss them. */
export function characterNotes(expected: string, actual: string): string[] {
  const [start, end] = sharedEnds(expected, actual);
  const cores = [expected, actual].map((value) => value.slice(start, Math.min(value.length - end, start + 1000)));
  const lookAlike = appearance(cores[0]) === appearance(cores[1]);
  const isNotable = (character: string): boolean =>
    character !== '\n' && (replaceUnseen(character, () => '') === '' || (lookAlike && character > '~'));
  return ['expected', 'received'].flatMap((side, i) => {
    const count = (text: string, character: string): number => text.split(character).length;
    const notable = [...new Set(cores[i])].filter(
      (each) => isNotable(each) && count(cores[i], each) > count(cores[1 - i], each),
    );
    return notable.length === 0 ? [] : [`${side} has ${notable.slice(0, 3).map(nameOf).join(', ')}`];
  });
}
