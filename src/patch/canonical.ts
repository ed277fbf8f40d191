import { printMarkup } from '../report/print/xml';
import { characterReference, escapeAttribute } from '../tree/escape';
import { declarationName } from '../tree/names';
import { COMMENT, DOCTYPE, isElement, isText, type Declarations, type TreeNode } from '../tree/node';
import { declarationsOn, namedAt, OUTERMOST } from './scope';

export interface CanonicalForm {
  /** An element declares only the namespaces that its own names use. */
  readonly exclusive: boolean;
  readonly comments: boolean;
}

/** The specification sorts by code point. `<` compares UTF-16 units, which puts an emoji before U+FFFD. */
function byCodePoint(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a[index] === b[index]) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}

function byName({ name: a }: TreeNode, { name: b }: TreeNode): number {
  return byCodePoint(a.uri, b.uri) || byCodePoint(a.local, b.local);
}

/** `printed` holds the bindings that the print has made around the node. */
function print(node: TreeNode, printed: Declarations, form: CanonicalForm): string {
  if (isText(node)) return node.value.replace(/[&<>\r]/g, characterReference);
  if (node.kind === DOCTYPE || (node.kind === COMMENT && !form.comments)) return '';
  if (!isElement(node)) return printMarkup(node);

  const bindings = form.exclusive
    ? new Map(namedAt(node).map(({ name }) => [name.prefix, name.uri]))
    : declarationsOn(node);
  const declared = [...bindings]
    .filter(([prefix, uri]) => (printed.get(prefix) ?? '') !== uri)
    .sort(([a], [b]) => byCodePoint(a, b));
  const inside = declared.length === 0 ? printed : new Map([...printed, ...declared]);
  let markup = `<${node.name.qname}`;
  for (const [prefix, uri] of declared) markup += ` ${declarationName(prefix)}="${escapeAttribute(uri)}"`;
  for (const { name, value } of node.attributes.toSorted(byName))
    markup += ` ${name.qname}="${escapeAttribute(value)}"`;
  markup += '>';
  for (const child of node.children) markup += print(child, inside, form);
  return `${markup}</${node.name.qname}>`;
}

/** Canonical XML 1.0, or Exclusive XML Canonicalization 1.0, of a whole document as it was parsed. */
export function canonicalForm(document: TreeNode, form: CanonicalForm): string {
  return document.children
    .map((child) => print(child, OUTERMOST, form))
    .filter((markup) => markup !== '')
    .join('\n');
}
