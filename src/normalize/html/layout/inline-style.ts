import { declarationsOf, segmentsOf } from '../css/declarations';
import { lowerCase } from '../css/tokens';
import type { Spaces } from './default-boxes';

/** What a `style` attribute says about whitespace. `unknown` is a value that depends on something else, such as a variable. */
export interface InlineStyle {
  /** Its keywords. */
  display?: string;
  float?: string;
  position?: string;
  spaces?: Spaces | 'inherit';
}

export const UNKNOWN = 'unknown';

const MAY_MATTER = /display|float|position|white-space|all\s*:/i;
const DISPLAY =
  /^(none|contents|(inline-)?(block|flex|grid|table)|inline|flow(-root)?|list-item|table-.+|ruby(-.+)?|math|-webkit-(inline-)?(box|flex))$/;

const SPACES: ReadonlyMap<string, Spaces> = new Map([
  ['pre', 'keep'],
  ...['pre-wrap', 'break-spaces', 'preserve', 'preserve-spaces'].map((word) => [word, 'wrap'] as const),
  ...['pre-line', 'preserve-breaks'].map((word) => [word, 'breaks'] as const),
  ...['collapse', 'normal', 'nowrap', 'wrap'].map((word) => [word, 'collapse'] as const),
]);

/**
 * The effect of the keywords that every property takes, such as `initial`. `undefined` means the default for the tag.
 */
const RESETS: ReadonlyMap<string, InlineStyle> = new Map([
  ['initial', { display: 'inline', spaces: 'collapse' }],
  ['unset', { display: 'inline', spaces: 'inherit' }],
  ['inherit', { display: UNKNOWN, float: UNKNOWN, position: UNKNOWN, spaces: 'inherit' }],
  ['revert', {}],
  ['revert-layer', {}],
]);
const COMPUTED: InlineStyle = { display: UNKNOWN, float: UNKNOWN, position: UNKNOWN, spaces: 'keep' };

/** What one declaration sets. A browser skips one with a word that it does not know. */
function settingOf(property: string, value: string): InlineStyle {
  const reset = value.includes('(') ? COMPUTED : RESETS.get(value);
  const words = value.split(' ');
  if (property === 'all')
    return reset ? { display: undefined, float: undefined, position: undefined, spaces: undefined, ...reset } : {};
  if (property === 'float' || property === 'position') return { [property]: reset ? reset[property] : value };
  if (property === 'display') {
    if (reset) return { display: reset.display };
    return words.every((word) => DISPLAY.test(word)) ? { display: value } : {};
  }
  if (property !== 'white-space' && property !== 'white-space-collapse') return {};
  if (reset) return { spaces: reset.spaces };
  const isValid = words.every(
    (word) => SPACES.has(word) && (property === 'white-space' || /^(coll|pres|break)/.test(word)),
  );
  return isValid ? { spaces: [...SPACES].find(([word]) => words.includes(word))![1] } : {};
}

export function readInlineStyle(style: string): InlineStyle {
  if (!MAY_MATTER.test(style)) return {};
  const declarations = declarationsOf(style).map(segmentsOf);
  declarations.sort((a, b) => Number(a.important) - Number(b.important));
  return declarations.reduce(
    (read, { property, value }) => ({ ...read, ...settingOf(property, lowerCase(value)) }),
    {},
  );
}
