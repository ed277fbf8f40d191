import { HTML_NAMESPACE, SVG_NAMESPACE, type Name } from '../tree/names';
import { ELEMENT, type TreeNode } from '../tree/node';
import type { Flow } from './edges';
import { mark, marksOf } from './marks';

// Running text is content in which a space between two elements parts two words.

const XLIFF = ['source', 'target', 'seg-source'];

const TEXT_ELEMENTS: ReadonlyMap<string, readonly string[]> = new Map([
  [SVG_NAMESPACE, ['text', 'tspan', 'textPath']],
  ['urn:oasis:names:tc:opendocument:xmlns:text:1.0', ['p', 'h', 'span', 'a']],
  ...['1.1', '1.2', '2.0', '2.1', '2.2'].map(
    (version) => [`urn:oasis:names:tc:xliff:document:${version}`, XLIFF] as const,
  ),
]);

const XHTML_INLINE = new Set(
  (
    'a abbr acronym audio b bdi bdo big button canvas cite code data del dfn em embed font i iframe img input ins kbd label ' +
    'mark meter object output picture progress q ruby s samp select small span strike strong sub sup textarea time tt u var video'
  ).split(' '),
);

function isTextThroughout({ uri, local }: Name): boolean {
  return uri !== '' && TEXT_ELEMENTS.get(uri)?.includes(local) === true;
}

/** Whether an element of this name may hold running text although it has no words of its own. */
export function isTextElement(name: Name): boolean {
  return name.uri === HTML_NAMESPACE || isTextThroughout(name);
}

/** Whether XHTML lays a node out in a line. Custom elements, drawings and formulas are inline too. */
export function isInline({ kind, name, parent }: TreeNode): boolean {
  if (kind !== ELEMENT) return false;
  if (name.uri !== HTML_NAMESPACE) return parent!.name.uri === HTML_NAMESPACE;
  return XHTML_INLINE.has(name.local) || name.local.includes('-');
}

/** Notes that a parent has words directly in it, which makes running text of all that it holds. */
export function noteWords(parent: TreeNode): void {
  mark(parent, 'mixed', true);
}

/** Whether all the content of `parent` is running text. The words of a fragment's top level count too. */
export function isRunningText(parent: TreeNode): boolean {
  for (let at: TreeNode | null = parent; at; at = at.parent)
    if (marksOf(at).mixed || isTextThroughout(at.name)) return true;
  return false;
}

/** Whether a space between two neighbours in `parent` counts. */
export function partsWords(parent: TreeNode, before: TreeNode, after: TreeNode): boolean {
  return (parent.name.uri === HTML_NAMESPACE && isInline(before) && isInline(after)) || isRunningText(parent);
}

/** How the text of an XML document meets an element. */
export const flowOfXml: Flow = (element) => (isInline(element) || isRunningText(element.parent!) ? 'through' : 'stop');
