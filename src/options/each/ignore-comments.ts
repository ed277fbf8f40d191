import { switchFlag, toggle } from '../kinds';
import type { Option } from '../option';

/** On by default, unless `check` is `'identical'`. */
export const ignoreComments: Option<boolean> = {
  ...toggle('ignoreComments'),
  flags: {
    'ignore-comments': switchFlag('drop comments, also with --identical', true),
    'no-ignore-comments': switchFlag('compare comments', false),
  },
};
