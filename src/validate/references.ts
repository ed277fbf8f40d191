// How one schema names another: an XSD's imports and includes, and those of RELAX NG.
import { XmlUsageError } from '../errors';
import { disk } from '../platform/disk';
import { attributeValue, type TreeNode } from '../tree/node';
import { positionOf } from '../tree/position';
import { quoted, visible } from '../tree/visible-text';
import { filePath } from '../input/load';
import { isXsd, RELAX_NG_NAMESPACE, XSD_NAMESPACE, type Schema } from './schema';

/** Finds the schema at a reference's location, if it names one. It gives the same object for the same file. */
export type Follow = (reference: TreeNode, from: Schema) => Schema | undefined;

function relaxNgReferences(element: TreeNode): TreeNode[] {
  // What lies in another namespace is an annotation.
  if (element.name.uri !== RELAX_NG_NAMESPACE) return [];
  const own = ['include', 'externalRef'].includes(element.name.local) ? [element] : [];
  return [...own, ...element.children.flatMap(relaxNgReferences)];
}

/** In document order. */
export function referencesOf(schema: Schema): TreeNode[] {
  if (!isXsd(schema)) return relaxNgReferences(schema.root);
  return schema.root.children.filter(
    ({ name }) => name.uri === XSD_NAMESPACE && ['import', 'include', 'redefine', 'override'].includes(name.local),
  );
}

export function isImport(reference: TreeNode): boolean {
  return reference.name.local === 'import';
}

function locationAttribute(reference: TreeNode): string {
  return reference.name.uri === XSD_NAMESPACE ? 'schemaLocation' : 'href';
}

/** Points a reference at another file, on the same line, so that the validator's line numbers still hold. */
export function withLocation(text: string, reference: TreeNode, fileName: string): string {
  const attribute = locationAttribute(reference);
  const tag = /<(?:"[^"]*"|'[^']*'|[^>])*>/y;
  tag.lastIndex = reference.offset;
  const rewritten = tag
    .exec(text)?.[0]
    .replace(new RegExp(`\\s${attribute}\\s*=\\s*(?:"[^"]*"|'[^']*')`), (old) => old.replace(/[^\n]/g, ''))
    .replace(/\/?>$/, (end) => ` ${attribute}="${fileName}"${end}`);
  return rewritten === undefined ? text : text.slice(0, reference.offset) + rewritten + text.slice(tag.lastIndex);
}

/** The local file that a location names. Nothing is fetched. */
function fileAt(location: string, reference: TreeNode, from: Schema): string {
  const { fs, path, urlOfPath } = disk();
  const base = urlOfPath(`${from.file === null ? path.resolve() : path.dirname(path.resolve(from.file))}/`);
  const url = URL.canParse(location, base) ? new URL(location, base) : null;
  const refuse = (problem: string): never => {
    const place = `${from.file === null ? 'The schema' : visible(from.file)} at line ${positionOf(reference)!.line}`;
    const list = isImport(reference) ? ', or pass that copy in a list with the schema' : '';
    throw new XmlUsageError(
      `${place} refers to ${quoted(location)}, ${problem}. Point ${locationAttribute(reference)} at a local copy${list}.`,
      'control',
    );
  };
  const file =
    url?.protocol === 'file:' && url.host === '' ? filePath(url, 'control') : refuse('and nothing is ever fetched');
  return fs.existsSync(file) ? file : refuse(`but there is no file at ${visible(file)}`);
}

/** Reads each file once, and takes a given schema for the file that it came from. */
export function follower(given: readonly Schema[], read: (file: string) => Schema): Follow {
  const { path } = disk();
  const known = new Map(given.flatMap((schema) => (schema.file === null ? [] : [[path.resolve(schema.file), schema]])));
  return (reference, from) => {
    const location = attributeValue(reference, locationAttribute(reference));
    if (location === undefined) return undefined;
    const file = fileAt(location, reference, from);
    if (!known.has(file)) known.set(file, read(file));
    return known.get(file);
  };
}
