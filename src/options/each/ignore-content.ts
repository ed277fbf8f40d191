import { paths, pathsFlag } from '../kinds';
import type { Option, Paths } from '../option';

/** Nodes that must be there, whatever their value or children. */
export const ignoreContent: Option<Paths> = {
  ...paths('ignoreContent'),
  flags: { 'ignore-content': pathsFlag('these nodes must be there, with any content') },
  synonyms: { ignoreText: null },
};
