import { switchFlag, toggle } from '../kinds';
import type { Option } from '../option';

/** The received document may have more attributes and children than the expected one. */
export const subset: Option<boolean> = {
  ...toggle('subset'),
  flags: { subset: switchFlag('RECEIVED may have more attributes and children', true) },
  synonyms: { partial: null },
};
