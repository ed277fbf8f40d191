import { declarationsOf, segmentsOf } from './css/declarations';
import { declarationMeaning } from './css/meaning';
import { overrides, overridesInPrints, type Overrides } from './css/overrides';

/** Finding overrides is quadratic, so a longer style keeps the order in which it was written. */
const MOST_SORTED = 300;

/** Declarations are sorted, but never past one that they override. */
function sorted(declarations: readonly string[], canOverride: Overrides): readonly string[] {
  if (declarations.length > MOST_SORTED) return declarations;
  const ranked: { text: string; property: string; important: boolean; rank: number }[] = [];
  for (const text of declarations) {
    const { property, important } = segmentsOf(text);
    const overridden = ranked.filter(
      (earlier) => earlier.important === important && canOverride(earlier.property, property),
    );
    ranked.push({ text, property, important, rank: Math.max(-1, ...overridden.map(({ rank }) => rank)) + 1 });
  }
  const key = ({ property, important }: (typeof ranked)[number]): string => `${property}:${String(important)}`;
  return ranked.sort((a, b) => a.rank - b.rank || (key(a) < key(b) ? -1 : 1)).map(({ text }) => text);
}

/** A style as prints have it: in one order and layout, with its values as they were written. */
export function printedStyle(style: string): string {
  return sorted(declarationsOf(style), overridesInPrints).join('; ');
}

/** A style in one order and layout. `respell` gets each declaration. */
export function canonicalStyle(style: string, respell: (declaration: string) => string): string {
  return sorted(declarationsOf(style), overrides).map(respell).join('; ');
}

/** The same text for two styles only if a browser reads them alike. It is not meant to be shown. */
export function styleMeaning(style: string): string {
  return canonicalStyle(style, declarationMeaning);
}
