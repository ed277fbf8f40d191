import type { Side } from '../errors';
import type { LiveParts } from '../input/dom/live-parts';
import { readDom } from '../input/dom/reader';
import { readHtml } from '../input/html/reader';
import type { Loaded } from '../input/load';
import type { Reading } from '../input/tree-builder';
import { readXml } from '../input/xml/reader';
import { Markers } from '../placeholders/markers';
import { compilePatterns } from '../placeholders/patterns';
import type { Syntax } from '../placeholders/syntax';
import { pathContext } from '../query/select';
import { NameTable, XSI_NAMESPACE } from '../tree/names';
import { forEachParent, infoOf, type Language, type TreeNode } from '../tree/node';
import { attributeNameTest, dropAttributes } from './attribute-names';
import { applyFilters } from './filters';
import { layOutHtml, livePartsOf, reduceToStructure, respellHtml } from './html/prepare';
import { maskContent, maskIgnored } from './masks';
import { dropNamespaces, expandQNames, schemaTypes } from './namespaces';
import { applyPaths, hasPaths, type IdlePath } from './paths';
import type { NormalizeRules } from './rules';
import { tidyRule } from './tidy';

/** Rewrites a tree as it was parsed. `borrow` reads the placeholders in a value that is brought in from elsewhere. */
export type TreeEdit = (document: TreeNode, side: Side, borrow: (value: string) => string) => void;

export interface PrepareRules extends NormalizeRules {
  readonly fragment: boolean;
  /** `null` where placeholders are off. */
  readonly placeholders: Syntax | null;
  readonly tolerance: number | null;
  /** For a print: what the paths select is masked instead of dropped. */
  readonly masks: boolean;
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

function read(
  { content }: Loaded,
  { text }: Markers,
  language: Language,
  reading: Reading,
  live?: LiveParts,
): TreeNode {
  if (content.kind === 'node') return readDom(content.node, reading, language, live);
  return language === 'html' ? readHtml(text!, reading) : readXml(text!, reading);
}

/** Parses one input and leaves it as it was written. */
export function parse(input: Loaded, language: Language, fragment: boolean): TreeNode {
  const markers = new Markers(input, language, null);
  return read(input, markers, language, {
    origin: input.origin,
    names: new NameTable(),
    fragment,
    fill: markers.fill,
    onClose: null,
  });
}

/** Parses the inputs, the control first, and applies every rule to them in order. */
export function prepare(inputs: readonly Loaded[], rules: PrepareRules): Prepared {
  const { language, fragment } = rules;
  const html = language === 'html';
  const names = new NameTable();
  const pathPrefixes = new Map(Object.entries(rules.namespaces).map(([prefix, uri]) => [uri, prefix]));
  const tidy = tidyRule(rules, pathPrefixes);
  // Paths must see the document as it was written. Without any, each element is tidied as soon as it closes.
  const onClose = hasPaths(rules) || rules.edit ? null : tidy;

  const markers = inputs.map(
    (input) => new Markers(input, language, input.origin.side === 'control' ? rules.placeholders : null, !!rules.edit),
  );
  const documents: TreeNode[] = [];
  inputs.forEach((input, i) => {
    const reading = { origin: input.origin, names, fragment, fill: markers[i].fill, onClose };
    documents.push(read(input, markers[i], language, reading, livePartsOf(input, rules, documents[0])));
  });
  documents.forEach((document, i) => {
    rules.edit?.(document, inputs[i].origin.side, (value) => markers[i].fill?.(value, true) ?? value);
  });
  const { qnames, idle } = onClose ? { qnames: [], idle: [] } : applyPaths(documents, rules);
  const named = (list: NormalizeRules['ignoreAttributes']): ReturnType<typeof attributeNameTest> =>
    attributeNameTest(list, pathContext(documents, rules.namespaces).namespaces, html);

  documents.forEach((document, i) => {
    infoOf(document).pathPrefixes = pathPrefixes;
    if (rules.masks) maskIgnored(document);
    if (!onClose) forEachParent(document, tidy);
    if (html) layOutHtml(document, rules);
    if (rules.ignoreAttributes.length > 0) dropAttributes(document, named(rules.ignoreAttributes));
    if (html) respellHtml(document, rules, markers);
    if (rules.masks) maskContent(document, html);
    compilePatterns(document, markers[i], rules);
    if (rules.structure) reduceToStructure(document, rules, i === 0, named(rules.compareAttributes));
  });

  for (const value of qnames) expandQNames(value, rules.ignoreNamespaces, false);
  for (const type of names.hasNamespace(XSI_NAMESPACE) ? documents.flatMap(schemaTypes) : []) {
    expandQNames(type, rules.ignoreNamespaces, rules.typePrefixesCount);
  }
  for (const document of documents) {
    if (rules.ignoreNamespaces) dropNamespaces(document, names);
    applyFilters(document, rules);
  }
  return { documents, idlePaths: idle, unknownPlaceholders: markers[0].unknown };
}
