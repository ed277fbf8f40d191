import { isRegExp } from '../../input/describe-value';
import { namesIn } from '../flag-values';
import { list } from '../kinds';
import type { HtmlOption, Names } from '../option';
import { isFilled, listOf, wrongValue } from '../values';

function classNamesOf(name: string, value: unknown): (string | RegExp)[] {
  const isName = (item: unknown): boolean => isFilled(item) || isRegExp(item);
  const names = listOf<string | RegExp>(name, 'names or regular expressions', value, isName);
  for (const each of names.filter(isFilled)) {
    if (/[ \t\r\n\f]/.test(each)) throw wrongValue(name, 'one class in each name', each, ' Pass a list.');
    if (each.startsWith('.')) throw wrongValue(name, 'names, not selectors', each, ' Leave out the dot.');
  }
  return names;
}

/**
 * Classes to drop from both sides and from prints: whole names, or regular expressions that search each class.
 *
 * @example
 * expect(card).toBeSimilarHtml('<b class="pill">2</b>', { ignoreClasses: /^svelte-/ });
 */
export const ignoreClasses: HtmlOption<Names> = {
  only: 'html',
  ...list('ignoreClasses', classNamesOf),
  flags: {
    'ignore-classes': { value: 'NAMES', help: 'HTML: drop classes: names with commas, or a /regex/', read: namesIn },
  },
};
