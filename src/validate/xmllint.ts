// What XSD and RELAX NG share: one run of xmllint, and the reading of what it prints.
import { noVerdict } from '../platform/engines/worker';
import { xmllint, type LintFile } from '../platform/engines/xmllint';
import { infoOf, type TreeNode } from '../tree/node';
import { visible } from '../tree/visible-text';
import { elementsOf, plainTextOf } from './document';
import type { Finding } from './findings';
import { brokenSchema, withoutDeclaration, type XmlSchema } from './schema';

/** A schema's text under a flat name, by which the other files refer to it. */
export interface SchemaFile extends LintFile {
  /** Missing in a file that only joins others. */
  readonly schema?: XmlSchema;
}

/** What messages call a schema: its file, or its number in the list. */
export type LabelOf = (schema: XmlSchema) => string;

const DOCUMENT_NAME = 'document.xml';
const FLAT_NAMES = /\b(?:schema|joined)_\d+\.xml/g;
const VIOLATION = new RegExp(`^(?:${DOCUMENT_NAME}:(\\d+): (?:.*?validity error : )?|Relax-NG validity error : )`, 'm');
const NAMES = /^Element '(?:\{[^}]*\})?([^']+)'(?:, attribute '(?:\{([^}]*)\})?([^']+)')?/;

/** The flat name of a schema. One that is not in the list yet is added, so a loop over the list reaches it too. */
export function flatName(schema: XmlSchema, list: XmlSchema[]): string {
  return `schema_${list.includes(schema) ? list.indexOf(schema) : list.push(schema) - 1}.xml`;
}

/**
 * xmllint gives only the line on which a start tag ends. So it gets a text whose only line breaks stand one in each
 * start tag. Line 2 then means the first element, line 3 the second, and so on.
 */
function withLinePerElement(document: TreeNode): string {
  return plainTextOf(document).replace(/<!--[^]*?-->|<\?[^]*?\?>|\n|<[^\s/>]+/g, (found) => {
    if (found === '\n') return '&#10;';
    return /^<[!?]/.test(found) ? found.replaceAll('\n', ' ') : `${found}\n`;
  });
}

/** The node that a message is about. `element` is the one on its line. */
function nodeFor(text: string, element: TreeNode | undefined): TreeNode | undefined {
  const [, local, uri = '', attribute] = (NAMES.exec(text) ?? []) as (string | undefined)[];
  // Beyond line 65,535, xmllint may give the line of an element's first descendant. The name corrects that.
  let found = element;
  while (found && local !== undefined && found.name.local !== local) found = found.parent ?? undefined;
  return found?.attributes.find(({ name }) => name.local === attribute && name.uri === uri) ?? found;
}

/**
 * RELAX NG prints several messages for one fault, and the first may have no line. So with `joins`, neighbours that are
 * about one element make one violation.
 */
function violationsIn(output: string, document: TreeNode, joins: boolean): Finding[] {
  const elements = elementsOf(document);
  const [, ...fields] = output.replace(/\n[^\n]* fails to validate\n?$/, '').split(VIOLATION);
  const groups: { line: string | undefined; readonly texts: string[] }[] = [];
  for (let i = 0; i < fields.length; i += 2) {
    const [line, last] = [fields[i], groups.at(-1)];
    if (joins && last && (last.line ?? line) === line) last.line = line;
    else groups.push({ line, texts: [] });
    groups.at(-1)!.texts.push(fields[i + 1].replace(/\n$/, ''));
  }
  if (groups.length === 0) return [{ kind: 'violation', texts: [output] }];
  return groups.map(({ line, texts }) => ({
    kind: 'violation',
    texts,
    locate: () => nodeFor(texts[0], elements[Number(line) - 2]),
  }));
}

function errorFor(output: string, files: readonly SchemaFile[], labelOf: LabelOf): Error {
  if (!output.includes('failed to compile')) return noVerdict(visible(output));
  const named = output.replace(FLAT_NAMES, (name) => {
    const schema = files.find(({ fileName }) => fileName === name)?.schema;
    return schema ? labelOf(schema) : 'the list';
  });
  return brokenSchema(named.split('\n').filter((line) => line !== '' && !line.endsWith('failed to compile')));
}

/** Validates against the first of the files. It throws if they are broken. */
export function lint(
  document: TreeNode,
  extension: 'schema' | 'relaxng',
  files: readonly SchemaFile[],
  labelOf: LabelOf,
): Finding[] {
  const [schema, ...preload] = files.map(({ fileName, contents, schema: source }) => ({
    fileName,
    contents: `<?xml version="${source ? infoOf(source.root).declaration.version : '1.0'}"?>${withoutDeclaration(contents)}`,
  }));
  const xml = { fileName: DOCUMENT_NAME, contents: withLinePerElement(document) };
  const result = xmllint({ xml, schema, preload, extension });
  if ('problem' in result) throw errorFor(result.problem, files, labelOf);
  return result.valid ? [] : violationsIn(result.output, document, extension === 'relaxng');
}
