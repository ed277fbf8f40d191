import { namedColor } from './color-names';
import { functionColor, hexColor } from './colors';
import { segmentsOf } from './declarations';
import { takesColors, takesFractions, takesLengths, takesOnlyKeywords, takesSides } from './properties';
import { isSpacing, lowerCase, nesting, tokensOf, type CssToken } from './tokens';

const LENGTH_UNIT = /^(px|r?em|ex|ch|v[wh]|vmin|vmax|cm|mm|in|pt|pc)$/;
const FOR_ANY_PROPERTY = /^(inherit|initial|unset|revert(-layer)?)$/;
/** In these a bare zero is a length. In `calc()` it is not. */
const LENGTH_FUNCTION = /^(translate([xyz]|3d)?|blur|drop-shadow)$/;
/** The words and hashes in these are keywords and colours. In others, such as `attr()`, they are names. */
const KEYWORD_FUNCTION = /(gradient|^color-mix|^light-dark|^drop-shadow)$/;
/** In quotes these name a font, and bare they are keywords. */
const FONT_KEYWORD =
  /(^| )(-|ui-|(sans-)?serif$|monospace|cursive|fantasy|system-ui|math|emoji|fangsong|default|blink)/i;

/** What may be assumed of the tokens in a value, or in one function's arguments. */
interface Context {
  readonly property: string;
  readonly keywords: boolean;
  readonly lengths: boolean;
  readonly fractions: boolean;
}

function numberMeaning({ text, value }: CssToken, { fractions, lengths }: Context): string {
  const looksWhole = Number.isInteger(value) && /[.e]/i.test(text);
  return looksWhole && !fractions && !(value === 0 && lengths) ? text : String(value);
}

function wordMeaning(word: string, { property, keywords }: Context): string {
  const lower = lowerCase(word);
  if (word.startsWith('--') || !(keywords || FOR_ANY_PROPERTY.test(lower))) return word;
  return (takesColors(property) && hexColor(namedColor(lower) ?? '')) || lower;
}

function stringMeaning(value: string, { property }: Context): string {
  const isPlainName = /^[a-z][\w-]*( [a-z][\w-]*)*$/i.test(value) && !FOR_ANY_PROPERTY.test(lowerCase(value));
  return property === 'font-family' && isPlainName && !FONT_KEYWORD.test(value) ? value : JSON.stringify(value);
}

function tokenMeaning(token: CssToken, context: Context): string {
  const { type, text, value } = token;
  if (type === 'string-token') return stringMeaning(String(value), context);
  if (text.includes('\\')) return text;
  if (type === 'ident-token') return wordMeaning(text, context);
  if (type === 'hash-token') return (context.keywords && hexColor(text.slice(1))) || text;
  if (type === 'number-token') return numberMeaning(token, context);
  if (type === 'percentage-token') return `${value}%`;
  if (type !== 'dimension-token') return text;
  const unit = lowerCase(token.unit!);
  return value === 0 && context.lengths && LENGTH_UNIT.test(unit) ? '0' : `${value}${unit}`;
}

/** The index of what closes the bracket at `start`, or the length. */
function closingOf(tokens: readonly CssToken[], start: number): number {
  let end = start;
  for (let depth = 1; depth > 0 && ++end < tokens.length;) depth += nesting(tokens[end]);
  return end;
}

/** One text for each component of a value. Whitespace counts only around the signs of a calculation. */
function componentsOf(tokens: readonly CssToken[], context: Context): string[] {
  const components: string[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    if (token.text === '+' || token.text === '-') {
      components.push(
        `${tokens[i - 1]?.text === ' ' ? '_' : ''}${token.text}${tokens[i + 1]?.text === ' ' ? '_' : ''}`,
      );
    } else if (token.type === 'function-token' && !token.text.startsWith('--')) {
      const name = lowerCase(token.text.slice(0, -1));
      const content = tokens.slice(i + 1, (i = closingOf(tokens, i)));
      const inner = {
        property: context.property,
        keywords: context.keywords && KEYWORD_FUNCTION.test(name),
        lengths: LENGTH_FUNCTION.test(name),
        fractions: context.fractions && name !== 'repeat',
      };
      const closing = tokens[i]?.text ?? '';
      const color = closing === ')' ? functionColor(name, content) : undefined;
      components.push(color ?? `${name}(${componentsOf(content, inner).join(' ')}${closing}`);
    } else if (!isSpacing(token)) {
      components.push(tokenMeaning(token, context));
    }
  }
  return components;
}

/** Writes out the shorthands that a DOM shortens or lengthens. */
function expanded(property: string, components: readonly string[]): readonly string[] {
  const [top, right = top, bottom = top, left = right] = components;
  // A variable may stand for several values.
  const isPlain = (each: string): boolean =>
    !/^[,/]|(var|env|attr|if|--\S*)\(/.test(each) && !FOR_ANY_PROPERTY.test(each);
  if (takesSides(property) && components.length <= 4 && components.every(isPlain)) return [top, right, bottom, left];
  if (property !== 'flex' || components.length !== 1) return components;
  if (top === 'none' || top === 'auto') return top === 'none' ? ['0', '0', 'auto'] : ['1', '1', 'auto'];
  return /^[\d.]+$/.test(top) ? [top, '1', '0%'] : components;
}

/** Functions are read by recursion, so a longer run of them is left as it is. */
const MOST_FUNCTIONS = 200;

/** The same text for two declarations, as `declarationsOf` gives them, only if a browser is sure to read them alike. */
export function declarationMeaning(declaration: string): string {
  const { property, value, important } = segmentsOf(declaration);
  // A custom property may be used anywhere, so nothing is known of its value. A `unicode-range` only looks like
  // numbers.
  if (!/^-?[a-z][a-z-]*$/.test(property) || property === 'unicode-range') return declaration;
  const tokens = tokensOf(value);
  const isBroken = tokens.some(({ type }) => type.startsWith('bad-'));
  if (isBroken || tokens.length === 0 || value.split('(').length > MOST_FUNCTIONS) return declaration;
  const context = {
    property,
    keywords: takesOnlyKeywords(property),
    lengths: takesLengths(property),
    fractions: takesFractions(property),
  };
  return `${property}: ${expanded(property, componentsOf(tokens, context)).join(' ')}${important ? ' !important' : ''}`;
}
