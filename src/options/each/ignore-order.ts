import { pathsFlag, suitingPaths, switchFlag } from '../kinds';
import type { Option, Paths } from '../option';
import { pathsOf } from '../values';

/** `true`, or the parents whose children may come in any order. Duplicates count, and mixed content keeps its order. */
export const ignoreOrder: Option<boolean | Paths> = {
  initial: { unordered: false, unorderedParents: [] },
  apply(value, { unorderedParents }, name) {
    if (typeof value === 'boolean') return { unordered: value, unorderedParents: [] };
    const added = pathsOf(name, value, 'true, false, a path or a list of paths');
    return { unordered: false, unorderedParents: [...unorderedParents, ...added] };
  },
  suiting: suitingPaths,
  flags: {
    'ignore-order': switchFlag('children may come in any order', true),
    'ignore-order-in': pathsFlag('the children of these parents may come in any order'),
  },
  synonyms: { anyOrder: null, unordered: null, ignoreElementOrder: null, ignoreChildOrder: null },
};
