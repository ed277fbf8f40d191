import { namesIn } from '../flag-values';
import { list } from '../kinds';
import type { HtmlOption, Names } from '../option';
import { attributeNamesOf, wrongValue } from '../values';

/** Refuses a name that no attribute can have, such as `'type, name'`. It would silently compare nothing. */
const comparedNamesOf: typeof attributeNamesOf = (name, value, language) => {
  const names = attributeNamesOf(name, value, language);
  const odd = names.find((each) => typeof each === 'string' && /[\s,]|\*$/.test(each));
  if (odd) throw wrongValue(name, 'one attribute in each name', odd, ' Pass a list or a regular expression.');
  return names;
};

/** With `structure`, the attributes that count besides `class`. */
export const compareAttributes: HtmlOption<Names> = {
  only: 'html',
  ...list('compareAttributes', comparedNamesOf),
  flags: {
    'compare-attributes': { value: 'NAMES', help: 'with --structure, these attributes count too', read: namesIn },
  },
};
