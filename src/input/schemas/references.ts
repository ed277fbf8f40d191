import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { XmlUsageError } from '../../errors';
import { attributeValue, isElement, type TreeNode } from '../../tree/node';
import { positionOf } from '../../tree/source';
import { quoted, visible } from '../../tree/visible-text';
import { inputOf, type Markup } from '../input';
import { filePath } from '../load';

const XSD_NAMESPACE = 'http://www.w3.org/2001/XMLSchema';
const REFERENCES = ['import', 'include', 'redefine', 'override'];

/** One schema document, parsed from its text. */
export interface SchemaDocument {
  readonly document: TreeNode;
  readonly text: string;
  readonly file: string | null;
}

/** A schema under a flat name, by which the others now refer to it. */
export interface SchemaFile {
  readonly fileName: string;
  readonly contents: string;
  /** What messages call it. */
  readonly label: string;
}

function rootOf({ document, file }: SchemaDocument): TreeNode {
  const root = document.children.find(isElement)!;
  if (root.name.uri === XSD_NAMESPACE && root.name.local === 'schema') return root;
  throw new XmlUsageError(
    `The schema${file ? ` ${visible(file)}` : ''} is no XSD: its root must be <schema> in ${XSD_NAMESPACE}, but it is <${root.name.qname}>.`,
    'control',
  );
}

/** Points a reference at another file, on the same line, so that the validator's line numbers still hold. */
function withLocation(text: string, reference: TreeNode, fileName: string): string {
  const tag = /<(?:"[^"]*"|'[^']*'|[^>])*>/y;
  tag.lastIndex = reference.offset;
  const rewritten = tag
    .exec(text)?.[0]
    .replace(/schemaLocation\s*=\s*(?:"[^"]*"|'[^']*')/, (old) => old.replace(/[^\n]/g, ''))
    .replace(/\/?>$/, (end) => ` schemaLocation="${fileName}"${end}`);
  return rewritten === undefined ? text : text.slice(0, reference.offset) + rewritten + text.slice(tag.lastIndex);
}

/**
 * Gathers schemas with all the local files that they import and include. An import of a namespace that one of the
 * given schemas defines uses that one, whatever location it names. Nothing is fetched.
 */
export function gatherSchemas(given: readonly SchemaDocument[], read: (input: Markup) => SchemaDocument): SchemaFile[] {
  const schemas = [...given];
  const nameOf = (schema: SchemaDocument): string => `schema_${schemas.indexOf(schema)}.xsd`;

  const follow = (reference: TreeNode, from: SchemaDocument): SchemaDocument | undefined => {
    const namespace = attributeValue(reference, 'namespace');
    const defines = (schema: SchemaDocument): boolean =>
      attributeValue(rootOf(schema), 'targetNamespace') === namespace;
    const supplied = reference.name.local === 'import' ? given.find(defines) : undefined;
    const location = attributeValue(reference, 'schemaLocation');
    if (supplied || location === undefined) return supplied;

    const base = pathToFileURL(`${from.file === null ? resolve() : dirname(resolve(from.file))}/`).href;
    const url = URL.canParse(location, base) ? new URL(location, base) : null;
    const refuse = (problem: string): never => {
      const place = `${from.file === null ? 'The schema' : visible(from.file)} at line ${positionOf(reference)!.line}`;
      const list = reference.name.local === 'import' ? ', or pass that copy in a list after the main schema' : '';
      throw new XmlUsageError(
        `${place} refers to ${quoted(location)}, ${problem}. Point schemaLocation at a local copy${list}.`,
        'control',
      );
    };
    const path =
      url?.protocol === 'file:' && url.host === '' ? filePath(url, 'control') : refuse('and nothing is ever fetched');
    if (!existsSync(path)) refuse(`but there is no file at ${visible(path)}`);
    return (
      schemas.find(({ file }) => file !== null && resolve(file) === path) ??
      schemas[schemas.push(read(inputOf({ kind: 'file', path }))) - 1]
    );
  };

  const files: SchemaFile[] = [];
  for (const schema of schemas) {
    const references = rootOf(schema).children.filter(
      ({ name }) => name.uri === XSD_NAMESPACE && REFERENCES.includes(name.local),
    );
    const contents = references.reduceRight((text, reference) => {
      const target = follow(reference, schema);
      return target ? withLocation(text, reference, nameOf(target)) : text;
    }, schema.text);
    files.push({ fileName: nameOf(schema), contents, label: schema.file ?? 'the schema' });
  }
  return files;
}
