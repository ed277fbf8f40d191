import { messageOf, XmlUsageError, type Side } from '../../errors';
import type { Markup } from '../../input/input';
import type { Limits } from '../../input/limits';
import { load } from '../../input/load';
import { gatherSchemas, type SchemaDocument, type SchemaFile } from '../../input/schemas/references';
import { parse } from '../../normalize/prepare';
import { xmllint } from '../../platform/libraries';
import { printXml } from '../../report/print/xml';
import { infoOf, isElement } from '../../tree/node';
import { positionOf } from '../../tree/source';
import { counted, cut, grouped, visible } from '../../tree/visible-text';
import { assertionSettings } from '../compare';
import type { Assertion, Verdict } from './verdict';

interface Validator {
  validateXML(options: object): Promise<{ valid: boolean; rawOutput: string }>;
  readonly memoryPages: { readonly GiB: number };
}

const DOCUMENT_NAME = 'document.xml';
const MOST_LISTED = 100;

function validator(): Validator {
  try {
    return xmllint() as Validator;
  } catch (error) {
    if (!/cannot find module 'xmllint-wasm'/i.test(messageOf(error))) throw error;
    throw new XmlUsageError(
      'Validating against a schema needs the package xmllint-wasm. Run: npm install --save-dev xmllint-wasm',
    );
  }
}

/** Parses a document strictly, and gives its text as the validator gets it: in UTF-8, and on the same lines. */
function read(markup: unknown, side: Side, limits: Limits): SchemaDocument {
  const input = load(markup, side, 'xml', limits);
  const { content, origin } = input;
  const document = parse(input, 'xml', false);
  const { doctype, declaration } = infoOf(document);
  const root = document.children.find(isElement)!;
  // A print has the entities and attribute defaults in place, which the validator would not know.
  const body =
    content.kind === 'text' && !doctype
      ? content.text.replace(/^[ \t\r\n]*<\?xml\s[^>]*\?>/, (written) => written.replace(/[^\n]/g, ''))
      : '\n'.repeat((positionOf(root)?.line ?? 1) - 1) + printXml(root, false);
  const text = `<?xml version="${declaration.version}"?>${body}`;
  // The references of a schema are found by their offsets in this very text.
  return {
    document: side === 'test' ? document : parse({ origin, content: { kind: 'text', text } }, 'xml', false),
    text,
    file: origin.file,
  };
}

function brokenSchema(output: string, files: readonly SchemaFile[]): XmlUsageError {
  const lines = output.split('\n').filter((line) => line !== '' && !line.endsWith('failed to compile'));
  const named = lines
    .slice(0, 20)
    .map((line) =>
      visible(
        line.replace(/schema_\d+\.xsd/g, (name) => files.find(({ fileName }) => fileName === name)?.label ?? name),
      ),
    );
  return new XmlUsageError(`The schema is broken. Correct it at:\n\n${named.join('\n')}`, 'control');
}

function violationsIn(output: string): string {
  const entries = output
    .replace(/\n[^\n]* fails to validate\n?$/, '')
    .split(new RegExp(`^${DOCUMENT_NAME}:(?=\\d+: )`, 'm'))
    .slice(1);
  const lines = entries.slice(0, MOST_LISTED).map((entry, i) => {
    const [, line, text] = /^(\d+): (?:.*?Schemas validity error : )?([^]*?)\n?$/.exec(entry)!;
    return `${i + 1}. line ${line}: ${visible(cut(text, 0, 600))}`;
  });
  if (entries.length > lines.length) lines.push(`… and ${grouped(entries.length - lines.length)} more`);
  return entries.length === 0 ? visible(output) : `${counted(entries.length, 'violation')}\n\n${lines.join('\n')}`;
}

export const validXml: Assertion<[schema: Markup | readonly Markup[]], Promise<Verdict>> = async (
  defaults,
  received,
  schema,
) => {
  const lint = validator();
  const { limits } = assertionSettings('xml', [defaults.xml]);
  const given: readonly unknown[] = Array.isArray(schema) && schema.length > 0 ? schema : [schema];
  const readSchema = (markup: unknown): SchemaDocument => read(markup, 'control', limits);
  const [main, ...preload] = gatherSchemas(given.map(readSchema), readSchema);
  const { text, file } = read(received, 'test', limits);

  const { valid, rawOutput } = await lint
    .validateXML({
      xml: { fileName: DOCUMENT_NAME, contents: text },
      schema: main,
      preload,
      maxMemoryPages: 2 * lint.memoryPages.GiB,
      // Our own parser has refused external entities and enforced the limits.
      modifyArguments: (args: string[]) => ['--nonet', '--noent', '--huge', ...args],
    })
    .catch((error: unknown) => {
      throw messageOf(error).includes('failed to compile') ? brokenSchema(messageOf(error), [main, ...preload]) : error;
    });
  if (valid)
    return { pass: true, explain: () => ({ message: 'The XML is valid against the schema, and should not be.' }) };
  return {
    pass: false,
    explain: () => ({
      title: `The XML${file ? ` in ${visible(file)}` : ''} is not valid`,
      message: violationsIn(rawOutput),
    }),
  };
};
