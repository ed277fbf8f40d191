import { namesIn } from '../flag-values';
import { list } from '../kinds';
import type { HtmlOption, Names } from '../option';
import { attributeNamesOf } from '../values';

/** With `structure`, the attributes that count besides `class`. */
export const compareAttributes: HtmlOption<Names> = {
  only: 'html',
  ...list('compareAttributes', attributeNamesOf),
  flags: {
    'compare-attributes': { value: 'NAMES', help: 'with --structure, these attributes count too', read: namesIn },
  },
};
