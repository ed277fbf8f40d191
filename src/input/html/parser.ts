import type { DefaultTreeAdapterMap, ParserOptions } from 'parse5';
import { parse5 } from '../../platform/libraries';
import { checkLimit, type Origin } from '../limits';

export type HtmlNode = DefaultTreeAdapterMap['childNode'];
type HtmlElement = DefaultTreeAdapterMap['element'];
type Options = ParserOptions<DefaultTreeAdapterMap>;

// Elements that exist only in SVG, so a fragment that starts with one is SVG.
const SVG_ONLY =
  /^(circle|clippath|defs|ellipse|fe[a-z]{4,}|filter|foreignobject|g|line|lineargradient|marker|mask|path|pattern|polygon|polyline|radialgradient|rect|stop|symbol|text|textpath|tspan|use)$/;
/** Tags that only the parser for a whole page keeps. */
const PAGE_TAGS = ['!doctype', 'html', 'head', 'body', 'frameset'];

/** The name of the first tag if only comments precede it; `!doctype` for a doctype. */
function firstTag(text: string): string {
  const preamble = /\s+|<!--[^]*?-->|<\?[^>]*>/y;
  let index = 0;
  while (preamble.test(text)) index = preamble.lastIndex;
  return /^<(!doctype|[a-z][^\s/>]*)/i.exec(text.slice(index, index + 40))?.[1].toLowerCase() ?? '';
}

export function isHtmlElement(node: HtmlNode): node is HtmlElement {
  return 'tagName' in node;
}

function optionsFor(origin: Origin, onElement: () => void = () => {}): Options {
  const { defaultTreeAdapter } = parse5();
  let depth = 0;
  return {
    sourceCodeLocationInfo: true,
    // Without scripting, the content of noscript is markup.
    scriptingEnabled: false,
    treeAdapter: {
      ...defaultTreeAdapter,
      createElement: (...args) => (onElement(), defaultTreeAdapter.createElement(...args)),
      // The parser's time grows with the square of the depth, so the limit cannot wait for the tree.
      // The slack is for the elements that it implies.
      onItemPush: () => checkLimit(origin, 'depth', ++depth - 2),
      onItemPop: () => void depth--,
    },
  };
}

/** Without a doctype or an html tag, the result is the head and the body, as far as they were written. */
function parsePage(text: string, pageTag: string, origin: Origin): readonly HtmlNode[] {
  const { childNodes } = parse5().parse(text, optionsFor(origin));
  if (pageTag === '!doctype' || pageTag === 'html') return childNodes;
  const wasWritten = (node: HtmlNode): boolean =>
    !isHtmlElement(node) || !!node.sourceCodeLocation || node.childNodes.length > 0;
  return childNodes.flatMap((node) => (isHtmlElement(node) ? node.childNodes.filter(wasWritten) : [node]));
}

/**
 * Parses a fragment as the content of a template, where a bare row or cell survives. A browser lets the first tag decide
 * what may follow, and drops the rest. Here each top-level node decides for itself, so that none goes unseen.
 */
function parseFragment(text: string, isSvg: boolean, origin: Origin): readonly HtmlNode[] {
  const { Parser, defaultTreeAdapter, html } = parse5();
  let elements = 0;
  const context = isSvg ? defaultTreeAdapter.createElement('svg', html.NS.SVG, []) : null;
  const parser = Parser.getFragmentParser(
    context,
    optionsFor(origin, () => elements++),
  );
  const undecided = parser.insertionMode;
  const startAfresh = (): boolean => {
    if (isSvg || parser.openElements.stackTop > 0) return false;
    parser.insertionMode = parser.tmplInsertionModeStack[0] = undecided;
    return true;
  };

  let pageTag: string | undefined;
  const { onStartTag, onCharacter } = Parser.prototype;
  parser.onCharacter = (token) => (startAfresh(), onCharacter.call(parser, token));
  parser.onStartTag = (token) => {
    const [before, wasAtTop] = [elements, startAfresh()];
    onStartTag.call(parser, token);
    if (elements > before) return;
    if (PAGE_TAGS.includes(token.tagName)) pageTag ??= token.tagName;
    // The tag closed all that was open, and was then dropped.
    else if (!wasAtTop && startAfresh()) onStartTag.call(parser, token);
  };
  parser.tokenizer.write(text, true);
  // `getFragment` would move the nodes one by one, in quadratic time.
  return pageTag ? parsePage(text, pageTag, origin) : (parser.document.childNodes[0] as HtmlElement).childNodes;
}

/** Parses a page or a fragment, whichever `text` is. */
export function parseHtml(text: string, origin: Origin): readonly HtmlNode[] {
  const first = firstTag(text);
  return PAGE_TAGS.includes(first) ? parsePage(text, first, origin) : parseFragment(text, SVG_ONLY.test(first), origin);
}
