import type { Search } from '../../compare/search/search';
import { withRepairNote } from '../../hints/repair-note';
import { isPlainObject } from '../../input/describe-value';
import type { Markup } from '../../input/input';
import { PROJECT_WIDE } from '../../options/apply';
import { wrongValue } from '../../options/values';
import { listed } from '../../report/xpath-trail';
import type { Language, TreeNode } from '../../tree/node';
import { pathOf } from '../../tree/path';
import { positionOf } from '../../tree/position';
import { counted, visible } from '../../tree/visible-text';
import type { CompareMatcher } from '../builder/compare-matcher';
import { compareWith, type HtmlOptions, type XmlOptions } from '../builder/diff-builder';
import { RunDiff } from '../diff';
import { callOf } from './call';
import type { Assertion, Explanation, Verdict } from './verdict';

export interface Counting {
  /** How many finds there must be. They do not overlap. */
  readonly count?: number;
}

type Options = (XmlOptions | HtmlOptions) & Counting;

function split(options: Options | undefined): { count?: number; others?: Options } {
  if (!isPlainObject(options)) return { others: options };
  const { count, ...others } = options as Options;
  if (count === undefined || (Number.isInteger(count) && count >= 0)) return { count, others };
  throw wrongValue('count', 'a whole number from 0 up', count);
}

/** A project's `subset: false` is about its comparisons. Only the call itself asks a search for an exact element. */
function withoutSubset(defaults: Options | undefined): Options | undefined {
  const rest = defaults && { ...defaults, subset: undefined };
  if (rest) PROJECT_WIDE.add(rest);
  return rest;
}

function placeLines(finds: readonly TreeNode[]): string[] {
  return listed(finds, 10, (node) => {
    const position = positionOf(node);
    return `${visible(pathOf(node))}${position ? `   line ${position.line}:${position.column}` : ''}`;
  });
}

function countLines({ scope, finds }: Search): string[] {
  const where = scope.parent ? ` in ${visible(pathOf(scope))}` : '';
  return [`found${where} ${counted(finds.length, 'time')}${finds.length > 0 ? ':' : ''}`, ...placeLines(finds)];
}

const NEAR = 'with tags or other spacing in its words, or with further words in a list such as class';

function containing(language: Language): Assertion<[control: unknown, options?: Options]> {
  const subject = `The ${language.toUpperCase()}`;
  return (defaults, received, control, options): Verdict => {
    const { count, others } = split(options);
    const call = callOf(language, control, withoutSubset(defaults[language]), others);
    const result = compareWith(call.control, received, { ...call.settings, within: true, count });
    const searches = result.searches!;
    const report = (): Explanation => new RunDiff(result).report();
    const finds = searches.flatMap((each) => each.finds);
    // A near find matters only where it could change the verdict.
    const near = count === undefined && finds.length > 0 ? [] : searches.flatMap((each) => each.nearFinds());
    const wrong = searches.filter((each) =>
      count === undefined ? each.finds.length === 0 : each.finds.length !== count,
    );
    const pass = wrong.length === 0 && near.length === 0;

    const nearlyPresent = (): Explanation => ({
      message: [
        count === undefined
          ? `${subject} nearly contains this, and should not.`
          : `${subject} nearly contains it in some places, so the count is not certain.`,
        '',
        ...(count === undefined ? [] : searches.slice(0, 10).flatMap(countLines)),
        `found ${NEAR}:`,
        ...placeLines(near),
      ].join('\n'),
    });
    const present = (): Explanation => {
      const places =
        count === undefined ? ['found at', ...placeLines(finds)] : searches.slice(0, 10).flatMap(countLines);
      const shown = pass && count !== 0 ? `\n\n${report().expected}` : '';
      return { message: `${subject} contains this, and should not:${shown}\n\n${places.join('\n')}` };
    };
    const absent = (): Explanation => {
      if (wrong.every((each) => each.finds.length === 0))
        return { title: `${subject} does not contain it`, ...report() };
      return {
        message: [
          `${subject} should contain it ${counted(count!, 'time')}.`,
          '',
          ...wrong.slice(0, 10).flatMap(countLines),
        ].join('\n'),
      };
    };
    return {
      pass,
      failsBothWays: near.length > 0 || (!pass && count === undefined && finds.length > 0),
      explain(negated = pass) {
        // Where nothing was found, the differences from the nearest candidate say more than a list of places.
        const showsDifferences = !negated && count !== 0 && finds.length === 0;
        const explain = near.length > 0 && !showsDifferences ? nearlyPresent : negated ? present : absent;
        return withRepairNote(explain(), result.inputs[1], language);
      },
    };
  };
}

export const containXml: Assertion<[control: Markup | CompareMatcher, options?: XmlOptions & Counting]> =
  containing('xml');
export const containHtml: Assertion<[control: Markup, options?: HtmlOptions & Counting]> = containing('html');
