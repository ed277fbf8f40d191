import type { Loaded } from '../input/load';
import type { TreeNode } from '../tree/node';
import { layOutHtmlPrint, reducePrintToStructure, respellHtmlPrint } from './html/prepare';
import { maskContent, maskIgnored } from './masks';
import { applyPrintPaths } from './paths';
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
import { applyRewrites } from './values/apply';
import { readyDeclarations } from './xml/declarations';
import { expandSchemaTypes } from './xml/prefixes';

export interface Printable {
  readonly document: TreeNode;
  /** The elements that `at` or `each` selects. */
  readonly targets?: readonly TreeNode[];
}

/**
 * Parses one input and readies it for printing. What a comparison would ignore is masked or dropped. An option that only
 * loosens the comparison, such as a tolerance, has no step here, and so leaves the print as it is.
 */
export function preparePrint(input: Loaded, rules: PrepareRules): Printable {
  const html = rules.language === 'html';
  const trees = readInputs([input], rules, ['print']);
  const [document] = trees.documents;
  const work = startWork(trees, applyPrintPaths(document, rules), rules);

  spareLinkedIds(work);
  unwrapSelected(work);
  maskIgnored(document, work.selected.ignored);
  tidy(work);
  if (html) layOutHtmlPrint(document, rules);
  dropIgnoredAttributes(work);
  readyDeclarations(document, rules);
  if (html) respellHtmlPrint(document, rules);

  applyRewrites(document, work.selected.kinds);
  maskContent(document, html);
  markIds(work);
  if (rules.structure) reducePrintToStructure(document, rules, attributesNamed(rules.compareAttributes, work));
  expandSchemaTypes(trees.documents, rules, trees.names);
  return { document, targets: work.targets };
}
