import type { Name } from '../tree/names';

/** How the names in a path are read. */
export interface PathContext {
  readonly namespaces: ReadonlyMap<string, string>;
  /**
   * `strict`: as XPath has it, a name without a prefix is in no namespace. `lenient`: it matches in any.
   * `prefixless`: prefixes are disregarded as well. `html`: a prefix is part of the name.
   */
  readonly names: 'strict' | 'lenient' | 'prefixless' | 'html';
  /** The one namespace of element names without a prefix, if the user gave one. */
  readonly elementNamespace?: string;
  /** These prefixes also match where a name is written with them, whatever they are bound to there. */
  readonly asWritten?: ReadonlySet<string>;
  /** `@xmlns` is an error. In XPath it selects nothing, so an assertion of its absence could never fail. */
  readonly refusesXmlns?: boolean;
}

export type NameTest = (name: Name) => boolean;

/** The test for `prefix:local` in a path, where `local` may be `*`. */
export function nameTest(prefix: string, local: string, { namespaces, names, asWritten }: PathContext): NameTest {
  const any = local === '*';
  if (names === 'html' && !namespaces.has(prefix)) {
    const qname = prefix === '' ? local : `${prefix}:${local}`;
    return any ? (name) => name.qname.startsWith(qname.slice(0, -1)) : (name) => name.qname === qname;
  }
  if (prefix === '' ? any || names !== 'strict' : names === 'prefixless') return (name) => any || name.local === local;
  const uri = prefix === '' ? '' : namespaces.get(prefix);
  if (uri === undefined) throw new Error(`the prefix "${prefix}" is not declared; add it to the namespaces option`);
  const written = asWritten?.has(prefix) ? prefix : null;
  return (name) => (name.uri === uri || name.prefix === written) && (any || name.local === local);
}
