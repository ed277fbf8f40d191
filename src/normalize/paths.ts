import { XmlUsageError } from '../errors';
import { compileSelection, pathContext, startsAsXPath } from '../query/select';
import {
  ANY_CONTENT,
  ATTRIBUTE,
  CDATA,
  DOCUMENT,
  extrasOf,
  forEachParent,
  IGNORED,
  isElement,
  isText,
  UNORDERED,
  type TreeNode,
} from '../tree/node';
import { quoted } from '../tree/visible-text';
import { flagSamples } from './html/prepare';
import { joinText } from './join-text';
import { withTestNamespaces } from './open-names';
import type { NormalizeRules } from './rules';

/** A path that had no effect on either document. */
export interface IdlePath {
  readonly option: string;
  readonly path: string;
  /** Above 0 only for `ignoreOrder`, if it selected nodes that have no child elements. */
  readonly selected: number;
}

export function hasPaths(rules: NormalizeRules): boolean {
  return [
    rules.ignore,
    rules.ignoreContent,
    rules.unorderedParents,
    rules.qnameValues,
    rules.repeats,
    rules.optional,
  ].some((paths) => paths.length > 0);
}

function ignore(node: TreeNode, path: string): void {
  if (node.kind === DOCUMENT) {
    throw new XmlUsageError(
      `The ignore path ${quoted(path)} selects the whole document, which leaves nothing to compare.`,
    );
  }
  node.flags |= IGNORED;
}

function freeContent(node: TreeNode, path: string): void {
  const isByName = startsAsXPath(path) ? !/\[|::|\.\./.test(path) : /^[\w\s>,*/@-]+$/.test(path);
  const extras = extrasOf(node);
  node.flags |= ANY_CONTENT;
  if (extras.freedBy !== 'name') extras.freedBy = isByName ? 'name' : 'predicate';
}

/**
 * Flags the nodes that the path options select. It runs on the documents as they were written, so that a path
 * means what it would in any other tool. Returns the values to compare as qualified names, and the idle paths.
 */
export function applyPaths(
  documents: readonly TreeNode[],
  rules: NormalizeRules,
): { qnames: TreeNode[]; idle: IdlePath[] } {
  for (const document of rules.joinCdata ? documents : []) {
    forEachParent(document, (parent) => {
      if (parent.children.some(({ kind }) => kind === CDATA)) parent.children = joinText(parent.children, true);
    });
  }
  const context = pathContext(documents, rules.namespaces, rules.ignoreNamespaces);
  const qnames: TreeNode[] = [];
  const idle: IdlePath[] = [];
  const apply = (option: string, paths: readonly string[], mark: (node: TreeNode, path: string) => void): void => {
    for (const path of paths) {
      const select = compileSelection(path, context);
      const selected = documents.flatMap((document, i) =>
        i === 0 && rules.isPiece && path.includes(':')
          ? withTestNamespaces(document, documents[1], () => select(document))
          : select(document),
      );
      const isOnlyLeaves = option === 'ignoreOrder' && !selected.some(({ children }) => children.some(isElement));
      if (selected.length === 0 || isOnlyLeaves) idle.push({ option, path, selected: selected.length });
      for (const node of selected) mark(node, path);
    }
  };

  apply('ignore', rules.ignore, ignore);
  apply('ignoreContent', rules.ignoreContent, freeContent);
  apply('ignoreOrder', rules.unorderedParents, (node) => (node.flags |= UNORDERED));
  apply('qnameValues', rules.qnameValues, (node) => {
    for (const value of node.kind === ATTRIBUTE || isText(node) ? [node] : node.children.filter(isText))
      qnames.push(value);
  });
  if (rules.structure) idle.push(...flagSamples(documents[0], rules, context));
  return { qnames, idle };
}
