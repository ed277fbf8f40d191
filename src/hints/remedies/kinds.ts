import { DEFAULT_LIMITS } from '../../input/limits';
import type { Loaded } from '../../input/load';
import { applyOptions, XMLUNIT_SETTINGS } from '../../options/apply';
import { isNumber } from '../../placeholders/value-test';
import { run } from '../../run/run';
import { escapeText } from '../../tree/escape';
import { trimSpace } from '../../tree/whitespace';
import { withTimeFormats } from './times';

type Sign = (value: string, attribute: string) => boolean;

/** The kinds of `compareAs`, each with what makes a value look as if it were meant as one. */
const SIGNS: Readonly<Record<string, Sign>> = {
  // A leading zero makes a code of it, such as a postcode.
  number: (value) => isNumber(value) && !/^[-+]?0\d/.test(value),
  instant: (value) => /\d:\d\d/.test(value),
  boolean: (value) => /^(?:true|false|[01])$/.test(value),
  base64: (value) => /^[A-Za-z\d+/]{32}/.test(value),
  json: (value) => /^[[{]/.test(value),
  xml: (value) => value.startsWith('<'),
  css: (_, attribute) => attribute === 'style',
  tokens: (_, attribute) => /^(?:class|rel|roles?|scopes?|Ignorable)$/.test(attribute),
  caseless: (value) => /^[\w#-]{1,40}$/.test(value),
};

function documentAround(value: string, side: 'control' | 'test'): Loaded {
  return {
    origin: { side, file: null, limits: DEFAULT_LIMITS },
    content: { kind: 'text', text: `<v>${escapeText(value)}</v>` },
  };
}

function areAlikeAs(kind: string, expected: string, actual: string): boolean {
  try {
    const settings = applyOptions(XMLUNIT_SETTINGS, { compareAs: { '/v': kind } });
    return (
      run([documentAround(expected, 'control'), documentAround(actual, 'test')], settings).differences.length === 0
    );
  } catch {
    return false;
  }
}

/** The kind under which two values are the same. `attribute` is their attribute's name, or empty for text. */
export function kindThatFits(expected: string, actual: string, attribute: string): string | undefined {
  const values = [expected, actual].map(trimSpace);
  const found = Object.keys(SIGNS).find(
    (kind) => values.every((value) => SIGNS[kind](value, attribute)) && areAlikeAs(kind, expected, actual),
  );
  // The same moment in another format is a fault: a feed reader takes RFC 822 and refuses ISO 8601.
  return found === 'instant' && withTimeFormats(values[0]) !== withTimeFormats(values[1]) ? undefined : found;
}
