import { numberIn } from '../flag-values';
import type { Option } from '../option';
import { toleranceOf } from '../values';

/** By how much each quantity within a value may differ. */
export const numericTolerance: Option<number> = {
  initial: { tolerance: null },
  apply: (value, _, name) => ({ tolerance: toleranceOf(name, value) }),
  flags: {
    'numeric-tolerance': {
      value: 'N',
      help: 'numbers may differ by this much',
      read: (given) => numberIn('numeric-tolerance', given.at(-1)!),
    },
  },
  synonyms: { epsilon: null },
};
