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

/** The context in which a user's paths are read: given prefixes come first, then those of each document in turn. */
export function pathContext(
  documents: readonly TreeNode[],
  namespaces: Readonly<Record<string, string>>,
  ignoreNamespaces = false,
): PathContext {
  const infos = documents.map(infoOf);
  const given = Object.entries(namespaces).filter(([prefix]) => prefix !== '');
  if (infos[0].language === 'html') return { namespaces: new Map(given), names: 'html' };
  const declared = infos.toReversed().flatMap((info) => [...info.prefixes]);
  return {
    namespaces: new Map([...KNOWN_PREFIXES, ...declared, ...given]),
    names: ignoreNamespaces ? 'prefixless' : 'lenient',
  };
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
  return /^\(*\.?\//.test(path);
}

/** Compiles a path that must select nodes. For HTML, one that does not start as an XPath does is a CSS selector. */
export function compileSelection(path: string, context: PathContext): (from: TreeNode) => TreeNode[] {
  if (context.names === 'html' && !startsAsXPath(path)) return explaining('CSS selector', path, () => compileCss(path));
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
