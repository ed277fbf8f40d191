import { paths, pathsFlag } from '../kinds';
import type { Option, Paths } from '../option';

/** Elements whose tags are dropped from both sides, while their content stays. */
export const unwrap: Option<Paths> = {
  ...paths('unwrap'),
  flags: { unwrap: pathsFlag('drop the tags of these elements, and keep their content') },
};
