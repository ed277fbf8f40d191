import type { Side } from '../errors';
import type { Loaded } from '../input/load';
import type { Scanned } from '../input/xml/reader';
import { compilePatterns } from '../placeholders/patterns';
import type { TreeNode } from '../tree/node';
import { applyFilters } from './filters';
import { respellLiveStyles } from './html/live-styles';
import { layOutHtml, reduceToStructure, respellHtml } from './html/prepare';
import { noteContentMasks } from './masks';
import { applyPaths, type IdlePath } from './paths';
import { closeMixedContent } from './piece/closed-text';
import { allowFurtherStyling, openEdges } from './piece/open-ends';
import { flagOpenNames } from './piece/open-names';
import { keepSpacesLike } from './piece/targets';
import { readInputs } from './read-inputs';
import type { PrepareRules } from './rules';
import {
  attributesNamed,
  dropIgnoredAttributes,
  markIds,
  spareLinkedIds,
  startWork,
  tidy,
  unwrapSelected,
} from './steps';
import { applyKinds } from './values/apply';
import { readyDeclarations } from './xml/declarations';
import type { Surroundings } from './xml/indentation';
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

function surroundingsOf(side: Side, rules: PrepareRules): Surroundings {
  if (rules.ignoresGaps) return 'ignored';
  return rules.isPiece && side === 'control' ? 'unknown' : 'known';
}

/** Parses the inputs, the control first, and readies them for the comparer. `prepare-print.ts` does that for a print. */
export function prepare(inputs: readonly Loaded[], rules: PrepareRules, scanned?: Scanned): Prepared {
  const html = rules.language === 'html';
  const origins = inputs.map(({ origin }) => origin);
  const surroundings = origins.map(({ side }) => surroundingsOf(side, rules));
  const trees = readInputs(inputs, rules, surroundings, scanned);
  const { documents, markers, names } = trees;
  const [control] = documents;

  // These steps must see the documents as they were written.
  if (rules.isPiece && (html ? !rules.controlIsSvg : !rules.isStored)) flagOpenNames(control, rules.namespaces);
  const work = startWork(trees, applyPaths(documents, rules), rules);
  const { selected, targets } = work;
  if (targets && !rules.within) keepSpacesLike(targets[0], control);
  if (rules.isStored && rules.ignoreContent.length > 0) noteContentMasks(control);

  // These drop nodes and whitespace.
  spareLinkedIds(work);
  unwrapSelected(work);
  tidy(work);
  if (html) layOutHtml(documents, rules, rules.within ? undefined : targets);
  dropIgnoredAttributes(work);
  for (const document of documents) readyDeclarations(document, rules);
  if (html) respellHtml(documents, rules, markers);

  // These say how values are read.
  const completeKinds = selected.kinds.size > 0 && applyKinds(documents, selected.kinds, origins, markers[0], rules);
  markIds(work);
  if (rules.within) openEdges(control);
  const received = inputs.at(1)?.content;
  const completeStyles =
    rules.canonicalAttributes &&
    received?.kind === 'node' &&
    respellLiveStyles(control, received.node, markers[0], rules.tolerance);
  compilePatterns(control, markers[0], rules);
  if (completeKinds) completeKinds();
  if (rules.allowsFurtherStyling) allowFurtherStyling(control, rules.tolerance);
  if (completeStyles) completeStyles();
  if (rules.structure) reduceToStructure(documents, rules, attributesNamed(rules.compareAttributes, work));
  resolvePrefixes(documents, selected.qnames, rules, names);

  for (const document of documents) {
    if (rules.ignoreNamespaces) dropNamespaces(document, names);
    applyFilters(document, rules);
  }
  if (rules.subset) closeMixedContent(control, html, rules.within);
  return { documents, targets, idlePaths: work.idle, unknownPlaceholders: markers[0].unknown };
}
