import { isPlainObject } from '../../input/describe-value';
import { pairsIn } from '../flag-values';
import type { Option } from '../option';
import { wrongValue } from '../values';

function namespacesOf(value: unknown): Record<string, string> {
  if (!isPlainObject(value)) throw wrongValue('namespaces', 'an object of URIs by prefix', value);
  for (const [prefix, uri] of Object.entries(value)) {
    if (typeof uri !== 'string') throw wrongValue(`namespaces.${prefix}`, 'a URI', uri);
    if (/[:/\s]/.test(prefix))
      throw wrongValue('namespaces', 'prefixes as its keys', prefix, ' Are key and value swapped?');
  }
  return value as Record<string, string>;
}

/** URIs by prefix, for paths. With `fragment`, the documents may use these prefixes without declaring them. */
export const namespaces: Option<Readonly<Record<string, string>>> = {
  initial: { namespaces: {} },
  apply: (value, settings) => ({ namespaces: { ...settings.namespaces, ...namespacesOf(value) } }),
  flags: {
    namespace: {
      value: 'PREFIX=URI',
      help: 'a prefix for paths, and for a --fragment',
      read: (given) => Object.fromEntries(pairsIn('namespace', 'PREFIX=URI', given)),
    },
  },
  synonyms: { namespaceContext: null },
};
