import { messageOf, XmlUsageError } from '../errors';
import { XML_NAMESPACE } from '../tree/names';
import { infoOf, type TreeNode } from '../tree/node';
import { quoted, visible } from '../tree/visible-text';
import { compileCss } from './css';
import type { PathContext } from './name-test';
import { compileSimplePath } from './simple-path';
import { compileWithLibrary, type PathResult } from './xpath-engine';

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
    namespaces: new Map([['xml', XML_NAMESPACE], ...declared, ...given]),
    names: ignoreNamespaces ? 'prefixless' : 'lenient',
  };
}

function explaining<Result>(language: string, path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (messageOf(error).includes('call stack')) throw error;
    const reason = messageOf(error).replace(/^XPath parse error$/, 'its syntax is wrong');
    throw new XmlUsageError(`The ${language} ${quoted(path)} is broken: ${visible(reason)}.`);
  }
}

/** Compiles an XPath. A broken one is a usage error. */
export function compileXPath(path: string, context: PathContext): (from: TreeNode) => PathResult {
  const evaluate = explaining(
    'XPath',
    path,
    () => compileSimplePath(path, context) ?? compileWithLibrary(path, context),
  );
  return (from) => explaining('XPath', path, () => evaluate(from));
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
    if (Array.isArray(result)) return result;
    throw new XmlUsageError(`The XPath ${quoted(path)} must select nodes, but it gives a ${typeof result}.`);
  };
}
