import { switchFlag, wordFlag } from '../kinds';
import type { Option } from '../option';
import { choiceOf } from '../values';

/** `'identical'` forgives only what no parser reports. The default is `'similar'`. */
export const check: Option<'similar' | 'identical'> = {
  initial: { check: 'identical', preset: 'xmlunit' },
  apply: (value, _, name) => ({ check: choiceOf(name, value, ['similar', 'identical'] as const), preset: 'assertion' }),
  flags: {
    check: wordFlag('LEVEL', 'similar (the default) or identical'),
    identical: switchFlag('the same as --check identical', 'identical'),
  },
  synonyms: {
    strict: "check: 'identical'",
    identical: "check: 'identical'",
    checkForIdentical: "check: 'identical'",
    checkForSimilar: "check: 'similar'",
  },
};
