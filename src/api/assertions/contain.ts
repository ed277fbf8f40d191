import { unheard } from '../../compare/recorder';
import type { Search } from '../../compare/search/search';
import { withRepairNote } from '../../hints/repair-note';
import { isPlainObject } from '../../input/describe-value';
import type { Markup } from '../../input/input';
import { tokenListsOf } from '../../normalize/html/lookalikes';
import { PROJECT_WIDE } from '../../options/apply';
import { wrongValue } from '../../options/values';
import { listed } from '../../report/xpath-trail';
import { run, type Run } from '../../run/run';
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

/** Where the control would be found if a token list, such as `rel`, could have further words. */
function lookalikes({ inputs, settings, searches }: Run): TreeNode[] {
  if (settings.language !== 'html' || tokenListsOf(searches![0].piece).length === 0) return [];
  return run(inputs, unheard({ ...settings, allowsFurtherTokens: true })).searches!.flatMap(({ finds }) => finds);
}

function containing(language: Language): Assertion<[control: unknown, options?: Options]> {
  const subject = `The ${language.toUpperCase()}`;
  return (defaults, received, control, options): Verdict => {
    const { count, others } = split(options);
    const call = callOf(language, control, withoutSubset(defaults[language]), others);
    const result = compareWith(call.control, received, { ...call.settings, within: true, count });
    const searches = result.searches!;
    const wrong = searches.filter(({ finds }) => (count === undefined ? finds.length === 0 : finds.length !== count));
    const report = (): Explanation => new RunDiff(result).report();
    const withFinds = searches.filter(({ finds }) => finds.length > 0);
    const isInEach = wrong.length === 0;

    const present = (): Explanation => {
      const places =
        count === undefined
          ? placeLines(withFinds.length > 0 ? withFinds.flatMap(({ finds }) => finds) : lookalikes(result))
          : searches.slice(0, 10).flatMap(countLines);
      if (places.length === 0)
        return { message: `${subject} has these words, with tags or other spacing in them, and should not.` };
      const shown = isInEach && count !== 0 ? `\n\n${report().expected}` : '';
      return {
        message: `${subject} contains this, and should not:${shown}\n\n${count === undefined ? 'found at\n' : ''}${places.join('\n')}`,
      };
    };
    const absent = (): Explanation => {
      if (wrong.every(({ finds }) => finds.length === 0))
        return { title: `${subject} does not contain it`, ...report() };
      return {
        message: [
          `${subject} should contain it ${counted(count!, 'time')}.`,
          '',
          ...wrong.slice(0, 10).flatMap(countLines),
        ].join('\n'),
      };
    };
    const isPartlyThere = (): boolean =>
      withFinds.length > 0 || searches.some((each) => each.readsAcrossTags()) || lookalikes(result).length > 0;
    return {
      pass: isInEach,
      failsBothWays: !isInEach && count === undefined && isPartlyThere(),
      explain: (negated = isInEach) => withRepairNote(negated ? present() : absent(), result.inputs[1], language),
    };
  };
}

export const containXml: Assertion<[control: Markup | CompareMatcher, options?: XmlOptions & Counting]> =
  containing('xml');
export const containHtml: Assertion<[control: Markup, options?: HtmlOptions & Counting]> = containing('html');
