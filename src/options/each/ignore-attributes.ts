import { namesIn } from '../flag-values';
import { list } from '../kinds';
import type { Names, Option } from '../option';
import { attributeNamesOf } from '../values';

/** Attributes to drop from every element. */
export const ignoreAttributes: Option<Names> = {
  ...list('ignoreAttributes', attributeNamesOf),
  // Only in HTML can a name start with an at sign, as Vue's do.
  suiting: (value, language) =>
    language === 'xml' ? [value].flat().filter((each) => !String(each).startsWith('@')) : value,
  flags: {
    'ignore-attributes': { value: 'NAMES', help: 'drop attributes: names with commas, or a /regex/', read: namesIn },
  },
};
