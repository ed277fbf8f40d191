import type { Loaded } from '../input/load';
import { forEachBuiltParent } from '../input/xml/folded';
import type { Scanned } from '../input/xml/reader';
import { compilePatterns } from '../placeholders/patterns';
import { pathContext } from '../query/select';
import { NameTable } from '../tree/names';
import { infoOf, type TreeNode } from '../tree/node';
import { attributeNameTest, dropAttributes } from './attribute-names';
import { readAll, surroundingsOf } from './read-inputs';
import { applyFilters } from './filters';
import { allowFurtherTokens } from './html/lookalikes';
import { layOutHtml, reduceToStructure, respellHtml } from './html/prepare';
import { keepLinkedIds } from './ids/linked';
import { DocumentIds, noteIds } from './ids/uses';
import { maskContent, maskIgnored, noteContentMasks } from './masks';
import { applyPaths, type IdlePath } from './paths';
import { closeMixedContent } from './piece/closed-text';
import { allowFurtherStyling, openEdges } from './piece/open-ends';
import { flagOpenNames } from './piece/open-names';
import { keepSpacesLike } from './piece/targets';
import type { PrepareRules } from './rules';
import { tidyRule } from './tidy';
import { unwrap } from './unwrap';
import { applyKinds, applyRewrites } from './values/apply';
import { dropNamespaces } from './xml/namespaces';
import { resolvePrefixes } from './xml/prefixes';

export interface Prepared {
  /** One tree for each input, ready to compare. */
  readonly documents: readonly TreeNode[];
  /** The elements of the test that `at` or `each` selects. */
  readonly targets?: readonly TreeNode[];
  readonly idlePaths: readonly IdlePath[];
  /** Text in the control that looks like a placeholder, with its unknown keyword. */
  readonly unknownPlaceholders: ReadonlyMap<string, string>;
}

/** Parses the inputs, the control first, and applies every rule to them in order. A print has only a test. */
export function prepare(inputs: readonly Loaded[], rules: PrepareRules, scanned?: Scanned): Prepared {
  const html = rules.language === 'html';
  const names = scanned?.names ?? new NameTable();
  const pathPrefixes = new Map(Object.entries(rules.namespaces).map(([prefix, uri]) => [uri, prefix]));
  const drafts = readAll(inputs, rules, names, pathPrefixes, scanned);
  const documents = drafts.map(({ document }) => document);
  const markers = drafts.map((draft) => draft.markers);
  const origins = inputs.map(({ origin }) => origin);
  const [control] = documents;

  // What must see the documents as they were written.
  documents.forEach((document, i) => {
    infoOf(document).pathPrefixes = pathPrefixes;
    rules.edit?.(document, origins[i].side, (value) => markers[i].fill?.(value, true) ?? value);
  });
  if (rules.isPiece && (html || !rules.isStored)) flagOpenNames(control, rules.namespaces);
  const { selected, targets, idle } = applyPaths(documents, rules);
  const { ignored, kinds, wrappers } = selected;
  const ids =
    rules.generatedIds.length > 0
      ? documents.map((each) => new DocumentIds(each, rules.generatedIds, selected.ids))
      : [];
  // A page has one set of ids. XML may hold several messages, each with its own.
  if (targets && html) ids.at(-1)?.noteRepeats(new Set(targets));
  if (targets && rules.isPiece && !rules.within) keepSpacesLike(targets[0], control);
  if (rules.isStored && rules.ignoreContent.length > 0) noteContentMasks(control);

  // What drops nodes and whitespace.
  const named = (list: PrepareRules['ignoreAttributes']): ReturnType<typeof attributeNameTest> =>
    attributeNameTest(list, pathContext(documents, rules.namespaces).namespaces, html);
  const isDropped = rules.ignoreAttributes.length > 0 ? named(rules.ignoreAttributes) : undefined;
  const linkedIds = ids.map((each, i) => {
    const isControl = origins[i].side === 'control';
    return keepLinkedIds(each, (!isControl && targets) || [documents[i]], isDropped ?? (() => false), ignored, {
      isControl,
      subset: rules.subset,
    });
  });
  documents.forEach((document, i) => {
    if (wrappers.size > 0) unwrap(document, selected, !html && rules.whitespace === 'indentation');
    if (rules.masks) maskIgnored(document, ignored);
    // A folded element is tidied when it unfolds.
    forEachBuiltParent(document, tidyRule(rules, pathPrefixes, surroundingsOf(origins[i].side, rules), ignored));
    if (html) layOutHtml(document, rules);
    if (isDropped) dropAttributes(document, isDropped);
    for (const id of linkedIds[i] ?? [])
      if (isDropped?.(id.name)) id.parent!.attributes = [...id.parent!.attributes, id];
    if (html) respellHtml(document, rules, markers);
  });

  // What says how values are read.
  if (rules.masks && kinds.size > 0) applyRewrites(control, kinds);
  if (rules.masks) maskContent(control, html);
  const completeKinds =
    !rules.masks && kinds.size > 0 ? applyKinds(documents, kinds, origins, markers[0], rules) : undefined;
  if (ids.length > 0) noteIds(ids, documents.at(-1)!, rules.isPiece || rules.subset, rules.canonicalAttributes);
  if (rules.within) openEdges(control);
  compilePatterns(control, markers[0], rules);
  completeKinds?.();
  if (rules.allowsFurtherStyling) allowFurtherStyling(control, rules.tolerance);
  if (rules.allowsFurtherStyling && rules.allowsFurtherTokens) allowFurtherTokens(control);
  if (rules.structure)
    documents.forEach((document, i) => reduceToStructure(document, rules, i === 0, named(rules.compareAttributes)));
  resolvePrefixes(documents, selected.qnames, rules, names);

  for (const document of documents) {
    if (rules.ignoreNamespaces) dropNamespaces(document, names);
    applyFilters(document, rules);
  }
  if (rules.subset && !rules.masks) closeMixedContent(control, html, rules.within);
  return { documents, targets, idlePaths: idle, unknownPlaceholders: markers[0].unknown };
}
