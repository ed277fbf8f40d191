// Reads a schema, and tells its kind from its content.
import { XmlUsageError } from '../errors';
import { inputOf } from '../input/input';
import type { Limits } from '../input/limits';
import { load, type Loaded } from '../input/load';
import { parse } from '../run/parse';
import { printXml } from '../report/print/xml';
import { attributeValue, infoOf, isElement, type TreeNode } from '../tree/node';
import { positionOf } from '../tree/position';
import { visible } from '../tree/visible-text';

export const XSD_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';
export const RELAX_NG_NAMESPACE = 'http://relaxng.org/ns/structure/1.0';
export const SCHEMATRON_NAMESPACE = 'http://purl.oclc.org/dsdl/schematron';
export const XSLT_NAMESPACE = 'http://www.w3.org/1999/XSL/Transform';
const OLD_SCHEMATRON_NAMESPACE = 'http://www.ascc.net/xml/schematron';

/** One file of a schema that is written in XML. The offsets of its nodes point into `text`. */
export interface XmlSchema {
  readonly kind: 'xsd' | 'relax-ng' | 'schematron' | 'xslt';
  readonly root: TreeNode;
  readonly text: string;
  readonly file: string | null;
}

export interface Dtd {
  readonly kind: 'dtd';
  readonly text: string;
  readonly file: string | null;
}

export type Schema = XmlSchema | Dtd;

/** How a message about a schema starts: `The schema`, or `The schema order.xsd`. */
export function theSchema(file: string | null): string {
  return file === null ? 'The schema' : `The schema ${visible(file)}`;
}

/** Such as `The schema rules.sch at line 12`. */
export function theSchemaAt(node: TreeNode): string {
  return `${theSchema(infoOf(node).source!.file)} at line ${positionOf(node)!.line}`;
}

export function schemaError(message: string): XmlUsageError {
  return new XmlUsageError(message, 'control');
}

/** `lines` are the engine's messages, each with its place. */
export function brokenSchema(lines: readonly string[]): XmlUsageError {
  return schemaError(`The schema is broken. Correct it at:\n\n${lines.slice(0, 20).map(visible).join('\n')}`);
}

/** Whether the first thing after comments and instructions is a declaration, a conditional section or `%name;`. */
export function isDtd(text: string): boolean {
  const skipped = /\s+|<!--[^]*?-->|<\?[^]*?\?>/y;
  let start = 0;
  while (skipped.test(text)) start = skipped.lastIndex;
  return /^(<!(ELEMENT|ATTLIST|ENTITY|NOTATION|\[)|%\S)/.test(text.slice(start, start + 10));
}

/** Drops the XML declaration, and keeps the lines. The text is decoded, so the encoding that it names no longer holds. */
export function withoutDeclaration(text: string): string {
  return text.replace(/^[ \t\r\n]*<\?xml\s[^>]*\?>/, (written) => written.replace(/[^\n]/g, ''));
}

function kindOf({ name: { uri, local, qname } }: TreeNode, file: string | null): XmlSchema['kind'] {
  if (uri === XSD_NAMESPACE && local === 'schema') return 'xsd';
  if (uri === RELAX_NG_NAMESPACE) return 'relax-ng';
  if (uri === SCHEMATRON_NAMESPACE) return 'schematron';
  if (uri === XSLT_NAMESPACE) return 'xslt';
  throw schemaError(
    uri === OLD_SCHEMATRON_NAMESPACE
      ? `${theSchema(file)} is Schematron 1.5, which is not supported. Convert it to ISO Schematron.`
      : `${theSchema(file)} is no XSD, RELAX NG, DTD or Schematron. Its root is <${qname}> in ${uri ? visible(uri) : 'no namespace'}.`,
  );
}

function rootOf(input: Loaded): TreeNode {
  return parse(input, 'xml').children.find(isElement)!;
}

function xmlSchemaOf(input: Loaded): XmlSchema {
  const { origin } = input;
  let root = rootOf(input);
  const { source, doctype } = infoOf(root);
  if (!source || doctype) {
    // The engines get text without a doctype. A print has the entities and attribute defaults in place.
    const text = '\n'.repeat((positionOf(root)?.line ?? 1) - 1) + printXml(root, false);
    root = rootOf({ origin, content: { kind: 'text', text } });
  }
  return { kind: kindOf(root, origin.file), root, text: infoOf(root).source!.text, file: origin.file };
}

/** Reads anything that a user passes as a schema. */
export function readSchema(markup: unknown, limits: Limits): Schema {
  const input = load(markup, 'control', 'xml', limits, 'schema');
  const { content, origin } = input;
  if (origin.file?.endsWith('.rnc')) {
    const problem = 'is in the compact syntax of RELAX NG. Convert it to the XML syntax, for example with Trang.';
    throw schemaError(`${theSchema(origin.file)} ${problem}`);
  }
  if (content.kind === 'text' && isDtd(content.text)) return { kind: 'dtd', text: content.text, file: origin.file };
  return xmlSchemaOf(input);
}

/** Reads a file that another schema, or the document, refers to. */
export function readSchemaFile(path: string, limits: Limits): XmlSchema {
  return xmlSchemaOf(load(inputOf({ kind: 'file', path }), 'control', 'xml', limits, 'schema'));
}

/** Empty for an XSD without one. */
export function targetNamespaceOf({ root }: XmlSchema): string {
  return attributeValue(root, 'targetNamespace') ?? '';
}
