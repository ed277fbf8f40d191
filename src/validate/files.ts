import { escapeAttribute } from '../tree/escape';
import { addTo } from '../tree/maps';
import { attributeValue } from '../tree/node';
import { isImport, referencesOf, withLocation, type Follow } from './references';
import { targetNamespaceOf, XSD_NAMESPACE, type Schema } from './schema';

/** A schema under a flat name, by which the others now refer to it. */
export interface SchemaFile {
  readonly fileName: string;
  readonly contents: string;
  /** Missing in a file that only joins others. */
  readonly schema?: Schema;
}

/** Finds the flat names in the validator's messages. */
export const FILE_NAMES = /\b(?:schema|joined)_\d+\.xml/g;

function attribute(name: string, namespace: string): string {
  return namespace === '' ? '' : ` ${name}="${escapeAttribute(namespace)}"`;
}

/**
 * The files of one set of schemas, the main one first, with all that they refer to. An import of a namespace that the
 * set defines is served from the set, whatever location it names.
 */
export function filesOf(set: readonly Schema[], follow: Follow): SchemaFile[] {
  const schemas = [...set];
  const nameOf = (schema: Schema): string =>
    `schema_${schemas.includes(schema) ? schemas.indexOf(schema) : schemas.push(schema) - 1}.xml`;

  const files: SchemaFile[] = [];
  const join = (namespace: string, references: readonly string[]): string => {
    const contents = `<schema xmlns="${XSD_NAMESPACE}"${attribute('targetNamespace', namespace)}>${references.join('')}</schema>`;
    files.unshift({ fileName: `joined_${files.length}.xml`, contents });
    return files[0].fileName;
  };
  const members = new Map<string, string[]>();
  for (const schema of set) addTo(members, targetNamespaceOf(schema), nameOf(schema));
  // The validator imports a namespace only once, so several schemas for one must become a single file.
  const served = new Map(
    [...members].map(([namespace, names]) => [
      namespace,
      names.length === 1
        ? names[0]
        : join(
            namespace,
            names.map((name) => `<include schemaLocation="${name}"/>`),
          ),
    ]),
  );
  if (served.size > 1) {
    const imports = [...served].map(
      ([namespace, name]) => `<import${attribute('namespace', namespace)} schemaLocation="${name}"/>`,
    );
    join('urn:xmlalike:schemas', imports);
  }

  for (const schema of schemas) {
    const contents = referencesOf(schema).reduceRight((text, reference) => {
      const supplied = isImport(reference) ? served.get(attributeValue(reference, 'namespace') ?? '') : undefined;
      if (supplied) return withLocation(text, reference, supplied);
      const target = follow(reference, schema);
      return target ? withLocation(text, reference, nameOf(target)) : text;
    }, schema.text);
    files.push({ fileName: nameOf(schema), contents, schema });
  }
  return files;
}
