import { NAME_TOKEN, XML_NAME } from '../../tree/names';

const TAB = 0x09;
export const SPACE = 0x20;
export const BANG = 0x21;
export const QUOTE = 0x22;
export const AMPERSAND = 0x26;
export const APOSTROPHE = 0x27;
export const SLASH = 0x2f;
export const LESS = 0x3c;
export const EQUALS = 0x3d;
export const GREATER = 0x3e;
export const QUESTION = 0x3f;

const STARTS_NAME = 2;
const IN_NAME = 1;
const ASCII_ROLES = Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  return /[A-Za-z_:]/.test(character) ? STARTS_NAME : /[\d.-]/.test(character) ? IN_NAME : 0;
});
const NAME = new RegExp(XML_NAME, 'uy');
const TOKEN = new RegExp(NAME_TOKEN, 'uy');

/** The code at `index`, or 0 past the end. One read past the end would make V8 slow down every read at that place. */
export function codeAt(text: string, index: number): number {
  return index < text.length ? text.charCodeAt(index) : 0;
}

/** The index of `part` from `start` on, or the length of the text. */
export function find(text: string, part: string, start: number): number {
  const index = text.indexOf(part, start);
  return index < 0 ? text.length : index;
}

/** It takes any control character for a space, since a document with another one is refused before it is scanned. */
export function skipSpace(text: string, start: number): number {
  let index = start;
  while (index < text.length && text.charCodeAt(index) <= SPACE) index++;
  return index;
}

function endOfMatch(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

/** The index after the characters from `start` on that a name can hold. */
export function endOfToken(text: string, start: number): number {
  return endOfMatch(TOKEN, text, start);
}

/** The index after the name at `start`; `start` itself if there is none. */
export function endOfName(text: string, start: number): number {
  let code = codeAt(text, start);
  if (code >= 128) return endOfMatch(NAME, text, start);
  if (ASCII_ROLES[code] !== STARTS_NAME) return start;
  let index = start;
  do code = codeAt(text, ++index);
  while (code < 128 && ASCII_ROLES[code] !== 0);
  return code < 128 ? index : endOfToken(text, index);
}

/** As `startsWith`, which for short names costs more in the call than in the comparing. */
export function standsAt(text: string, name: string, start: number): boolean {
  if (start + name.length > text.length) return false;
  for (let i = 0; i < name.length; i++) if (text.charCodeAt(start + i) !== name.charCodeAt(i)) return false;
  return true;
}

export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** Writes the line ends that only XML 1.1 has as those of 1.0. Every character keeps its offset. */
export function withCommonLineEnds(text: string): string {
  return text.replace(/\r(?=\u2028)|[\x85\u2028]/g, '\n');
}

// Surrogates match too, so that the search needs no `u` flag, which is several times slower.
// eslint-disable-next-line no-control-regex -- naming what is forbidden is faster than naming what is not
const DOUBTFUL_1_0 = /[\0-\x08\v\f\x0E-\x1F\uD800-\uDFFF\uFFFE\uFFFF]/g;
const DOUBTFUL_1_1 = /[^\t\n\r -~\x85\xA0-\uD7FF\uE000-\uFFFD]/g;

/** The index of the first character that cannot be typed in this version of XML, or -1. */
export function firstForbidden(text: string, version: string): number {
  const doubtful = version === '1.0' ? DOUBTFUL_1_0 : DOUBTFUL_1_1;
  for (doubtful.lastIndex = 0; doubtful.test(text); doubtful.lastIndex++) {
    if (text.codePointAt(doubtful.lastIndex - 1)! <= 0xffff) return doubtful.lastIndex - 1;
  }
  return -1;
}

/** Whether a character reference may stand for this code. */
export function isReferable(code: number, version: string): boolean {
  if (code < SPACE) return version === '1.0' ? code === TAB || code === 0x0a || code === 0x0d : code > 0;
  return code < 0xd800 || (code >= 0xe000 && code <= 0xfffd) || (code >= 0x10000 && code <= 0x10ffff);
}
