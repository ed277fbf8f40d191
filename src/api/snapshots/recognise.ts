import { XmlAlikeError } from '../../errors';
import { isDomNode, isHtmlNode } from '../../input/input';
import { formatHtml, formatXml } from '../format';

const INLINE = '(?:a|abbr|b|button|code|em|i|label|mark|s|small|span|strong|sub|sup|time|u)';
/** Read as XML, the space between two inline elements would be indentation, and its loss would go unnoticed. */
const SPACED_INLINE = new RegExp(`</${INLINE}> +<(?:${INLINE}|img|input)[\\s/>]`);

/** The canonical print of a value that is unmistakably markup, and well-formed if it is XML. */
export function printIfMarkup(value: unknown): string | undefined {
  const isMarkup = typeof value === 'string' && /^\uFEFF?\s*</.test(value);
  if (!isMarkup && !isDomNode(value)) return undefined;
  try {
    if (isMarkup ? /^\uFEFF?\s*<!doctype html\s*>/i.test(value) : isHtmlNode(value)) return formatHtml(value);
    return isMarkup && SPACED_INLINE.test(value) ? undefined : formatXml(value);
  } catch (error) {
    if (error instanceof XmlAlikeError) return undefined;
    throw error;
  }
}
