import { wordFlag } from '../kinds';
import type { Option } from '../option';
import { choiceOf } from '../values';

const CHOICES = {
  xml: ['exact', 'indentation', 'trim', 'normalize'],
  html: ['exact', 'indentation', 'rendered'],
} as const;

/**
 * Which whitespace counts. In XML, `'indentation'` (the default) drops only that, `'trim'` also trims values, and
 * `'normalize'` collapses runs in them. In HTML a line break next to a tag matches a space or nothing with
 * `'indentation'`, and is a space with `'rendered'`.
 */
export const whitespace: Option<(typeof CHOICES.xml)[number], (typeof CHOICES.html)[number]> = {
  apply: (value, { language }, name) => ({ whitespace: choiceOf(name, value, CHOICES[language]) }),
  suiting(value, language) {
    const allows = (choices: readonly unknown[]): boolean => choices.includes(value);
    return allows(CHOICES[language]) || !Object.values(CHOICES).some(allows) ? value : undefined;
  },
  flags: { whitespace: wordFlag('MODE', 'exact, indentation, trim, normalize; for HTML also rendered') },
  synonyms: {
    ignoreWhitespace: "whitespace: 'trim'",
    normalizeWhitespace: "whitespace: 'normalize'",
    trim: "whitespace: 'trim'",
  },
};
