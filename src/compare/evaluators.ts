import { XmlUsageError } from '../errors';
import { checkedFunction } from '../input/callbacks';
import { describeValue } from '../input/describe-value';
import { CDATA, DOCTYPE, DOCUMENT, ELEMENT, TEXT, type TreeNode } from '../tree/node';
import {
  COMPARISON_TYPES,
  NodeComparison,
  NodeDetail,
  type Comparison,
  type ComparisonResult,
  type ComparisonType,
  type DifferenceEvaluator,
} from './comparison';

const SIMILAR_BY_DEFAULT = new Set<ComparisonType>([
  'NAMESPACE_PREFIX',
  'CHILD_NODELIST_SEQUENCE',
  'XML_ENCODING',
  'HAS_DOCTYPE_DECLARATION',
  'DOCTYPE_SYSTEM_ID',
  'SCHEMA_LOCATION',
  'NO_NAMESPACE_SCHEMA_LOCATION',
  'ATTR_VALUE_EXPLICITLY_SPECIFIED',
]);

function isTextAgainstCdata({ type, controlDetails, testDetails }: Comparison): boolean {
  return type === 'NODE_TYPE' && [controlDetails, testDetails].every(({ value }) => value === TEXT || value === CDATA);
}

const Default: DifferenceEvaluator = (comparison, outcome) => {
  if (outcome !== 'DIFFERENT' || NodeComparison.isStrict(comparison)) return outcome;
  return SIMILAR_BY_DEFAULT.has(comparison.type) || isTextAgainstCdata(comparison) ? 'SIMILAR' : outcome;
};

/** How the assertions rate: the declaration and the doctype are similar as well. */
export const assertionEvaluator: DifferenceEvaluator = (comparison, outcome) =>
  outcome === 'DIFFERENT' && /^(XML|DOCTYPE)_/.test(comparison.type) && !NodeComparison.isStrict(comparison)
    ? 'SIMILAR'
    : Default(comparison, outcome);

/** Makes an evaluator throw if it returns no outcome, which would otherwise pass. */
export function checkedEvaluator(evaluator: DifferenceEvaluator): DifferenceEvaluator {
  checkedFunction(evaluator, 'A difference evaluator');
  return (comparison, outcome) => {
    const result: unknown = evaluator(comparison, outcome);
    if (result === 'EQUAL' || result === 'SIMILAR' || result === 'DIFFERENT') return result;
    throw new XmlUsageError(
      `A difference evaluator must return 'EQUAL', 'SIMILAR' or 'DIFFERENT', but it returned ${describeValue(result)}.`,
    );
  };
}

function recordAs(result: ComparisonResult, types: readonly ComparisonType[]): DifferenceEvaluator {
  for (const type of types.length > 0 ? types : [undefined]) {
    if (!COMPARISON_TYPES.includes(type!))
      throw new XmlUsageError(`Expected a comparison type such as 'TEXT_VALUE', but got ${describeValue(type)}.`);
  }
  return ({ type }, outcome) => (outcome !== 'EQUAL' && types.includes(type) ? result : outcome);
}

function ignoreProlog(withDoctype: boolean): DifferenceEvaluator {
  const isInProlog = (node: TreeNode | null): boolean => {
    if (!node || node.kind === ELEMENT || (node.kind === DOCTYPE && !withDoctype)) return false;
    return node.kind === DOCUMENT || node.parent!.kind === DOCUMENT;
  };
  return ({ type, controlDetails, testDetails }, outcome) => {
    if (type.includes('DOCTYPE')) return withDoctype ? 'EQUAL' : outcome;
    const [control, test] = [controlDetails, testDetails].map((detail) => NodeDetail.nodeOf(detail));
    const isPlaceOfRoot =
      type === 'CHILD_NODELIST_SEQUENCE' && control?.kind === ELEMENT && control.parent!.kind === DOCUMENT;
    return isPlaceOfRoot || isInProlog(control) || isInProlog(test) ? 'EQUAL' : outcome;
  };
}

/**
 * Ready-made difference evaluators, and ways to combine them.
 *
 * @example
 * builder.withDifferenceEvaluator(DifferenceEvaluators.chain(DifferenceEvaluators.Default, mine));
 */
export const DifferenceEvaluators = Object.freeze({
  /**
   * Rates as similar: text against CDATA, prefixes, child positions, encoding, doctype presence and system id, schema
   * locations and defaulted attributes. It leaves alone what the options of an assertion make count.
   */
  Default,
  /** Leaves each outcome as it is. */
  Accept: (_: Comparison, outcome: ComparisonResult): ComparisonResult => outcome,

  /** Each evaluator gets the outcome of the one before. */
  chain(...evaluators: DifferenceEvaluator[]): DifferenceEvaluator {
    const checked = evaluators.map(checkedEvaluator);
    return (comparison, outcome) => checked.reduce((result, evaluator) => evaluator(comparison, result), outcome);
  },

  /** The first evaluator that changes the outcome decides. */
  first(...evaluators: DifferenceEvaluator[]): DifferenceEvaluator {
    const checked = evaluators.map(checkedEvaluator);
    return (comparison, outcome) =>
      checked.reduce((result, evaluator) => (result === outcome ? evaluator(comparison, outcome) : result), outcome);
  },

  downgradeDifferencesToEqual: (...types: ComparisonType[]): DifferenceEvaluator => recordAs('EQUAL', types),
  downgradeDifferencesToSimilar: (...types: ComparisonType[]): DifferenceEvaluator => recordAs('SIMILAR', types),
  upgradeDifferencesToDifferent: (...types: ComparisonType[]): DifferenceEvaluator => recordAs('DIFFERENT', types),
  /** Forgives everything outside the root element. */
  ignorePrologDifferences: (): DifferenceEvaluator => ignoreProlog(true),
  ignorePrologDifferencesExceptDoctype: (): DifferenceEvaluator => ignoreProlog(false),
});
