import { paths, pathsFlag } from '../kinds';
import type { Option, Paths } from '../option';

/** Elements, attributes or text to drop from both sides. */
export const ignore: Option<Paths> = {
  ...paths('ignore'),
  flags: { ignore: pathsFlag('drop these nodes from both sides') },
  synonyms: { ignorePaths: null, ignoreElements: null, ignoreTags: null, exclude: null },
};
