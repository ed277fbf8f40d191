// Whitespace is space, tab, CR and LF. `trim()` and `\s` take more, such as the no-break space.

function isSpace(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d;
}

/** The index of the first character that is not whitespace, or the length. */
export function contentStart(text: string): number {
  let index = 0;
  while (index < text.length && isSpace(text.charCodeAt(index))) index++;
  return index;
}

/** The index after the last character that is not whitespace, or 0. */
export function contentEnd(text: string): number {
  let index = text.length;
  while (index > 0 && isSpace(text.charCodeAt(index - 1))) index--;
  return index;
}

export function isBlank(text: string): boolean {
  return contentStart(text) === text.length;
}

export function hasLineBreak(text: string): boolean {
  return text.includes('\n') || text.includes('\r');
}

export function trimSpace(text: string): string {
  return text.slice(contentStart(text), contentEnd(text));
}

/** Trims, and turns each inner run of whitespace into one space. */
export function collapseSpace(text: string): string {
  return trimSpace(text).replace(/[ \t\r\n]{2,}|[\t\r\n]/g, ' ');
}

export function splitAtSpace(text: string): string[] {
  return text.split(/[ \t\r\n]+/).filter((token) => token !== '');
}
