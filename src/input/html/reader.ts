import { declaredPrefix } from '../../tree/names';
import type { TreeNode } from '../../tree/node';
import { Source } from '../../tree/source';
import { TreeBuilder, type Reading } from '../tree-builder';
import { isHtmlElement, parseHtml, type HtmlNode } from './parser';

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
      build('content' in node ? node.content.childNodes : node.childNodes, tree, reading);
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
  build(parseHtml(text, reading.origin, undefined, reading.isSvg), tree, reading);
}

/** Reads a page or a fragment as a browser does. An attribute's name is never split at a colon. */
export function readHtml(text: string, reading: Reading): TreeNode {
  const tree = new TreeBuilder(reading, 'html', new Source(text, reading.origin.file));
  appendHtml(text, tree, reading);
  return tree.finish();
}
