import { XmlUsageError } from '../../errors';
import { inputOf, type Markup } from '../../input/input';
import type { Limits } from '../../input/limits';
import { load, type Loaded } from '../../input/load';
import { FILE_NAMES, filesOf, type SchemaFile } from '../../validate/files';
import { follower } from '../../validate/references';
import { isXsd, schemaOf, type Schema } from '../../validate/schema';
import { schemaSets } from '../../validate/xsd-sets';
import { xmllint } from '../../platform/xmllint';
import { printXml } from '../../report/print/xml';
import { parse } from '../../run/parse';
import { infoOf, isElement } from '../../tree/node';
import { positionOf } from '../../tree/position';
import { counted, cut, grouped, visible } from '../../tree/visible-text';
import { assertionSettings } from '../compare';
import type { Assertion } from './verdict';

const DOCUMENT_NAME = 'document.xml';
const MOST_LISTED = 100;
const PAGES_IN_TWO_GIB = 32768;
// Our own parser has refused external entities and enforced the limits.
const FLAGS = ['--nonet', '--noent', '--huge'];

/** Parses a document strictly, and gives its text as the validator gets it: in UTF-8, and on the same lines. */
function textOf(input: Loaded): string {
  const { content } = input;
  const document = parse(input, 'xml');
  const { doctype, declaration } = infoOf(document);
  const root = document.children.find(isElement)!;
  // A print has the entities and attribute defaults in place, which the validator would not know.
  const body =
    content.kind === 'text' && !doctype
      ? content.text.replace(/^[ \t\r\n]*<\?xml\s[^>]*\?>/, (written) => written.replace(/[^\n]/g, ''))
      : '\n'.repeat((positionOf(root)?.line ?? 1) - 1) + printXml(root, false);
  return `<?xml version="${declaration.version}"?>${body}`;
}

function readSchema(markup: unknown, limits: Limits): Schema {
  const input = load(markup, 'control', 'xml', limits);
  const { origin } = input;
  if (origin.file?.endsWith('.rnc')) {
    const problem = 'is in the compact syntax of RELAX NG. Convert it to the XML syntax, for example with Trang.';
    throw new XmlUsageError(`The schema ${visible(origin.file)} ${problem}`, 'control');
  }
  const text = textOf(input);
  // The references of a schema are found by their offsets in this very text.
  return schemaOf(parse({ origin, content: { kind: 'text', text } }, 'xml'), text, origin.file);
}

function noVerdict(output: string, files: readonly SchemaFile[], labelOf: (schema: Schema) => string): Error {
  if (!output.includes('failed to compile')) return new Error(`The validator came to no verdict: ${visible(output)}`);
  const named = output.replace(FILE_NAMES, (name) => {
    const schema = files.find(({ fileName }) => fileName === name)?.schema;
    return schema ? labelOf(schema) : 'the list';
  });
  const lines = named.split('\n').filter((line) => line !== '' && !line.endsWith('failed to compile'));
  return new XmlUsageError(
    `The schema is broken. Correct it at:\n\n${lines.slice(0, 20).map(visible).join('\n')}`,
    'control',
  );
}

/** RELAX NG reports some without a line. */
function violationsIn(output: string): string[] {
  const start = new RegExp(`^(?:${DOCUMENT_NAME}:(\\d+): (?:.*?validity error : )?|Relax-NG validity error : )`, 'm');
  const [, ...parts] = output.replace(/\n[^\n]* fails to validate\n?$/, '').split(start);
  const violations: string[] = [];
  for (let i = 0; i < parts.length; i += 2)
    violations.push(`${parts[i] ? `line ${parts[i]}: ` : ''}${visible(cut(parts[i + 1].replace(/\n$/, ''), 0, 600))}`);
  return violations.length > 0 ? violations : [visible(output)];
}

function listOf(violations: readonly string[]): string {
  const lines = violations.slice(0, MOST_LISTED).map((violation, i) => `${i + 1}. ${violation}`);
  if (violations.length > lines.length) lines.push(`… and ${grouped(violations.length - lines.length)} more`);
  return `${counted(violations.length, 'violation')}\n\n${lines.join('\n')}`;
}

export const validXml: Assertion<[schema: Markup | readonly Markup[]]> = (defaults, received, schema) => {
  const lint = xmllint();
  const { limits } = assertionSettings('xml', [defaults.xml]);
  const list: readonly unknown[] = Array.isArray(schema) && schema.length > 0 ? schema : [schema];
  const given = list.map((markup) => readSchema(markup, limits));
  const follow = follower(given, (path) => readSchema(inputOf({ kind: 'file', path }), limits));
  const sets = schemaSets(given, follow);
  const labelOf = (each: Schema): string =>
    each.file ?? (given.length > 1 ? `schema ${given.indexOf(each) + 1}` : 'the schema');
  const input = load(received, 'test', 'xml', limits);
  const xml = { fileName: DOCUMENT_NAME, contents: textOf(input) };

  const violations = sets.flatMap((set) => {
    const files = filesOf(set, follow);
    const [main, ...preload] = files.map(({ fileName, contents }) => ({ fileName, contents }));
    const extension = isXsd(set[0]) ? 'schema' : 'relaxng';
    const result = lint({ xml, schema: main, preload, extension, maxMemoryPages: PAGES_IN_TWO_GIB }, FLAGS);
    if ('problem' in result) throw noVerdict(result.problem, files, labelOf);
    const source = sets.length > 1 ? ` (${visible(labelOf(set[0]))})` : '';
    return result.valid ? [] : violationsIn(result.output).map((violation) => violation + source);
  });
  if (violations.length === 0)
    return { pass: true, explain: () => ({ message: 'The XML is valid against the schema, and should not be.' }) };
  const { file } = input.origin;
  const title = `The XML${file ? ` in ${visible(file)}` : ''} is not valid`;
  return { pass: false, explain: () => ({ title, message: listOf(violations) }) };
};
