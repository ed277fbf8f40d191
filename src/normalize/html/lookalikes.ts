import { marksOf } from '../../marks/marks';
import { setPattern } from '../../marks/values';
import type { TreeNode } from '../../tree/node';
import { forEachParent } from '../../tree/walk';
import { splitAtSpace } from '../../tree/whitespace';
import { isTokenList, keywordMeaning } from './keywords';

// A search for `rel="nofollow"` does not find `rel="noopener nofollow"`, but its negation must fail there too.

/** The attributes of a piece that name some words of a set. */
export function tokenListsOf(piece: TreeNode): TreeNode[] {
  const lists: TreeNode[] = [];
  const namesWords = (each: TreeNode): boolean => isTokenList(each) && each.value !== '' && !marksOf(each).anyContent;
  forEachParent(piece, ({ attributes }) => lists.push(...attributes.filter(namesWords)));
  return lists;
}

/** Lets the piece's token lists accept further words. One with a placeholder keeps its own rule. */
export function allowFurtherTokens(piece: TreeNode): void {
  for (const list of tokenListsOf(piece)) {
    const wordsOf = (value: string): string[] => splitAtSpace(keywordMeaning({ ...list, value })!);
    if (!marksOf(list).pattern)
      setPattern(list, (actual) => wordsOf(list.value).every((word) => wordsOf(actual).includes(word)));
  }
}
