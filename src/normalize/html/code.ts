import { respell } from '../../marks/values';
import { attributeValue, isText, type TreeNode } from '../../tree/node';
import { contentEnd, contentStart, isBlank, trimSpace } from '../../tree/whitespace';
import { tidySheet } from './css/sheet';
import { tokensOf } from './css/tokens';
import type { Spellings } from './spellings';

// The text of `script` and `style` elements.

export function isCode({ name }: TreeNode): boolean {
  return name.local === 'script' || name.local === 'style';
}

/** Takes off only the indentation that all lines share, as the rest may have a meaning. */
function dedented(code: string): string {
  const lines = code.split('\n');
  const shared = lines
    .filter((line) => !isBlank(line))
    .reduce((least, line) => Math.min(least, contentStart(line)), Infinity);
  const text = lines.map((line) => line.slice(shared)).join('\n');
  return text.slice(0, contentEnd(text)).replace(/^\n+/, '');
}

/** The same text for two style sheets that differ only in their comments and in the length of their gaps. */
function readingOf(css: string): string {
  return tokensOf(css)
    .map(({ type, value = '', unit = '' }) => `${type} ${value} ${unit}`)
    .join('\n');
}

function sheetOnOneLine(css: string): string {
  const line = css.replace(
    /("(?:\\[^]|[^"\\\n])*"|'(?:\\[^]|[^'\\\n])*')|[ \t\r\n]+/g,
    (_, string?: string) => string ?? ' ',
  );
  // The regular expression can misread comments, escapes that end in a space, and strings with a line break. So its
  // result is used only if the tokens are still the same.
  return line === css || !/["'\\]/.test(css) || readingOf(line) === readingOf(css) ? line : css;
}

function withoutIndentation(code: string, element: TreeNode): string {
  const trimmed = trimSpace(code);
  if (element.name.local === 'style') return sheetOnOneLine(trimmed);
  if (!/^$|(?<!coffee)script$|module|json|importmap/i.test(attributeValue(element, 'type') ?? ''))
    return dedented(code);
  // Only a template literal or a continued line lets a string span lines.
  return /`|\\\n/.test(trimmed) ? trimmed : trimmed.split('\n').map(trimSpace).join('\n');
}

function dropEmptyTexts(element: TreeNode): void {
  const isEmpty = (child: TreeNode): boolean => isText(child) && child.value === '';
  if (element.children.some(isEmpty)) element.children = element.children.filter((child) => !isEmpty(child));
}

/** Takes the indentation out of a script or a style sheet, and leaves its strings alone. Prints show the result. */
export function stripCode(element: TreeNode): void {
  for (const text of element.children.filter(isText)) text.value = withoutIndentation(text.value, element);
  dropEmptyTexts(element);
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/**
 * A style sheet or JSON in one fixed layout. `undefined` for other code, and for code with a placeholder that may stand
 * for some of its layout.
 */
function withoutLayout(code: string, element: TreeNode, spellings: Spellings): string | undefined {
  const type = attributeValue(element, 'type') ?? '';
  if (element.name.local === 'style') {
    const isCss = /^(text\/css)?$/i.test(type) && attributeValue(element, 'lang') === undefined;
    return isCss && !spellings.isMarked(code) ? tidySheet(code, spellings.declaration) : undefined;
  }
  if (!/[/+]json *(;|$)|^(importmap|speculationrules)$/i.test(type)) return undefined;
  if (!/^[[{]/.test(code) || !isJson(spellings.withoutMarkers(code, '0'))) return undefined;
  return code.replace(/("[^"\\]*(?:\\.[^"\\]*)*")|[ \t\r\n]+/g, '$1');
}

/** Gives a style sheet or a JSON script one layout, for comparing. */
export function respellCode(element: TreeNode, spellings: Spellings): void {
  for (const text of element.children.filter(isText)) {
    const tidy = withoutLayout(text.value, element, spellings);
    if (tidy === undefined) {
      if (spellings.isMarked(text.value)) spellings.withPatterns.add(element.name.local);
      continue;
    }
    if (spellings.withPatterns.has(element.name.local)) respell(text, tidy);
    else text.value = tidy;
  }
  dropEmptyTexts(element);
}
