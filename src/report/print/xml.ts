import { mayBeIndented } from '../../marks/indentation';
import { marksOf } from '../../marks/marks';
import { characterReference, escapeAttribute, escapeText } from '../../tree/escape';
import { declarationName, XML_NAMESPACE } from '../../tree/names';
import {
  allAttributes,
  allChildren,
  CDATA,
  COMMENT,
  DOCTYPE,
  DOCUMENT,
  ELEMENT,
  INSTRUCTION,
  isText,
  type Declarations,
  type TreeNode,
} from '../../tree/node';
import { doctypeMarkup } from '../markup';

// A fixed list, as Unicode's classes grow from one Node to the next, and a stored print must not change.
const HARD_TO_SEE =
  // eslint-disable-next-line no-control-regex -- these are the very characters to find
  /[\x01-\x08\x0B-\x1F\x7F-\xA0\xAD\u061C\u1680\u180E\u2000-\u200F\u2028-\u202F\u205F-\u206F\u3000\uFEFF]|[ \t](?=\n)/g;

/** Writes as references the characters that cannot be seen, and the line-end whitespace that editors trim. */
export function protect(markup: string, reference: (character: string) => string = characterReference): string {
  return markup.replace(HARD_TO_SEE, reference);
}

export function byName(a: readonly [string, string], b: readonly [string, string]): number {
  return a[0] < b[0] ? -1 : 1;
}

/** A comment, an instruction or a doctype. */
export function printMarkup({ kind, name, value, extras }: TreeNode): string {
  if (kind === COMMENT) return `<!--${value}-->`;
  if (kind === DOCTYPE) return doctypeMarkup(name.qname, extras!.publicId, extras!.systemId, value);
  return `<?${name.qname}${value === '' ? '' : ` ${value}`}?>`;
}

/** Stores may trim a text, so whitespace at the very edge of a fragment is written as a reference. */
export function protectEdges(print: string): string {
  return print.replace(/^[ \t\n]|[ \t\n]$/g, characterReference);
}

/** The declarations that an element has, and those that its names need besides. One that changes nothing stays only if it counts. */
function declarationsFor(element: TreeNode, scope: Declarations): Declarations {
  const needed = new Map(element.extras?.declarations);
  for (const { name, kind } of [element, ...allAttributes(element)])
    if (kind === ELEMENT || name.prefix !== '') needed.set(name.prefix, name.uri);
  const counted = marksOf(element).declares;
  return new Map([...needed].filter(([prefix, uri]) => scope.get(prefix) !== uri || counted?.has(prefix)));
}

/** `indent` is `null` where no whitespace may be added. */
function print(node: TreeNode, indent: string | null, outer: Declarations): string {
  const { kind, value } = node;
  if (kind === CDATA) return `<![CDATA[${value.replaceAll(']]>', ']]]]><![CDATA[>')}]]>`;
  if (kind === COMMENT || kind === INSTRUCTION || kind === DOCTYPE) return printMarkup(node);
  if (kind !== ELEMENT && kind !== DOCUMENT) return protect(escapeText(marksOf(node).written ?? value));

  const children = allChildren(node);
  const breaks = indent !== null && !children.some(isText) && mayBeIndented(node, false);
  if (kind === DOCUMENT)
    return children.map((child) => print(child, breaks ? indent : null, outer)).join(breaks ? '\n' : '');

  const declared = declarationsFor(node, outer);
  const scope = declared.size === 0 ? outer : new Map([...outer, ...declared]);
  const attributes = [
    ...[...declared].map(([prefix, uri]) => [declarationName(prefix), uri] as const).sort(byName),
    ...allAttributes(node)
      .map((each) => [each.name.qname, marksOf(each).written ?? each.value] as const)
      .sort(byName),
  ];
  const tag =
    node.name.qname + attributes.map(([name, text]) => ` ${name}="${protect(escapeAttribute(text))}"`).join('');
  if (children.length === 0) return `<${tag}/>`;
  const inner = breaks ? `${indent}  ` : null;
  let content = '';
  for (const child of children) content += (breaks ? `\n${inner}` : '') + print(child, inner, scope);
  return `<${tag}>${content}${breaks ? `\n${indent}` : ''}</${node.name.qname}>`;
}

/** Prints a node so that it parses back to the same. With `indented`, an element without text has a child a line. */
export function printXml(node: TreeNode, indented: boolean): string {
  const scope = new Map([
    ['', ''],
    ['xml', XML_NAMESPACE],
  ]);
  return print(node, indented ? '' : null, scope);
}
