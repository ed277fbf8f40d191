import type { Difference } from '../compare/comparison';
import { marksOf } from '../marks/marks';
import { compileDatePattern } from '../placeholders/date-pattern';
import { keywordsOf } from '../placeholders/keywords';
import { KEYWORD_PREFIX, placeholderFinder, type Syntax } from '../placeholders/syntax';
import { mismatchesIn, subjectOf, verbOf } from '../report/causes/cause';
import { shortPath } from '../report/markup';
import { nodesOf } from '../report/sides';
import type { Run } from '../run/run';
import { isElement, isText, type TreeNode } from '../tree/node';
import { pathOf } from '../tree/path';
import { nearestWord } from '../tree/suggest';
import { quoted, visible } from '../tree/visible-text';
import { trimSpace } from '../tree/whitespace';
import { valuesOf } from './remedy';

/**
 * The date patterns that a hint may offer, starting with those of RSS, mail and HTTP. `dd/MM/yyyy` is left out, since
 * it could be `MM/dd/yyyy`.
 */
const DATE_PATTERNS = [
  ...['EEE, dd', 'EEE, d', 'dd', 'd'].flatMap((day) =>
    ['HH:mm:ss', 'HH:mm'].map((time) => `${day} MMM yyyy ${time} z`),
  ),
  'dd.MM.yyyy',
  'dd.MM.yyyy HH:mm',
  'dd.MM.yyyy HH:mm:ss',
  'yyyy/MM/dd',
  'yyyyMMdd',
  'yyyyMMddHHmmss',
  "yyyyMMdd'T'HHmmssX",
];

export function unknownKeywordNotes({ unknownPlaceholders, differences, settings }: Run): string[] {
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

/** Whether a control's value is one placeholder, with this keyword and no argument. */
function isBare(node: TreeNode, keyword: string, syntax: Syntax): boolean {
  const value = trimSpace(node.value);
  const found = marksOf(node).pattern && placeholderFinder(syntax)(value).at(0);
  return found?.keyword === keyword && !found.argument && found.end - found.start === value.length;
}

function anyContentHint(run: Run, syntax: Syntax): string[] {
  const isExtraElement = (each: Difference): boolean => verbOf(each) === 'extra' && isElement(subjectOf(each));
  if (!run.differences.some(isExtraElement)) return [];
  const found = mismatchesIn(run.tops).find(
    ({ control: { children }, differences }) =>
      children.length === 1 &&
      isText(children[0]) &&
      isBare(children[0], 'ignore', syntax) &&
      differences.some(isExtraElement),
  );
  if (!found) return [];
  const [ignore, anyContent] = ['ignore', 'anyContent'].map((keyword) => placeholder(keyword, syntax));
  return [
    `Hint: ${ignore} stands for text only. To allow elements in ${shortPath(pathOf(found.control))}, write ${anyContent}.`,
  ];
}

function dateHint({ differences }: Run, syntax: Syntax): string[] {
  const refused = differences
    .slice(0, 100)
    .filter((each) => valuesOf(each) && isBare(subjectOf(each), 'isDateTime', syntax))
    .map((each) => trimSpace(valuesOf(each)![1]));
  const pattern = refused.length > 0 && DATE_PATTERNS.find((each) => refused.every(compileDatePattern(each)));
  if (!pattern) return [];
  const withPattern = placeholder(`isDateTime${syntax.argsOpening}${pattern}${syntax.argsClosing}`, syntax);
  return [
    `Hint: without a pattern, isDateTime accepts only ISO 8601. For ${quoted(refused[0])}, write ${withPattern}.`,
  ];
}

function placeholder(content: string, { opening, closing }: Syntax): string {
  return visible(opening + KEYWORD_PREFIX + content + closing);
}

/** Suggests another placeholder where the one in the control is too strict, such as `anyContent` for `ignore`. */
export function placeholderHints(run: Run): string[] {
  const syntax = run.settings.placeholders;
  return syntax ? [...anyContentHint(run, syntax), ...dateHint(run, syntax)] : [];
}
