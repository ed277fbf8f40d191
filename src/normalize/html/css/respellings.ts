import type { SpellStyle } from '../../../input/dom/style-spelling';
import { cached } from '../../../tree/maps';
import { declarationsOf, segmentsOf } from './declarations';
import { declarationMeaning } from './meaning';
import { overrides } from './overrides';
import { nesting, tokensOf } from './tokens';

// A live document writes the styles that a script sets in its own way. This file finds out how, for one expected style.

/**
 * Some expected declarations, and what the document writes for them. For `top: 0; right: 0; bottom: 0; left: 0`,
 * Chromium writes `inset: 0px`.
 */
export interface Respelling {
  /** Declarations as the control has them. */
  readonly written: readonly string[];
  /** The meanings of the declarations that the document writes for them. */
  readonly spelled: readonly string[];
}

/** The default values of shorthands, which a document may leave out, such as `ease` in `transition: top 1s ease`. */
const DEFAULT_WORD =
  /^(all|auto|border-box|center|currentcolor|disc|ease|medium|none|normal|nowrap|outside|padding-box|repeat|row|running|scroll|solid|stretch|transparent|0(m?s|px|%)?|1|400|50%|100%)$/i;

/** The words of a value and the commas and slashes between them. A function with its arguments is one word. */
function wordsOf(value: string): string[] {
  const words = [''];
  let depth = 0;
  for (const token of tokensOf(value)) {
    if (depth === 0 && /^[ ,/]$/.test(token.text)) words.push(token.text.trim(), '');
    else words[words.length - 1] += token.text;
    depth += nesting(token);
  }
  return words.filter((word) => word !== '');
}

/** Copies of a declaration that each lack one word. Defaults and repeated words are never left out. */
function shortened(declaration: string): string[] {
  const { property, value, important } = segmentsOf(declaration);
  const words = wordsOf(value);
  const counts = (word: string): boolean =>
    !/^[,/]$/.test(word) && !DEFAULT_WORD.test(word) && words.indexOf(word) === words.lastIndexOf(word);
  return words.filter(counts).map((word) => {
    const rest = words.filter((each) => each !== word).join(' ');
    return `${property}: ${rest.replace(/^, |, (?=,)| ,$/g, '')}${important ? ' !important' : ''}`;
  });
}

/** Asks one document for respellings. */
export class Respeller {
  private readonly spell: SpellStyle;
  private readonly known = new Map<string, readonly string[]>();

  constructor(spell: SpellStyle) {
    this.spell = spell;
  }

  /**
   * The respellings of a style. Most are of one declaration. Those that the document merges, as it does `margin` and
   * `margin-top`, have one together. A declaration that the document rejects has none, and stays as it is.
   */
  respellingsOf(declarations: readonly string[]): Respelling[] {
    const accepted = declarations.filter((each) => this.spelled([each]).length > 0);
    const whole = this.spelled(accepted);
    const apart = accepted.filter((each) => this.spelled([each]).every((meaning) => whole.includes(meaning)));
    const merged = accepted.filter((each) => !apart.includes(each));
    const taken = new Set(apart.flatMap((each) => this.spelled([each])));
    const respellings = [
      ...apart.map((each) => ({ written: [each], spelled: this.spelled([each]) })),
      { written: merged, spelled: whole.filter((meaning) => !taken.has(meaning)) },
    ];
    return respellings.filter(
      ({ written, spelled }) =>
        spelled.length > 0 && spelled.join() !== written.map(declarationMeaning).join() && this.losesNothing(written),
    );
  }

  /**
   * jsdom and happy-dom drop what they do not understand, such as the first of two backgrounds. A spelling is therefore
   * trusted only if leaving out any declaration, or any word that counts, gives another.
   */
  private losesNothing(written: readonly string[]): boolean {
    const differs = (some: readonly string[], all: readonly string[]): boolean =>
      this.spelled(some).join() !== this.spelled(all).join();
    return written.every(
      (each, i) =>
        differs(written.toSpliced(i, 1), written) && shortened(each).every((less) => differs([less], [each])),
    );
  }

  /**
   * The meanings of what the document writes for these declarations. The list is empty if a value is, as when Chromium
   * splits a shorthand that holds a `var()`.
   */
  private spelled(declarations: readonly string[]): readonly string[] {
    return cached(this.known, declarations.join('; '), (style) => {
      const spelled = declarationsOf(this.spell(style));
      return spelled.some((each) => segmentsOf(each).value === '') ? [] : spelled.map(declarationMeaning);
    });
  }
}

/** A received style, with what the document respelled put back as the control has it. */
export function asWritten(style: string, respellings: readonly Respelling[]): string {
  let declarations = declarationsOf(style).map((text) => ({ text, meaning: declarationMeaning(text) }));
  for (const { written, spelled } of respellings) {
    const found = spelled.map((meaning) => declarations.findLast((each) => each.meaning === meaning));
    if (found.includes(undefined)) continue;
    const places = found.map((each) => declarations.indexOf(each!));
    const [first, last] = [Math.min(...places), Math.max(...places)];
    const between = declarations.slice(first, last + 1).filter((each) => !found.includes(each));
    // The found declarations are about to be moved together. None may move past another that overrides it.
    const propertyOf = ({ text }: { text: string }): string => segmentsOf(text).property;
    if (between.some((other) => found.some((each) => overrides(propertyOf(other), propertyOf(each!))))) continue;
    const restored = written.map((text) => ({ text, meaning: '' }));
    declarations = declarations.toSpliced(first, last + 1 - first, ...restored, ...between);
  }
  return declarations.map(({ text }) => text).join('; ');
}
