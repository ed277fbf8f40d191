import { replaceValue } from '../../marks/marks';
import { keywordsOf } from '../../placeholders/keywords';
import { KEYWORD_PREFIX, placeholderFinder, type Syntax } from '../../placeholders/syntax';
import type { TreeNode } from '../../tree/node';
import { forEachValue } from '../../tree/walk';

/** Output that spells a placeholder would be stored as a wildcard. It becomes a placeholder that accepts only that text. */
export function disarming(syntax: Syntax): (value: string) => string {
  const find = placeholderFinder(syntax);
  const literally = (text: string): string => {
    const source = text.replace(/\W/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
    return `${syntax.opening}${KEYWORD_PREFIX}matchesRegex${syntax.argsOpening}^${source}$${syntax.argsClosing}${syntax.closing}`;
  };
  return (value) =>
    (value.includes(KEYWORD_PREFIX) ? find(value) : [])
      .filter(({ keyword }) => keywordsOf(syntax).includes(keyword))
      .reduceRight(
        (text, { start, end }) => text.slice(0, start) + literally(text.slice(start, end)) + text.slice(end),
        value,
      );
}

export function disarmPlaceholders(document: TreeNode, syntax: Syntax): void {
  const disarm = disarming(syntax);
  forEachValue(document, (node) => {
    const value = disarm(node.value);
    if (value !== node.value) replaceValue(node, value);
  });
}
