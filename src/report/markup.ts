import { isLayout } from '../marks/indentation';
import { characterReference, escapeAttribute, escapeText } from '../tree/escape';
import { isRawText, isVoid } from '../tree/html-elements';
import {
  CDATA,
  COMMENT,
  DOCTYPE,
  ELEMENT,
  INSTRUCTION,
  isText,
  type TreeNode,
  type XmlDeclaration,
} from '../tree/node';
import { cut, replaceUnseen, visible } from '../tree/visible-text';

// The pieces of markup that a report shows. They are for reading, so long values are cut.

/** How much of a value is shown where it is not the point. */
export const VALUE_ROOM = 80;
const MOST_ATTRIBUTES = 12;
const PATH_ROOM = 200;

/** A path for a terminal. A very long one loses its middle. */
export function shortPath(path: string): string {
  return visible(path.length > PATH_ROOM ? `${path.slice(0, 40)}…${path.slice(40 - PATH_ROOM)}` : path);
}

function showUnseen(text: string, keepLines: boolean): string {
  return replaceUnseen(text, (character) =>
    keepLines && character === '\n' ? character : characterReference(character),
  );
}

export function attributeMarkup(qname: string, value: string, html: boolean): string {
  return showUnseen(html && value === '' ? qname : `${qname}="${escapeAttribute(value)}"`, false);
}

export function briefAttribute({ name, value }: TreeNode, html: boolean): string {
  return attributeMarkup(name.qname, cut(value, 0, VALUE_ROOM), html);
}

export function startTag(qname: string, attributes: readonly string[]): string {
  return `<${[showUnseen(qname, false), ...attributes].join(' ')}>`;
}

export function briefStartTag({ name, attributes }: TreeNode, html: boolean, brief = true): string {
  if (!brief)
    return startTag(
      name.qname,
      attributes.map((each) => attributeMarkup(each.name.qname, each.value, html)),
    );
  const shown = attributes.slice(0, MOST_ATTRIBUTES).map((attribute) => briefAttribute(attribute, html));
  return startTag(name.qname, attributes.length > MOST_ATTRIBUTES ? [...shown, '…'] : shown);
}

export function endTag(qname: string): string {
  return `</${showUnseen(qname, false)}>`;
}

/** An element on one line. */
export function wrapped(element: TreeNode, start: string, content: string, qname: string, html: boolean): string {
  if (content !== '') return start + content + endTag(qname);
  if (!html) return `${start.slice(0, -1)}/>`;
  return isVoid(element) ? start : start + endTag(qname);
}

export function declarationMarkup({ version, encoding, standalone }: XmlDeclaration): string {
  const last = standalone === null ? '' : ` standalone="${standalone ? 'yes' : 'no'}"`;
  return `<?xml version="${version}"${encoding ? ` encoding="${encoding}"` : ''}${last}?>`;
}

/** The declaration that a document has, or nothing. */
export function writtenDeclaration(declaration: XmlDeclaration): string {
  return declaration.isWritten ? declarationMarkup(declaration) : '';
}

/** The declaration, unless it says only what holds without one. */
export function telling(declaration: XmlDeclaration): string {
  return declaration.version !== '1.0' || declaration.encoding || declaration.standalone
    ? declarationMarkup({ ...declaration, standalone: declaration.standalone || null })
    : '';
}

export function doctypeMarkup(name: string, publicId?: string | null, systemId?: string | null, subset = ''): string {
  const literal = (id: string): string => (id.includes('"') ? ` '${id}'` : ` "${id}"`);
  const start = publicId ? ` PUBLIC${literal(publicId)}` : systemId ? ' SYSTEM' : '';
  return `<!DOCTYPE ${name}${start}${systemId ? literal(systemId) : ''}${subset && ` [${subset}]`}>`;
}

/** A node that is not an element, with `value` in it. */
export function leafMarkup(node: TreeNode, value: string, html: boolean, keepLines = false): string {
  let markup = html && isRawText(node.parent!) ? value : escapeText(value);
  if (node.kind === CDATA) markup = `<![CDATA[${value}]]>`;
  if (node.kind === COMMENT) markup = `<!--${value}-->`;
  if (node.kind === INSTRUCTION) markup = `<?${node.name.qname}${value === '' ? '' : ` ${value}`}?>`;
  if (node.kind === DOCTYPE)
    markup = doctypeMarkup(node.name.qname, node.extras!.publicId, node.extras!.systemId, value);
  return showUnseen(markup, keepLines);
}

/** A subtree on one line, without its layout, cut after about `room` characters. */
export function summary(node: TreeNode, html: boolean, room = 100): string {
  if (node.kind !== ELEMENT)
    return leafMarkup(node, cut(node.value, 0, Math.max(room, 20)).replace(/\n[ \t\n]*/g, ' '), html);
  const start = briefStartTag(node, html);
  let content = '';
  for (const child of node.children) {
    if (isLayout(child) && node.children.length > 1) continue;
    const left = room - start.length - content.length - node.name.qname.length;
    const isSoleText = node.children.length === 1 && isText(child);
    content += left > 0 || isSoleText ? summary(child, html, left) : '…';
    if (left <= 0) break;
  }
  return wrapped(node, start, content, node.name.qname, html);
}
