import type { Node } from '@xmldom/xmldom';
import { XmlUsageError } from '../../errors';
import { checkedFunction } from '../../input/callbacks';
import { classOf, describeValue, isPlainObject } from '../../input/describe-value';
import { quoted } from '../../tree/visible-text';
import { ruleOf, type ElementSelector, type SelectorRule } from './selector-rule';

/** URIs by prefix. */
export type Prefixes = Readonly<Record<string, string>> | ReadonlyMap<string, string>;

/**
 * The options of `ElementSelectors.byXPath`.
 *
 * @example
 * ElementSelectors.byXPath('./s:key', ElementSelectors.byNameAndText, { namespaces: { s: 'urn:shop' } });
 */
export interface XPathSelectorOptions {
  /** URIs by prefix. As in XMLUnit, a name without a prefix is in no namespace. */
  readonly namespaces?: Prefixes;
  /** Another XPath function, such as one for XPath 3. It returns the nodes that `path` selects from `context`. */
  readonly engine?: (path: string, context: Node) => Iterable<Node>;
}

/** Our order of the arguments, or XMLUnit's. */
export type ByXPathArguments =
  | [path: string, childSelector: ElementSelector, options?: XPathSelectorOptions]
  | [path: string, prefixes: Prefixes | null, childSelector: ElementSelector];

export interface XPathKey {
  readonly path: string;
  readonly childRule: SelectorRule;
  readonly namespaces: Readonly<Record<string, string>>;
  readonly engine: XPathSelectorOptions['engine'];
}

function namespacesOf(prefixes: unknown): Record<string, string> {
  const record = classOf(prefixes) === 'Map' ? Object.fromEntries(prefixes as Map<string, unknown>) : prefixes;
  if (!isPlainObject(record))
    throw new XmlUsageError(`byXPath takes an object of URIs by prefix, but got ${describeValue(prefixes)}.`);
  for (const [prefix, uri] of Object.entries(record)) {
    if (typeof uri !== 'string')
      throw new XmlUsageError(`byXPath takes a URI for the prefix ${quoted(prefix)}, but got ${describeValue(uri)}.`);
  }
  return record as Record<string, string>;
}

export function xpathKeyOf([path, second, third]: ByXPathArguments): XPathKey {
  if (typeof path !== 'string') throw new XmlUsageError(`byXPath takes a path first, but got ${describeValue(path)}.`);
  const hasPrefixes = typeof second !== 'function' && typeof third === 'function';
  const childRule = ruleOf((hasPrefixes ? third : second) as ElementSelector);
  const options: unknown = hasPrefixes ? { namespaces: second } : (third ?? {});
  if (!isPlainObject(options))
    throw new XmlUsageError(`The options of byXPath must be an object, but they are ${describeValue(options)}.`);

  const { namespaces: given, engine, ...unknown } = options as XPathSelectorOptions;
  for (const name of Object.keys(unknown))
    throw new XmlUsageError(`byXPath has no option ${quoted(name)}. It has namespaces and engine.`);
  const namespaces = namespacesOf(given ?? {});
  if (engine !== undefined) checkedFunction(engine, 'The engine of byXPath');
  if (engine && Object.keys(namespaces).length > 0)
    throw new XmlUsageError('byXPath cannot hand namespaces to an engine. Bind the prefixes in the engine itself.');
  return { path, childRule, namespaces, engine };
}
