// Reads the elements of a Schematron schema, with each included file in its place. It refuses what is not supported.
import { attributeValue, isElement, isText, type TreeNode } from '../../tree/node';
import { quoted } from '../../tree/visible-text';
import { elementsOf } from '../document';
import type { Follow } from '../references';
import { SCHEMATRON_NAMESPACE, schemaError, theSchemaAt, XSLT_NAMESPACE, type XmlSchema } from '../schema';

export interface Element {
  /** The local name of a Schematron element, `xsl:` and that of an XSLT element, or `#text`. */
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly Element[];
  /** Where it is written. */
  readonly node: TreeNode;
}

const MESSAGE = ['#text', 'name', 'value-of', 'emph', 'dir', 'span', 'xsl:value-of'];

/** The children that each element may have. What stands in any other element is not looked at. */
const CHILDREN: Readonly<Record<string, readonly string[] | undefined>> = {
  schema: ['ns', 'let', 'phase', 'pattern', 'diagnostics', 'xsl:function', 'xsl:key', 'xsl:variable', 'xsl:param'],
  phase: ['let', 'active'],
  pattern: ['let', 'param', 'rule'],
  rule: ['let', 'assert', 'report', 'extends', 'xsl:variable'],
  diagnostics: ['diagnostic'],
  ...Object.fromEntries(['assert', 'report', 'diagnostic', 'emph', 'dir', 'span'].map((name) => [name, MESSAGE])),
};

/** These cannot change a verdict. */
const DOCUMENTATION = ['title', 'p', 'properties'];

/** The attributes that are applied, and then those that cannot change a verdict. */
const ATTRIBUTES = new Set(
  `abstract as context defaultPhase diagnostics flag href id is-a name path pattern prefix queryBinding role rule select
   subject test uri value
   class fpi icon properties schemaVersion schematronEdition see`.split(/\s+/),
);

export function refuse({ node }: Pick<Element, 'node'>, problem: string): never {
  throw schemaError(`${theSchemaAt(node)} ${problem}.`);
}

export function required(element: Element, attribute: string): string {
  return (
    element.attributes[attribute]?.trim() || refuse(element, `has <${element.node.name.qname}> without ${attribute}`)
  );
}

export function childrenNamed({ children }: Element, ...names: string[]): Element[] {
  return children.filter(({ name }) => names.includes(name));
}

/** `undefined` for a comment, or for an element of some other vocabulary, such as a quick fix for an editor. */
function nameOf(node: TreeNode): string | undefined {
  if (!isElement(node)) return isText(node) ? '#text' : undefined;
  const { uri, local } = node.name;
  if (uri === XSLT_NAMESPACE) return `xsl:${local}`;
  return uri === SCHEMATRON_NAMESPACE ? local : undefined;
}

/** The element that `href` names: the root of a file, or with `file#id` one inside it. */
function targetOf(node: TreeNode, follow: Follow): TreeNode {
  const { root } = follow(node) ?? refuse({ node }, `has <${node.name.qname}> without href`);
  const href = attributeValue(node, 'href')!;
  const [, id] = href.split('#');
  const target = id ? elementsOf(root).find((each) => attributeValue(each, 'id') === id) : root;
  return target && nameOf(target)
    ? target
    : refuse({ node }, `refers to ${quoted(href)}, where there is no Schematron`);
}

/** What a node stands for among the children of `parent`. `trail` has the references that led here. */
function expand(node: TreeNode, parent: string, follow: Follow, trail: readonly TreeNode[]): Element[] {
  const name = nameOf(node);
  const allowed = CHILDREN[parent]!;
  if (name === undefined) {
    if (allowed === MESSAGE) return node.children.flatMap((child) => expand(child, parent, follow, trail));
    // An <assert> that lacks its prefix would never be checked.
    if (isElement(node) && node.name.uri === '' && [...allowed, 'include'].includes(node.name.local))
      refuse({ node }, `has <${node.name.qname}> in no namespace. Put it in that of Schematron`);
    return [];
  }
  if (DOCUMENTATION.includes(name) || (name === '#text' && allowed !== MESSAGE)) return [];
  if (name === 'include' || (name === 'extends' && attributeValue(node, 'href') !== undefined)) {
    if (trail.includes(node)) refuse({ node }, 'includes itself');
    const target = targetOf(node, follow);
    const nodes = name === 'include' ? [target] : target.children;
    return nodes.flatMap((each) => expand(each, parent, follow, [...trail, node]));
  }
  if (!allowed.includes(name)) refuse({ node }, `has <${node.name.qname}> in <${parent}>, which is not supported`);
  return [elementOf(node, name, follow, trail)];
}

function elementOf(node: TreeNode, name: string, follow: Follow, trail: readonly TreeNode[]): Element {
  const attributes: Record<string, string> = {};
  for (const attribute of node.attributes) {
    const { uri, local } = attribute.name;
    if (uri !== '') continue;
    if (!ATTRIBUTES.has(local) && !name.startsWith('xsl:'))
      refuse({ node }, `has the attribute ${local} on <${node.name.qname}>, which is not supported`);
    attributes[local] = attribute.value;
  }
  const children = CHILDREN[name] ? node.children.flatMap((child) => expand(child, name, follow, trail)) : [];
  return { name, attributes, children, node };
}

export function readElements({ root }: XmlSchema, follow: Follow): Element {
  if (root.name.local !== 'schema')
    refuse({ node: root }, `is a lone <${root.name.qname}> of Schematron. Pass the <schema> that includes it`);
  return elementOf(root, 'schema', follow, []);
}
