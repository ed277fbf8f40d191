import type { DifferenceEvaluator } from '../compare/comparison';
import { assertionEvaluator, DifferenceEvaluators } from '../compare/evaluators';

/** What holds where no option says otherwise. */
export interface Preset {
  readonly whitespace: 'exact' | 'indentation';
  readonly ignoreComments: boolean;
  readonly joinCdata: boolean;
  /** For HTML: `class`, `style` and boolean attributes are put in canonical form. */
  readonly canonicalAttributes: boolean;
  /** The prefix in the value of `xsi:type` counts. */
  readonly typePrefixesCount: boolean;
  /** A prefix that a value uses must be bound alike on both sides. */
  readonly bindingsCount: boolean;
  /** The doctype is a property of the document, and not one of its children. */
  readonly doctypeApart: boolean;
  /** Children pair by content and their order counts. Otherwise they pair by position. */
  readonly bestMatch: boolean;
  /** It is an error if filters drop the roots of both documents, since anything would then pass. */
  readonly needsRoot: boolean;
  readonly evaluator: DifferenceEvaluator;
  /** A user's evaluator comes on top of the preset's, and does not replace it. */
  readonly stacksEvaluators: boolean;
}

const XMLUNIT: Preset = {
  whitespace: 'exact',
  ignoreComments: false,
  joinCdata: false,
  canonicalAttributes: false,
  typePrefixesCount: false,
  bindingsCount: false,
  doctypeApart: false,
  bestMatch: false,
  needsRoot: false,
  evaluator: DifferenceEvaluators.Default,
  stacksEvaluators: false,
};

const IDENTICAL: Preset = {
  ...XMLUNIT,
  typePrefixesCount: true,
  bindingsCount: true,
  doctypeApart: true,
  bestMatch: true,
  needsRoot: true,
  evaluator: assertionEvaluator,
  stacksEvaluators: true,
};

const SIMILAR: Preset = {
  ...IDENTICAL,
  whitespace: 'indentation',
  ignoreComments: true,
  joinCdata: true,
  canonicalAttributes: true,
  typePrefixesCount: false,
};

/** What `similar` and `identical` mean: in XMLUnit, and in the assertions. */
export const PRESETS = {
  xmlunit: { similar: XMLUNIT, identical: XMLUNIT },
  assertion: { similar: SIMILAR, identical: IDENTICAL },
} as const;
