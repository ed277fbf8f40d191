import type {
  ComparisonController,
  ComparisonFormatter,
  ComparisonListener,
  DifferenceEvaluator,
} from '../compare/comparison';
import type { Limits } from '../input/limits';
import type { PrepareRules } from '../normalize/rules';
import type { NodeMatcher } from '../pairing/selectors/node-matcher';
import type { Call } from './call';

type Derived =
  | 'whitespace'
  | 'ignoreComments'
  | 'joinCdata'
  | 'isPiece'
  | 'subset'
  | 'bindingsCount'
  | 'allowsFurtherStyling'
  | 'keepPositions'
  | 'doctypeApart'
  | 'canonicalAttributes'
  | 'typePrefixesCount';

/** All that builder calls and options have set. What is left `undefined` follows from the rest. */
export interface Settings extends Omit<PrepareRules, Derived> {
  /** Whose meaning `similar` and `identical` have. */
  readonly preset: 'xmlunit' | 'assertion';
  readonly check: 'similar' | 'identical';
  readonly whitespace?: PrepareRules['whitespace'];
  readonly ignoreComments?: boolean;
  readonly strictPrefixes?: boolean;
  readonly unordered: boolean;
  readonly subset?: boolean;
  /** For a search: how many finds there must be. Without it, any number from one up will do. */
  readonly count?: number;
  readonly call: Call;
  /** For a patch, which must mend every node that one wrong namespace reaches. */
  readonly listsFollowOns?: boolean;
  readonly limits: Limits;
  readonly matcher?: NodeMatcher | 'best';
  readonly evaluator?: DifferenceEvaluator;
  readonly controller: ComparisonController | null;
  readonly comparisonListeners: readonly ComparisonListener[];
  readonly differenceListeners: readonly ComparisonListener[];
  readonly formatter: ComparisonFormatter | null;
}

/** The settings that no option declares. */
export const BUILDER_SETTINGS: Partial<Settings> = {
  language: 'xml',
  within: false,
  call: { form: 'builder' },
  isStored: false,
  isOutput: false,
  nodeFilters: [],
  attributeFilters: [],
  controller: null,
  comparisonListeners: [],
  differenceListeners: [],
  formatter: null,
};
