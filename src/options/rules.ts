import { COMPARISON_TYPES, type ComparisonType, type DifferenceEvaluator } from '../compare/comparison';
import { checkedEvaluator, DifferenceEvaluators } from '../compare/evaluators';
import type { CompareRules } from '../compare/recorder';
import type { PrepareRules } from '../normalize/rules';
import { DefaultNodeMatcher, type NodeMatcher } from '../pairing/selectors/node-matcher';
import { DefaultComparisonFormatter } from '../report/formatter';
import { PRESETS, type Preset } from './presets';
import type { Settings } from './settings';

// Settings say what was asked for. The rules here say what each stage does, with the preset filling the gaps.

const DEFAULT_MATCHER = new DefaultNodeMatcher();
const DEFAULT_FORMATTER = new DefaultComparisonFormatter();
const DECLARATION_TYPES = COMPARISON_TYPES.filter((type) => /^XML_|DOCTYPE|SCHEMA_LOCATION/.test(type));

export function presetOf({ preset, check }: Settings): Preset {
  return PRESETS[preset][check];
}

function isSubset({ subset, within }: Settings): boolean {
  return subset ?? within;
}

function isPiece({ within, at, each }: Settings): boolean {
  return within || at !== null || each !== null;
}

/** Whether the preset or an option asks for best match. */
function pairsByContent(settings: Settings): boolean {
  const { unordered, unorderedParents } = settings;
  return (
    presetOf(settings).bestMatch || unordered || unorderedParents.length > 0 || isSubset(settings) || isPiece(settings)
  );
}

function matcherOf(settings: Settings): NodeMatcher | null {
  const { matcher } = settings;
  if (matcher) return matcher === 'best' ? null : matcher;
  return pairsByContent(settings) ? null : DEFAULT_MATCHER;
}

export function prepareRules(settings: Settings): PrepareRules {
  const preset = presetOf(settings);
  const subset = isSubset(settings);
  const canonicalAttributes = settings.language === 'html' && (preset.canonicalAttributes || settings.structure);
  // A spread that adds keys takes V8's slow path, which shows on small documents.
  return Object.assign({}, settings, {
    whitespace: settings.whitespace ?? preset.whitespace,
    ignoreComments: settings.ignoreComments ?? preset.ignoreComments,
    joinCdata: preset.joinCdata,
    keepPositions: preset.bestMatch || matcherOf(settings) === null,
    doctypeApart: preset.doctypeApart || settings.strictDeclarations,
    typePrefixesCount: settings.strictPrefixes ?? (preset.typePrefixesCount && !settings.ignoreNamespaces),
    bindingsCount: preset.bindingsCount && !settings.ignoreNamespaces,
    canonicalAttributes,
    subset,
    isPiece: isPiece(settings),
    allowsFurtherStyling: canonicalAttributes && settings.within && subset,
  });
}

function evaluatorOf(settings: Settings): DifferenceEvaluator {
  const { evaluator, stacksEvaluators } = presetOf(settings);
  if (!settings.evaluator) return evaluator;
  return stacksEvaluators
    ? DifferenceEvaluators.chain(evaluator, settings.evaluator)
    : checkedEvaluator(settings.evaluator);
}

export function compareRules(settings: Settings): CompareRules {
  const { strictPrefixes, strictDeclarations, ignoreNamespaces, unordered } = settings;
  const matcher = matcherOf(settings);
  const identical = settings.check === 'identical';
  const evaluatesAll = settings.evaluator !== undefined && settings.evaluator !== DifferenceEvaluators.Default;
  const orderCounts = !matcher && pairsByContent(settings);
  const strictTypes: ComparisonType[] = [];
  if (strictPrefixes) strictTypes.push('NAMESPACE_PREFIX');
  if (strictDeclarations) strictTypes.push(...DECLARATION_TYPES);
  if (orderCounts) strictTypes.push('CHILD_NODELIST_SEQUENCE');
  const ignoresPrefixes =
    strictPrefixes === undefined ? ignoreNamespaces : !strictPrefixes && (identical || ignoreNamespaces);
  return {
    subset: isSubset(settings),
    within: settings.within,
    isPartial: isSubset(settings) || isPiece(settings),
    unordered,
    tolerance: settings.tolerance,
    structure: settings.structure,
    listsFollowOns: settings.listsFollowOns,
    controller: settings.controller,
    comparisonListeners: settings.comparisonListeners,
    differenceListeners: settings.differenceListeners,
    matcher,
    identical,
    evaluator: evaluatorOf(settings),
    evaluatesAll,
    predictable: !evaluatesAll && !matcher && (orderCounts || identical),
    strictTypes,
    strictDeclarations,
    prefixes: ignoresPrefixes ? 'ignored' : strictPrefixes || identical || evaluatesAll ? 'compared' : 'forgiven',
    formatter: settings.formatter ?? DEFAULT_FORMATTER,
  };
}
