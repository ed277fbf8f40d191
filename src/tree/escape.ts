const NAMED: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export function characterReference(character: string): string {
  return NAMED[character] ?? `&#x${character.codePointAt(0)!.toString(16).toUpperCase()};`;
}

export function escapeText(text: string): string {
  return text.replace(/[&<>]/g, characterReference);
}

/** For a value in double quotes. A parser would turn a raw tab or line break into a space. */
export function escapeAttribute(value: string): string {
  return value.replace(/[&<"\t\n\r]/g, characterReference);
}
