import { XmlUsageError } from '../errors';
import type { PathContext } from '../query/name-test';
import { compileSelection, pathContext, startsAsXPath } from '../query/select';
import { ANY_CONTENT, EXACT, IGNORED, PRESERVES_SPACE, UNORDERED } from '../tree/flags';
import { ATTRIBUTE, CDATA, DOCUMENT, extrasOf, isElement, isText, type TreeNode } from '../tree/node';
import { pathOf } from '../tree/path';
import { quoted, visible } from '../tree/visible-text';
import { forEachParent } from '../tree/walk';
import { flagSamples } from './html/prepare';
import { selectAsNamesake, selectInEveryPlace, selectInRows } from './in-place';
import { joinText } from './join-text';
import { withTestNamespaces } from './piece/open-names';
import { liesIn, selectParts } from './piece/parts';
import type { NormalizeRules, PrepareRules } from './rules';
import type { Selected } from './values/apply';
import type { ValueKind } from './values/kinds';

/** A path that had no effect on either document. */
export interface IdlePath {
  readonly option: string;
  readonly path: string;
  /** Above 0 only for `ignoreOrder`, if it selected nodes that have no child elements. */
  readonly selected: number;
}

/** What the path options selected, besides what they flag. */
export interface Selection {
  /** The elements of the test that `at` or `each` selects. */
  readonly parts?: readonly TreeNode[];
  readonly qnames: readonly TreeNode[];
  readonly wrappers: ReadonlySet<TreeNode>;
  readonly kinds: Selected;
  readonly ids: ReadonlySet<TreeNode>;
  readonly idle: readonly IdlePath[];
}

export const NOTHING_SELECTED: Selection = {
  qnames: [],
  wrappers: new Set(),
  kinds: new Map(),
  ids: new Set(),
  idle: [],
};

/** Whether some option must see the documents as they were written. */
function idPaths({ generatedIds }: NormalizeRules): string[] {
  return generatedIds.filter((source) => typeof source === 'string');
}

export function hasPaths(rules: NormalizeRules): boolean {
  const { ignore, ignoreContent, unorderedParents, qnameValues, repeats, optional, unwrap, compareAs } = rules;
  const lists = [ignore, ignoreContent, unorderedParents, qnameValues, repeats, optional, unwrap, compareAs];
  return (rules.at ?? rules.each) !== null || [...lists, idPaths(rules)].some((list) => list.length > 0);
}

function ignore(node: TreeNode, path: string): void {
  if (node.kind === DOCUMENT) {
    throw new XmlUsageError(
      `The ignore path ${quoted(path)} selects the whole document, which leaves nothing to compare.`,
    );
  }
  node.flags |= IGNORED;
}

