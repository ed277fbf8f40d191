import type { Difference } from '../../compare/comparison';
import { isRunningText } from '../../marks/running-text';
import { prepareRules } from '../../options/rules';
import { isWrongNamespace } from '../../report/bindings';
import { hasType, nodesOf } from '../../report/sides';
import type { Run } from '../../run/run';
import { COMMENT, isElement, isText, type TreeNode } from '../../tree/node';
import { forEachParent } from '../../tree/walk';
import { collapseSpace, trimSpace } from '../../tree/whitespace';
import { isBlankText } from '../../tree/words';
import { primaryDifferences, valuesAlike, type Options } from '../remedy';

function isAbout(difference: Difference, test: (node: TreeNode) => boolean): boolean {
  return nodesOf(difference).some((node) => node !== null && test(node));
}

function usesNamespaces(top: TreeNode): boolean {
  let uses = false;
  forEachParent(top, (node) => (uses ||= isElement(node) && node.name.uri !== ''));
  return uses;
}

/** Offers the options for prefixes, comments, whitespace and namespaces. Each applies to the whole document. */
export function* formRemedy(run: Run): Generator<Options> {
  const differences = primaryDifferences(run);
  const { whitespace, ignoreComments, language } = prepareRules(run.settings);
  const someAlike = (rewrite: (value: string) => string): boolean =>
    differences.some((each) => valuesAlike(each, rewrite));
  const someAbout = (test: (node: TreeNode) => boolean): boolean => differences.some((each) => isAbout(each, test));

  if (hasType(differences, 'NAMESPACE_PREFIX')) yield { strictPrefixes: false };
  if (!ignoreComments && someAbout(({ kind }) => kind === COMMENT)) yield { ignoreComments: true };
  const hasBlank = someAbout(isBlankText);
  if (
    (whitespace === 'exact' || whitespace === 'rendered') &&
    (hasBlank || (language === 'html' && someAlike(collapseSpace)))
  )
    yield { whitespace: 'indentation' };
  // Among words, a space that only one side has joins or parts two of them.
  const joinsWords = someAbout(
    (node) => isText(node) && node.parent!.children.some(isElement) && isRunningText(node.parent!),
  );
  if (language === 'xml' && whitespace !== 'normalize' && !joinsWords) {
    if (whitespace !== 'trim' && (hasBlank || someAlike(trimSpace))) yield { whitespace: 'trim' };
    if (someAlike(collapseSpace)) yield { whitespace: 'normalize' };
  }
  // One side may have been typed without namespaces. If both have some, a wrong one is a fault.
  if (differences.some(isWrongNamespace) && ![run.top.control, run.top.test].every(usesNamespaces))
    yield { ignoreNamespaces: true };
}

/** Whether documents that are not identical might be similar. */
export function mayBeSimilar(run: Run): boolean {
  const { preset, check } = run.settings;
  const differences = primaryDifferences(run);
  const isOfForm = (difference: Difference): boolean =>
    difference.result === 'SIMILAR' ||
    difference.comparison.type !== 'CHILD_LOOKUP' ||
    isAbout(difference, (node) => isText(node) || node.kind === COMMENT);
  return preset === 'assertion' && check === 'identical' && differences.length > 0 && differences.every(isOfForm);
}
