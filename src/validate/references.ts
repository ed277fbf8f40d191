// How one file of a schema refers to another, as with an XSD's `import` or the `include` of Schematron.
import type { Limits } from '../input/limits';
import { disk } from '../platform/disk';
import { cached } from '../tree/maps';
import { attributeValue, infoOf, type TreeNode } from '../tree/node';
import { quoted } from '../tree/visible-text';
import { fileAt, urlOf } from './local-files';
import { readSchemaFile, schemaError, theSchemaAt, XSD_NAMESPACE, type XmlSchema } from './schema';

/** The file that a reference leads to, if it has a location. The same file always gives the same object. */
export type Follow = (reference: TreeNode) => XmlSchema | undefined;

export function isXsdImport({ name }: TreeNode): boolean {
  return name.uri === XSD_NAMESPACE && name.local === 'import';
}

function locationAttribute(reference: TreeNode): string {
  return reference.name.uri === XSD_NAMESPACE ? 'schemaLocation' : 'href';
}

/** Points a reference at another file. The text keeps its lines, so that the engine's line numbers still hold. */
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

/** Follows references to local files, and reads each once. The schemas in `given` are not read again. */
export function follower(given: readonly XmlSchema[], limits: Limits): Follow {
  const { path } = disk();
  const known = new Map(given.flatMap((schema) => (schema.file === null ? [] : [[path.resolve(schema.file), schema]])));
  return (reference) => {
    const attribute = locationAttribute(reference);
    const location = attributeValue(reference, attribute);
    if (location === undefined) return undefined;
    const file = fileAt(location, urlOf(infoOf(reference).source!.file), (problem) => {
      const list = isXsdImport(reference) ? ', or pass that copy in a list with the schema' : '';
      throw schemaError(
        `${theSchemaAt(reference)} refers to ${quoted(location)}, ${problem}. Point ${attribute} at a local copy${list}.`,
      );
    });
    return cached(known, file, () => readSchemaFile(file, limits));
  };
}
