import { NO_OUTER_IDS, outerIdsOf } from '../input/dom/outer-ids';
import { forEachParentOnceBuilt } from '../input/xml/lazy';
import { pathContext } from '../query/select';
import type { Name } from '../tree/names';
import type { TreeNode } from '../tree/node';
import { attributeNameTest, dropAttributes } from './attribute-names';
import { keepLinkedIds } from './ids/linked';
import { DocumentIds, noteIds } from './ids/uses';
import type { Selection } from './paths';
import type { Trees } from './read-inputs';
import type { PrepareRules } from './rules';
import { tidyRule } from './tidy';
import { unwrap } from './unwrap';

// The steps that a comparison (`prepare.ts`) and a print (`prepare-print.ts`) have in common. Each runs one rule on
// all the documents, and does nothing if its option is not set.

/** What the steps work on. */
export interface Work extends Trees, Selection {
  readonly rules: PrepareRules;
  /** The ids of each document. The list is empty without the option `generatedIds`. */
  readonly ids: readonly DocumentIds[];
  /** For each document, the id attributes that stay although `ignoreAttributes` names them. */
  readonly linkedIds: TreeNode[][];
}

/** Gathers the ids too, since that must happen before any node is dropped. */
export function startWork(trees: Trees, selection: Selection, rules: PrepareRules): Work {
  const { generatedIds } = rules;
  const { selected, targets } = selection;
  const idsOf = (document: TreeNode, i: number): DocumentIds => {
    const { content } = trees.inputs[i];
    const outer = content.kind === 'node' && generatedIds.includes(true) ? outerIdsOf(content.node) : NO_OUTER_IDS;
    return new DocumentIds(document, generatedIds, selected.ids, outer, new Set(targets));
  };
  const ids = generatedIds.length > 0 ? trees.documents.map(idsOf) : [];
  // A spread that adds keys takes V8's slow path, which shows on small documents.
  return Object.assign({ rules, ids, linkedIds: [] }, trees, selection);
}

/** The test for the attributes that an option such as `ignoreAttributes` names. */
export function attributesNamed(list: readonly (string | RegExp)[], work: Work): (name: Name) => boolean {
  const { documents, rules } = work;
  return attributeNameTest(list, pathContext(documents, rules.namespaces).namespaces, rules.language === 'html');
}

/** An id that a link leads to still counts, even if another option ignores it. */
export function spareLinkedIds(work: Work): void {
  const { documents, sides, targets, selected, rules } = work;
  work.ids.forEach((ids, i) => {
    const isControl = sides[i] === 'control';
    const tops = (!isControl && targets) || [documents[i]];
    const isDropped = attributesNamed(rules.ignoreAttributes, work);
    work.linkedIds[i] = keepLinkedIds(ids, tops, isDropped, selected.ignored, { isControl, subset: rules.subset });
  });
}

export function unwrapSelected({ documents, selected, rules }: Work): void {
  if (selected.wrappers.size === 0) return;
  for (const document of documents)
    unwrap(document, selected, rules.language === 'xml' && rules.whitespace === 'indentation');
}

/** Drops comments, what `ignore` selected, and the whitespace of XML. */
export function tidy({ documents, surroundings, pathPrefixes, selected, rules }: Work): void {
  documents.forEach((document, i) =>
    forEachParentOnceBuilt(document, tidyRule(rules, pathPrefixes, surroundings[i], selected.ignored)),
  );
}

export function dropIgnoredAttributes(work: Work): void {
  const { documents, linkedIds, rules } = work;
  if (rules.ignoreAttributes.length === 0) return;
  const isDropped = attributesNamed(rules.ignoreAttributes, work);
  for (const document of documents) dropAttributes(document, isDropped);
  for (const id of linkedIds.flat()) if (isDropped(id.name)) id.parent!.attributes = [...id.parent!.attributes, id];
}

/** Marks where the generated ids stand in each value. */
export function markIds({ ids, documents, rules }: Work): void {
  if (ids.length > 0) noteIds(ids, documents.at(-1)!, rules.isPiece || rules.subset, rules.canonicalAttributes);
}
