import { numberIn } from '../flag-values';
import type { Option } from '../option';
import { wrongValue } from '../values';

/** By how much each quantity within a value may differ. */
export const numericTolerance: Option<number> = {
  initial: { tolerance: null },
  apply(value, _, name) {
    if (typeof value === 'number' && Number.isFinite(value) && value >= 0) return { tolerance: value };
    throw wrongValue(name, 'a number from 0 up', value);
  },
  flags: {
    'numeric-tolerance': {
      value: 'N',
      help: 'numbers may differ by this much',
      read: (given) => numberIn('numeric-tolerance', given.at(-1)!),
    },
  },
  synonyms: { epsilon: null },
};
