import { switchFlag, toggle } from '../kinds';
import type { Option } from '../option';

/** Prefixes must be the same, not only the namespaces. */
export const strictPrefixes: Option<boolean> = {
  ...toggle('strictPrefixes'),
  flags: {
    'strict-prefixes': switchFlag('prefixes must be the same', true),
    'no-strict-prefixes': switchFlag('prefixes may differ, also with --identical', false),
  },
};
