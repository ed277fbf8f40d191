import type { Side } from '../errors';
import type { Loaded } from '../input/load';
import type { Reading } from '../input/tree-builder';
import { treeOf, type Scanned } from '../input/xml/reader';
import { Markers } from '../placeholders/markers';
import { compilePatterns } from '../placeholders/patterns';
import type { Syntax } from '../placeholders/syntax';
import { pathContext } from '../query/select';
import { NameTable, XSI_NAMESPACE } from '../tree/names';
import { forEachParent, forEachValue, infoOf, QUALIFIED, type TreeNode } from '../tree/node';
import { attributeNameTest, dropAttributes } from './attribute-names';
import { noteBindings } from './bindings';
import { closeMixedContent } from './closed-text';
import { applyFilters } from './filters';
import { layOutHtml, livePartsOf, reduceToStructure, respellHtml } from './html/prepare';
import { DroppedTooSoon, type Surroundings } from './indentation';
import { maskContent, maskIgnored, noteContentMasks } from './masks';
import { dropNamespaces, expandQNames, schemaTypes } from './namespaces';
import { allowFurtherParts, openEdges } from './needle';
import { flagOpenNames, openQualifiedValue, outerPrefixes } from './open-names';
import { applyPaths, hasPaths, type IdlePath } from './paths';
import { read } from './read';
import type { NormalizeRules } from './rules';
import { tidyRule } from './tidy';

/** Rewrites a tree as it was parsed. `borrow` reads the placeholders in a value that is brought in from elsewhere. */
export type TreeEdit = (document: TreeNode, side: Side, borrow: (value: string) => string) => void;

export { parse } from './read';

export interface PrepareRules extends NormalizeRules {
  readonly fragment: boolean;
  /** `null` where placeholders are off. */
  readonly placeholders: Syntax | null;
  readonly tolerance: number | null;
  /** For a print: what the paths select is masked instead of dropped. */
  readonly masks: boolean;
  /** The control is a print that a snapshot or a golden file holds. */
  readonly isStored: boolean;
  /** No space between two elements counts, as in the prints of the first release. */
  readonly ignoresGaps?: boolean;
  /** A prefix that a value uses must be bound alike. */
  readonly bindingsCount: boolean;
  readonly subset: boolean;
  /** The control is looked for anywhere in the test. */
  readonly within: boolean;
  /** For HTML: the test may have further classes and declarations. */
  readonly allowsFurtherParts: boolean;
  /** Comes before every other rule. With one, equal texts need not be equal documents. */
  readonly edit?: TreeEdit;
}

export interface Prepared {
  /** One tree for each input, ready to compare. */
  readonly documents: readonly TreeNode[];
  readonly idlePaths: readonly IdlePath[];
  /** Text in the control that looks like a placeholder, with its unknown keyword. */
  readonly unknownPlaceholders: ReadonlyMap<string, string>;
}

type PathPrefixes = ReadonlyMap<string, string>;

/** One document on its way through the rules. */
interface Draft {
  readonly document: TreeNode;
  readonly markers: Markers;
  /** Each parent was tidied as it closed. */
  readonly isTidy: boolean;
}

function surroundingsOf(side: Side, rules: PrepareRules): Surroundings {
  if (rules.ignoresGaps) return 'ignored';
  if (rules.masks) return 'print';
  return rules.isPiece && side === 'control' ? 'unknown' : 'known';
}

function readAll(
  inputs: readonly Loaded[],
  rules: PrepareRules,
  names: NameTable,
  pathPrefixes: PathPrefixes,
  scanned: Scanned | undefined,
): Draft[] {
  const { language, fragment } = rules;
  const drafts: Draft[] = [];
  const draftOf = (i: number): Draft => (drafts[i] ??= readOne(inputs[i]));
  const readOne = (input: Loaded): Draft => {
    const { origin } = input;
    const isControl = origin.side === 'control';
    const markers = new Markers(input, language, isControl ? rules.placeholders : null, !!rules.edit);
    const outerPrefix =
      isControl && rules.isPiece
        ? (prefix: string) => outerPrefixes(draftOf(1).document, rules.namespaces).get(prefix)
        : undefined;
    const live = livePartsOf(input, rules, isControl ? undefined : drafts.at(0)?.document);
    const tape = scanned?.tapes[isControl ? 0 : 1];
    const tidyLate = (element: TreeNode): void => forEachParent(element, tidyRule(rules, pathPrefixes, 'known'));
    const readWith = (onClose: Reading['onClose']): Draft => {
      const onUnfold = onClose ? tidyLate : undefined;
      const reading = { origin, names, fragment, fill: markers.fill, onClose, onUnfold, outerPrefix };
      const document = tape ? treeOf(tape, reading) : read(input, markers, language, reading, live);
      return { document, markers, isTidy: onClose !== null };
    };
    // Paths must see the document as it was written. Without any, each element is tidied as soon as it closes.
    if (hasPaths(rules) || rules.edit || surroundingsOf(origin.side, rules) !== 'known') return readWith(null);
    try {
      return readWith(tidyRule(rules, pathPrefixes, 'unread'));
    } catch (error) {
      if (error instanceof DroppedTooSoon) return readWith(null);
      throw error;
    }
  };
  return inputs.map((_, i) => draftOf(i));
}

