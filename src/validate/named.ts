// The schemas that a document names itself, in its doctype or with `xsi:schemaLocation`.
import { XmlAlikeError, XmlUsageError } from '../errors';
import { inputOf } from '../input/input';
import { subject, type Origin } from '../input/limits';
import { XSI_NAMESPACE } from '../tree/names';
import { infoOf, isElement, type TreeNode } from '../tree/node';
import { quoted } from '../tree/visible-text';
import { elementsOf } from './document';
import { checkDtd, type DtdOutcome, type Outline } from './dtd';
import { fileAt, urlOf } from './local-files';
import { readSchema, targetNamespaceOf, type Schema, type XmlSchema } from './schema';

const ADVICE =
  "Pass the schema, as in toBeValidXml(Input.fromFile('order.xsd')). To check only the syntax, use toBeWellFormedXml.";

function refuse(origin: Origin, problem: string, advice = ADVICE): never {
  throw new XmlUsageError(`${subject(origin)} ${problem}. ${advice}`, origin.side);
}

export function refuseUnnamed(origin: Origin): never {
  refuse(origin, 'names no schema: it has no DTD in a doctype, and no xsi:schemaLocation');
}

/** The document chose this file, which may be any file on the machine. So the error shows nothing of its content. */
function refuseUnreadable(location: string, what: string, origin: Origin): never {
  const advice = 'To see why, pass that file to toBeValidXml with Input.fromFile.';
  refuse(origin, `names ${quoted(location)}, which cannot be read as ${what}`, advice);
}

function schemaAt(location: string, origin: Origin): Schema | undefined {
  const path = fileAt(location, urlOf(origin.file), (problem) =>
    refuse(origin, `names ${quoted(location)}, ${problem}`),
  );
  try {
    return readSchema(inputOf({ kind: 'file', path }), origin.limits);
  } catch (error) {
    if (error instanceof XmlAlikeError) return undefined;
    throw error;
  }
}

/** Validates against the doctype. It gives `undefined` if that has no DTD, as `<!DOCTYPE html>` and a list of entities have none. */
export function checkDoctype(outline: Outline): DtdOutcome | undefined {
  const { document, text, input } = outline;
  const { doctype } = infoOf(document);
  if (!doctype) return undefined;
  const location = doctype.extras!.systemId;
  if (!location) {
    const declarations = text.slice(doctype.offset, document.children.find(isElement)!.offset);
    const declaresElements = declarations.replace(/<!--[^]*?-->/g, '').includes('<!ELEMENT');
    return declaresElements ? checkDtd(outline, null, 'doctype') : undefined;
  }
  const dtd = schemaAt(location, input.origin);
  return dtd?.kind === 'dtd' ? checkDtd(outline, dtd, 'doctype') : refuseUnreadable(location, 'a DTD', input.origin);
}

/** The pairs of a namespace and a location that an attribute gives. */
function locationsIn({ name, value }: TreeNode, origin: Origin): (readonly [namespace: string, location: string])[] {
  if (name.uri !== XSI_NAMESPACE) return [];
  if (name.local === 'noNamespaceSchemaLocation') return [['', value.trim()]];
  const words = name.local === 'schemaLocation' ? (value.match(/\S+/g) ?? []) : [];
  if (words.length % 2 === 1)
    refuse(origin, `has ${name.qname}=${quoted(value)}, which must list pairs of a namespace and a location`);
  return words.flatMap((word, i) => (i % 2 === 0 ? [[word, words[i + 1]] as const] : []));
}

/** The XSDs that any element names. */
export function namedXsds(document: TreeNode, origin: Origin): XmlSchema[] {
  const pairs = elementsOf(document).flatMap(({ attributes }) =>
    attributes.flatMap((each) => locationsIn(each, origin)),
  );
  return [...new Map(pairs.map((pair) => [pair.join(' '), pair])).values()].map(([namespace, location]) => {
    const schema = schemaAt(location, origin);
    if (schema?.kind !== 'xsd') return refuseUnreadable(location, 'an XSD', origin);
    if (targetNamespaceOf(schema) === namespace) return schema;
    const [named, found] = [namespace, targetNamespaceOf(schema)].map((uri) => (uri ? quoted(uri) : 'no namespace'));
    return refuse(origin, `names ${quoted(location)} as the XSD for ${named}, but that one is for ${found}`);
  });
}
