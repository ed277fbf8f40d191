import { paths, pathsFlag } from '../kinds';
import type { Option, Paths } from '../option';

/** Values that are compared as qualified names. */
export const qnameValues: Option<Paths> = {
  ...paths('qnameValues'),
  flags: { 'qname-values': pathsFlag('compare these values as qualified names') },
};
