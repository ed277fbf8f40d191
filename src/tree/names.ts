import { hashText } from './hash';

export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
export const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';
export const XSI_NAMESPACE = 'http://www.w3.org/2001/XMLSchema-instance';
export const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';
export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

/** A name. No prefix and no namespace are empty strings. */
export interface Name {
  readonly qname: string;
  readonly prefix: string;
  readonly local: string;
  readonly uri: string;
  /** `{uri}local`, or `local` alone. */
  readonly expanded: string;
  /** Of the local name only, so that a node in the wrong namespace still finds its partner. */
  readonly hash: number;
}

export function expandedName(uri: string, local: string): string {
  return uri === '' ? local : `{${uri}}${local}`;
}

export function createName(local: string, prefix = '', uri = ''): Name {
  const qname = prefix === '' ? local : `${prefix}:${local}`;
  return { qname, prefix, local, uri, expanded: expandedName(uri, local), hash: hashText(local) };
}

export const TEXT_NAME = createName('#text');
export const CDATA_NAME = createName('#cdata-section');
export const COMMENT_NAME = createName('#comment');
export const DOCUMENT_NAME = createName('#document');

/** Hands out one object for each name. Both documents share a table, so equal names compare by identity. */
export class NameTable {
  private readonly byUri = new Map<string, Map<string, Name>>();

  get(local: string, prefix = '', uri = ''): Name {
    let names = this.byUri.get(uri);
    if (!names) this.byUri.set(uri, (names = new Map<string, Name>()));
    const key = prefix === '' ? local : `${prefix} ${local}`;
    let name = names.get(key);
    if (!name) names.set(key, (name = createName(local, prefix, uri)));
    return name;
  }

  has(local: string, uri: string): boolean {
    return [...(this.byUri.get(uri)?.values() ?? [])].some((name) => name.local === local);
  }
}

export function isSchemaLocation({ uri, local }: Name): boolean {
  return uri === XSI_NAMESPACE && (local === 'schemaLocation' || local === 'noNamespaceSchemaLocation');
}

export function isSchemaType({ uri, local }: Name): boolean {
  return uri === XSI_NAMESPACE && local === 'type';
}

/** The prefix that an attribute of this name declares, if it is a namespace declaration. */
export function declaredPrefix(qname: string): string | undefined {
  if (qname.charCodeAt(0) !== 0x78 || !qname.startsWith('xmlns')) return undefined;
  if (qname.length === 5) return '';
  return qname[5] === ':' && qname.length > 6 ? qname.slice(6) : undefined;
}

/** Whether a name is that of a namespace declaration. Only a difference under `strictDeclarations` has such a node. */
export function isDeclaration({ uri }: Name): boolean {
  return uri === XMLNS_NAMESPACE;
}

export function declarationName(prefix: string): string {
  return prefix === '' ? 'xmlns' : `xmlns:${prefix}`;
}

const START =
  'A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\u02FF\\u0370-\\u037D\\u037F-\\u1FFF\\u200C-\\u200D\\u2070-\\u218F' +
  '\\u2C00-\\u2FEF\\u3001-\\uD7FF\\uF900-\\uFDCF\\uFDF0-\\uFFFD\\u{10000}-\\u{EFFFF}';
const REST = `\\u0300-\\u036F${START}\\-.0-9\\xB7\\u203F\\u2040`;

// Sources for regular expressions with the `u` flag, after the productions of the XML specification.
export const NC_NAME = `[${START}][${REST}]*`;
export const XML_NAME = `[${START}:][${REST}:]*`;
export const NAME_TOKEN = `[${REST}:]+`;
