import type { DefaultTreeAdapterMap, ParserOptions } from 'parse5';
import { parse5 } from '../libraries';
import { declaredPrefix } from '../tree/names';
import type { TreeNode } from '../tree/node';
import { Source } from '../tree/source';
import { checkLimit } from './limits';
import { TreeBuilder, type Reading } from './tree-builder';

type HtmlNode = DefaultTreeAdapterMap['childNode'];
type HtmlElement = DefaultTreeAdapterMap['element'];

// Elements that exist only in SVG, so a fragment that starts with one is SVG.
const SVG_ONLY =
  /^(circle|clippath|defs|ellipse|fe[a-z]{4,}|filter|foreignobject|g|line|lineargradient|marker|mask|path|pattern|polygon|polyline|radialgradient|rect|stop|symbol|text|textpath|tspan|use)$/;

/** The name of the first tag if only comments precede it; `!doctype` for a doctype. */
function firstTag(text: string): string {
  const preamble = /\s+|<!--[^]*?-->|<\?[^>]*>/y;
  let index = 0;
  while (preamble.test(text)) index = preamble.lastIndex;
  return /^<(!doctype|[a-z][^\s/>]*)/i.exec(text.slice(index, index + 40))?.[1].toLowerCase() ?? '';
}

function isHtmlElement(node: HtmlNode): node is HtmlElement {
  return 'tagName' in node;
}

function parseNodes(text: string, reading: Reading): readonly HtmlNode[] {
  const { parse, Parser, defaultTreeAdapter, html } = parse5();
  let depth = 0;
  const options: ParserOptions<DefaultTreeAdapterMap> = {
    sourceCodeLocationInfo: true,
    // Without scripting, the content of noscript is markup.
    scriptingEnabled: false,
    treeAdapter: {
      ...defaultTreeAdapter,
      // The parser's time grows with the square of the depth, so the limit cannot wait for the tree.
      // The slack is for the elements that it implies.
      onItemPush: () => checkLimit(reading.origin, 'depth', ++depth - 2),
      onItemPop: () => void depth--,
    },
  };

  const first = firstTag(text);
  if (first === '!doctype' || first === 'html') return parse(text, options).childNodes;
  if (first === 'head' || first === 'body' || first === 'frameset') {
    const wasWritten = (node: HtmlNode): boolean =>
      !isHtmlElement(node) || !!node.sourceCodeLocation || node.childNodes.length > 0;
    return parse(text, options).childNodes.flatMap((node) =>
      isHtmlElement(node) ? node.childNodes.filter(wasWritten) : [node],
    );
  }
  // The default context is a template, in which a bare row, cell or option survives.
  const context = SVG_ONLY.test(first) ? defaultTreeAdapter.createElement('svg', html.NS.SVG, []) : null;
  // This is `parseFragment` without its last step, which moves the nodes one by one in quadratic time.
  const parser = Parser.getFragmentParser(context, options);
  parser.tokenizer.write(text, true);
  return (parser.document.childNodes[0] as HtmlElement).childNodes;
}

function build(nodes: readonly HtmlNode[], tree: TreeBuilder, reading: Reading): void {
  for (const node of nodes) {
    const offset = node.sourceCodeLocation?.startOffset ?? -1;
    if (isHtmlElement(node)) {
      tree.open(reading.names.get(tree.filled(node.tagName, false), '', node.namespaceURI), offset);
      for (const { prefix, name, value } of node.attrs) {
        const qname = tree.filled(prefix ? `${prefix}:${name}` : name, false);
        if (declaredPrefix(qname) === undefined) tree.attribute(reading.names.get(qname), value);
      }
      tree.endAttributes();
      build(
        'content' in node ? (node as DefaultTreeAdapterMap['template']).content.childNodes : node.childNodes,
        tree,
        reading,
      );
      tree.close();
    } else if ('value' in node) {
      tree.text(node.value, offset);
    } else if ('data' in node) {
      tree.comment(node.data, offset);
    } else {
      tree.doctype(node.name, node.publicId || null, node.systemId || null, offset);
    }
  }
}

/** Adds the nodes that `text` holds to the element that is open in `tree`. */
export function appendHtml(text: string, tree: TreeBuilder, reading: Reading): void {
  build(parseNodes(text, reading), tree, reading);
}

/** Reads a page or a fragment as a browser does. An attribute's name is never split at a colon. */
export function readHtml(text: string, reading: Reading): TreeNode {
  const tree = new TreeBuilder(reading, 'html', new Source(text, reading.origin.file));
  appendHtml(text, tree, reading);
  return tree.finish();
}
