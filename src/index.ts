export { compareArchives, type ArchiveSource } from './api/archives/compare';
export type { ArchiveDiff, ArchiveDifference } from './api/archives/diff';
export type { ArchiveOptions } from './api/archives/options';
export { compareHtml, compareXml } from './api/compare';
export { assertThat, CompareMatcher, isIdenticalTo, isSimilarTo } from './api/builder/compare-matcher';
export type { Diff } from './api/diff';
export { DiffBuilder, type HtmlOptions, type XmlOptions } from './api/builder/diff-builder';
export { formatHtml, formatXml } from './api/format';
export { Input } from './api/input';
export { applyXmlPatch } from './api/patches/apply';
export { canonicalXml, type CanonicalOptions } from './api/patches/canonical';
export { selectValues, type SelectOptions } from './api/select-values';
export type {
  Comparison,
  ComparisonController,
  ComparisonFormatter,
  ComparisonListener,
  ComparisonResult,
  ComparisonType,
  Detail,
  Difference,
  DifferenceEvaluator,
} from './compare/comparison';
export { ComparisonControllers } from './compare/controllers';
export { DifferenceEvaluators } from './compare/evaluators';
export { XmlAlikeError, XmlLimitError, XmlParseError, XmlUsageError } from './errors';
export type { Markup, Template } from './input/input';
export type { ValueKind } from './normalize/values/kinds';
export { NodeFilters } from './normalize/node-filters';
export type { AttributeFilter, NodeFilter } from './normalize/rules';
export { ElementSelectors } from './pairing/selectors/element-selectors';
export { DefaultNodeMatcher, type NodeMatcher } from './pairing/selectors/node-matcher';
export type { ElementSelector } from './pairing/selectors/selector-rule';
export type { PlaceholderHandler, PlaceholderOptions } from './placeholders/syntax';
export { html, xml } from './placeholders/template';
export { DefaultComparisonFormatter } from './report/formatter';
export type { Report } from './report/report';
