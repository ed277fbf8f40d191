import { DEFAULT_LIMITS, type Limits } from '../../input/limits';
import { numberIn, pairsIn } from '../flag-values';
import type { Option } from '../option';
import { entriesOf, wrongValue } from '../values';

function limitsOf(value: unknown, base: Limits): Limits {
  const entries = entriesOf(value, Object.keys(DEFAULT_LIMITS), 'limits');
  for (const [name, limit] of entries)
    if (typeof limit !== 'number' || !(limit >= 0)) throw wrongValue(`limits.${name}`, 'a number from 0 up', limit);
  return { ...base, ...Object.fromEntries(entries) };
}

/** How much a document may hold. */
export const limits: Option<Partial<Limits>> = {
  initial: { limits: DEFAULT_LIMITS },
  apply: (value, settings) => ({ limits: limitsOf(value, settings.limits) }),
  flags: {
    limit: {
      value: 'NAME=N',
      help: `change a limit: ${Object.keys(DEFAULT_LIMITS)
        .join(', ')
        .replace(/, (\w+)$/, ' or $1')}`,
      read: (given) =>
        Object.fromEntries(pairsIn('limit', 'NAME=N', given).map(([name, limit]) => [name, numberIn('limit', limit)])),
    },
  },
};
