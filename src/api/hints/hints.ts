import type { ComparisonType, Difference } from '../../compare/comparison';
import { unheard } from '../../compare/recorder';
import { isBlankText } from '../../pairing/judge';
import { keywordsOf } from '../../placeholders/keywords';
import { nodesOf } from '../../report/tags';
import { COMMENT, isText, type TreeNode } from '../../tree/node';
import { splitAtNumbers, withinTolerance } from '../../tree/numbers';
import { nearestWord } from '../../tree/suggest';
import { quoted, visible } from '../../tree/visible-text';
import { collapseSpace } from '../../tree/whitespace';
import { applyOptions, type OptionsOf } from '../options/apply';
import { prepareRules } from '../options/rules';
import { run, type Run } from '../run';

type Options = OptionsOf<'xml'> | OptionsOf<'html'>;
type Test = (difference: Difference) => boolean;

/** Comparisons that only count or place children, and so follow from some other difference. */
const FOLLOW_ON: readonly ComparisonType[] = [
  'CHILD_NODELIST_LENGTH',
  'ELEMENT_NUM_ATTRIBUTES',
  'CHILD_NODELIST_SEQUENCE',
];

function valuesOf({ comparison: { type, controlDetails, testDetails } }: Difference): [string, string] | null {
  return type === 'TEXT_VALUE' || type === 'ATTR_VALUE'
    ? [String(controlDetails.value), String(testDetails.value)]
    : null;
}

function ofType(...types: ComparisonType[]): Test {
  return ({ comparison }) => types.includes(comparison.type);
}

function about(test: (node: TreeNode) => boolean): Test {
  return (difference) => nodesOf(difference).some((node) => node !== null && test(node));
}

function valuesAlike(rewrite: (value: string) => string): Test {
  return (difference) => {
    const values = valuesOf(difference);
    return values !== null && rewrite(values[0]) === rewrite(values[1]);
  };
}

/** The least power of ten that covers all the differences, if they are small enough to be rounding. */
function roundingTolerance(differences: readonly Difference[]): number | undefined {
  const hasFraction = (value: string): boolean =>
    splitAtNumbers(value).some((part, i) => i % 2 === 1 && /[.e]/i.test(part));
  return [0, 1e-12, 1e-9, 1e-6, 1e-4, 1e-3].find((tolerance) =>
    differences.every((difference) => {
      const values = valuesOf(difference);
      return values !== null && values.some(hasFraction) && withinTolerance(...values, tolerance);
    }),
  );
}

/** The options that are worth a trial, narrowest first. Each trial is a whole comparison, so the differences must point to it. */
function* candidates({ differences, mayBeShuffled, settings }: Run): Generator<Options> {
  const causes = differences.filter(({ comparison }) => !FOLLOW_ON.includes(comparison.type));
  const all = (...tests: Test[]): boolean =>
    causes.length > 0 && causes.every((cause) => tests.some((test) => test(cause)));
  const { whitespace, ignoreComments } = prepareRules(settings);

  if (all(ofType('NAMESPACE_PREFIX'))) yield { strictPrefixes: false };
  if (!ignoreComments && causes.some(about(({ kind }) => kind === COMMENT))) yield { ignoreComments: true };
  if (all(about(isBlankText), valuesAlike(collapseSpace))) {
    if (whitespace === 'exact' || whitespace === 'rendered') yield { whitespace: 'indentation' };
    if (settings.language === 'xml') yield* [{ whitespace: 'trim' }, { whitespace: 'normalize' }] as const;
  }
  if (causes.some(ofType('NAMESPACE_URI'))) yield { ignoreNamespaces: true };
  if (all(valuesAlike((value) => value.replace(/^(\{.*\}|[\w.-]+:)/, ''))) && causes.length <= 5) {
    yield { qnameValues: causes.map(({ comparison }) => comparison.controlDetails.xpath!.replace(/\[1\]/g, '')) };
  }
  const tolerance = causes.length > 0 ? roundingTolerance(causes) : undefined;
  if (tolerance !== undefined) yield { numericTolerance: tolerance };
  const pairedByPosition = settings.preset === 'xmlunit' && settings.matcher === undefined && differences.length > 1;
  if (!settings.unordered && (mayBeShuffled || pairedByPosition)) yield { ignoreOrder: true };
  if (
    !settings.subset &&
    !settings.structure &&
    all(({ comparison }) => comparison.type.endsWith('LOOKUP') && comparison.controlDetails.value === null)
  )
    yield { subset: true };
  const isForm: Test = ({ result, comparison }) => result === 'SIMILAR' || comparison.type !== 'CHILD_LOOKUP';
  if (
    settings.preset === 'assertion' &&
    settings.check === 'identical' &&
    all(
      isForm,
      about((node) => isText(node) || node.kind === COMMENT),
    )
  )
    yield { check: 'similar' };
}

function passesWith(options: Options, { inputs, settings }: Run): boolean {
  try {
    return run(inputs, unheard(applyOptions(settings, options))).differences.length === 0;
  } catch {
    // A user's callback may not cope with the other pairing. That costs the hint, and must not cost the report.
    return false;
  }
}

function printOption(options: Options): string {
  const [[name, value]] = Object.entries(options) as [string, unknown][];
  const print = (each: unknown): string => (typeof each === 'string' ? `'${visible(each)}'` : String(each));
  const values = Array.isArray(value) ? value.map(print) : [print(value)];
  return `{ ${name}: ${values.length === 1 ? values[0] : `[${values.join(', ')}]`} }`;
}

function optionHint(result: Run): string[] {
  for (const options of candidates(result))
    if (passesWith(options, result)) return [`Hint: it passes with ${printOption(options)}.`];
  return [];
}

function unknownKeywordNotes({ unknownPlaceholders, differences, settings }: Run): string[] {
  if (unknownPlaceholders.size === 0) return [];
  const failed = differences.slice(0, 100).map((difference) => nodesOf(difference)[0]?.value ?? '');
  return [...unknownPlaceholders]
    .filter(([label]) => failed.some((value) => value.includes(label)))
    .slice(0, 3)
    .map(([label, keyword]) => {
      const keywords = keywordsOf(settings.placeholders!);
      const meant = nearestWord(keyword, keywords);
      const advice = meant ? `Did you mean ${meant}?` : `The keywords are ${keywords.join(', ')}.`;
      return `Note: ${quoted(label)} was compared as plain text, because "${keyword}" is an unknown placeholder keyword. ${advice}`;
    });
}

/** What may help with a failure: paths that selected nothing, unknown keywords, and the one option that would make it pass. */
export function hintsFor(result: Run): string[] {
  if (result.differences.length === 0) return [];
  const idle = result.idlePaths.map(
    ({ option, path, selected }) =>
      `Note: the ${option} path ${visible(path)} selected ${selected === 0 ? 'nothing in either document' : 'no parent. It must name the element whose children may move'}.`,
  );
  return [...idle, ...unknownKeywordNotes(result), ...optionHint(result)];
}
