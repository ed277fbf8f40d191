import { switchFlag, toggle } from '../kinds';
import type { Option } from '../option';

/** Only local names count. */
export const ignoreNamespaces: Option<boolean> = {
  ...toggle('ignoreNamespaces', false),
  flags: { 'ignore-namespaces': switchFlag('only local names count', true) },
};
