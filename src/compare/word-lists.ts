import { marksOf } from '../marks/marks';
import { isTokenList, keywordMeaning } from '../normalize/html/keywords';
import { listsIds } from '../normalize/ids/references';
import { isSchemaLocation } from '../tree/names';
import { ATTRIBUTE, type TreeNode } from '../tree/node';
import { isBlank, splitAtSpace } from '../tree/whitespace';
import type { Renaming } from './ids/renaming';

// `class="legend"` is not `class="mark legend"`, but a search must not prove it absent there.

function isWordList(control: TreeNode, test: TreeNode): boolean {
  const { ids, reader } = marksOf(test);
  if ((marksOf(control).reader ?? reader)?.isWordList) return true;
  if (ids && ids.names.length > 1 && ids.frame.every(isBlank)) return true;
  if (test.kind !== ATTRIBUTE) return false;
  return test.name.qname === 'class' || isTokenList(test) || listsIds(test) || isSchemaLocation(test.name);
}

/** Whether the test's value is a list of words, and has each word of the control's among them. */
export function isAmongWords(control: TreeNode, test: TreeNode, renaming: Renaming | undefined): boolean {
  if (!isWordList(control, test)) return false;
  const wordsOf = (value: string): string[] => splitAtSpace(keywordMeaning({ ...test, value }) ?? value);
  const words = wordsOf(test.value);
  const { pattern, ids } = marksOf(control);
  if (pattern) return words.some((word) => pattern(word, word));
  const offered = marksOf(test).ids?.names ?? [];
  const hasId = (name: string): boolean => offered.some((each) => renaming?.allows(name, each) ?? true);
  const wanted = wordsOf(ids ? ids.frame.join(' ') : control.value);
  return !isBlank(control.value) && wanted.every((word) => words.includes(word)) && (ids?.names.every(hasId) ?? true);
}
