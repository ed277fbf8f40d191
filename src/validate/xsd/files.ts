// The files that xmllint gets for a set of XSDs.
import { escapeAttribute } from '../../tree/escape';
import { addTo } from '../../tree/maps';
import { attributeValue, type TreeNode } from '../../tree/node';
import { isXsdImport, withLocation, type Follow } from '../references';
import { targetNamespaceOf, XSD_NAMESPACE, type XmlSchema } from '../schema';
import { flatName, type SchemaFile } from '../xmllint';

/** In document order. */
export function referencesOf({ root }: XmlSchema): TreeNode[] {
  return root.children.filter(
    ({ name }) => name.uri === XSD_NAMESPACE && ['import', 'include', 'redefine', 'override'].includes(name.local),
  );
}

function attribute(name: string, namespace: string): string {
  return namespace === '' ? '' : ` ${name}="${escapeAttribute(namespace)}"`;
}

/**
 * The files of a set, the main one first, with all that they refer to. If the set has a schema for a namespace, every
 * import of that namespace leads to it, whatever location the import names.
 */
export function filesOf(set: readonly XmlSchema[], follow: Follow): SchemaFile[] {
  const schemas = [...set];
  const nameOf = (schema: XmlSchema): string => flatName(schema, schemas);

  const files: SchemaFile[] = [];
  const join = (namespace: string, references: readonly string[]): string => {
    const contents = `<schema xmlns="${XSD_NAMESPACE}"${attribute('targetNamespace', namespace)}>${references.join('')}</schema>`;
    files.unshift({ fileName: `joined_${files.length}.xml`, contents });
    return files[0].fileName;
  };
  const members = new Map<string, string[]>();
  for (const schema of set) addTo(members, targetNamespaceOf(schema), nameOf(schema));
  // xmllint imports a namespace only once, so several schemas for one namespace are joined into a single file.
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
      const supplied = isXsdImport(reference) ? served.get(attributeValue(reference, 'namespace') ?? '') : undefined;
      if (supplied) return withLocation(text, reference, supplied);
      const target = follow(reference);
      return target ? withLocation(text, reference, nameOf(target)) : text;
    }, schema.text);
    files.push({ fileName: nameOf(schema), contents, schema });
  }
  return files;
}
