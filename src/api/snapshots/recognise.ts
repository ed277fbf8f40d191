import { XmlAlikeError } from '../../errors';
import { isDomNode, isHtmlNode } from '../../input/input';
import { formatHtml, formatXml } from '../format';

const HTML_ROOT = /^\s*<(?:article|button|div|form|h[1-6]|label|li|main|nav|ol|p|pre|section|span|table|td|tr|ul)[\s>]/;
const TELLING_WHITESPACE = /> +<|<pre[\s>]|<textarea[\s>]/;

/** Read as XML, a space between two inline elements is indentation, and its loss would go unnoticed. */
function isHtmlWithSpaces(markup: string): boolean {
  return HTML_ROOT.test(markup) && TELLING_WHITESPACE.test(markup);
}

/** The canonical print of a value that is unmistakably markup, and well-formed if it is XML. */
export function printIfMarkup(value: unknown): string | undefined {
  const isMarkup = typeof value === 'string' && /^\uFEFF?\s*</.test(value);
  if (!isMarkup && !isDomNode(value)) return undefined;
  try {
    if (isMarkup ? /^\uFEFF?\s*<!doctype html\s*>/i.test(value) : isHtmlNode(value)) return formatHtml(value);
    return isMarkup && isHtmlWithSpaces(value) ? undefined : formatXml(value);
  } catch (error) {
    if (error instanceof XmlAlikeError) return undefined;
    throw error;
  }
}
