// Control characters, format characters, lone surrogates, and spaces other than the plain one.
const UNSEEN = /(?! )[\p{C}\p{Z}\p{Default_Ignorable_Code_Point}]/gu;

export function codePointOf(character: string): string {
  return `U+${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** Replaces each character that a terminal would hide or obey, tabs and line breaks among them. */
export function replaceUnseen(text: string, replacement: (character: string) => string): string {
  return text.replace(UNSEEN, replacement);
}

const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Users' text on one line, safe for a terminal. */
export function visible(text: string): string {
  return replaceUnseen(text, (character) => ESCAPES[character] ?? `<${codePointOf(character)}>`);
}

/** The stretch from `start` to `end`, with an ellipsis for each side that is cut. It splits no surrogate pair. */
export function cut(text: string, start: number, end: number): string {
  const whole = (index: number): number => ((text.charCodeAt(index) & 0xfc00) === 0xdc00 ? index + 1 : index);
  const from = start > 0 ? whole(start) : 0;
  const to = whole(end);
  return `${from > 0 ? '…' : ''}${text.slice(from, to)}${to < text.length ? '…' : ''}`;
}

/** Users' text in quotes for a message, cut if it is long. */
export function quoted(text: string, room = 200): string {
  return `"${visible(cut(text, 0, room))}"`;
}

/** A number with its noun: `1 node`, `3,500 nodes`. */
export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}
