import { messageOf, XmlUsageError } from '../errors';
import { XML_NAMESPACE, XSI_NAMESPACE } from '../tree/names';
import { infoOf, type TreeNode } from '../tree/node';
import { quoted, visible } from '../tree/visible-text';
import { compileCss } from './css';
import type { PathContext } from './name-test';
import { compileExpression } from './xpath/compile';
import { isNamespaceNode } from './xpath/namespace-nodes';
import type { PathResult } from './xpath/values';

/** The prefixes that a path may use although nothing binds them. */
export const KNOWN_PREFIXES: ReadonlyMap<string, string> = new Map([
  ['xml', XML_NAMESPACE],
  ['xsi', XSI_NAMESPACE],
  ['xs', 'http://www.w3.org/2001/XMLSchema'],
  ['xlink', 'http://www.w3.org/1999/xlink'],
  ['ds', 'http://www.w3.org/2000/09/xmldsig#'],
]);

/** A context that takes no prefix from a document, other than `declared`. The empty prefix is for element names. */
export function givenContext(
  namespaces: Readonly<Record<string, string>>,
  names: PathContext['names'],
  declared: readonly (readonly [string, string])[] = [],
): PathContext {
  const { '': elementNamespace, ...given } = namespaces;
  const implied = names === 'html' ? [] : [...KNOWN_PREFIXES, ...declared];
  return { namespaces: new Map([...implied, ...Object.entries(given)]), names, elementNamespace };
}

/** The context in which a user's paths are read: given prefixes come first, then those of each document in turn. */
export function pathContext(
  documents: readonly TreeNode[],
  namespaces: Readonly<Record<string, string>>,
  ignoreNamespaces = false,
): PathContext {
  const infos = documents.map(infoOf);
  const names = infos[0].language === 'html' ? 'html' : ignoreNamespaces ? 'prefixless' : 'lenient';
  const declared = infos.toReversed().flatMap((info) => [...info.prefixes]);
  return givenContext(namespaces, names, declared);
}

function explaining<Result>(language: string, path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const reason = messageOf(error).replace(/^Maximum call stack.*/, 'it is nested too deeply');
    throw new XmlUsageError(`The ${language} ${quoted(path)} is broken: ${visible(reason)}.`);
  }
}

/** Compiles an XPath. A broken one is a usage error. */
export function compileXPath(path: string, context: PathContext): (from: TreeNode) => PathResult {
  return explaining('XPath', path, () => compileExpression(path, context));
}

export function startsAsXPath(path: string): boolean {
  return /^[(\s]*\.?\s*\//.test(path);
}

export function compileCssSelector(selector: string): (from: TreeNode) => TreeNode[] {
  return explaining('CSS selector', selector, () => compileCss(selector));
}

/** Compiles an XPath that must select nodes of the tree. */
export function compileNodePath(path: string, context: PathContext): (from: TreeNode) => TreeNode[] {
  const evaluate = compileXPath(path, context);
  return (from) => {
    const result = evaluate(from);
    if (!Array.isArray(result))
      throw new XmlUsageError(`The XPath ${quoted(path)} must select nodes, but it gives a ${typeof result}.`);
    if (result.some(isNamespaceNode)) {
      throw new XmlUsageError(
        `The XPath ${quoted(path)} selects a namespace node, which only toHaveXPath can check. Select elements, attributes or texts.`,
      );
    }
    return result;
  };
}

/** Compiles a path that must select nodes. For HTML, one that does not start as an XPath does is a CSS selector. */
export function compileSelection(path: string, context: PathContext): (from: TreeNode) => TreeNode[] {
  return context.names === 'html' && !startsAsXPath(path) ? compileCssSelector(path) : compileNodePath(path, context);
}
