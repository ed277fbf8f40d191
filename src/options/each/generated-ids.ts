import { isRegExp } from '../../input/describe-value';
import type { IdSource } from '../../normalize/ids/uses';
import { pathsFlag, suitingPaths, switchFlag } from '../kinds';
import type { Option } from '../option';
import { isFilled, listOf } from '../values';

/**
 * Ids may differ if they are renamed one to one and every link still holds. `true` means `id` and `xml:id`, a path
 * adds the values that it selects, and a regular expression each match in any value.
 */
export const generatedIds: Option<boolean | string | RegExp | readonly (boolean | string | RegExp)[]> = {
  initial: { generatedIds: [] },
  apply(value, settings, name) {
    if (value === false) return { generatedIds: [] };
    const isSource = (item: unknown): boolean => item === true || isFilled(item) || isRegExp(item);
    const added = listOf<IdSource>(name, 'true, a path, a regular expression or a list of them', value, isSource);
    return { generatedIds: [...settings.generatedIds, ...added] };
  },
  suiting: suitingPaths,
  flags: {
    'generated-ids': switchFlag('ids may be renamed, as long as every link holds', true),
    'generated-ids-in': pathsFlag('these values are such ids too'),
    'generated-ids-like': {
      value: 'REGEX',
      help: 'each match in any value is such an id too',
      read: (given) => given.map((source) => new RegExp(source.replace(/^\/(.+)\/$/, '$1'))),
    },
  },
};
