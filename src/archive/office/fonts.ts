// Word scrambles the first 32 bytes of an embedded font with a GUID, the `fontKey`, which a writer makes up on each run.
import { createPart, orElse, type Part } from '../archive';
import { scan } from '../markup';
import type { Package } from './package';
import { guidIn, isReference } from './vocabulary';

const SCRAMBLED = 32;

function unscrambled(font: Part, guid: string): Part {
  const key = guid.match(/[\dA-F]{2}/g)!.map((digits) => parseInt(digits, 16));
  const bytes = (): Uint8Array => {
    const copy = Uint8Array.from(font.bytes());
    for (let i = 0; i < Math.min(SCRAMBLED, copy.length); i++) copy[i] ^= key[key.length - 1 - (i % key.length)];
    return copy;
  };
  return createPart({ ...font, bytes });
}

/** The embedded fonts of a package as they were before they were scrambled, by name. */
export function plainFontsOf({ parts, relationships }: Package): Map<string, Part> {
  const fonts = new Map<string, Part>();
  for (const [source, list] of relationships) {
    const table = parts.get(source);
    if (!table || !list.some(({ type }) => type === 'font')) continue;
    orElse(null, () =>
      scan(table, ({ attributes }) => {
        const key = attributes.find(({ name }) => name.local === 'fontKey');
        const guid = key && guidIn(key);
        const font = parts.get(list.find(({ id }) => id === attributes.find(isReference)?.value)?.target ?? '');
        if (guid && font) fonts.set(font.name, unscrambled(font, guid));
      }),
    );
  }
  return fonts;
}
