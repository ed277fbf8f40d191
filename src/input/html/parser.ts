import type { DefaultTreeAdapterMap, Parser, ParserOptions } from 'parse5';
import { parse5 } from '../../platform/libraries';
import { checkLimit, type Origin } from '../limits';
import { refuseCutOff } from './cut-off';

export type HtmlNode = DefaultTreeAdapterMap['childNode'];
export type HtmlElement = DefaultTreeAdapterMap['element'];
export type HtmlParser = Parser<DefaultTreeAdapterMap>;
type Options = ParserOptions<DefaultTreeAdapterMap>;

// Elements that exist only in SVG, so a fragment that starts with one is SVG.
const SVG_ONLY =
  /^(circle|clippath|defs|ellipse|fe[a-z]{4,}|filter|foreignobject|g|line|lineargradient|marker|mask|path|pattern|polygon|polyline|radialgradient|rect|stop|symbol|text|textpath|tspan|use)$/;
/** Tags that only the parser for a whole page keeps. */
const PAGE_TAGS = ['!doctype', 'html', 'head', 'body', 'frameset'];

/** The name of the first tag if only comments precede it; `!doctype` for a doctype. */
export function firstTag(text: string): string {
  const preamble = /\s+|<!--[^]*?-->|<\?[^>]*>/y;
  let index = 0;
  while (preamble.test(text)) index = preamble.lastIndex;
  return /^<(!doctype|[a-z][^\s/>]*)/i.exec(text.slice(index, index + 40))?.[1].toLowerCase() ?? '';
}

export function isHtmlElement(node: HtmlNode): node is HtmlElement {
  return 'tagName' in node;
}

/** Gets each parser before it starts. A text that turns out to be a page is parsed again, by another parser. */
export type Watch = (parser: HtmlParser, isPage: boolean) => void;

interface Task {
  readonly text: string;
  readonly origin: Origin;
  readonly watch: Watch | undefined;
}

function optionsFor(origin: Origin, onElement: () => void = () => {}): Options {
  const { defaultTreeAdapter } = parse5();
  let depth = 0;
  return {
    sourceCodeLocationInfo: true,
    // Without scripting, the content of noscript is markup.
    scriptingEnabled: false,
    // The tokenizer tells its errors only if there is a handler from the start.
    onParseError: () => {},
    treeAdapter: {
      ...defaultTreeAdapter,
      createElement: (...args) => (onElement(), defaultTreeAdapter.createElement(...args)),
      // We need only where a node starts. Keeping the rest, and renewing it for each word, takes as long as parsing.
      setNodeSourceCodeLocation(node, location) {
        node.sourceCodeLocation = location && ({ startOffset: location.startOffset } as typeof location);
      },
      updateNodeSourceCodeLocation() {},
      // The parser's time grows with the square of the depth, so the limit cannot wait for the tree.
      // The slack is for the elements that it implies.
      onItemPush: () => checkLimit(origin, 'depth', ++depth - 2),
      onItemPop: () => void depth--,
    },
  };
}

function feed(parser: HtmlParser, isPage: boolean, { text, origin, watch }: Task): void {
  refuseCutOff(parser, text, origin);
  watch?.(parser, isPage);
  parser.tokenizer.write(text, true);
}

/** Without a doctype or an html tag, the result is the head and the body, as far as they were written. */
function parsePage(task: Task, pageTag: string): readonly HtmlNode[] {
  const parser = new (parse5().Parser)(optionsFor(task.origin));
  feed(parser, true, task);
  const { childNodes } = parser.document;
  if (pageTag === '!doctype' || pageTag === 'html') return childNodes;
  const wasWritten = (node: HtmlNode): boolean =>
    !isHtmlElement(node) || !!node.sourceCodeLocation || node.childNodes.length > 0;
  return childNodes.flatMap((node) => (isHtmlElement(node) ? node.childNodes.filter(wasWritten) : [node]));
}

/**
 * Parses a fragment as the content of a template, where a bare row or cell survives. A browser lets the first tag decide
 * what may follow, and drops the rest. Here each top-level node decides for itself, so that none goes unseen.
 */
function parseFragment(task: Task, isSvg: boolean): readonly HtmlNode[] {
  const { Parser, defaultTreeAdapter, html } = parse5();
  let elements = 0;
  const context = isSvg ? defaultTreeAdapter.createElement('svg', html.NS.SVG, []) : null;
  const parser = Parser.getFragmentParser(
    context,
    optionsFor(task.origin, () => elements++),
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
  feed(parser, false, task);
  // `getFragment` would move the nodes one by one, in quadratic time.
  return pageTag ? parsePage(task, pageTag) : (parser.document.childNodes[0] as HtmlElement).childNodes;
}

/** Parses a page or a fragment, whichever `text` is. With `isSvg`, a fragment is the content of an `svg` element. */
export function parseHtml(text: string, origin: Origin, watch?: Watch, isSvg = false): readonly HtmlNode[] {
  const first = firstTag(text);
  const task = { text, origin, watch };
  return PAGE_TAGS.includes(first) ? parsePage(task, first) : parseFragment(task, isSvg || SVG_ONLY.test(first));
}