/** Expands the values that are qualified names, and notes the prefixes that other values use. */
function resolvePrefixes(
  documents: readonly TreeNode[],
  qnames: readonly TreeNode[],
  rules: PrepareRules,
  names: NameTable,
): void {
  const [control, test] = documents;
  const types = names.has('type', XSI_NAMESPACE) ? documents.flatMap(schemaTypes) : [];
  const isQualified = (value: TreeNode): boolean => (value.flags & QUALIFIED) !== 0;
  if (rules.isPiece) control.extras!.declarations = outerPrefixes(test, rules.namespaces);
  for (const value of qnames) expandQNames(value, rules.ignoreNamespaces, false);
  for (const type of types) expandQNames(type, rules.ignoreNamespaces, rules.typePrefixesCount);
  if (rules.isPiece) {
    control.extras!.declarations = undefined;
    if (!rules.isStored) forEachValue(control, (value) => isQualified(value) && openQualifiedValue(value));
  }
  if (test && rules.bindingsCount) noteBindings(control, test);
}

/** Parses the inputs, the control first, and applies every rule to them in order. */
export function prepare(inputs: readonly Loaded[], rules: PrepareRules, scanned?: Scanned): Prepared {
  const html = rules.language === 'html';
  const names = scanned?.names ?? new NameTable();
  const pathPrefixes = new Map(Object.entries(rules.namespaces).map(([prefix, uri]) => [uri, prefix]));
  const drafts = readAll(inputs, rules, names, pathPrefixes, scanned);
  const documents = drafts.map(({ document }) => document);
  const markers = drafts.map((draft) => draft.markers);
  const [control] = documents;

  documents.forEach((document, i) => {
    infoOf(document).pathPrefixes = pathPrefixes;
    rules.edit?.(document, inputs[i].origin.side, (value) => markers[i].fill?.(value, true) ?? value);
  });
  if (rules.isPiece && (html || !rules.isStored)) flagOpenNames(control, rules.namespaces);
  const { qnames, idle } = hasPaths(rules) ? applyPaths(documents, rules) : { qnames: [], idle: [] };
  if (rules.isStored && rules.ignoreContent.length > 0) noteContentMasks(control);
  const named = (list: NormalizeRules['ignoreAttributes']): ReturnType<typeof attributeNameTest> =>
    attributeNameTest(list, pathContext(documents, rules.namespaces).namespaces, html);

  documents.forEach((document, i) => {
    if (rules.masks) maskIgnored(document);
    if (!drafts[i].isTidy)
      forEachParent(document, tidyRule(rules, pathPrefixes, surroundingsOf(inputs[i].origin.side, rules)));
    if (html) layOutHtml(document, rules);
    if (rules.ignoreAttributes.length > 0) dropAttributes(document, named(rules.ignoreAttributes));
    if (html) respellHtml(document, rules, markers);
    if (rules.masks) maskContent(document, html);
    if (rules.within && i === 0) openEdges(document);
    compilePatterns(document, markers[i], rules);
    if (rules.allowsFurtherParts && i === 0) allowFurtherParts(document, rules.tolerance);
    if (rules.structure) reduceToStructure(document, rules, i === 0, named(rules.compareAttributes));
  });

  resolvePrefixes(documents, qnames, rules, names);
  for (const document of documents) {
    if (rules.ignoreNamespaces) dropNamespaces(document, names);
    applyFilters(document, rules);
  }
  if (rules.subset && !rules.masks) closeMixedContent(control, html);
  return { documents, idlePaths: idle, unknownPlaceholders: markers[0].unknown };
}
