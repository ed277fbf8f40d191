// Validates against a DTD, which may also declare entities that the document uses.
import { XmlAlikeError, XmlParseError } from '../errors';
import { checkLimit, subject } from '../input/limits';
import type { Loaded } from '../input/load';
import { PREDEFINED } from '../input/xml/predefined';
import { readXml } from '../input/xml/reader';
import { parse } from '../run/parse';
import { DOCUMENT_URL, parseWithDtd, type Libxml2Message } from '../platform/engines/libxml2';
import { printXml } from '../report/print/xml';
import { NameTable, NC_NAME } from '../tree/names';
import { infoOf, isElement, type TreeNode } from '../tree/node';
import { visible } from '../tree/visible-text';
import { nodeAt } from './document';
import type { Finding } from './findings';
import { filesNamedBy, localPath, urlOf } from './local-files';
import { brokenSchema, withoutDeclaration, type Dtd } from './schema';

/** A received document before any DTD has been read. */
export interface Outline {
  readonly input: Loaded;
  readonly text: string;
  /** Its nodes are where the text has them, but the entities of a DTD are not replaced. */
  readonly document: TreeNode;
}

export interface DtdOutcome {
  /** The document with all its entities replaced. */
  readonly document: TreeNode;
  readonly findings: readonly Finding[];
}

const REFERENCE = new RegExp(`&(${NC_NAME});`, 'gu');
const LITERAL = `(?:"[^"]*"|'[^']*')`;
const DOCTYPE_HEAD = new RegExp(`^<!DOCTYPE\\s+[^\\s[>]+(?:\\s+(?:SYSTEM|PUBLIC\\s+${LITERAL})\\s+${LITERAL})?`);
const UNPARSED_ENTITY = /^<!(?:NOTATION [^<>]*|ENTITY [^<>]* NDATA [^<>]*)>/gm;

/**
 * Parses a document strictly and within the limits, but lets pass two things that a DTD may supply: entities, and the
 * declarations of prefixes. To keep the offsets, `&copy;` is read as `_copy_`.
 */
export function outlineOf(input: Loaded): Outline {
  const { content, origin } = input;
  const text = content.kind === 'text' ? content.text : printXml(parse(input, 'xml'), false);
  const own = new Set([...text.matchAll(/<!ENTITY\s+(\S+)/g)].map(([, name]) => name));
  const readable = text.replace(REFERENCE, (found, name: string) =>
    own.has(name) || PREDEFINED.has(name) ? found : `_${name}_`,
  );
  const outerPrefix = (prefix: string): string => `urn:xmlalike:${prefix}`;
  const reading = { origin, names: new NameTable(), fragment: false, fill: null, onClose: null, outerPrefix };
  return { input, text, document: readXml(readable, reading) };
}

/** The document's text on the same lines, with a doctype that names the DTD at `url`. */
function withDtdAt(url: string | null, { text, document }: Outline, standalone: boolean): string {
  const { doctype, declaration } = infoOf(document);
  const { offset, name } = doctype ?? document.children.find(isElement)!;
  const head = `<!DOCTYPE ${name.qname}${url === null ? '' : ` SYSTEM "${url}"`}`;
  const rest = text.slice(offset);
  return (
    `<?xml version="${declaration.version}"${standalone && declaration.standalone ? ' standalone="yes"' : ''}?>` +
    withoutDeclaration(text.slice(0, offset)) +
    (doctype ? rest.replace(DOCTYPE_HEAD, (old) => head + old.replace(/[^\n]/g, '')) : `${head}>${rest}`)
  );
}

function textOf({ message }: Libxml2Message): string {
  return message.trim();
}

/** A file that cannot be found is only a warning to libxml2, which then goes on without its declarations. */
function isFault({ level, message }: Libxml2Message): boolean {
  return level > 1 || /Can't resolve URI|failed to load|not (found|defined)/.test(message);
}

function errorFor(faults: readonly Libxml2Message[], { input }: Outline, dtd: Dtd | null): XmlAlikeError {
  const [first] = faults;
  if (first.file === DOCUMENT_URL) {
    const message = `${subject(input.origin)} is not well-formed at line ${first.line}: ${visible(textOf(first))}.`;
    return new XmlParseError(message, input.origin.side, { line: first.line, column: first.col });
  }
  const main = urlOf(dtd?.file ?? null);
  const fileOf = ({ file = main }: Libxml2Message): string =>
    file === main ? (dtd?.file ?? 'the schema') : (localPath(file, main) ?? file);
  return brokenSchema(faults.map((fault) => `${fileOf(fault)}:${fault.line}: ${textOf(fault)}`));
}

/**
 * The document under a doctype that declares no element and no attribute. An attribute may name an unparsed entity, such
 * as a picture, that only the document declares. So those declarations stay. `text` is the document as libxml2 printed it.
 */
function withOnlyDtdAt(url: string, text: string, document: TreeNode): string {
  const root = document.children.find(isElement)!;
  const unparsed = text.slice(0, root.offset).match(UNPARSED_ENTITY) ?? [];
  return `<!DOCTYPE ${infoOf(document).doctype!.name.qname} SYSTEM "${url}" [${unparsed.join('')}]>${text.slice(root.offset)}`;
}

/**
 * With `scope: 'doctype'`, the declarations in the document's own doctype count too, and `dtd` is the file that it names,
 * if any. With `'dtd'` they do not, so that a document cannot loosen the DTD that a test holds it to.
 */
export function checkDtd(outline: Outline, dtd: Dtd | null, scope: 'dtd' | 'doctype'): DtdOutcome {
  const { origin } = outline.input;
  const url = dtd && urlOf(dtd.file);
  const files = filesNamedBy(dtd ?? { text: '', file: null }, origin.limits);
  const text = withDtdAt(url, outline, scope === 'doctype');
  const { messages, expanded } = parseWithDtd({ text, task: 'expand' }, files);
  if (expanded === undefined || messages.some(isFault)) throw errorFor(messages.filter(isFault), outline, dtd);
  checkLimit(origin, 'entityExpansion', expanded.length - text.length);
  const document = parse({ origin, content: { kind: 'text', text: expanded } }, 'xml');

  const checked = scope === 'dtd' ? withOnlyDtdAt(url!, expanded, document) : text;
  const errors = parseWithDtd({ text: checked, task: 'validate' }, files).messages.filter(isFault);
  // An error that is about no node is about the declarations, as when an element is declared twice.
  const faults = errors.filter(({ xpath }) => xpath === undefined);
  if (faults.length > 0) throw errorFor(faults, outline, dtd);
  const findings = errors.map((error): Finding => ({
    kind: 'violation',
    texts: [textOf(error)],
    locate: () => nodeAt(error.xpath!, document),
  }));
  return { document, findings };
}
