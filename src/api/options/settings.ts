import type {
  ComparisonController,
  ComparisonFormatter,
  ComparisonListener,
  ComparisonType,
  DifferenceEvaluator,
} from '../../compare/comparison';
import { assertionEvaluator, checkedEvaluator, DifferenceEvaluators } from '../../compare/evaluators';
import type { CompareRules } from '../../compare/recorder';
import { DEFAULT_LIMITS, type Limits } from '../../input/limits';
import type { PrepareRules } from '../../normalize/prepare';
import { DefaultNodeMatcher, type NodeMatcher } from '../../pairing/selectors/node-matcher';
import { DefaultComparisonFormatter } from '../../report/formatter';

type Derived =
  | 'whitespace'
  | 'ignoreComments'
  | 'joinCdata'
  | 'keepPositions'
  | 'doctypeApart'
  | 'canonicalAttributes'
  | 'typePrefixesCount';

/** All that builder calls and options have set. What is left `undefined` follows from the rest. */
export interface Settings extends Omit<PrepareRules, Derived> {
  /** `similar` and `identical` mean what they do in the assertions, not what they do in XMLUnit. */
  readonly asAssertion: boolean;
  readonly check: 'similar' | 'identical';
  readonly whitespace?: PrepareRules['whitespace'];
  readonly ignoreComments?: boolean;
  readonly strictPrefixes?: boolean;
  readonly unordered: boolean;
  readonly subset: boolean;
  /** The control is looked for anywhere in the test. */
  readonly within: boolean;
  readonly limits: Limits;
  readonly matcher?: NodeMatcher | 'best';
  readonly evaluator?: DifferenceEvaluator;
  readonly controller: ComparisonController | null;
  readonly comparisonListeners: readonly ComparisonListener[];
  readonly differenceListeners: readonly ComparisonListener[];
  readonly formatter: ComparisonFormatter | null;
}

/** With these, the comparer finds what XMLUnit finds. */
export const XMLUNIT_SETTINGS: Settings = {
  language: 'xml',
  asAssertion: false,
  check: 'identical',
  ignoreNamespaces: false,
  unordered: false,
  unorderedParents: [],
  ignore: [],
  ignoreContent: [],
  ignoreAttributes: [],
  qnameValues: [],
  subset: false,
  within: false,
  tolerance: null,
  fragment: false,
  structure: false,
  compareAttributes: [],
  masks: false,
  placeholders: null,
  namespaces: {},
  limits: DEFAULT_LIMITS,
  nodeFilters: [],
  attributeFilters: [],
  controller: null,
  comparisonListeners: [],
  differenceListeners: [],
  formatter: null,
};

const DEFAULT_MATCHER = new DefaultNodeMatcher();
const DEFAULT_FORMATTER = new DefaultComparisonFormatter();

function matcherOf({ matcher, asAssertion, unordered, unorderedParents, subset }: Settings): NodeMatcher | null {
  if (matcher) return matcher === 'best' ? null : matcher;
  return asAssertion || unordered || unorderedParents.length > 0 || subset ? null : DEFAULT_MATCHER;
}

export function prepareRules(settings: Settings): PrepareRules {
  const { asAssertion, check, language, structure } = settings;
  const forgiving = asAssertion && check === 'similar';
  // A spread that adds keys takes V8's slow path, which shows on small documents.
  return Object.assign({}, settings, {
    whitespace: settings.whitespace ?? (forgiving ? 'indentation' : 'exact'),
    ignoreComments: settings.ignoreComments ?? forgiving,
    joinCdata: forgiving,
    keepPositions: matcherOf(settings) === null || asAssertion,
    doctypeApart: asAssertion,
    typePrefixesCount: settings.strictPrefixes ?? (asAssertion && !forgiving && !settings.ignoreNamespaces),
    canonicalAttributes: language === 'html' && (forgiving || structure),
  });
}

function evaluatorOf({ asAssertion, evaluator }: Settings): DifferenceEvaluator {
  const own = asAssertion ? assertionEvaluator : DifferenceEvaluators.Default;
  if (!evaluator) return own;
  // In an assertion a user's evaluator comes on top: one custom rule should not undo what "similar" means.
  return asAssertion ? DifferenceEvaluators.chain(own, evaluator) : checkedEvaluator(evaluator);
}

export function compareRules(settings: Settings): CompareRules {
  const { strictPrefixes, ignoreNamespaces, subset, unordered, unorderedParents } = settings;
  const matcher = matcherOf(settings);
  const identical = settings.check === 'identical';
  const evaluatesAll = settings.evaluator !== undefined && settings.evaluator !== DifferenceEvaluators.Default;
  const orderCounts = !matcher && (settings.asAssertion || subset || unordered || unorderedParents.length > 0);
  const strictTypes: ComparisonType[] = [];
  if (strictPrefixes) strictTypes.push('NAMESPACE_PREFIX');
  if (orderCounts) strictTypes.push('CHILD_NODELIST_SEQUENCE');
  const ignoresPrefixes =
    strictPrefixes === undefined ? ignoreNamespaces : !strictPrefixes && (identical || ignoreNamespaces);
  return {
    subset,
    unordered,
    tolerance: settings.tolerance,
    structure: settings.structure,
    controller: settings.controller,
    comparisonListeners: settings.comparisonListeners,
    differenceListeners: settings.differenceListeners,
    matcher,
    identical,
    evaluator: evaluatorOf(settings),
    evaluatesAll,
    predictable: !evaluatesAll && !matcher && (orderCounts || identical),
    strictTypes,
    prefixes: ignoresPrefixes ? 'ignored' : strictPrefixes || identical || evaluatesAll ? 'compared' : 'forgiven',
    formatter: settings.formatter ?? DEFAULT_FORMATTER,
  };
}