/** Whether a path tests nothing but the names of a node and of those above it. */
function isByName(path: string): boolean {
  return startsAsXPath(path) ? !/\[|::|\.\./.test(path) : /^[\w\s>,*/@-]+$/.test(path);
}

function freeContent(node: TreeNode, path: string): void {
  const extras = extrasOf(node);
  node.flags |= ANY_CONTENT;
  if (extras.freedBy !== 'name') extras.freedBy = isByName(path) ? 'name' : 'predicate';
}

/** All whitespace in an element counts. For a text, that is the whitespace of its parent. */
function keepExact(node: TreeNode, html: boolean): void {
  const flags = html ? EXACT : EXACT | PRESERVES_SPACE;
  if (node.kind === ATTRIBUTE) node.flags |= EXACT;
  else if (isText(node)) node.parent!.flags |= flags;
  else
    forEachParent(node, (parent) => {
      parent.flags |= flags;
      for (const attribute of html ? [] : parent.attributes) attribute.flags |= EXACT;
    });
}

/** Makes the function that gives what a path selects in all the documents. */
function selector(
  documents: readonly TreeNode[],
  parts: readonly TreeNode[] | undefined,
  rules: PrepareRules,
  context: PathContext,
): (option: string, path: string) => TreeNode[] {
  const [control, test] = documents;
  const inPlace = rules.isStored && control.children.filter(isElement).length > 1 ? selectInRows : selectInEveryPlace;
  return (option, path) => {
    const select = compileSelection(path, context);
    if (!rules.isPiece) return documents.flatMap((document) => select(document));
    const inControl = (): TreeNode[] => {
      if (!rules.within) return inPlace(parts!, control, select);
      // Without its root, what is looked for would be found anywhere.
      const keepsRoot = option === 'ignore' || option === 'unwrap';
      const asNamesake = selectAsNamesake(parts ?? [test], control, select, isByName(path));
      return [...new Set([...select(control), ...asNamesake.filter(({ parent }) => !keepsRoot || parent !== control)])];
    };
    const namesNamespace = path.includes(':') || context.elementNamespace !== undefined;
    return [
      ...(namesNamespace ? withTestNamespaces(control, parts?.[0] ?? test, inControl) : inControl()),
      ...select(test),
    ];
  };
}

/**
 * Flags or gathers the nodes that the path options select. It runs on the documents as they were written, so that a
 * path means what it would in any other tool.
 */
export function applyPaths(documents: readonly TreeNode[], rules: PrepareRules): Selection {
  for (const document of rules.joinCdata ? documents : []) {
    forEachParent(document, (parent) => {
      if (parent.children.some(({ kind }) => kind === CDATA)) parent.children = joinText(parent.children, true);
    });
  }
  const context = pathContext(documents, rules.namespaces, rules.ignoreNamespaces);
  const parts = keptParts(documents.at(-1)!, rules, context);
  const select = selector(documents, parts, rules, context);
  const idle: IdlePath[] = [];
  const selectedBy = (option: string, path: string): TreeNode[] => {
    const selected = select(option, path);
    const isOnlyLeaves = option === 'ignoreOrder' && !selected.some(({ children }) => children.some(isElement));
    if (selected.length === 0 || isOnlyLeaves) idle.push({ option, path, selected: selected.length });
    return selected;
  };
  const allOf = (option: string, paths: readonly string[]): TreeNode[] =>
    paths.flatMap((path) => selectedBy(option, path));

  for (const path of rules.ignore) for (const node of selectedBy('ignore', path)) ignore(node, path);
  for (const path of rules.ignoreContent) for (const node of selectedBy('ignoreContent', path)) freeContent(node, path);
  for (const node of allOf('ignoreOrder', rules.unorderedParents)) node.flags |= UNORDERED;
  const qnames = allOf('qnameValues', rules.qnameValues).flatMap((node) =>
    node.kind === ATTRIBUTE || isText(node) ? node : node.children.filter(isText),
  );
  const wrappers = new Set(allOf('unwrap', rules.unwrap));
  checkKinds('unwrap', 'elements', wrappers, isElement);
  const kinds = new Map<TreeNode, Exclude<ValueKind, 'exact'>>();
  for (const [path, kind] of rules.compareAs) {
    for (const node of selectedBy('compareAs', path)) {
      kinds.delete(node);
      if (kind === 'exact') keepExact(node, rules.language === 'html');
      else kinds.set(node, kind);
    }
  }
  const ids = new Set(allOf('generatedIds', idPaths(rules)));
  checkKinds(
    'generatedIds',
    'attributes, texts or elements',
    ids,
    (node) => node.kind === ATTRIBUTE || isText(node) || isElement(node),
  );
  // A text that another joins later is no longer what was selected.
  for (const node of [...kinds.keys(), ...ids]) if (isText(node)) extrasOf(node).isJoined = false;
  if (rules.structure) idle.push(...flagSamples(documents[0], rules, context));
  if (parts?.some((part) => wrappers.has(part))) throw partIsDropped('unwrap');
  return { parts, qnames, wrappers, kinds, ids, idle };
}

function checkKinds(
  option: string,
  wanted: string,
  nodes: ReadonlySet<TreeNode>,
  isWanted: (node: TreeNode) => boolean,
): void {
  const other = [...nodes].find((node) => !isWanted(node));
  if (other)
    throw new XmlUsageError(
      `The option ${option} takes paths of ${wanted}, but one selects ${visible(pathOf(other))}.`,
    );
}

function partIsDropped(option: string): XmlUsageError {
  return new XmlUsageError(`The option ${option} drops the very element that is to be compared.`);
}

/** The parts that `ignore` leaves. */
function keptParts(test: TreeNode, rules: NormalizeRules, context: PathContext): TreeNode[] | undefined {
  const parts = selectParts(test, rules, context);
  if (!parts) return undefined;
  const ignored = new Set(rules.ignore.flatMap((path) => compileSelection(path, context)(test)));
  const kept = parts.filter((part) => !liesIn(part, (node) => ignored.has(node)));
  if (kept.length === 0) throw partIsDropped('ignore');
  return kept;
}
